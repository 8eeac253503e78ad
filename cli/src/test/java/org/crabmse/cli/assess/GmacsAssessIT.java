package org.crabmse.cli.assess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crabmse.cli.Commands.command;
import static org.crabmse.cli.Commands.succeed;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crabmse.assessment.ModelFamilies;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.cli.Commands;
import org.crabmse.cli.terminal.ExitStatus;
import org.crabmse.study.StudyReader;
import org.crabmse.study.gmacs.files.ParameterFile;
import org.crabmse.study.stock.Stock;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that fit a GMACS folder. Expected objectives are those of GMACS 2.20.19 itself. */
class GmacsAssessIT {
    private static final double SMBKC = -410.266839;

    @TempDir
    Path folder;

    private int results;

    private Map<String, Double> assess(Object... arguments) throws IOException {
        Path out = folder.resolve("results-" + ++results);
        succeed(Stream.concat(Stream.of("assess", "--out", out), Stream.of(arguments))
                .toArray());
        return Fixtures.summary(out);
    }

    private Path copy(String stock) throws IOException {
        Path copy = Files.createDirectory(folder.resolve(stock));
        Fixtures.copyShared("data/gmacs/" + stock, copy);
        return copy;
    }

    private Path study(Path stock) throws IOException {
        return Files.writeString(folder.resolve("study.yaml"), """
                name: closing
                stock: '%s'
                replicates: 1
                years: 4
                burn_in_years: 0
                estimator: assessment
                rules: [{name: r, type: formula, parameters: {tac_kt: "if(year > 2024.5, 0, 0.05 * mmb_kt)"}}]
                """.formatted(stock));
    }

    @Test
    void aFitFromTheStartValuesGivesGmacssResultsAndEveryFile() throws IOException {
        Path run = Fixtures.shared("data/gmacs/SMBKC");
        assertThat(assess(run, "--start-values", "--no-fit").get("objective")).isCloseTo(29968.04055, within(1e-4));
        Map<String, Double> fit = assess(run, "--start-values", "--retrospective=1");
        assertThat(fit.get("objective")).isCloseTo(SMBKC, within(1e-5));
        assertThat(fit.get("ofl_kt")).isCloseTo(0.12945548, within(1e-6));
        assertThat(fit.get("mohn_rho_mmb")).isFinite();
        Path out = folder.resolve("results-2");
        // The first catch of 1978 that GMACS predicts is 436,094 crab.
        assertThat(out.resolve("report.html"))
                .content()
                .contains("Pot_Fishery retained numbers male", "0.4361", "NMFS_Trawl index sizes male");
        assertThat(Fixtures.csv(out.resolve("numbers.csv")).stream()
                        .filter(row -> row.get("year").equals("1979"))
                        .mapToDouble(row -> Fixtures.number(row, "numbers_millions"))
                        .sum())
                .isCloseTo(9.953851, within(1e-4));
        assertThat(assess(run, "--parameters", out.resolve("fitted.pin"), "--no-fit")
                        .get("objective"))
                .isCloseTo(SMBKC, within(1e-5));
    }

    @Test
    void anOutputOfAnotherModelIsNamedAndStopsARefit() throws IOException {
        Path run = copy("SMBKC");
        assertThat(succeed("validate", run).err()).contains("our objective agrees with its total, -410.2668");
        Fixtures.edit(run.resolve("sm24.dat"), "(?<=\\s)14\\.5(?=\\s)", "99");
        assertThat(succeed("assess", run, "--no-fit").err())
                .contains("does not agree with its total, -410.2668. These differ: Size_data")
                .doesNotContain("Catch_data");
        Commands.Result refit = command("validate", study(run));
        assertThat(refit.status()).isEqualTo(ExitStatus.WRONG_INPUT);
        assertThat(refit.err()).contains("does not give the objective in Gmacsall.out");
        succeed("validate", study(run), "--estimator=shortcut");
    }

    @Test
    void anOptionThatCannotBeFittedStopsARefitAlone() throws IOException {
        Path run = copy("EAG");
        Fixtures.edit(run.resolve("EAG_23_1c.ctl"), "(?m)^\\s*0(?=\\s+#\\s*Stock.Recruit)", "1");
        assertThat(List.of(
                        command("assess", run).err(),
                        command("validate", study(run)).err()))
                .allSatisfy(error -> assertThat(error)
                        .containsPattern("EAG_23_1c.ctl, line \\d+: a stock-recruit curve is not supported"));
        succeed("validate", study(run), "--estimator=perfect");
    }

