package org.crabmse.metrics.circumstances;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.population.Spawning;
import org.crabmse.study.Study;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.SeriesHistory;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.TotalSeries;

/**
 * The series of a newer assessment that continue those of a run's stock. Names and scales change between assessments, so a
 * series is known by the crab that it counts and by its agreement in the years that both have.
 *
 * @param unmatched the run's series that nothing in the newer assessment continues
 */
public record NewEvidence(List<NewSeries> series, List<String> unmatched) {
    private static final int FEWEST_SHARED_YEARS = 3;

    /** Series of data whose log ratio has a larger SD measure different things. */
    private static final double MOST_DATA_SD = 0.15;

    /** Two assessments of one stock may disagree more than their data do. */
    private static final double MOST_BIOMASS_SD = 0.5;

    /** The same series in the two assessments, by year. */
    private record Pair(NavigableMap<Integer, Double> earlier, NavigableMap<Integer, Double> later) {
        IntStream shared() {
            return earlier.keySet().stream()
                    .mapToInt(year -> year)
                    .filter(year -> earlier.getOrDefault(year, 0.0) > 0 && later.getOrDefault(year, 0.0) > 0);
        }

        double disagreement() {
            double[] logs = shared().mapToDouble(
                            year -> FastMath.log(earlier.getOrDefault(year, 0.0) / later.getOrDefault(year, 0.0)))
                    .toArray();
            return logs.length < FEWEST_SHARED_YEARS ? Double.POSITIVE_INFINITY : Math.sqrt(StatUtils.variance(logs));
        }

        NewSeries since(int firstYear, String label, NewSeries.Kind kind, String unit) {
            double scale = sum(earlier) / sum(later);
            SortedMap<Integer, Double> values = new TreeMap<>(later.tailMap(firstYear));
            values.replaceAll((year, value) -> scale * value);
            return new NewSeries(label, kind, unit, scale, values);
        }

        private double sum(NavigableMap<Integer, Double> values) {
            return shared().mapToDouble(year -> values.getOrDefault(year, 0.0)).reduce(0, Double::sum);
        }
    }

    /** Throws {@link org.crabmse.study.input.InvalidSetting} if the study's federal settings cannot serve the newer stock. */
    public static NewEvidence of(Study study, Stock newer) {
        NewEvidence found = new NewEvidence(new ArrayList<>(), new ArrayList<>());
        List<SeriesHistory.Totals> candidates = SeriesHistory.of(newer).totals();
        SeriesHistory.of(study.stock()).totals().forEach(old -> found.addData(old, candidates, study.firstYear()));
        found.addEstimates(study, new History(study.stock()), new History(newer));
        return new NewEvidence(List.copyOf(found.series), List.copyOf(found.unmatched));
    }

    private void addData(SeriesHistory.Totals old, List<SeriesHistory.Totals> candidates, int firstFished) {
        candidates.stream()
                .filter(each -> each.series().kind() == old.series().kind()
                        && each.series()
                                .crab()
                                .get(0)
                                .label()
                                .equals(old.series().crab().get(0).label())
                        && each.measure() == old.measure())
                .map(each -> new Pair(byYear(old), byYear(each)))
                .filter(pair -> pair.disagreement() <= MOST_DATA_SD)
                .min(Comparator.comparingDouble(Pair::disagreement))
                .ifPresentOrElse(
                        pair -> series.add(pair.since(
                                old.series().yearOf(firstFished),
                                old.series().label(),
                                old.series().kind() == Series.Kind.INDEX ? NewSeries.Kind.INDEX : NewSeries.Kind.CATCH,
                                old.measure() == TotalSeries.Measure.BIOMASS ? "kt" : "millions")),
                        () -> unmatched.add(old.series().label()));
    }

    private void addEstimates(Study study, History old, History newer) {
        Pair biomass = new Pair(spawningKt(study, old), spawningKt(study, newer));
        Pair recruits =
                new Pair(byYear(old, old.model()::recruitsMillions), byYear(newer, newer.model()::recruitsMillions));
        if (biomass.disagreement() > MOST_BIOMASS_SD) {
            unmatched.addAll(List.of(NewSeries.BIOMASS, NewSeries.RECRUITS));
            return;
        }
        series.add(biomass.since(study.firstYear(), NewSeries.BIOMASS, NewSeries.Kind.ESTIMATE, "kt"));
        if (Double.isFinite(recruits.disagreement())) {
            series.add(recruits.since(study.firstYear(), NewSeries.RECRUITS, NewSeries.Kind.ESTIMATE, "millions"));
        } else {
            unmatched.add(NewSeries.RECRUITS);
        }
    }

    private static NavigableMap<Integer, Double> spawningKt(Study study, History history) {
        Spawning measure = new Convention(history, study.settings().management().federal()).spawning();
        return byYear(history, year -> history.spawningKt(measure, year));
    }

    private static NavigableMap<Integer, Double> byYear(History history, IntToDoubleFunction value) {
        NavigableMap<Integer, Double> values = new TreeMap<>();
        IntStream.rangeClosed(history.stock().firstYear(), history.stock().lastYear())
                .forEach(year -> values.put(year, value.applyAsDouble(year)));
        values.values().removeIf(each -> !Double.isFinite(each));
        return values;
    }

    private static NavigableMap<Integer, Double> byYear(SeriesHistory.Totals totals) {
        NavigableMap<Integer, Double> values = new TreeMap<>();
        totals.rows().forEach(row -> values.put(row.year(), row.value()));
        return values;
    }
}
