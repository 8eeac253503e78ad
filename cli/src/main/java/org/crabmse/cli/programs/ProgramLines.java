package org.crabmse.cli.programs;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.events.Assessment;
import org.crabmse.events.Decision;
import org.crabmse.hcr.Ruling;
import org.crabmse.study.Json;
import org.jspecify.annotations.Nullable;

/** The line that a program reads, and the one that it writes. docs/tasks/rule-programs.md defines both. */
final class ProgramLines {
    private static final int LONGEST_ANSWER = 100_000;

    /** ASCII reads the same in every locale. */
    private static final ObjectWriter QUESTIONS = Json.MAPPER.writer().with(JsonWriteFeature.ESCAPE_NON_ASCII);

    private static final ObjectReader ANSWERS = Json.MAPPER
            .reader()
            .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .with(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .with(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS);

    /** How R's jsonlite spells what JSON has no number for. */
    private static final Map<String, Double> NOT_FINITE = Map.of(
            "NA", Double.NaN, "NaN", Double.NaN, "Inf", Double.POSITIVE_INFINITY, "-Inf", Double.NEGATIVE_INFINITY);

    private final String line;

    private ProgramLines(String line) {
        this.line = line;
    }

    static byte[] question(Assessment assessment) throws IOException {
        return QUESTIONS.writeValueAsBytes(assessment);
    }

    static Ruling ruling(String line, int year) throws ProgramFault {
        return new ProgramLines(line.replace("\uFEFF", "")).read(year);
    }

    private Ruling read(int year) throws ProgramFault {
        JsonNode answer;
        try {
            answer = ANSWERS.readTree(line);
        } catch (JsonProcessingException e) {
            answer = JsonNodeFactory.instance.missingNode();
        }
        require(answer.isObject(), "which is not one JSON object. Write all else to standard error");
        require(line.length() <= LONGEST_ANSWER, "which is longer than " + LONGEST_ANSWER + " characters");
        require(answer.has("tac_kt"), "which has no tac_kt");
        require(!answer.has("year") || number(answer.get("year"), "year") == year, "which is not for " + year);
        String memory = text(answer.path("memory"), "memory");
        require(
                StringUtils.length(memory) <= Decision.MOST_MEMORY,
                "whose memory is over " + Decision.MOST_MEMORY + " characters");
        return new Ruling(
                number(answer.get("tac_kt"), "tac_kt"),
                Objects.requireNonNullElse(text(answer.path("branch"), "branch"), "program"),
                text(answer.path("cap"), "cap"),
                reasons(answer.path("reasons")),
                memory);
    }

    private List<Decision.Reason> reasons(JsonNode given) throws ProgramFault {
        String form = "whose reasons are neither named numbers nor a list of {text, value}";
        require(given.isContainerNode() || absent(given), form);
        List<Decision.Reason> reasons = new ArrayList<>();
        for (Map.Entry<String, JsonNode> named : given.properties()) {
            reasons.add(new Decision.Reason(named.getKey(), number(named.getValue(), "reason")));
        }
        for (int i = 0; given.isArray() && i < given.size(); i++) {
            String text = text(given.get(i).path("text"), "reason");
            require(text != null, form);
            reasons.add(new Decision.Reason(
                    Objects.requireNonNull(text), number(given.get(i).path("value"), "reason")));
        }
        return reasons;
    }

    private double number(JsonNode given, String name) throws ProgramFault {
        JsonNode value = unboxed(given);
        require(
                value.isNumber() || value.isNull() || NOT_FINITE.containsKey(value.asText()),
                "whose " + name + " is not one number");
        return value.isNumber() ? value.asDouble() : NOT_FINITE.getOrDefault(value.asText(), Double.NaN);
    }

    private @Nullable String text(JsonNode given, String name) throws ProgramFault {
        JsonNode value = unboxed(given);
        require(value.isTextual() || absent(value), "whose " + name + " is not text");
        return value.textValue();
    }

    /** R writes NULL as an empty object. */
    private static boolean absent(JsonNode value) {
        return value.isMissingNode() || value.isNull() || (value.isContainerNode() && value.isEmpty());
    }

    /** R writes a single value as a list of one. */
    private static JsonNode unboxed(JsonNode value) {
        return value.isArray() && value.size() == 1 ? value.get(0) : value;
    }

    private void require(boolean right, String why) throws ProgramFault {
        if (!right) {
            throw ProgramFault.wrote(line, why);
        }
    }
}