    @Test
    void anOutputWithTheWrongVersionHasItsJoiningRuleFound() throws IOException {
        Path run = copy("BBRKC");
        Fixtures.edit(run.resolve("Gmacsall.out"), "2\\.20\\.17", "2.20.20");
        assertThat(succeed("validate", run).err()).contains("once size tables are joined as in 2.20.15 to 2.20.19");
        assertThat(assess(run, "--no-fit", "--gmacs-version=2.20.20").get("objective"))
                .isCloseTo(-27019.240202, within(1e-4));
    }

    @Test
    void withNoOutputTheVersionIsGivenOrToldByTheParFileOrWarnedOf() throws IOException {
        Path run = copy("snow");
        Files.delete(run.resolve("Gmacsall.out"));
        assertThat(succeed("assess", run, "--no-fit").err()).contains("differ in whether growth increments are fitted");
        assertThat(assess(run, "--no-fit", "--parameters", run.resolve("gmacs.par"))
                        .get("objective"))
                .isCloseTo(-26505.427749, within(1e-5));
        Path link = Files.writeString(folder.resolve("link.yaml"), "{gmacs: snow, gmacs_version: 2.20.22}");
        assertThat(assess(link, "--no-fit", "--parameters", run.resolve("gmacs.par"))
                        .get("objective"))
                .isCloseTo(-16568.224443, within(1e-4));
        assertThat(command("validate", "tanner", "--gmacs-version=2.20.17").err())
                .contains("'tanner' is not a GMACS folder");
    }

    @Test
    void inputsAloneServeAStudyWhoseYearsCanBeExported() throws IOException {
        Path run = copy("SMBKC");
        Files.delete(run.resolve("Gmacsall.out"));
        Path out = folder.resolve("run");
        assertThat(succeed("run", study(run), "--in-process", "--out", out).err())
                .contains("our own fit");
        Path year = folder.resolve("2027");
        succeed("export-assessment", out, "--rule=r", "--replicate=1", "--year=2027", "--to", year);
        assertThat(Files.readString(year.resolve("gmacs.pin")))
                .contains("f_deviation.Pot_Fishery.2024")
                .doesNotContain("f_deviation.Pot_Fishery.2025")
                .contains("recruit_deviation.2026");
        double exported =
                ParameterFile.statedObjective(year.resolve("gmacs.pin")).orElseThrow();
        assertThat(assess(year, "--parameters", year.resolve("gmacs.pin")).get("objective"))
                .isCloseTo(exported, within(0.01));
        assertThat(command("export-assessment", out, "--rule=r", "--replicate=1", "--year=2027", "--to", year)
                        .err())
                .contains("something is already there");
    }

    @Test
    void aResolvedStudyCarriesItsModelInUnderAMegabyte() throws IOException {
        byte[] resolved = succeed("validate", study(Fixtures.shared("data/gmacs/Tanner")), "--resolved")
                .out()
                .getBytes(StandardCharsets.UTF_8);
        assertThat(resolved.length).isLessThan(1_000_000);
        Stock stock = StudyReader.readAlone("sent", resolved).stock();
        AssessmentModel model = ModelFamilies.modelOf(stock);
        assertThat(model.newObjective().value(model)).isCloseTo(11468.935540, within(1e-5));
    }

    @Test
    void pastAdviceRestsOnTheEstimatedHistory() throws IOException {
        Path out = folder.resolve("advice");
        Fixtures.edit(study(Fixtures.shared("data/gmacs/SMBKC")), "estimator: assessment", "estimator: perfect");
        succeed("advise", folder.resolve("study.yaml"), "--past", "--out", out);
        assertThat(Fixtures.csv(out.resolve("past-advice.csv")))
                .hasSize(2023 - 1978)
                .allSatisfy(row -> assertThat(Fixtures.number(row, "tac_kt"))
                        .isPositive()
                        .isCloseTo(0.05 * Fixtures.number(row, "mmb_kt"), within(1e-9)));
    }

    @Test
    void anImportHasOnePulseUnlessItsSeasonsAreAskedFor() {
        Path run = Fixtures.shared("data/gmacs/SMBKC");
        Commands.Result plain = succeed("import", run);
        assertThat(plain.err()).contains("one pulse of fishing a year");
        assertThat(plain.out()).doesNotContain("\nseasons:", "\ngmacs:");
        assertThat(succeed("import", run, "--seasons").out())
                .contains("\nseasons:")
                .doesNotContain("\ngmacs:");
    }
}
