package org.crabmse.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.crabmse.events.RuleOffer;
import org.crabmse.events.runtime.Stage;
import org.crabmse.metrics.admission.ServiceLimits;
import org.crabmse.study.RuleSpec;
import org.junit.jupiter.api.Test;

class RuleWatchdogTest {
    private final RuleWatchdog watchdog = new RuleWatchdog(
            List.of(new RuleSpec("A", "ramp", Map.of()), new RuleSpec("B", "mine", Map.of())),
            ServiceLimits.ofOneRun(1, Stage.TICK.multipliedBy(2), Stage.TICK.multipliedBy(50)));

    @Test
    void aTypeThatNoServiceOffersIsGivenUpSoonest() {
        watchdog.offered(new RuleOffer("other", List.of("mina")));
        assertThat(afterTicks(2, 1))
                .contains("no service answered the type 'mine' of rule 'B'", "The nearest is 'mina'");
    }

    @Test
    void aServiceThatOffersAndNeverAnswersIsGivenUpToo() {
        watchdog.offered(new RuleOffer("mute", List.of("mine")));
        for (int tick = 0; tick < 10; tick++) {
            assertThat(watchdog.tick(List.of(3))).isEmpty();
            watchdog.offered(new RuleOffer("mute", List.of("mine")));
        }
        assertThat(afterTicks(0, 3)).contains("no year came back", "rule 'B'");
    }

    @Test
    void aServiceThatHasGoneIsNotWaitedForAsAStallIs() {
        watchdog.offered(new RuleOffer("brief", List.of("mine")));
        watchdog.answered(1);
        assertThat(afterTicks(6, 1)).contains("the service brief", "gone for 30 s");
    }

    @Test
    void anAnswerStartsTheWaitAgain() {
        assertThat(watchdog.tick(List.of(0))).isEmpty();
        watchdog.answered(2);
        assertThat(afterTicks(50, 0)).contains("rule 'A'");
    }

    @Test
    void twoServicesMayNotAnswerOneType() {
        watchdog.offered(new RuleOffer("hcr", List.of("ramp")));
        watchdog.offered(new RuleOffer("copy", List.of("ramp")));
        assertThat(afterTicks(0, 0)).contains("copy and hcr both answer");
    }

    private String afterTicks(int quiet, int inFlight) {
        for (int tick = 0; tick < quiet; tick++) {
            assertThat(watchdog.tick(List.of(inFlight))).isEmpty();
        }
        return watchdog.tick(List.of(inFlight)).orElseThrow();
    }
}
