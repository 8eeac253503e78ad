package org.crabmse.advice;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.crabmse.events.Observation;
import org.crabmse.population.Maturity;
import org.crabmse.population.Numbers;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;
import org.crabmse.study.SurveyDesign;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Expected;
import org.crabmse.study.stock.Group;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.TotalSeries;

/** The surveys that managers have had so far, and the numbers at size that they make. */
public final class SurveyRecord {
    /** Before any survey: the shares that serve where no sample has the crab that an index counts. */
    private static final int NO_YEAR = 0;

    private final SurveyDesign design;
    private final Expected expected;
    private final int bins;

    /** By label and year. Samples are by sex, on any scale. */
    private final Map<String, NavigableMap<Integer, TotalSeries.Total>> indices = new HashMap<>();

    private final Map<String, NavigableMap<Integer, List<Numbers>>> samples = new HashMap<>();

    /** All of the history's. */
    SurveyRecord(SurveyDesign design, History history) {
        this.design = design;
        expected = history.expected();
        bins = history.stock().bins().count();
        for (SurveyDesign.Sample sample : design.samples()) {
            PastSamples past = new PastSamples(history, sample);
            rows(samples, sample.label()).putAll(past.byYear());
            rows(samples, sample.label())
                    .put(NO_YEAR, past.expectedIn(history.stock().assessmentYear()));
            sample.indices()
                    .forEach(each -> each.index()
                            .rows()
                            .forEach(row ->
                                    rows(indices, each.index().series().label()).put(row.year(), row)));
        }
    }

    /** An independent copy, with the surveys that managers had on 1 July of a year. */
    SurveyRecord(SurveyRecord other, int year) {
        design = other.design;
        expected = other.expected;
        bins = other.bins;
        for (SurveyDesign.Sample sample : design.samples()) {
            int last = year - 1 + sample.yearsAhead();
            rows(samples, sample.label())
                    .putAll(rows(other.samples, sample.label()).headMap(last, true));
            sample.indices().stream()
                    .map(each -> each.index().series().label())
                    .forEach(label -> rows(indices, label)
                            .putAll(rows(other.indices, label).headMap(last, true)));
        }
    }

    /** Takes the rows that it reads, each in its own year. */
    public void add(Observation observation) {
        for (SurveyDesign.Sample sample : design.samples()) {
            int prompt = observation.year() - 1 + sample.yearsAhead();
            for (Observation.TotalDatum row : observation.totals()) {
                if (sample.indices().stream()
                        .anyMatch(each -> each.index().series().label().equals(row.series()))) {
                    int year = prompt - Objects.requireNonNullElse(row.yearsLate(), 0);
                    rows(indices, row.series()).put(year, new TotalSeries.Total(year, row.value(), row.cv()));
                }
            }
            for (Observation.SizeDatum row : observation.sizes()) {
                if (row.series().equals(sample.label())) {
                    rows(samples, row.series())
                            .put(
                                    prompt - Objects.requireNonNullElse(row.yearsLate(), 0),
                                    numbers(sample, row.counts()));
                }
            }
        }
    }

    /** False before the first survey. */
    public boolean hasReading() {
        return indices.values().stream().noneMatch(Map::isEmpty);
    }

    /** The latest survey, or the mean of the latest few. */
    public List<Numbers> latest() {
        return mean(rows ->
                rows.tailMap(rows.lastKey() - design.use().smoothYears(), false).values());
    }

    List<Numbers> meanOver(Years years) {
        return mean(rows ->
                rows.values().stream().filter(row -> years.contains(row.year())).toList());
    }

    /** Of the latest index of mature females; 0 if there is none. */
    double femaleCv() {
        return design.indices().stream()
                .filter(each -> each.has(Sex.FEMALE, Maturity.MATURE))
                .mapToDouble(each -> rows(indices, each.index().series().label())
                        .lastEntry()
                        .getValue()
                        .cv())
                .findFirst()
                .orElse(0);
    }

    /** By sex, over the rows chosen of each index. */
    private List<Numbers> mean(
            Function<NavigableMap<Integer, TotalSeries.Total>, Collection<TotalSeries.Total>> chosen) {
        List<Numbers> sum = empty();
        for (SurveyDesign.Sample sample : design.samples()) {
            for (SurveyDesign.Scaled index : sample.indices()) {
                Collection<TotalSeries.Total> rows =
                        chosen.apply(rows(indices, index.index().series().label()));
                rows.forEach(row -> add(
                        sum,
                        index,
                        row.value() / rows.size(),
                        rows(samples, sample.label()).headMap(row.year(), true)));
            }
        }
        return sum;
    }

    /** Scales to this value of the index the latest of the samples that holds any crab that it counts. */
    private void add(
            List<Numbers> sum, SurveyDesign.Scaled index, double value, NavigableMap<Integer, List<Numbers>> earlier) {
        for (List<Numbers> sample : earlier.descendingMap().values()) {
            double counted = expected.total(index.counted(), index.index().measure(), sample);
            if (counted > 0) {
                for (Group crab : index.crab()) {
                    double factor = value / counted / design.use().catchabilityOf(Objects.requireNonNull(crab.sex()));
                    for (Shell shell : Shell.values()) {
                        double[] to = cells(sum, crab, shell);
                        double[] from = cells(sample, crab, shell);
                        Arrays.setAll(to, bin -> to[bin] + factor * from[bin]);
                    }
                }
                return;
            }
        }
    }

    private List<Numbers> numbers(SurveyDesign.Sample sample, double[] counts) {
        List<Numbers> sexes = empty();
        List<Group> parts = sample.parts();
        if (counts.length != parts.size() * bins
                || !Arrays.stream(counts).allMatch(count -> count >= 0 && Double.isFinite(count))) {
            throw new IllegalArgumentException("a sample of '" + sample.label() + "' does not hold "
                    + parts.size() * bins + " counts of zero or more");
        }
        for (int part = 0; part < parts.size(); part++) {
            Group crab = parts.get(part);
            System.arraycopy(counts, part * bins, cells(sexes, crab, Objects.requireNonNull(crab.shell())), 0, bins);
        }
        return sexes;
    }

    private List<Numbers> empty() {
        return expected.weights().stream().map(sex -> Numbers.empty(bins)).toList();
    }

    private static double[] cells(List<Numbers> sexes, Group crab, Shell shell) {
        return sexes.get(Objects.requireNonNull(crab.sex()).ordinal())
                .of(Objects.requireNonNull(crab.maturity()), shell);
    }

    private static <T> NavigableMap<Integer, T> rows(Map<String, NavigableMap<Integer, T>> byLabel, String label) {
        return byLabel.computeIfAbsent(label, key -> new TreeMap<>());
    }
}
