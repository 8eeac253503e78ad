package org.crabmse.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crabmse.cli.Commands.command;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.testing.Fixtures.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.crabmse.study.output.YamlText;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The closed loop on St. Matthew blue king crab, whose fishery is closed when its data end. */
class GmacsRefitIT {
    private static final String REOPENS = """
            rules: [{name: r, type: formula, parameters: {tac_kt: "if(year == 2026, 0, 0.1 * exploitable_legal_kt)"}}]""";

    @TempDir
    Path folder;

    @Test
    void aRunBeginsWithTheAdviceAndItsRefitsAreTight() throws IOException {
        Path study = study(8, "check_refits: 0.5", "management: {basis: last_season}");
        assertThat(succeed("validate", study).err())
                .contains("Pot_Fishery retained numbers male: CV 0.03", "NMFS_Trawl index biomass male: CV 0.465")
                .doesNotContain("ADFG_Pot");
        List<CSVRecord> years = run(study, 1);
        succeed("advise", study, "--out", folder.resolve("advice"));
        assertThat(number(Fixtures.csv(folder.resolve("advice/advice.csv")).get(0), "tac_kt"))
                .isCloseTo(number(years.get(0), "tac_kt"), withinPercentage(1e-6));

        // The fit has 159 parameters. A year adds recruits and two fleets' bycatch, and the pot fishery's F if it is
        // open.
        assertThat(years.subList(0, 5))
                .extracting(year -> year.get("parameters"))
                .containsExactly("159", "163", "167", "170", "174");
        assertThat(Fixtures.csv(folder.resolve("run/refit-checks.csv"))).isNotEmpty();
        assertThat(Fixtures.csv(folder.resolve("run/incidents.csv"))).isEmpty();
        assertThat(folder.resolve("run/report.html")).exists();
        assertThat(succeed("shortcut-errors", folder.resolve("run")).out()).contains("sigma");
    }

    /** The assessment takes a survey that sees twice as many crab at its word. */
    @Test
    void faultsAndShiftsReachTheRefit() throws IOException {
        List<CSVRecord> years = run(
                study(
                        6,
                        "scenarios:",
                        "- {name: exact, sampling: {noise: false}}",
                        "- {name: net, sampling: {noise: false, catchability: {factors: {2025: 2}}}}",
                        "- {name: late, sampling: {skip_years: 2026, delays: {form: sizes, years_late: 1}, precision: [{source: NMFS_Trawl, cv: 0.1}]},",
                        "   selectivity_change: {source: [Pot_Fishery, NMFS_Trawl], shift_mm: {2026: 5}}, natural_mortality: [{per_year: 0.3}]}"),
                1);
        assertThat(years).hasSize(18).noneMatch(year -> year.get("fit").equals("failed"));
        assertThat(error(years.get(5))).isBetween(0.85, 1.15);
        assertThat(error(years.get(11))).isGreaterThan(1.3);
    }

    @Test
    void eachReplicateHasTheTruthOfItsOwnDraw() throws IOException {
        List<CSVRecord> years = run(study(2, "parameter_uncertainty: {method: normal, draws: 2}"), 2);
        assertThat(number(years.get(0), "mmb_july_kt"))
                .isNotCloseTo(number(years.get(2), "mmb_july_kt"), withinPercentage(0.1));
        assertThat(years.get(0).get("mmb_july_estimate_kt"))
                .isEqualTo(years.get(2).get("mmb_july_estimate_kt"));
    }

    @Test
    void keysThatGmacsCannotFollowAreRefusedByName() throws IOException {
        assertThat(command("validate", study(2, "scenarios: [{name: a, fishery: {closed_bycatch: mean}}]"))
                        .err())
                .contains("closed_bycatch", "stays closed");
        assertThat(command(
                                "validate",
                                study(2, "scenarios: [{name: a, sampling: {precision: [{kind: dead, cv: 0.1}]}}]"))
                        .err())
                .contains("changes no series");
    }

    private static double error(CSVRecord year) {
        return number(year, "mmb_july_estimate_kt") / number(year, "mmb_july_kt");
    }

    private Path study(int years, String... lines) throws IOException {
        String stock = YamlText.entry(
                "stock", Fixtures.shared("data/gmacs/SMBKC").toAbsolutePath().toString());
        return Files.writeString(
                folder.resolve("study.yaml"),
                String.join(
                        "\n",
                        "name: test",
                        stock,
                        "replicates: 1",
                        "burn_in_years: 0",
                        "years: " + years,
                        REOPENS,
                        String.join("\n", lines)));
    }

    private List<CSVRecord> run(Path study, int replicates) throws IOException {
        Path out = folder.resolve("run");
        succeed("run", study, "--in-process", "--out", out, "--replicates=" + replicates);
        return Fixtures.csv(out.resolve("trajectories.csv"));
    }
}
