package org.crabmse.metrics.admission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.crabmse.events.RuleOffer;
import org.crabmse.events.Topic;
import org.crabmse.study.Study;
import org.crabmse.study.StudyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleOffersTest {
    private static final String SCHEMA = """
            {"properties": {"rate": {"type": "number", "maximum": 1}, "steps": {"items": {"type": "number"}}},
             "required": ["rate"], "additionalProperties": false}""";

    private final RuleOffers offers = new RuleOffers(ServiceLimits.ofOneRun(1, Duration.ofMinutes(1), Duration.ZERO));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{rat: 0.1}|(rules[1].parameters.rat): there is no key 'rat' here. The nearest is 'rate'",
                "{rate: 2}|(rules[1].parameters.rate): must have a maximum value of 1",
                "{rate: 0.1, steps: [1, two]}|(rules[1].parameters.steps[2]): string found, number expected",
                "{}|(rules[1].parameters): required property 'rate' not found"
            })
    void parametersAreHeldToTheAnnouncedSchema(String parameters, String message) throws IOException {
        offer(SCHEMA);
        read("{rate: 0.1}");

        assertThatThrownBy(() -> read(parameters)).hasMessageContaining("the request, line 6 " + message);
    }

    @Test
    void aServiceThatAnnouncesNoSchemaTakesAnyParameters() {
        offers.note(new RuleOffer("service", List.of("mine")));

        assertThat(read("{rat: 2}").settings().rules()).hasSize(1);
    }

    @Test
    void aSchemaIsNotFollowedToAFile(@TempDir Path folder) throws IOException {
        offer("{\"$ref\": \""
                + Files.writeString(folder.resolve("schema.json"), SCHEMA).toUri() + "\"}");

        assertThat(read("{rat: 2}").settings().rules()).hasSize(1);
    }

    @Test
    void aTypeIsRefusedOnceItsServiceHasGone() throws IOException {
        assertThat(offers.settled("mine")).isFalse();
        offer(SCHEMA);
        IntStream.range(0, 12).forEach(tick -> offers.tick());
        assertThat(offers.all()).containsKey("mine");

        offers.tick();
        assertThat(offers.settled("mine")).isTrue();
        assertThatThrownBy(() -> read("{rate: 0.1}")).hasMessageContaining("there is no rule type named 'mine'");
    }

    private void offer(String schema) throws IOException {
        String json = "{\"service\": \"service\", \"types\": [\"mine\"], \"schemas\": {\"mine\": " + schema + "}}";
        offers.note((RuleOffer) Topic.RULES.read(json.getBytes(StandardCharsets.UTF_8)));
    }

    private Study read(String parameters) {
        String yaml =
                "name: t\nstock: red-king\nestimator: perfect\nreplicates: 1\nyears: 2\nrules: [{name: A, type: mine, parameters: "
                        + parameters + "}]";
        return StudyReader.readAlone(
                "the request",
                yaml.getBytes(StandardCharsets.UTF_8),
                study -> ServiceCheck.check(study, rule -> offers.check(rule, true), List.of()),
                warning -> {});
    }
}
