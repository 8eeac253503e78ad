package org.crabmse.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.crabmse.population.Maturity;
import org.crabmse.population.Mean;
import org.crabmse.population.Numbers;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;
import org.crabmse.study.SurveyDesign;
import org.crabmse.study.stock.Group;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.SeriesHistory;
import org.crabmse.study.stock.SizeSeries;
import org.crabmse.study.stock.Stock;

/**
 * A survey's size compositions in the history, as samples of every sex, maturity and shell state. What a composition does not
 * record is shared out as in the stock's own history, and so is the balance between separate compositions.
 */
record PastSamples(History history, SurveyDesign.Sample survey) {
    /** Each is by sex. */
    Map<Integer, List<Numbers>> byYear() {
        Map<Integer, List<Numbers>> samples = new TreeMap<>();
        for (SeriesHistory.Sizes sizes : survey.past()) {
            for (SizeSeries.Sample row : sizes.rows()) {
                if (Mean.of(row.counts()).sum() > 0) {
                    spread(
                            sizes.series().crab(),
                            row,
                            expectedIn(row.year()),
                            samples.computeIfAbsent(row.year(), this::expectedIn));
                }
            }
        }
        return samples;
    }

    /** A recorded past has the numbers of its last year only. */
    List<Numbers> expectedIn(int year) {
        Stock stock = history.stock();
        int known = stock.recorded() != null || year <= stock.firstYear() ? stock.assessmentYear() : year;
        return IntStream.range(0, stock.sexes().size())
                .mapToObj(sex -> history.july(known)
                        .get(sex)
                        .times(history.model().catchability(sex, stock.surveyIndex(survey.source()), known)))
                .toList();
    }

    /** Gives the crab that the parts cover the row's sizes, and keeps their total. A part with no crab at all was not sampled. */
    private static void spread(List<Group> parts, SizeSeries.Sample row, List<Numbers> expected, List<Numbers> sample) {
        int bins = expected.get(0).bins();
        List<Integer> sampled = IntStream.range(0, parts.size())
                .filter(part -> Arrays.stream(row.counts(), part * bins, (part + 1) * bins)
                        .anyMatch(count -> count > 0))
                .boxed()
                .toList();
        double perCount = total(sampled.stream()
                        .flatMap(part -> states(parts.get(part), expected).stream())
                        .toList())
                / Mean.of(row.counts()).sum();
        for (int part : sampled) {
            List<double[]> key = states(parts.get(part), expected);
            List<double[]> states = states(parts.get(part), sample);
            double atAllSizes = total(key);
            for (int bin = 0; bin < bins && atAllSizes > 0; bin++) {
                int from = nearestWithCrab(key, bin);
                for (int state = 0; state < states.size(); state++) {
                    states.get(state)[bin] =
                            perCount * row.counts()[part * bins + bin] * key.get(state)[from] / atSize(key, from);
                }
            }
        }
    }

    private static int nearestWithCrab(List<double[]> key, int bin) {
        return IntStream.range(0, key.get(0).length)
                .filter(other -> atSize(key, other) > 0)
                .boxed()
                .min(Comparator.comparingInt(other -> Math.abs(other - bin)))
                .orElseThrow();
    }

    private static List<double[]> states(Group crab, List<Numbers> sexes) {
        List<double[]> states = new ArrayList<>();
        for (int sex = 0; sex < sexes.size(); sex++) {
            for (Maturity maturity : Maturity.values()) {
                for (Shell shell : Shell.values()) {
                    if (crab.has(Sex.values()[sex])
                            && crab.has(maturity)
                            && (crab.shell() == null || crab.shell() == shell)) {
                        states.add(sexes.get(sex).of(maturity, shell));
                    }
                }
            }
        }
        return states;
    }

    private static double atSize(List<double[]> states, int bin) {
        return states.stream().mapToDouble(state -> state[bin]).reduce(0, Double::sum);
    }

    private static double total(List<double[]> states) {
        return states.stream().mapToDouble(state -> Mean.of(state).sum()).reduce(0, Double::sum);
    }
}
