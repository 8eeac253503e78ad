package org.crabmse.cli.tune;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.crabmse.advice.tuning.Trial;
import org.crabmse.advice.tuning.Tuning;
import org.crabmse.cli.run.MetricsTable;
import org.crabmse.cli.terminal.TextTable;
import org.crabmse.metrics.performance.CatchRestraints;
import org.crabmse.metrics.performance.Metrics;
import org.crabmse.study.Scoring;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.output.OutputFiles;

/** A tuning as text and as tuning.csv. */
record TuningReport(Study study, Tuning tuning, StudyTrials trials) {
    static final String COLUMNS = "stage,seed,parameter,value,metric,metric_value,mc_se";

    /** Past this share of the years, what restrains the catch matters more than the range. */
    private static final double MOSTLY = 0.5;

    void write(Path folder) throws IOException {
        Tuning.Answer answer = tuning.answer();
        OutputFiles.writeCsv(folder.resolve("tuning.csv"), COLUMNS, row -> {
            BiConsumer<String, Trial> write = (stage, trial) -> row.text(stage)
                    .text(Long.toString(
                            answer != null && stage.equals("confirmation") ? answer.freshSeed() : tuning.seed()))
                    .text(key())
                    .number(trial.parameter())
                    .text(metric())
                    .number(trial.metric())
                    .number(trial.mcSe())
                    .end();
            tuning.seen()
                    .forEach(trial ->
                            write.accept(answer != null && trial.equals(answer.found()) ? "answer" : "search", trial));
            if (answer != null) {
                write.accept("confirmation", answer.fresh());
            }
        });
    }

    void printTrials(PrintWriter out) {
        TextTable table = new TextTable("rrr", key(), metric(), "mc_se");
        tuning.seen()
                .forEach(trial -> table.add(
                        Decimals.plain(trial.parameter()),
                        TextTable.number(trial.metric()),
                        TextTable.number(trial.mcSe())));
        table.print(out);
    }

    void printAnswer(String rule, Tuning.Answer answer, PrintWriter out) {
        double value = answer.found().parameter();
        out.println("\n" + rule + ": " + key() + " = " + Decimals.plain(value));
        if (answer.parameterMcSe() > 0 && Double.isFinite(answer.parameterMcSe())) {
            out.println("Its own Monte Carlo standard error is about "
                    + new BigDecimal(answer.parameterMcSe())
                            .round(new MathContext(2))
                            .toPlainString() + ".");
        }
        out.println(inBothRuns(metric(), answer.found(), answer.fresh(), answer.freshSeed()));
        if (answer.bothMcSe() > 0) {
            out.println(String.format(
                    Locale.ROOT,
                    "That is %.1f standard errors of the two runs from the target of %s.",
                    answer.errorsFrom(tuning.target()),
                    Decimals.plain(tuning.target().value())));
        }
        printMainMetrics(study, trials, value, out);
    }

    static String inBothRuns(String metric, Trial found, Trial fresh, long freshSeed) {
        return metric + " is " + withError(found) + " in the search, and " + withError(fresh) + " on the fresh seed "
                + freshSeed + ".";
    }

    static void printMainMetrics(Study study, StudyTrials trials, double value, PrintWriter out) {
        out.println("\nThe main metrics at that value, on the fresh seed" + trials.over(study) + "\n");
        TextTable table = new TextTable("lr", "metric", "value (mc_se)");
        for (String name : Metrics.shown(study)) {
            StudyTrials.Score score = trials.score(value, name);
            table.add(name, MetricsTable.cell(score.value(), score.mcSe(), score.unit()));
        }
        table.print(out);
    }

    /** For a search with no answer: what it saw, the cause and the cure. */
    String whyNoAnswer() {
        List<Trial> seen = tuning.seen();
        String start = "the target of " + Decimals.plain(tuning.target().value()) + " cannot be reached: with " + key()
                + " from " + Decimals.plain(seen.get(0).parameter()) + " to "
                + Decimals.plain(seen.get(seen.size() - 1).parameter()) + ", " + metric();
        Trial nearest = tuning.nearest().orElse(null);
        if (nearest == null) {
            return start + " has no value in this study. Choose another metric.";
        }
        String least = TextTable.number(tuning.range().getMin());
        return start
                + (tuning.obstacle() == Tuning.Obstacle.FLAT
                        ? " was always " + least
                        : " ran from " + least + " to "
                                + TextTable.number(tuning.range().getMax()))
                + ". " + cause(nearest);
    }

    private String cause(Trial nearest) {
        if (metric().startsWith("p_catch_above_ofl") && tuning.range().getMax() == 0 && fleetKeepsToTheTrueOfl()) {
            return "The fleet stops at the OFL, and with the perfect estimator that is the true OFL, so no rule can make it overfish."
                    + " Use --estimator shortcut or assessment, or give a scenario an implementation error.";
        }
        String at = Decimals.plain(nearest.parameter());
        List<CatchRestraints.Restraint> restraints = trials.restraints(nearest.parameter());
        if (restraints.stream().mapToDouble(CatchRestraints.Restraint::share).sum() > MOSTLY) {
            return "At " + at + ", "
                    + restraints.stream()
                            .map(each -> String.format(Locale.ROOT, "%s in %.0f%%", each.clause(), 100 * each.share()))
                            .collect(Collectors.joining(" and "))
                    + " of the open years, and in those the parameter does not set the catch. Choose another target, or change that limit.";
        }
        return switch (tuning.obstacle()) {
            case TURNS ->
                "It is nearest at " + at
                        + ", inside the range. Choose a target between those, or search around that value with --range.";
            case FLAT -> "Check that this parameter can move that metric; if it can, widen --range.";
            case RULE_ENDS ->
                "It is nearest at an end of what the rule allows. Choose a target between those, or tune another parameter.";
            default -> "Widen --range, or choose a target between those.";
        };
    }

    private boolean fleetKeepsToTheTrueOfl() {
        StudyFile settings = study.settings();
        return settings.estimator() == StudyFile.Estimator.PERFECT
                && settings.metrics().ofl() == Scoring.LimitYear.SAME_YEAR
                && tuning.parameter().rule().federal() == null
                && !key().startsWith("federal.")
                && settings.scenarios().stream()
                        .allMatch(scenario -> scenario.implementation() == null
                                && study.assessEveryYears(scenario) == 1
                                && scenario.fishery().oflPenaltyWeight() == null
                                && scenario.fishery().oflMarginKt() >= 0);
    }

    private String key() {
        return tuning.parameter().key();
    }

    private String metric() {
        return tuning.target().metric();
    }

    private static String withError(Trial trial) {
        return TextTable.number(trial.metric()) + " (standard error " + TextTable.number(trial.mcSe()) + ")";
    }
}
