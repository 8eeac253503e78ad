package org.crabmse.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crabmse.cli.Commands.study;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.example;
import static org.crabmse.testing.Fixtures.number;
import static org.crabmse.testing.Fixtures.shared;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.crabmse.cli.hosting.InProcessLoop;
import org.crabmse.estimation.AssessmentEstimator;
import org.crabmse.estimation.EstimationStage;
import org.crabmse.estimation.Estimator;
import org.crabmse.events.Estimates;
import org.crabmse.events.LastSeason;
import org.crabmse.events.Submission;
import org.crabmse.hcr.HarvestRule;
import org.crabmse.hcr.RuleStage;
import org.crabmse.hcr.RuleTypes;
import org.crabmse.metrics.MetricsStage;
import org.crabmse.operatingmodel.OperatingModelStage;
import org.crabmse.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The closed loop against two other programs, and the fast refit against a tight one. */
class LoopValidationIT {
    @TempDir
    Path out;

    @Test
    void allFifteenRulesWithTheTruthKnown() throws IOException {
        follow("perfect-loop.csv", "--estimator=perfect");
    }

    @Test
    void theThesisProgramRefittingEveryYear() throws IOException {
        follow("refit-loop.csv", "--rules=HCR4_1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tanner-2020", "tanner"})
    void aTightFitGivesTheSameAdvice(String example) throws InterruptedException {
        Study study = study(example, shared("data/tanner-2018").toString(), List.of("HCR4_1"), 1, 100, "assessment");
        Set<Integer> sampled = Set.of(2019, 2023, 2031, 2050, 2080, 2117);
        Map<Estimates, Estimates> tightOfFast = new HashMap<>();
        EstimationStage checking =
                new EstimationStage(unused -> AssessmentEstimator.prepare(study).andThen(estimator -> observation -> {
                    Estimator.Result fast = estimator.assess(observation);
                    if (sampled.contains(observation.year())) {
                        tightOfFast.put(
                                fast.estimates(),
                                ((AssessmentEstimator) estimator).tightFit().estimates());
                    }
                    return fast;
                }));
        new InProcessLoop(new OperatingModelStage(), checking, new RuleStage(), new MetricsStage(id -> out))
                .run(Submission.of(study, 1), 1, message -> {});
        HarvestRule rule = RuleTypes.build(study.rule("HCR4_1"));
        LastSeason open = new LastSeason(false, null, null);
        assertThat(tightOfFast).hasSameSizeAs(sampled).allSatisfy((fast, tight) -> {
            assertThat(fast.oflKt()).isCloseTo(tight.oflKt(), withinPercentage(0.1));
            assertThat(rule.decide(fast, open).tacKt())
                    .isCloseTo(rule.decide(tight, open).tacKt(), withinPercentage(0.1));
        });
    }

    private void follow(String trace, String option) throws IOException {
        succeed(
                "run",
                example("tanner-2020"),
                "--stock",
                shared("data/tanner-2018"),
                "--recruitment",
                shared("expected/loop-recruitment.csv"),
                "--replicates=1",
                "--years=37",
                "--in-process",
                option,
                "--out",
                out);
        Map<String, CSVRecord> ours = csv(out.resolve("trajectories.csv")).stream()
                .collect(Collectors.toMap(row -> row.get("rule") + row.get("year"), row -> row));
        assertThat(csv(shared("expected/" + trace)))
                .hasSizeGreaterThan(35)
                .allSatisfy(expected -> expected.toMap().keySet().stream()
                        .filter(column -> !Set.of("rule", "objective").contains(column))
                        .forEach(column -> assertThat(
                                        number(ours.get(expected.get("rule") + expected.get("year")), column))
                                .as(column)
                                .isCloseTo(number(expected, column), withinPercentage(0.1))));
    }
}
