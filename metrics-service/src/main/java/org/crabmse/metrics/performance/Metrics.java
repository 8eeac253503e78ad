package org.crabmse.metrics.performance;

import static org.crabmse.study.input.InvalidSetting.item;
import static org.crabmse.study.input.InvalidSetting.require;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Scoring;
import org.crabmse.study.Study;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Years;

/** Which performance measures a study has, and which of them it shows. */
public final class Metrics {
    public static final double KT_PER_MILLION_POUNDS = 0.45359237;

    /** One class of metrics, and the first results format that has it: a stored run keeps the metrics that it had. */
    private record Group(int sinceFormat, Function<MetricBaselines, List<Metric>> metrics) {}

    /** In the order of metrics.csv. */
    private static final List<Group> GROUPS = List.of(
            new Group(1, CoreMetrics::of),
            new Group(2, FisheryMetrics::of),
            new Group(2, RebuildingMetrics::of),
            new Group(2, KnowledgeMetrics::of),
            new Group(3, CatchLimitMetrics::of),
            new Group(3, LargeMaleMetrics::of),
            new Group(3, RebuildingMetrics::ofPlan));

    /** These come first and together, because a TAC alone may promise what the fleet cannot take. */
    private static final List<String> TAC_AND_CATCH = List.of("mean_catch_kt", "mean_tac_kt", "p_catch_cut");

    private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z0-9_]{1,40}");

    private final List<Metric> all = new ArrayList<>();
    private final Set<String> shown = new LinkedHashSet<>();

    private Metrics(Study study) {

        Scoring scoring = study.settings().metrics();
        all.addAll(RivalScores.of(study, Metrics::ofOneStock));
        List<String> main = all.stream().filter(Metric::main).map(Metric::name).toList();
        TAC_AND_CATCH.stream().filter(main::contains).forEach(shown::add);
        shown.addAll(main);
        if (scoring.shown() != null) {
            shown.clear();
            shown.addAll(scoring.shown());
        }
        List<Metric> plain = List.copyOf(all);
        Set<String> shownPlain = Set.copyOf(shown);
        for (Scoring.Window window : Objects.requireNonNullElse(scoring.windows(), List.<Scoring.Window>of())) {
            for (Metric metric : plain) {
                if (window.metrics().isEmpty()
                        ? shownPlain.contains(metric.name()) && metric.years() == null
                        : window.metrics().contains(metric.name())) {
                    Metric again = metric.in(window);
                    all.add(again);
                    shown.add(again.name());
                }
            }
        }
    }

    private static List<Metric> ofOneStock(Study study) {
        MetricBaselines baselines = MetricBaselines.of(study);
        return GROUPS.stream()
                .filter(group -> study.hasResultsFormat(group.sinceFormat()))
                .flatMap(group -> group.metrics().apply(baselines).stream())
                .toList();
    }

    /** In the order of metrics.csv. */
    public static List<Metric> of(Study study) {
        return new Metrics(study).all;
    }

    /** The names of those that the printed table and the report's charts show, in their order. */
    public static List<String> shown(Study study) {
        return List.copyOf(new Metrics(study).shown);
    }

    /** Throws {@link InvalidSetting} if the study's scoring names a metric, year or rule that it does not have. */
    public static void check(Study study) {
        Scoring scoring = study.settings().metrics();
        List<String> names = of(study).stream().map(Metric::name).toList();
        BiConsumer<List<String>, String> known =
                (given, path) -> given.forEach(name -> InvalidSetting.requireOneOf(name, names, path, "metric"));
        require(
                scoring.shown() == null || !scoring.shown().isEmpty(),
                "metrics.shown",
                "the list is empty",
                "Name a metric, or remove the key");
        known.accept(Objects.requireNonNullElse(scoring.shown(), List.of()), "metrics.shown");
        List<Scoring.Window> windows = Objects.requireNonNullElse(scoring.windows(), List.of());
        for (int i = 0; i < windows.size(); i++) {
            Scoring.Window window = windows.get(i);
            String path = item("metrics.windows", i);
            int[] years = window.years().between(study.firstYear(), Years.LATEST);
            require(
                    years.length > 0 && years[years.length - 1] - years[0] + 1 == years.length,
                    path + ".years",
                    "these are not one unbroken range of simulated years",
                    "Give calendar years from " + study.firstYear() + " on");
            require(
                    PLAIN_NAME.matcher(window.name()).matches()
                            && Set.copyOf(names).size() == names.size(),
                    path + ".name",
                    "this name is not a plain word, or gives two metrics the same name",
                    "Give each window its own name of letters, digits and underscores");
            known.accept(window.metrics(), path + ".metrics");
        }
        List<String> rules =
                study.settings().rules().stream().map(RuleSpec::name).toList();
        List<Scoring.Category> categories = Objects.requireNonNullElse(scoring.decisionMatrix(), List.of());
        for (int i = 0; i < categories.size(); i++) {
            String path = item("metrics.decision_matrix", i);
            require(!categories.get(i).metrics().isEmpty(), path + ".metrics", "the list is empty", "Name a metric");
            known.accept(categories.get(i).metrics(), path + ".metrics");
            for (Metric metric : of(study)) {
                require(
                        metric.better() != Metric.Better.NEITHER
                                || !categories.get(i).metrics().contains(metric.name()),
                        path + ".metrics",
                        metric.name() + " is neither better high nor low",
                        "Rank by another metric");
            }
            categories
                    .get(i)
                    .without()
                    .forEach(rule -> InvalidSetting.requireOneOf(
                            rule,
                            Stream.concat(
                                            rules.stream(),
                                            Stream.ofNullable(study.spareRules())
                                                    .flatMap(List::stream)
                                                    .map(RuleSpec::name))
                                    .toList(),
                            path + ".without",
                            "rule"));
        }
    }
}
