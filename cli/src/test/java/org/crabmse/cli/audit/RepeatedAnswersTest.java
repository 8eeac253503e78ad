package org.crabmse.cli.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.crabmse.cli.hosting.InProcessLoop;
import org.crabmse.events.Assessment;
import org.crabmse.events.Decision;
import org.crabmse.events.Message;
import org.crabmse.events.Submission;
import org.crabmse.events.Topic;
import org.crabmse.events.numerics.Numerics;
import org.crabmse.study.Overrides;
import org.crabmse.study.StudyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A rule service that has lost its offsets, and been edited, answers a finished study again. */
class RepeatedAnswersTest {
    @TempDir
    Path folder;

    @Test
    void anOutsideRulesLaterAnswersAreCountedButItsFirstMustBeThoseFollowed() throws Exception {
        OtherNumerics run = run("outside");
        List<Message> edited = edited(run);

        run.messages().addAll(edited);
        Audit.Verdict verdict = run.auditFolder(Numerics.CURRENT);
        assertThat(verdict.passed()).as(verdict.lines().toString()).isTrue();
        assertThat(verdict.lines()).anyMatch(line -> line.startsWith("2 later answers"));

        run.messages().addAll(0, edited);
        assertThat(run.auditFolder(Numerics.CURRENT).passed()).isFalse();
    }

    @Test
    void aBuiltInRulesRepeatsMustAgree() throws Exception {
        OtherNumerics run = run("abc");
        run.messages().addAll(edited(run));
        assertThat(run.auditFolder(Numerics.CURRENT).lines()).anyMatch(line -> line.contains("mse.decisions"));
    }

    private static List<Message> edited(OtherNumerics run) {
        return run.messages().stream()
                .filter(Decision.class::isInstance)
                .map(decision -> OtherNumerics.edited(decision, Topic.DECISIONS, OtherNumerics.times("/tac_kt", 0.5)))
                .toList();
    }

    private OtherNumerics run(String type) throws Exception {
        Path study = Files.writeString(
                folder.resolve("study.yaml"),
                "{name: t, stock: red-king, replicates: 1, years: 2, estimator: perfect, rules: [{name: A, type: "
                        + type + "}]}");
        InProcessLoop usual = InProcessLoop.withoutReport(folder);
        List<Message> messages = Collections.synchronizedList(new ArrayList<>());
        new InProcessLoop(
                        usual.operatingModel(),
                        usual.estimation(),
                        OtherNumerics.around(usual.rules(), (message, out) -> {
                            if (message instanceof Assessment in && type.equals("outside")) {
                                out.accept(new Decision(
                                        in.trajectory(),
                                        in.year(),
                                        1.0,
                                        "",
                                        null,
                                        List.of(),
                                        null,
                                        in.estimates(),
                                        null));
                            } else {
                                usual.rules().accept(message, out);
                            }
                        }),
                        usual.metrics())
                .run(Submission.of(StudyReader.read(study, Overrides.NONE, read -> {}), 1), 1, messages::add);
        return new OtherNumerics(folder, messages);
    }
}
