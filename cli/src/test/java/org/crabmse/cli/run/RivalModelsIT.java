package org.crabmse.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.cli.run.SmallRuns.where;
import static org.crabmse.testing.Fixtures.number;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.crabmse.study.Json;
import org.crabmse.study.Overrides;
import org.crabmse.study.Study;
import org.crabmse.study.StudyReader;
import org.crabmse.study.output.YamlText;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockReader;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A scenario's own stock, against studies of each stock alone. */
class RivalModelsIT {
    private static final String RULE = "rules: [{name: a, type: ramp, parameters: {highest_rate: 0.2}}]";

    @TempDir
    Path folder;

    private SmallRuns runs;

    /** Two models of the same data and name, which differ in natural mortality. */
    @BeforeEach
    void start() throws IOException {
        runs = new SmallRuns(folder);
        ObjectNode stock = Json.MAPPER.valueToTree(StockReader.read(Fixtures.SMALL_STOCK.toString(), folder));
        write("usual.yaml", stock);
        ArrayNode mortality = (ArrayNode) stock.at("/parameters/m/value");
        mortality.set(0, 1.2 * mortality.get(0).asDouble());
        write("rival.yaml", stock);
        ObjectNode row = (ObjectNode) stock.at("/data/totals/0/rows/0");
        row.put("value", 2 * row.get("value").asDouble());
        write("other-data.yaml", stock);
    }

    @ParameterizedTest
    @ValueSource(strings = {"perfect", "shortcut", "survey", "assessment"})
    void eachMemberOfAnEnsembleIsTheStudyOfItsStock(String name) throws IOException {
        String estimator = "estimator: " + name;
        runs.run(
                "usual.yaml",
                3,
                estimator,
                RULE,
                "scenarios: [{name: usual}, {name: rival, stock: rival.yaml, assessed_with: scenario}]");
        Path ensemble = runs.results();
        for (String member : List.of("usual", "rival")) {
            runs.run(member + ".yaml", 3, estimator, RULE, "scenarios: [{name: " + member + "}]");
            for (String file : List.of("trajectories.csv", "metrics.csv")) {
                assertThat(lines(ensemble.resolve(file), member))
                        .isNotEmpty()
                        .isEqualTo(lines(runs.results().resolve(file), member));
            }
        }
        assertThat(ensemble.resolve("report.html")).content().contains("the truth is stock", "\"rival_pasts\"");
    }

    @Test
    void managersBeginFromTheirOwnModelAndTheTruthFromTheRival() throws IOException {
        List<CSVRecord> rows = runs.run(
                "usual.yaml",
                3,
                "estimator: assessment",
                RULE,
                "scenarios: [{name: usual}, {name: rival, stock: rival.yaml}]");
        List<CSVRecord> usual = where(rows, "scenario", "usual");
        List<CSVRecord> rival = where(rows, "scenario", "rival");
        assertThat(rival.get(0).get("ofl_estimate_kt")).isEqualTo(usual.get(0).get("ofl_estimate_kt"));
        assertThat(rival.get(0).get("mmb_july_kt"))
                .isEqualTo(runs.run("rival.yaml", 1, RULE).get(0).get("mmb_july_kt"));
        assertThat(number(rival.get(0), "mmb_july_kt")).isLessThan(0.9 * number(usual.get(0), "mmb_july_kt"));
        assertThat(number(rival.get(2), "mmb_july_estimate_kt"))
                .isLessThan(number(usual.get(2), "mmb_july_estimate_kt"));
    }

    @Test
    void aResolvedStudyCarriesItsRivals() throws IOException {
        Path file = runs.study("usual.yaml", 3, RULE, "scenarios: [{name: usual}, {name: rival, stock: rival.yaml}]");
        Study sent = StudyReader.readAlone(
                "sent", succeed("validate", file, "--resolved").out().getBytes(StandardCharsets.UTF_8));
        assertThat(sent.hash())
                .isEqualTo(StudyReader.read(file, Overrides.NONE, study -> {}).hash());
        assertThat(Json.bytes(sent.on(sent.scenario("rival").stock()).stock()))
                .isEqualTo(Json.bytes(StockReader.read("rival.yaml", folder)));
    }

    @Test
    void aStudyFromElsewhereNamesNoFile() throws IOException {
        byte[] sent = Files.readAllBytes(
                runs.study("tanner", 3, RULE, "scenarios: [{name: a, stock: '" + folder.resolve("rival.yaml") + "'}]"));
        assertThatThrownBy(() -> StudyReader.readAlone("sent", sent)).hasMessageContaining("only a bundled stock");
    }

    @Test
    void aMismatchIsRefusedByName() throws IOException {
        assertThat(runs.refusal(
                        "usual.yaml", "estimator: assessment", RULE, "scenarios: [{name: a, stock: other-data.yaml}]"))
                .contains("scenarios[", "the value of series", "assessed_with: scenario");
        assertThat(runs.refusal("tanner", RULE, "scenarios: [{name: a, stock: rival.yaml}]"))
                .contains("is assessed in", "and the study's in 2018");
        assertThat(runs.refusal(
                        "usual.yaml", RULE, "parameter_uncertainty: {}", "scenarios: [{name: a, stock: rival.yaml}]"))
                .contains("drawn_parameters: false");
        assertThat(runs.refusal("usual.yaml", RULE, "scenarios: [{name: a, assessed_with: scenario}]"))
                .contains("no stock of its own");
    }

    private void write(String name, ObjectNode stock) throws IOException {
        Files.writeString(folder.resolve(name), YamlText.of(Json.MAPPER.treeToValue(stock, Stock.class)));
    }

    private static List<String> lines(Path file, String scenario) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> line.startsWith(scenario + ","))
                .toList();
    }
}
