package org.crabmse.cli.audit;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.crabmse.events.Assessment;
import org.crabmse.events.Decision;
import org.crabmse.events.Topic;
import org.crabmse.events.runtime.Stage;
import org.crabmse.metrics.explain.RecordedTrajectory;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Study;
import org.crabmse.study.input.InputException;
import org.crabmse.study.output.CsvRow;

/** What other rules make of each recorded assessment. Each is told of the recorded rule's last season. */
public record Replay(List<RuleSpec> rules, Stage stage) {
    public void write(Recording recording, PrintWriter out) throws IOException {
        Study study = recording.study();

        int cells = study.cells();
        out.print("scenario,recorded_rule,replicate,year,recorded_tac_kt,rule,tac_kt,branch,cap\n");
        for (int cell = 0; cell < cells; cell++) {
            for (int number = cell; number < study.trajectories() && !out.checkError(); number += cells) {
                RecordedTrajectory recorded = recording.trajectory(number);
                StringBuilder text = new StringBuilder();
                for (int year = study.firstYear(); year <= study.lastYear(); year++) {
                    recorded.first(Topic.ASSESSMENTS, year, Assessment.class)
                            .ifPresent(in -> rows(recorded, in, new CsvRow(text)));
                }
                out.print(text);
            }
        }
    }

    /** A rule's federal settings, levers and estimates_from shape the estimates themselves, and only what the recorded rule asked for is on record. */
    static boolean suits(RuleSpec rule, RuleSpec recorded) {
        return rule.estimation().equals(recorded.estimation())
                && recorded.requests().containsAll(rule.requests());
    }

    private void rows(RecordedTrajectory recorded, Assessment in, CsvRow row) {
        double recordedKt = recorded.first(Topic.DECISIONS, in.year(), Decision.class)
                .map(Decision::tacKt)
                .orElse(Double.NaN);
        for (RuleSpec rule : rules) {
            if (!suits(rule, in.rule())) {
                continue;
            }
            try {
                stage.accept(
                        new Assessment(in.trajectory(), in.year(), rule, in.lastSeason(), in.estimates(), in.fit())
                                .withRequested(rule.requests().isEmpty() ? null : in.requested()),
                        answer -> {
                            Decision decision = (Decision) answer;
                            row.text(in.trajectory().scenario())
                                    .text(in.trajectory().rule())
                                    .whole(in.trajectory().replicate())
                                    .whole(in.year())
                                    .number(recordedKt)
                                    .text(rule.name())
                                    .number(Objects.requireNonNullElse(decision.tacKt(), Double.NaN))
                                    .text(decision.branch())
                                    .text(decision.cap())
                                    .end();
                        });
            } catch (IllegalArgumentException e) {
                throw new InputException(
                        "option --rules",
                        "rule '" + rule.name() + "' cannot be replayed: " + e.getMessage(),
                        "Run it as a study instead");
            }
        }
    }
}
