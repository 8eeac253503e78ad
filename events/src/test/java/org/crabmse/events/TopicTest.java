package org.crabmse.events;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.crabmse.study.Json;
import org.junit.jupiter.api.Test;

class TopicTest {
    private static final Trajectory TRAJECTORY = new Trajectory("s", 7, "base", "rule", 1);

    @Test
    void doublesSurviveTheTripExactly() throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            Decision sent = decision(Math.scalb(random.nextDouble(), random.nextInt(200) - 100));
            assertThat(Topic.DECISIONS.read(Json.bytes(sent))).isEqualTo(sent);
        }
    }

    @Test
    void unknownFieldsAreIgnored() throws IOException {
        ObjectNode json = Json.MAPPER.valueToTree(decision(1));
        assertThat(Topic.DECISIONS.read(Json.bytes(json.put("later_field", 3)))).isEqualTo(decision(1));
    }

    @Test
    void aMissingFieldANullOrALaterSchemaIsRefused() {
        ObjectNode json = Json.MAPPER.valueToTree(decision(1));
        assertThat(json.get("schema_version").asInt()).isEqualTo(1);
        assertThat(Topic.DECISIONS.tryRead(Json.bytes(json.deepCopy().without("year"))))
                .isEmpty();
        assertThat(Topic.DECISIONS.tryRead(Json.bytes(json.deepCopy().putNull("trajectory"))))
                .isEmpty();
        assertThat(Topic.DECISIONS.tryRead(Json.bytes(json.deepCopy().put("schema_version", 2))))
                .isEmpty();
        assertThat(Topic.DECISIONS.tryRead(Json.bytes(json.deepCopy().without("tac_kt"))))
                .isPresent();
        assertThat(Topic.DECISIONS.tryRead("null".getBytes(StandardCharsets.UTF_8)))
                .isEmpty();
    }

    private static Decision decision(double tacKt) {
        return new Decision(TRAJECTORY, 2018, tacKt, "open", null, List.of(), null, null, null);
    }
}
