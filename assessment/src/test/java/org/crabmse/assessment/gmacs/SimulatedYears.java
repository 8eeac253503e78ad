package org.crabmse.assessment.gmacs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.crabmse.assessment.model.NewDeviation;
import org.crabmse.assessment.model.YearData;
import org.crabmse.study.gmacs.inputs.ContinuingSeries;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ObservedData.CatchRow;
import org.crabmse.study.gmacs.inputs.ObservedData.IndexRow;

/** Years of data from a model that goes on with resampled recruits and rates, and whose directed fishery closes at times. */
final class SimulatedYears {
    private static final double CLOSING = 0.15;
    private static final double REOPENING = 0.4;

    private final GmacsModel truth;
    private final ContinuingSeries continuing;
    private final RandomGenerator random;
    private final boolean noisy;
    private boolean closed;
    private double mortalityFactor = 1;

    /** The files' units must be 1. */
    SimulatedYears(GmacsModel history, boolean noisy, long seed) {
        this.noisy = noisy;
        truth = history.copy();
        continuing = ContinuingSeries.of(history.inputs());
        random = new Well19937c(seed);
    }

    GmacsModel truth() {
        return truth;
    }

    /** For the years that follow, in a model whose new blocks replace M. */
    SimulatedYears withMortalityTimes(double factor) {
        mortalityFactor = factor;
        return this;
    }

    YearData next() {
        closed = random.nextDouble() < (closed ? 1 - REOPENING : CLOSING);
        return next(closed);
    }

    YearData next(boolean isClosed) {
        GmacsInputs inputs = truth.inputs();
        List<String> fleets = inputs.dimensions().fleets();
        IntPredicate open =
                fleet -> !isClosed || !inputs.projection().directed().get(fleet);
        List<String> closedFleets = IntStream.range(0, fleets.size())
                .filter(open.negate())
                .mapToObj(fleets::get)
                .toList();
        List<ContinuingSeries.Sizes> sampled = continuing.sizes().stream()
                .filter(series -> open.test(series.templates().get(0).fleet()))
                .toList();
        List<YearData.Sizes> blank = sampled.stream()
                .map(series -> new YearData.Sizes(
                        series.label(),
                        1,
                        DoubleStream.generate(() -> 1).limit(series.cells()).toArray()))
                .toList();
        double[] theta = truth.parameters().values();
        for (NewDeviation added : truth.append(new YearData(closedFleets, List.of(), blank))) {
            int[] members = added.members();
            if (members.length == 1) {
                theta[added.position()] *= mortalityFactor;
                continue;
            }
            int recent = added.recruitment() ? Math.min(30, members.length - 1) : Math.min(5, members.length - 1);
            theta[added.position()] = theta[members[members.length - 2 - random.nextInt(recent)]];
        }
        EvaluatedModel now = truth.estimates();
        List<YearData.Total> totals = new ArrayList<>();
        for (ContinuingSeries.Catch series : continuing.catches()) {
            CatchRow like = series.template();
            if (open.test(like.fleet())) {
                double weight = inputs.controls().catchWeights()[series.series()];
                double value = now.predicted(new CatchRow(
                        truth.lastYear(),
                        like.season(),
                        like.fleet(),
                        like.sex(),
                        0,
                        0,
                        like.type(),
                        like.unit(),
                        1,
                        0,
                        0));
                totals.add(new YearData.Total(
                        series.label(), value * error(like.cv() / Math.sqrt(Math.max(1, weight))), like.cv()));
            }
        }
        for (ContinuingSeries.Index series : continuing.indices()) {
            IndexRow like = series.template();
            int year = truth.lastYear() + series.yearsAhead();
            if (open.test(like.fleet())) {
                double value = now.predicted(new IndexRow(
                        like.series(),
                        like.extraCvSeries(),
                        year,
                        like.season(),
                        like.fleet(),
                        like.sex(),
                        like.maturity(),
                        0,
                        0,
                        like.unit(),
                        like.timing()));
                totals.add(new YearData.Total(
                        series.label(),
                        value * error(series.scatterCv(like.cv(), now.extraCv(like.extraCvSeries(), year))),
                        like.cv()));
            }
        }
        List<YearData.Sizes> sizes = new ArrayList<>();
        for (ContinuingSeries.Sizes series : sampled) {
            int row = truth.inputs().data().sizes().get(series.firstTable()).size() - 1;
            sizes.add(new YearData.Sizes(
                    series.label(),
                    series.sampleSize(),
                    sample(now.predictedShares(series.group(), row), series.sampleSize() * series.lambda())));
        }
        return new YearData(closedFleets, totals, sizes);
    }

    private double error(double cv) {
        return noisy ? StrictMath.exp(Math.sqrt(StrictMath.log1p(cv * cv)) * random.nextGaussian()) : 1;
    }

    private double[] sample(double[] shares, double size) {
        if (!noisy) {
            return shares;
        }
        double[] counts = new double[shares.length];
        for (int crab = 0; crab < size; crab++) {
            double left = random.nextDouble();
            int cell = 0;
            while (cell < shares.length - 1 && (left -= shares[cell]) > 0) {
                cell++;
            }
            counts[cell]++;
        }
        return counts;
    }
}
