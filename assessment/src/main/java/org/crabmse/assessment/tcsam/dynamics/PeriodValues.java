package org.crabmse.assessment.tcsam.dynamics;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.assessment.tcsam.parameters.ParameterProducts;
import org.crabmse.assessment.tcsam.parameters.ParameterSchedule;
import org.crabmse.population.Fate;
import org.crabmse.population.SizeBins;
import org.crabmse.population.Timing;
import org.crabmse.study.stock.Stock;

/** What many years share, computed once an evaluation: factors, curves, gears, mortalities and life stages. */
public final class PeriodValues {
    public final Workspace space;

    public final ParameterProducts factors;

    final LifeCycleValues[] stages;
    final Timing timing;
    final NaturalMortality[] mortalities;

    CurveValues[] curves = {};
    GearValues[] gears = {};

    private final double[] sizesMm;

    /** The same as a row, whose padding repeats the last size. */
    private final int sizes;

    public PeriodValues(Stock stock, ParameterSchedule schedule) {
        SizeBins bins = stock.bins();
        space = new Workspace(bins.count());
        sizesMm = IntStream.range(0, bins.count()).mapToDouble(bins::midpointMm).toArray();
        sizes = space.rowsOf(IntStream.range(0, space.bins)
                .mapToDouble(j -> sizesMm[Math.min(j, sizesMm.length - 1)])
                .toArray());
        timing = stock.timing().resolved();
        factors = new ParameterProducts(schedule.factors.all());
        mortalities = schedule.mortalities.all().stream()
                .map(use -> new NaturalMortality(use, space, timing))
                .toArray(NaturalMortality[]::new);
        stages = schedule.lifeCycles.all().stream()
                .map(cycle -> new LifeCycleValues(cycle, schedule.parameters, stock, space))
                .toArray(LifeCycleValues[]::new);
    }

    /** Makes room for the schedule's curves and gears. */
    public void bind(ParameterSchedule schedule) {
        curves = atLeast(curves, schedule.curves.size(), () -> new CurveValues(space, sizesMm, sizes));
        gears = atLeast(gears, schedule.gears.size(), () -> new GearValues(space));
    }

    /** From here on, the forward sweep fills that curve. */
    int curveOf(ParameterSchedule schedule, int gear, Fate fate) {
        return gears[gear].curveOf(fate, schedule.gears.get(gear), curves);
    }

    public void forward(ParameterSchedule schedule, double[] theta) {
        factors.forward(theta);
        forwardCurves(schedule, theta, 0, 0);
        for (NaturalMortality mortality : mortalities) {
            mortality.forward(factors, curves);
        }
        for (LifeCycleValues stage : stages) {
            stage.forward(theta, curves);
        }
    }

    public void forwardCurves(ParameterSchedule schedule, double[] theta, int firstCurve, int firstGear) {
        for (int i = firstCurve; i < schedule.curves.size(); i++) {
            curves[i].forward(schedule.curves.get(i), theta, curves);
        }
        for (int i = firstGear; i < schedule.gears.size(); i++) {
            gears[i].forward(schedule.gears.get(i), curves, factors);
        }
    }

    public void backward(ParameterSchedule schedule, double[] theta, double[] gradient) {
        for (LifeCycleValues stage : stages) {
            stage.backward(theta, curves, gradient);
        }
        for (NaturalMortality mortality : mortalities) {
            mortality.backward(factors, curves);
        }
        for (int i = 0; i < schedule.gears.size(); i++) {
            if (gears[i].used) {
                gears[i].backward(schedule.gears.get(i), curves, factors);
            }
        }
        for (int i = 0; i < schedule.curves.size(); i++) {
            if (curves[i].used && schedule.curves.get(i) instanceof ParameterSchedule.Product product) {
                curves[i].toFactors(curves[product.first()], curves[product.second()]);
            }
        }
        for (int i = 0; i < schedule.curves.size(); i++) {
            if (curves[i].used) {
                curves[i].backward(schedule.curves.get(i), gradient);
            }
        }
        factors.backward(theta, gradient);
    }

    private static <T> T[] atLeast(T[] items, int count, Supplier<T> another) {
        if (items.length >= count) {
            return items;
        }
        T[] more = Arrays.copyOf(items, count);
        for (int i = items.length; i < count; i++) {
            more[i] = another.get();
        }
        return more;
    }
}
