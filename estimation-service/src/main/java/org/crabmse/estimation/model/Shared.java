package org.crabmse.estimation.model;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.crabmse.population.SizeBins;
import org.crabmse.population.Timing;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/** What many years share, computed once an evaluation: factors, curves, gears, mortalities and life stages. */
final class Shared {
    final Factors factors;
    final LifeStage[] stages;
    final Timing timing;

    final NaturalMortality[] mortalities;

    CurveValues[] curves = {};
    GearValues[] gears = {};

    private final double[] sizesMm;

    /** The legs of {@link StepwiseDynamics}; absent if the stock does not need it. */
    private final double @Nullable [] legYears;

    Shared(Stock stock, Layout layout) {
        SizeBins bins = stock.bins();
        sizesMm = IntStream.range(0, bins.count()).mapToDouble(bins::midpointMm).toArray();
        timing = stock.timing().resolved();
        factors = new Factors(layout.factors.all());
        mortalities = layout.mortalities.all().stream()
                .map(use -> new NaturalMortality(use, bins.count()))
                .toArray(NaturalMortality[]::new);
        legYears = Dynamics.plain(stock) ? null : StepwiseDynamics.legYears(timing);
        stages = layout.lifeCycles.all().stream()
                .map(cycle -> new LifeStage(cycle, layout.parameters, stock))
                .toArray(LifeStage[]::new);
    }

    /** A natural mortality, before any curve over size. */
    double perYear(int mortality) {
        return factors.values[mortalities[mortality].use.factor()];
    }

    void forward(Layout layout, double[] theta) {
        factors.forward(theta);
        curves = atLeast(curves, layout.curves.size(), () -> new CurveValues(sizesMm));
        gears = atLeast(gears, layout.gears.size(), () -> new GearValues(curves[0]));
        forwardCurves(layout, theta, 0, 0);
        for (NaturalMortality mortality : mortalities) {
            if (legYears == null) {
                mortality.forward(factors, timing);
            } else {
                mortality.forwardBySize(factors, curves, legYears);
            }
        }
        for (LifeStage stage : stages) {
            stage.forward(theta, curves);
        }
    }

    void forwardCurves(Layout layout, double[] theta, int firstCurve, int firstGear) {
        for (int i = firstCurve; i < layout.curves.size(); i++) {
            curves[i].forward(layout.curves.get(i), theta);
        }
        for (int i = firstGear; i < layout.gears.size(); i++) {
            gears[i].forward(layout.gears.get(i), curves, factors);
        }
    }

    void backward(Layout layout, double[] theta, double[] gradient) {
        for (LifeStage stage : stages) {
            stage.backward(theta, curves, gradient);
        }
        for (NaturalMortality mortality : mortalities) {
            mortality.backward(factors, curves);
        }
        for (int i = 0; i < layout.gears.size(); i++) {
            if (gears[i].used) {
                gears[i].backward(layout.gears.get(i), factors);
            }
        }
        for (int i = 0; i < layout.curves.size(); i++) {
            if (curves[i].used) {
                curves[i].backward(layout.curves.get(i), gradient);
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
