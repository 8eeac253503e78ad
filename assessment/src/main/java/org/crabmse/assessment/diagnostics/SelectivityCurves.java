package org.crabmse.assessment.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crabmse.population.Gear;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Names;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.Survey;

/** A fleet's selectivity or retention, or a survey's catchability, on one sex over the years in which it ran. */
public record SelectivityCurves(String label, List<Curve> curves) {
    /** The values by bin, from this year until the next curve's. */
    public record Curve(int from, double[] values) {}

    public static List<SelectivityCurves> of(History history) {
        List<SelectivityCurves> out = new ArrayList<>();
        Stock stock = history.stock();
        for (Sex sex : stock.sexes()) {
            for (int fleet = 0; fleet < stock.fleets().size(); fleet++) {
                int index = fleet;
                IntFunction<Gear> gear = year ->
                        history.seasons(year).get(sex.ordinal()).fleets().get(index);
                int[] open = IntStream.rangeClosed(stock.firstYear(), stock.lastYear())
                        .filter(year -> gear.apply(year).rate() > 0)
                        .toArray();
                String label = stock.fleets().get(fleet).name() + " " + Names.of(sex);
                add(out, label, open, year -> gear.apply(year).selectivity());
                add(out, label + " retention", open, year -> gear.apply(year).retention());
            }
            for (Survey survey : stock.surveys()) {
                int[] sampled = Stream.<Series>concat(stock.data().totals().stream(), stock.data().sizes().stream())
                        .filter(series -> series.kind() == Series.Kind.INDEX
                                && series.source().equals(survey.name()))
                        .flatMapToInt(series -> series.rows().stream().mapToInt(Series.Row::year))
                        .distinct()
                        .sorted()
                        .toArray();
                add(
                        out,
                        survey.name() + " " + Names.of(sex),
                        sampled,
                        year -> history.model().catchability(sex.ordinal(), stock.surveyIndex(survey.name()), year));
            }
        }
        return List.copyOf(out);
    }

    /** A curve is kept from each year in which it changes. One that is always 0 is left out. */
    public static void add(List<SelectivityCurves> out, String label, int[] years, IntFunction<double[]> curve) {
        List<Curve> curves = new ArrayList<>();
        double[] last = {};
        for (int year : years) {
            double[] now = curve.apply(year);
            if (!Arrays.equals(now, last) && Arrays.stream(now).anyMatch(value -> value > 0)) {
                curves.add(new Curve(year, now));
            }
            last = now;
        }
        if (!curves.isEmpty()) {
            out.add(new SelectivityCurves(label, List.copyOf(curves)));
        }
    }
}
