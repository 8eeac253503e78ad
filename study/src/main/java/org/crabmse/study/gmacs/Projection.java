package org.crabmse.study.gmacs;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.gmacs.inputs.ProjectionSettings;
import org.crabmse.study.gmacs.inputs.YearSpan;
import org.crabmse.study.input.Years;

/**
 * The conventions for reference points, from the top of the .prj file.
 *
 * @param directed the fleets whose rate the control rule sets
 * @param recruitment the years of mean recruitment in Tier 3, and of mean biomass in Tier 4
 * @param growthYear the year whose growth, molting, maturation and weights are used
 */
record Projection(
        List<String> directed,
        Span recruitment,
        Span rates,
        Span mortality,
        Span seasonLengths,
        int growthYear,
        Span selectivity,
        double spawningShare,
        int tier,
        double alpha,
        double beta,
        double gamma,
        double abcShare) {
    /** Years that are averaged. */
    record Span(int first, int last) {
        int[] years() {
            return IntStream.rangeClosed(first, last).toArray();
        }

        double[] mean(IntFunction<double[]> yearly) {
            List<double[]> all = Arrays.stream(years()).mapToObj(yearly).toList();
            // Summing the departures from the first keeps a constant exact.
            double[] mean = all.get(0).clone();
            Arrays.setAll(
                    mean,
                    i -> mean[i]
                            + all.stream()
                                            .mapToDouble(each -> each[i] - mean[i])
                                            .reduce(0, Double::sum)
                                    / all.size());
            return mean;
        }

        @Override
        public String toString() {
            return Years.range(first, last).toString();
        }
    }

    static Projection of(ProjectionSettings settings, ModelDimensions model) {
        return new Projection(
                IntStream.range(0, model.fleets().size())
                        .filter(settings.directed()::get)
                        .mapToObj(model.fleets()::get)
                        .toList(),
                span(settings.recruitment()),
                span(settings.fishingRates()),
                span(settings.mortality()),
                span(settings.seasonShares()),
                settings.growthYear(),
                span(settings.gear()),
                settings.targetRatio(),
                settings.tier(),
                settings.alpha(),
                settings.beta(),
                settings.gamma(),
                settings.abcShare());
    }

    private static Span span(YearSpan years) {
        return new Span(years.first(), years.last());
    }
}
