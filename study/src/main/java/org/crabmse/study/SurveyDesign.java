package org.crabmse.study;

import static org.crabmse.study.input.InvalidSetting.require;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;
import org.crabmse.population.Spawning;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Group;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.SeriesHistory;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.Survey;

/**
 * Which series the survey estimator reads. Each survey gives a sample of its crab by sex, maturity, shell state and size, and
 * indices scale that up to the stock.
 */
public record SurveyDesign(SurveyUse use, List<Sample> samples) {
    private static final String SAMPLE = " numbers at size";

    /** An index, and the crab that it scales: those that it counts, and any of their sex that no index counts. */
    public record Scaled(SeriesHistory.Totals index, List<Group> crab) {
        public Group counted() {
            return index.series().crab().get(0);
        }

        public boolean has(Sex sex, Maturity maturity) {
            return crab.contains(new Group(sex, maturity, null));
        }
    }

    /** What is read of one survey, with the size compositions that stand for its sample in the history. */
    public record Sample(String source, List<Scaled> indices, List<SeriesHistory.Sizes> past) {
        public String label() {
            return source + SAMPLE;
        }

        /** One for each sex, maturity and shell state. */
        public List<Group> parts() {
            return indices.stream()
                    .flatMap(index -> index.crab().stream())
                    .flatMap(crab ->
                            Stream.of(Shell.values()).map(shell -> new Group(crab.sex(), crab.maturity(), null, shell)))
                    .toList();
        }

        public SampledSeries series(Scenario.Sampling sampling) {
            double size = sampling.surveySampleSize() != null
                    ? sampling.surveySampleSize()
                    : past.stream()
                            .mapToDouble(
                                    sizes -> sampling.applyTo(sizes.series()).precision())
                            .reduce(0, Double::sum);
            return new SampledSeries(
                    label(),
                    source,
                    Series.Kind.INDEX,
                    parts(),
                    SampledSeries.Form.SIZES,
                    size,
                    yearsAhead(),
                    List.of());
        }

        /** As its indices are dated: 0 where the assessment's last survey is that of the last fished year. */
        public int yearsAhead() {
            return indices.get(0).index().series().yearsAhead();
        }
    }

    /** Throws {@link InvalidSetting} if the stock has no survey that will serve. */
    public static SurveyDesign of(Study study) {
        Stock stock = study.stock();
        Management management = study.settings().management();
        SurveyUse use = Objects.requireNonNullElse(management.survey(), SurveyUse.AS_IT_IS);
        SeriesHistory data = SeriesHistory.of(stock);
        List<String> usable = stock.surveys().stream()
                .map(Survey::name)
                .filter(source ->
                        !indices(data, source).isEmpty() && !sizes(data, source).isEmpty())
                .toList();
        require(
                !usable.isEmpty(),
                "estimator",
                "managers are to read the survey, and the stock has none with size compositions and an index that goes on to its last year",
                "Use another estimator for this stock");
        List<String> sources = Objects.requireNonNullElse(use.source(), usable);
        String path = use.source() == null ? "estimator" : "management.survey.source";
        sources.forEach(source -> InvalidSetting.requireOneOf(source, usable, path, "survey with an index and sizes"));
        List<Scaled> scaled = scaled(
                stock,
                sources.stream()
                        .flatMap(source -> indices(data, source).stream())
                        .toList());
        SurveyDesign design = new SurveyDesign(
                use,
                sources.stream()
                        .distinct()
                        .map(source -> new Sample(
                                source,
                                scaled.stream()
                                        .filter(each ->
                                                each.index().series().source().equals(source))
                                        .toList(),
                                sizes(data, source)))
                        .filter(sample -> !sample.indices().isEmpty())
                        .toList());
        for (Sex sex : stock.sexes()
                .subList(
                        0,
                        stock.referencePoints().spawning().measure() == Spawning.Measure.MMB
                                ? 1
                                : stock.sexes().size())) {
            require(
                    design.sees(sex),
                    path,
                    "no index of these surveys counts " + Names.of(sex) + "s",
                    "Read a survey that does, or use another estimator");
        }
        Years years = management.averageYears(stock);
        scaled.forEach(each -> require(
                each.index().rows().stream().anyMatch(row -> years.contains(row.year())),
                "management.average_years",
                "the series '" + each.index().series().label() + "' has none of these years",
                "Choose years in which the survey ran"));
        return design;
    }

    /** Whether this is the label of a sample, which no assessment fits. */
    public static boolean isSample(String label) {
        return label.endsWith(SAMPLE);
    }

    public List<Scaled> indices() {
        return samples.stream().flatMap(sample -> sample.indices().stream()).toList();
    }

    public boolean sees(Sex sex) {
        return indices().stream().anyMatch(index -> index.has(sex, Maturity.MATURE));
    }

    /** All that is read in a simulated year. */
    public List<SampledSeries> series(Scenario.Sampling sampling) {
        return Stream.concat(
                        indices().stream().map(each -> each.index().series()),
                        samples.stream().map(sample -> sample.series(sampling)))
                .toList();
    }

    /** In a reader's words. */
    public String describe() {
        return indices().stream()
                        .map(each -> "'" + each.index().series().label() + "'")
                        .collect(Collectors.joining(", "))
                + (use.catchability() == null && use.femaleCatchability() == null
                        ? ", as surveyed"
                        : ", divided by the stated catchability")
                + (use.smoothYears() > 1 ? ", averaged over " + use.smoothYears() + " years" : "");
    }

    /** The first index to count some crab scales them. One that would count any crab again is passed over. */
    private static List<Scaled> scaled(Stock stock, List<SeriesHistory.Totals> indices) {
        List<Group> left = new ArrayList<>();
        stock.sexes()
                .forEach(sex ->
                        Stream.of(Maturity.values()).forEach(maturity -> left.add(new Group(sex, maturity, null))));
        List<Group> all = List.copyOf(left);
        List<Scaled> chosen = new ArrayList<>();
        for (SeriesHistory.Totals index : indices) {
            Group counted = index.series().crab().get(0);
            List<Group> crab = all.stream()
                    .filter(each -> counted.has(Objects.requireNonNull(each.sex()))
                            && counted.has(Objects.requireNonNull(each.maturity())))
                    .toList();
            if (!crab.isEmpty() && left.containsAll(crab)) {
                left.removeAll(crab);
                chosen.add(new Scaled(index, crab));
            }
        }
        return chosen.stream()
                .map(each -> new Scaled(
                        each.index(),
                        all.stream()
                                .filter(crab -> each.crab().contains(crab)
                                        || (left.contains(crab)
                                                && each.counted().has(Objects.requireNonNull(crab.sex()))))
                                .toList()))
                .toList();
    }

    /** Biomass first, since most rules read that. */
    private static List<SeriesHistory.Totals> indices(SeriesHistory data, String source) {
        return data.totals().stream()
                .filter(each -> of(each.series(), source))
                .sorted(Comparator.comparing(SeriesHistory.Totals::measure))
                .toList();
    }

    /** Those that go on, or else those that the survey once had. */
    private static List<SeriesHistory.Sizes> sizes(SeriesHistory data, String source) {
        return Stream.of(data.sizes(), data.surveySizes())
                .map(all ->
                        all.stream().filter(each -> of(each.series(), source)).toList())
                .filter(own -> !own.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static boolean of(SampledSeries series, String source) {
        return series.kind() == Series.Kind.INDEX && series.source().equals(source);
    }
}
