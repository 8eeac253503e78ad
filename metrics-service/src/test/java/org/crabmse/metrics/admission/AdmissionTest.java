package org.crabmse.metrics.admission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.crabmse.assessment.RefitMemory;
import org.crabmse.events.Submission;
import org.crabmse.study.Study;
import org.crabmse.study.StudyReader;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockReader;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdmissionTest {
    private static final long MEMORY = 8_000;
    private static final Footprint LARGE = new Footprint(0, 100, 10, false);
    private static final Footprint SMALL = new Footprint(0, 20, 2, true);
    private static final ServiceLimits LIMITS =
            new ServiceLimits(Long.MAX_VALUE, 4, 2, MEMORY, 100_000, Duration.ZERO, Duration.ZERO, true);

    private final Admission admission = new Admission(LIMITS, false);

    /** Large studies have 7,000, less 100 that is shared, and one may hold four fifths of that. */
    @Test
    void aStudyAloneTakesMostOfTheMemory() {
        assertThat(fill(admission.apply("a", LARGE))).isEqualTo(552);
    }

    @Test
    void aSmallStudyStartsAtOnceBehindAnyNumberOfLargeOnes() {
        List<Admission.Ticket> large = Stream.of("a", "b", "c", "d", "e")
                .map(id -> admission.apply(id, LARGE))
                .toList();
        large.forEach(AdmissionTest::fill);
        assertThat(large).extracting(Admission.Ticket::queuePosition).containsExactly(null, null, null, 1, 2);

        assertThat(fill(admission.apply("small", SMALL))).isGreaterThan(100);
    }

    @Test
    void aFullQueueRefusesAndThenMovesInOrder() {
        List<Admission.Ticket> tickets = Stream.of("a", "b", "c", "d", "e", "f")
                .map(id -> admission.apply(id, SMALL))
                .toList();
        assertThatThrownBy(() -> admission.apply("g", SMALL))
                .hasMessageContaining("4 studies are running and 2 are waiting");

        admission.leave("b");
        assertThat(tickets.subList(4, 6))
                .extracting(Admission.Ticket::queuePosition)
                .containsExactly(null, 1);
        assertThat(admission.apply("g", SMALL).queuePosition()).isEqualTo(2);
        assertThat(admission.enter("accepted before a restart", SMALL).queuePosition())
                .isEqualTo(3);
    }

    @Test
    void sharesBecomeEqualAsTrajectoriesEnd() {
        Admission.Ticket first = admission.apply("a", LARGE);
        int[] held = {fill(first), 0};
        Admission.Ticket second = admission.apply("b", LARGE);
        for (int round = 0; round < 600; round++) {
            first.release();
            held[0] += fill(first) - 1;
            held[1] += fill(second);
        }
        assertThat(held[1]).isBetween(held[0] - 5, held[0] + 5);
    }

    @Test
    void aStudyThatWaitsForMemoryGetsWhatComesFree() {
        Admission.Ticket first = admission.apply("a", LARGE);
        fill(first);
        Admission.Ticket heavy = admission.apply("b", new Footprint(0, 4_000, 10, false));
        assertThat(heavy.queuePosition()).isEqualTo(1);
        for (int round = 0; round < 300; round++) {
            first.release();
            fill(first);
        }
        assertThat(heavy.take()).isTrue();
    }

    @Test
    void whateverComesAndGoesTheMemoryIsNeverExceeded() {
        Random random = new Random(1);
        Map<String, Admission.Ticket> tickets = new HashMap<>();
        for (int step = 0; step < 2_000; step++) {
            String id = "s" + random.nextInt(6);
            if (tickets.remove(id) != null) {
                admission.leave(id);
            } else if (tickets.size() < 3) {
                tickets.put(
                        id,
                        admission.apply(
                                id,
                                new Footprint(
                                        0, random.nextInt(4_000), 20 + random.nextInt(2_000), random.nextBoolean())));
            }
            tickets.values().forEach(AdmissionTest::fill);
            assertThat(admission.usedBytes()).isLessThanOrEqualTo(MEMORY);
        }
    }

    /** The bounds are the growth of the heap for each such trajectory, measured after a full collection. */
    @ParameterizedTest
    @CsvSource({"assessment, 10, 1048000", "assessment, 100, 4531000", "perfect, 10, 22000", "perfect, 100, 119000"})
    void theEstimateOfATrajectoryIsAboveWhatWasMeasured(String estimator, int years, long measuredBytes) {
        assertThat(Footprint.of(study(estimator, 1, years)).trajectoryBytes())
                .isBetween(measuredBytes, 3 * measuredBytes);
    }

    /** Measured in the same way. Most of it is the recorded equations, which only this family has. */
    @Test
    void soIsThatOfAGmacsRefit() {
        Stock stock = StockReader.read(Fixtures.shared("data/gmacs/SMBKC").toString(), Path.of(""));

        assertThat(RefitMemory.bytes(stock, 30)).isBetween(1_276_000L, 2 * 1_276_000L);
    }

    @Test
    void aStudyThatCouldNeverFitIsRefusedByADeploymentAlone() {
        Submission submission = Submission.of(study("perfect", 1, 10), 1);

        assertThatThrownBy(() -> LIMITS.check(submission)).hasMessageContaining("MSE_MEMORY_MB");
        ServiceLimits ofRun = ServiceLimits.ofOneRun(MEMORY, Duration.ZERO, Duration.ZERO);
        assertThat(fill(new Admission(ofRun, false).apply("s", ofRun.check(submission))))
                .isEqualTo(1);
    }

    private static Study study(String estimator, int replicates, int years) {
        return StudyReader.readAlone(
                "test",
                "{name: t, stock: tanner, estimator: %s, replicates: %d, years: %d, rules: [{name: A, type: abc}]}"
                        .formatted(estimator, replicates, years)
                        .getBytes(StandardCharsets.UTF_8));
    }

    private static int fill(Admission.Ticket ticket) {
        int taken = 0;
        while (ticket.take()) {
            taken++;
        }
        return taken;
    }
}
