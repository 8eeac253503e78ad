package org.crabmse.runtime.broker;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.crabmse.events.Topic;
import org.junit.jupiter.api.Test;

class SubmissionPartsTest {
    private static final byte[] FIRST = noise(1);
    private static final List<byte[]> PARTS = SubmissionParts.split(FIRST);

    private final SubmissionParts reader = new SubmissionParts();

    @Test
    void partsFitABrokersDefaultAndJoinThroughRepeatsAndOtherStudies() {
        byte[] second = noise(2);
        List<byte[]> others = SubmissionParts.split(second);
        assertThat(PARTS).hasSize(3).allMatch(part -> part.length < 900_000);

        // The first sender dies, and the study is sent again.
        for (int part : new int[] {0, 1, 0, 1, 1}) {
            assertThat(reader.join("a", PARTS.get(part))).isEmpty();
            assertThat(reader.join("b", others.get(part))).isEmpty();
        }
        assertThat(reader.join("b", others.get(2)).orElseThrow()).isEqualTo(second);
        assertThat(reader.join("a", PARTS.get(2)).orElseThrow()).isEqualTo(FIRST);
        assertThat(reader.join("a", PARTS.get(2))).isEmpty();
    }

    @Test
    void aWholeMessagePassesAsItIs() {
        byte[] whole = "{\"study_id\":\"a\"}".getBytes(StandardCharsets.UTF_8);
        assertThat(reader.join("a", whole)).containsSame(whole);
    }

    @Test
    void aChangedPartGivesAMalformedMessageAndNoStudy() {
        byte[] changed = PARTS.get(1).clone();
        changed[1000] = (byte) (changed[1000] == 'A' ? 'B' : 'A');
        reader.join("a", PARTS.get(0));
        reader.join("a", changed);
        assertThat(reader.join("a", PARTS.get(2)).orElseThrow()).isEmpty();
        assertThat(Topic.STUDIES.tryRead(PARTS.get(0))).isEmpty();
    }

    /** Gzip cannot shorten it. */
    private static byte[] noise(long seed) {
        byte[] bytes = new byte[1_300_000];
        new Random(seed).nextBytes(bytes);
        return bytes;
    }
}
