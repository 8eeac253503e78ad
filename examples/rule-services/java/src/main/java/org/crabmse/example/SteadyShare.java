package org.crabmse.example;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** The rule: a share of the exploitable legal males, with a limit on the TAC's change from year to year. */
final class SteadyShare {
    static final String TYPE = "steady_share";

    /** The JSON Schema of the parameters, by which the API refuses a wrong study. */
    static final String SCHEMA = """
            {"properties": {"share": {"type": "number", "minimum": 0, "maximum": 1},
                            "most_change": {"type": "number", "minimum": 0}},
             "required": ["share", "most_change"],
             "additionalProperties": false}""";

    private SteadyShare() {}

    /** Writes the TAC and its reasons into the decision. */
    static void decide(JsonNode parameters, JsonNode stock, JsonNode lastSeason, ObjectNode decision) {
        double wantedKt = number(parameters, "share") * number(stock, "exploitable_legal_kt");
        double change = number(parameters, "most_change");
        double lastKt = lastSeason.path("tac_kt").asDouble(0);
        double tacKt =
                lastKt > 0 ? Math.max((1 - change) * lastKt, Math.min((1 + change) * lastKt, wantedKt)) : wantedKt;
        decision.put("tac_kt", tacKt).put("branch", tacKt == wantedKt ? "fixed share" : "change limited");
        decision.putArray("reasons")
                .addObject()
                .put("text", "TAC before the limit, kt")
                .put("value", wantedKt);
    }

    private static double number(JsonNode object, String name) {
        if (!object.path(name).isNumber()) {
            throw new IllegalArgumentException("'" + name + "' must be given, as a number");
        }
        return object.path(name).asDouble();
    }
}
