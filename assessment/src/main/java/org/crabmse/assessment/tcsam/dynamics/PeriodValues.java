package org.crabmse.assessment.tcsam.dynamics;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.assessment.tcsam.curves.BinByBinCurves;
import org.crabmse.assessment.tcsam.curves.CurveValues;
import org.crabmse.assessment.tcsam.curves.LogisticCurves;
import org.crabmse.assessment.tcsam.parameters.ParameterProducts;
import org.crabmse.assessment.tcsam.parameters.ParameterSchedule;
import org.crabmse.population.Fate;
import org.crabmse.population.SizeBins;
import org.crabmse.population.Timing;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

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

    /** Whether anything has added to each one's adjoints. */
    boolean[] curveUsed = {};

    boolean[] gearUsed = {};
    private final LogisticCurves logistic;
    private final BinByBinCurves binByBin;
    private @Nullable ParameterSchedule unfinished;

    public PeriodValues(Stock stock, ParameterSchedule schedule) {
        SizeBins bins = stock.bins();
        space = new Workspace(bins.count());
        sizesMm = IntStream.range(0, bins.count()).mapToDouble(bins::midpointMm).toArray();
        logistic = new LogisticCurves(space, sizesMm);
        binByBin = new BinByBinCurves(space, sizesMm);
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
        curves = atLeast(curves, schedule.curves.size(), () -> new CurveValues(space, sizesMm));
        gears = atLeast(gears, schedule.gears.size(), () -> new GearValues(space));
        if (curveUsed.length < curves.length || gearUsed.length < gears.length) {
            curveUsed = new boolean[curves.length];
            gearUsed = new boolean[gears.length];
        }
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
            forwardCurve(schedule.curves.get(i), theta, curves[i]);
        }
        for (int i = firstGear; i < schedule.gears.size(); i++) {
            gears[i].forward(schedule.gears.get(i), curves, factors);
        }
    }

    public void backward(ParameterSchedule schedule, double[] theta, double[] gradient) {
        for (LifeCycleValues stage : stages) {
            stage.backward(theta, curves, curveUsed, gradient);
        }
        for (NaturalMortality mortality : mortalities) {
            mortality.backward(factors, curves, curveUsed);
        }
        curvesBackward(schedule, theta, 0, 0, gradient);
        factors.backward(theta, gradient);
    }

    /** For the newest year's own curves alone, which is much quicker. Call {@link #discardAdjoints} before a whole gradient. */
    public void newCurvesBackward(ParameterSchedule schedule, double[] theta, double[] gradient) {
        curvesBackward(schedule, theta, schedule.firstNewCurve, schedule.firstNewGear, gradient);
        unfinished = schedule;
    }

    /** Clears the adjoints that {@link #newCurvesBackward} left, if any, by adding them to a gradient that is not read. */
    public void discardAdjoints(double[] unread) {
        if (unfinished != null) {
            backward(unfinished, unfinished.parameters.vector().values(), unread);
            unfinished = null;
        }
    }

    private void curvesBackward(
            ParameterSchedule schedule, double[] theta, int firstCurve, int firstGear, double[] gradient) {
        for (int i = firstGear, count = schedule.gears.size(); i < count; i++) {
            if (gearUsed[i]) {
                gears[i].backward(schedule.gears.get(i), curves, curveUsed, factors);
                gearUsed[i] = false;
            }
        }
        // A product comes after its two curves.
        for (int i = schedule.curves.size() - 1; i >= firstCurve; i--) {
            if (curveUsed[i]) {
                curveBackward(schedule.curves.get(i), theta, curves[i], gradient);
                curveUsed[i] = false;
            }
        }
    }

    private void forwardCurve(ParameterSchedule.CurveUse use, double[] theta, CurveValues curve) {
        if (use instanceof ParameterSchedule.Formula formula) {
            if (formula.curve().shape().limbCount() > 0) {
                logistic.forward(formula, theta, curve);
            } else {
                binByBin.forward(formula, theta, curve);
            }
        } else if (use instanceof ParameterSchedule.Product product) {
            curve.multiply(curves[product.first()], curves[product.second()]);
        } else {
            space.clear(curve.curve, 1);
            space.set(curve.curve, ((ParameterSchedule.Table) use).values());
        }
    }

    private void curveBackward(ParameterSchedule.CurveUse use, double[] theta, CurveValues curve, double[] gradient) {
        if (use instanceof ParameterSchedule.Formula formula) {
            if (formula.curve().shape().limbCount() > 0) {
                logistic.backward(formula, theta, curve, gradient);
            } else {
                binByBin.backward(formula, theta, curve, gradient);
            }
        } else if (use instanceof ParameterSchedule.Product product) {
            curve.multiplyBackward(curves[product.first()], curves[product.second()]);
            curveUsed[product.first()] = true;
            curveUsed[product.second()] = true;
        }
        space.clear(curve.curve + space.bins, 1);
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
