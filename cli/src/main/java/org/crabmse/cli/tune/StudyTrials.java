package org.crabmse.cli.tune;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.io.file.PathUtils;
import org.crabmse.advice.tuning.Trial;
import org.crabmse.advice.tuning.Tuning;
import org.crabmse.cli.hosting.InProcessLoop;
import org.crabmse.cli.terminal.RunFailed;
import org.crabmse.cli.terminal.TextTable;
import org.crabmse.events.Outcome;
import org.crabmse.events.Progress;
import org.crabmse.events.Submission;
import org.crabmse.events.runtime.Stage;
import org.crabmse.metrics.performance.CatchRestraints;
import org.crabmse.metrics.results.AcrossScenarios;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.study.Study;
import org.crabmse.study.input.Decimals;

/** Runs trials in process, and keeps what the last run of each value showed besides the tuned metric. */
final class StudyTrials implements Tuning.Runner {
    /** One metric over the scenarios. */
    record Score(double value, double mcSe, String unit) {}

    private final String key;
    private final String metric;
    private final boolean worstCase;
    private final Stage rules;
    private final PrintWriter err;
    private final Map<Double, Map<String, Score>> scores = new HashMap<>();
    private final Map<Double, CatchRestraints> restraints = new HashMap<>();

    private String held = "";

    StudyTrials(String key, String metric, boolean worstCase, Stage rules, PrintWriter err) {
        this.rules = rules;
        this.key = key;
        this.metric = metric;
        this.worstCase = worstCase;
        this.err = err;
    }

    @Override
    public List<Trial> run(Study study, List<Double> values) throws IOException, InterruptedException {
        List<CatchRestraints> byRule =
                values.stream().map(value -> new CatchRestraints()).toList();
        Path folder = Files.createTempDirectory("crab-mse-tune");
        try {
            int threads = Runtime.getRuntime().availableProcessors();
            Progress end = InProcessLoop.withoutReport(folder)
                    .withRules(rules)
                    .run(Submission.of(study, 2 * threads), threads, message -> {
                        if (message instanceof Outcome year && year.year() >= study.firstScoredYear()) {
                            byRule.get(year.trajectory().number() % values.size())
                                    .add(year);
                        }
                    });
            if (end.state() != Progress.State.DONE) {
                throw new RunFailed("the trials of " + key + " at " + values + " could not be run: " + end.problem());
            }
            if (Objects.requireNonNull(Manifest.read(folder).counts()).failedTrajectories() > 0) {
                throw new RunFailed("trajectories failed with " + key + " at " + values
                        + ". Narrow --range, or use 'crab-mse run' to see why."
                        + ResultFiles.firstFailure(folder)
                                .map(first -> " The first is " + first)
                                .orElse(""));
            }
            List<AcrossScenarios.Line> lines = AcrossScenarios.read(folder, study);
            List<Trial> trials = new ArrayList<>();
            for (int rule = 0; rule < values.size(); rule++) {
                double value = values.get(rule);
                String name = study.settings().rules().get(rule).name();
                restraints.put(value, byRule.get(rule));
                scores.put(
                        value,
                        lines.stream()
                                .filter(line -> line.rule().equals(name))
                                .collect(Collectors.toMap(AcrossScenarios.Line::metric, this::scoreOf)));
                Score score = score(value, metric);
                trials.add(new Trial(value, score.value(), score.mcSe()));
                err.println("Seed " + study.settings().seed() + ", " + held + key + " " + Decimals.plain(value) + ": "
                        + metric + " " + TextTable.number(score.value()));
            }
            return trials;
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    /** What the lines of progress say of another parameter. */
    void holding(String setting) {
        held = setting;
    }

    Score score(double value, String name) {
        return Objects.requireNonNull(Objects.requireNonNull(scores.get(value)).get(name));
    }

    List<CatchRestraints.Restraint> restraints(double value) {
        return Objects.requireNonNull(restraints.get(value)).all();
    }

    /** How the scenarios are combined, to follow a metric's name. */
    String over(Study study) {
        return study.settings().scenarios().size() == 1
                ? ""
                : worstCase ? ", each in its worst scenario" : ", as weighted means over the scenarios";
    }

    private Score scoreOf(AcrossScenarios.Line line) {
        return worstCase
                ? new Score(line.worst(), line.worstMcSe(), line.unit())
                : new Score(line.mean(), line.mcSe(), line.unit());
    }
}
