package org.crabmse.estimation.model;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crabmse.population.SizeBins;
import org.crabmse.population.Timing;
import org.crabmse.study.stock.Stock;

/** What many years share, computed once an evaluation: factors, curves, gears and life stages. */
final class Shared {
    final Factors factors;
    final LifeStage[] stages;
    final Timing timing;

    /** For each factor taken as a natural mortality. */
    final Survival[] survival;

    CurveValues[] curves = {};
    GearValues[] gears = {};

    private final double[] sizesMm;

    /** Natural survival over each part of the year that the model needs. */
    static final class Survival {
        double toFishery;
        double toMolt;
        double fromMolt;
        double wholeYear;
    }

    Shared(Stock stock, Layout layout) {
        SizeBins bins = stock.bins();
        sizesMm = IntStream.range(0, bins.count()).mapToDouble(bins::midpointMm).toArray();
        timing = stock.timing().resolved();
        factors = new Factors(layout.factors.all());
        survival = Stream.generate(Survival::new).limit(factors.values.length).toArray(Survival[]::new);
        stages = layout.lifeCycles.all().stream()
                .map(cycle -> new LifeStage(cycle, layout.parameters, bins))
                .toArray(LifeStage[]::new);
    }

    void forward(Layout layout, double[] theta) {
        factors.forward(theta);
        for (int i = 0; i < survival.length; i++) {
            double m = factors.values[i];
            survival[i].toFishery = Elementary.exp(-m * timing.fishery());
            survival[i].toMolt = Elementary.exp(-m * timing.molt());
            survival[i].fromMolt = Elementary.exp(-m * (1 - timing.molt()));
            survival[i].wholeYear = survival[i].toMolt * survival[i].fromMolt;
        }
        for (LifeStage stage : stages) {
            stage.forward(theta);
        }
        curves = atLeast(curves, layout.curves.size(), () -> new CurveValues(sizesMm));
        gears = atLeast(gears, layout.gears.size(), () -> new GearValues(curves[0]));
        forwardCurves(layout, theta, 0, 0);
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
        for (LifeStage stage : stages) {
            stage.backward(theta, gradient);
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
