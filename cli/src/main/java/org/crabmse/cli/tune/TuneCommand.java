package org.crabmse.cli.tune;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.advice.tuning.BestWithinLimit.Range;
import org.crabmse.advice.tuning.Target;
import org.crabmse.advice.tuning.TunableParameter;
import org.crabmse.advice.tuning.Tuning;
import org.crabmse.cli.files.Posteriors;
import org.crabmse.cli.files.StudyOptions;
import org.crabmse.cli.programs.ProgramOptions;
import org.crabmse.cli.programs.RulePrograms;
import org.crabmse.cli.terminal.AmountOption;
import org.crabmse.cli.terminal.Notices;
import org.crabmse.cli.terminal.OutputFolder;
import org.crabmse.cli.terminal.RunFailed;
import org.crabmse.events.runtime.Stage;
import org.crabmse.hcr.QuantityCheck;
import org.crabmse.metrics.performance.Metric;
import org.crabmse.metrics.performance.Metrics;
import org.crabmse.study.Study;
import org.crabmse.study.input.Amounts;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "tune", description = "Finds the value of a rule's parameter that meets a target.", sortOptions = false)
public final class TuneCommand implements Callable<Integer> {
    private static final Pattern TARGET = Pattern.compile("\\s*([\\w.]+)\\s*(<=|>=|=)\\s*(\\S.*?)\\s*");

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--rule",
            required = true,
            paramLabel = "R",
            description =
                    "The rule to tune. If the study gives it a list of values for the parameter, the list is ignored.")
    String ruleName = "";

    @Option(
            names = "--parameter",
            required = true,
            paramLabel = "P",
            description =
                    "What to vary: one of the rule's parameters, a number under a formula's let, or a key such as limits.max_change or federal.alpha.")
    String parameter = "";

    @Option(
            names = "--target",
            required = true,
            paramLabel = "METRIC=VALUE",
            description =
                    "The target, such as p_catch_above_ofl=0.1. If it lies between two trials, the one with the better value of the metric is reported. Write <= or >= to choose the side yourself.")
    String goal = "";

    @Option(
            names = "--range",
            converter = AmountOption.class,
            paramLabel = "LOW,HIGH",
            split = ",",
            hideParamSyntax = true,
            description =
                    "Where to search (default: from 0 to four times the study's value, as far as the rule allows).")
    List<Double> range = new ArrayList<>();

    @Option(
            names = {"--maximise", "--maximize"},
            paramLabel = "METRIC",
            description = "Maximise this metric, such as mean_catch_kt, while keeping --target as a limit.")
    @Nullable
    String gain;

    @Option(
            names = "--second-parameter",
            paramLabel = "Q",
            description = "With --maximise, a second parameter to vary.")
    @Nullable
    String second;

    @Option(
            names = "--second-range",
            converter = AmountOption.class,
            paramLabel = "LOW,HIGH",
            split = ",",
            hideParamSyntax = true,
            description = "Where to search for the second parameter.")
    List<Double> secondRange = new ArrayList<>();

    @Option(
            names = "--worst-case",
            description = "Tune to the worst scenario, instead of the weighted mean of the scenarios.")
    boolean worstCase;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write every trial there.")
    @Nullable
    Path out;

    @Mixin
    StudyOptions studyOptions = new StudyOptions();

    @Mixin
    ProgramOptions programs = new ProgramOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (RulePrograms rules = programs.open()) {
            return tune(rules);
        }
    }

    private int tune(Stage rules) throws IOException, InterruptedException {
        Study read = studyOptions.read(false, programs, spec.commandLine().getErr());
        TunableParameter tuned = tunable(read, parameter, second == null ? parameter : second, "--parameter");
        Target target = target(read);
        Range ends = ends(tuned, parameter, "--parameter", "--range");
        LimitedTuning.Axis secondAxis = secondAxis(read, tuned);
        requireGain(read, target);
        if (out != null) {
            OutputFolder.claim(out);
        }
        PrintWriter err = spec.commandLine().getErr();
        Notices.study(read, err);
        Study study = Posteriors.drawnFor(read, err);
        StudyTrials trials = new StudyTrials(tuned.key(), target.metric(), worstCase, rules, err);
        // The confirmation is independent of the search only with posterior draws of its own.
        Tuning.Runner runner = (trial, values) -> trials.run(
                trial.settings().seed() == study.settings().seed() ? trial : Posteriors.drawnFor(trial, err), values);
        if (gain != null) {
            new LimitedTuning(study, new LimitedTuning.Axis(tuned, ends), secondAxis, gain, target, trials, runner)
                    .run(ruleName, out, spec.commandLine().getOut());
            return 0;
        }
        Tuning tuning = Tuning.run(study, tuned, target, ends.low(), ends.high(), runner);
        TuningReport report = new TuningReport(study, tuning, trials);
        if (out != null) {
            report.write(out);
        }
        report.printTrials(spec.commandLine().getOut());
        Tuning.Answer answer = tuning.answer();
        if (answer == null) {
            throw new RunFailed(report.whyNoAnswer());
        }
        report.printAnswer(ruleName, answer, spec.commandLine().getOut());
        if (answer.refuted(target)) {
            throw new RunFailed("the fresh seed does not confirm this value. Raise --replicates.");
        }
        return 0;
    }

    private LimitedTuning.@Nullable Axis secondAxis(Study study, TunableParameter first) {
        if (second == null) {
            if (!secondRange.isEmpty()) {
                throw new InputException(
                        "option --second-range", "there is no second parameter", "Add --second-parameter");
            }
            return null;
        }
        if (gain == null) {
            throw new InputException(
                    "option --second-parameter",
                    "with two parameters, many pairs of values would meet the target",
                    "Add --maximise mean_catch_kt, to choose among them");
        }
        TunableParameter tuned = tunable(study, second, parameter, "--second-parameter");
        if (tuned.key().equals(first.key())) {
            throw new InputException("option --second-parameter", "it is the same as --parameter", "Give another");
        }
        return new LimitedTuning.Axis(tuned, ends(tuned, second, "--second-parameter", "--second-range"));
    }

    private void requireGain(Study study, Target limit) {
        if (gain == null) {
            return;
        }
        if (metric(study, gain, "--maximise").better() == Metric.Better.LOWER) {
            throw new InputException(
                    "option --maximise",
                    "less of " + gain + " is better",
                    "Give a metric like mean_catch_kt, and limit this one with --target");
        }
        if (limit.side() == 0) {
            throw new InputException(
                    "option --target",
                    limit.metric() + " is neither better high nor better low",
                    "Write the limit with <= or >=");
        }
    }

    private static Metric metric(Study study, String name, String option) {
        List<Metric> metrics = Metrics.of(study);
        return metrics.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "option " + option,
                        "there is no metric named '" + name + "'",
                        Names.suggest(name, metrics.stream().map(Metric::name).toList())));
    }

    private TunableParameter tunable(Study study, String key, String other, String option) {
        try {
            QuantityCheck quantities = QuantityCheck.of(study);
            TunableParameter tuned = TunableParameter.of(study.settings().rules(), ruleName, key, other, rule -> {
                if (!programs.types().contains(rule.type())) {
                    quantities.check(rule);
                }
            });
            // Only the program knows its parameters, and it would pass over a misspelt one in silence.
            String section = StringUtils.substringBefore(tuned.key(), '.');
            if (programs.types().contains(tuned.rule().type())
                    && !Set.of("limits", "federal", "levers").contains(section)
                    && !tuned.rule().parameters().containsKey(section)) {
                throw new InputException(
                        "option " + option,
                        "rule '" + ruleName + "' has no parameter '" + section + "' in the study",
                        "Correct it, or give it a value there");
            }
            return tuned;
        } catch (InvalidSetting e) {
            throw e.at("option --rule");
        }
    }

    private Target target(Study study) {
        Matcher parts = TARGET.matcher(goal);
        if (!parts.matches() || Amounts.parse(parts.group(3), parts.group(1)).isEmpty()) {
            throw new InputException(
                    "option --target",
                    "'" + goal + "' is not a metric and a number",
                    "Write it like p_catch_above_ofl=0.1");
        }
        Metric metric = metric(study, parts.group(1), "--target");
        int better = switch (metric.better()) {
            case HIGHER -> 1;
            case LOWER -> -1;
            case NEITHER -> 0;
        };
        return new Target(
                metric.name(),
                Amounts.ofOption(parts.group(3), parts.group(1), "--target"),
                parts.group(2).equals("=") ? better : parts.group(2).equals(">=") ? 1 : -1);
    }

    private Range ends(TunableParameter tuned, String key, String keyOption, String option) {
        List<Double> given = AmountOption.values(spec, option, key);
        if (given.isEmpty()) {
            double[] usual = tuned.usualRange();
            return new Range(usual[0], usual[1]);
        }
        if (given.size() != 2 || !(given.get(0) < given.get(1)) || !Double.isFinite(given.get(1) - given.get(0))) {
            throw new InputException(
                    "option " + option, "this is not a lower and a higher number", "Write it like 0.05,0.4");
        }
        given.forEach(end -> tuned.fault(end).ifPresent(fault -> {
            throw fault.at("options " + keyOption + " and " + option + ", at " + Decimals.plain(end));
        }));
        return new Range(given.get(0), given.get(1));
    }
}
