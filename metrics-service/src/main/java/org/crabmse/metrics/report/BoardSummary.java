package org.crabmse.metrics.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.crabmse.pages.Page;
import org.crabmse.study.Study;

/** summary.html, which holds a part of the report's data, so that the two pages cannot differ in a figure. */
final class BoardSummary {
    /** The summary compares rules by these, whatever the study shows. */
    static final List<String> METRICS = List.of(
            "mean_catch_kt",
            "catch_aar",
            "tac_aav",
            "p_closure",
            "median_mmb_kt",
            "p_overfished",
            "p_catch_above_ofl",
            "p_rebuilt_by_target");

    /** Those, and the ones that it only quotes. */
    private static final List<String> QUOTED = Stream.concat(
                    METRICS.stream(), Stream.of("mean_tac_kt", "p_catch_cut", "p_mmb_below_bmsy"))
            .toList();

    private BoardSummary() {}

    static String html(Study study, ObjectNode report) {
        ObjectNode data = copy(report).remove(List.of("matrix", "indicators", "rival_pasts", "metrics", "charted"));
        data.putPOJO("today", StockStatus.of(study));
        data.put(
                "real_rivals",
                study.rivals().stream()
                        .allMatch(rival -> study.on(rival).stock().realHistory()));
        ArrayNode across = data.putArray("across");
        report.path("across")
                .valueStream()
                .filter(line -> QUOTED.contains(line.path("metric").asText()))
                .forEach(across::add);
        ArrayNode cells = data.putArray("cells");
        report.path("cells")
                .forEach(cell -> cells.add(
                        trimmed(cell, report.path("spawning_indicator").asText())));
        return Page.SUMMARY.html(study.settings().name() + ": summary", data);
    }

    private static ObjectNode trimmed(JsonNode cell, String spawning) {
        ObjectNode kept = copy(cell).retain("scenario", "rule", "independent", "incidents");
        kept.set("values", copy(cell.path("values")).retain(QUOTED));
        kept.set("scores", copy(cell.path("scores")).retain(METRICS));
        kept.set("spawning_kt", cell.path("series").path(spawning).path("fan"));
        ArrayNode medians = kept.putArray("bmsy_kt");
        cell.at("/series/bmsy/fan").forEach(year -> medians.add(year.get(1)));
        return kept;
    }

    /** Of the top level alone. */
    private static ObjectNode copy(JsonNode node) {
        ObjectNode whole = (ObjectNode) node;
        return whole.objectNode().setAll(whole);
    }
}
