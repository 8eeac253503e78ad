package org.crabmse.cli.audit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.crabmse.cli.terminal.ExitStatus;
import org.crabmse.cli.terminal.RunFailed;
import org.crabmse.events.Assessment;
import org.crabmse.events.Topic;
import org.crabmse.events.numerics.Correction;
import org.crabmse.hcr.RuleStage;
import org.crabmse.metrics.explain.Explanation;
import org.crabmse.metrics.explain.RecordedTrajectory;
import org.crabmse.study.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "explain",
        description = "Shows why a rule set the TAC that it did in one simulated year.",
        sortOptions = false)
public final class ExplainCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Mixin
    YearOptions chosen = new YearOptions();

    @Option(names = "--json", description = "Print only the line of JSON that a rule program reads in that year.")
    boolean json;

    @Mixin
    SourceOptions source = new SourceOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        int year = chosen.year();
        return source.open(opened -> {
            try (Recording recording = Recording.of(opened, study -> Set.of(chosen.number(study))::contains)) {
                RecordedTrajectory recorded = recording.trajectory(chosen.number(recording.study()));
                if (json) {
                    Assessment question = recorded.first(Topic.ASSESSMENTS, year, Assessment.class)
                            .orElseThrow(() -> noAssessment(opened));
                    spec.commandLine().getOut().println(new String(Json.bytes(question), StandardCharsets.UTF_8));
                    return 0;
                }
                TrajectoryStandard standard = new AuditStandard(recording.revision()).of(recorded);
                Optional<Correction> correction = standard.correctionOfDecision(year);
                Explanation explanation = Explanation.of(
                                recorded,
                                year,
                                correction.isPresent() ? null : new RuleStage(),
                                standard.allowance(Topic.DECISIONS, year))
                        .orElseThrow(() -> noAssessment(opened));
                explanation.lines().forEach(spec.commandLine().getOut()::println);
                correction.ifPresent(later -> spec.commandLine()
                        .getOut()
                        .println("\nThe rule was not run again, since a later correction changed it: " + later.label()
                                + "."));
                return explanation.confirmed() ? 0 : ExitStatus.FAILED;
            }
        });
    }

    private static RunFailed noAssessment(Source source) {
        return new RunFailed(
                source.name()
                        + " holds no assessment of that year: the trajectory failed or was not finished. 'crab-mse audit' says which.");
    }
}
