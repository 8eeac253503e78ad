package org.crabmse.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crabmse.cli.Commands.command;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.testing.Fixtures.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.crabmse.cli.Commands;
import org.crabmse.study.output.YamlText;
import org.crabmse.study.stock.StockReader;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Studies on real GMACS runs: their OFL, their recruits by sex and their legal size. */
class GmacsStudyTest {
    private static final String OFL = "rules: [{name: ofl, type: formula, parameters: {tac_kt: ofl_retained_kt}}]";
    private static final String CLOSED = "rules: [{name: closed, type: formula, parameters: {tac_kt: 0}}]";

    @TempDir
    Path folder;

    private int studies;

    /** Recruitment fails, so the stock goes down the slope and closes. An imported stock is fished by the averages behind its OFL. */
    @ParameterizedTest
    @ValueSource(strings = {"EAG", "BBRKC", "SMBKC", "Tanner", "snow-2024"})
    void theRetainedOflTakesTheOflAndNoMore(String stock) throws IOException {
        List<CSVRecord> years =
                run(imported(stock), 25, OFL, "scenarios: [{name: a, recruitment: {type: mean, mean_millions: 0.01}}]");
        assertThat(years).anyMatch(year -> number(year, "tac_kt") == 0).allSatisfy(year -> {
            assertThat(number(year, "retained_kt")).isCloseTo(number(year, "tac_kt"), withinPercentage(1e-3));
            assertThat(number(year, "total_mortality_kt")).isCloseTo(number(year, "ofl_kt"), withinPercentage(1e-3));
            assertThat(number(year, "total_mortality_kt")).isLessThanOrEqualTo(number(year, "ofl_kt") * (1 + 1e-10));
        });
    }

    /** A folder's stock is fished by its latest rates, so the TAC may be a little more or less than the OFL allows. */
    @ParameterizedTest
    @CsvSource({"EAG,gmacs", "BBRKC,mass_balance", "SMBKC,mass_balance", "Tanner,gmacs", "snow-2024,gmacs"})
    void managersWhoKnowTheStockNeverOverfish(String stock, String equation) throws IOException {
        List<CSVRecord> years = run(
                stock,
                25,
                OFL,
                "management: {federal: {ofl_equation: " + equation + "}}",
                "scenarios: [{name: a, recruitment: {type: mean, mean_millions: 0.01}}]");
        assertThat(years).anyMatch(year -> number(year, "tac_kt") == 0).allSatisfy(year -> {
            assertThat(number(year, "retained_kt"))
                    .isBetween(0.8 * number(year, "tac_kt"), 1.000001 * number(year, "tac_kt"));
            assertThat(number(year, "total_mortality_kt")).isLessThanOrEqualTo(number(year, "ofl_kt") * (1 + 1e-10));
        });
    }

    /** SMBKC's .prj file averages MMB over 1978-2023, for a BMSY of 2.93466071 kt. */
    @Test
    void simulatedYearsJoinTheMeanBehindTier4() throws IOException {
        List<CSVRecord> years = run("SMBKC", 3, CLOSED);
        double sum = 46 * 2.93466071 + number(years.get(0), "mmb_mating_kt") + number(years.get(1), "mmb_mating_kt");
        assertThat(number(years.get(2), "b35_kt")).isCloseTo(sum / 48, within(1e-7));
        assertThat(number(
                        run("SMBKC", 3, CLOSED, "management: {federal: {years: 1978-2023}}")
                                .get(2),
                        "b35_kt"))
                .isCloseTo(2.93466071, within(1e-7));
    }

    @Test
    void theOflIsGmacsOwnUnlessTheMassBalanceIsChosen() throws IOException {
        String massBalance = "management: {federal: {ofl_equation: mass_balance}}";
        assertThat(number(run("snow-2024", 1, OFL).get(0), "ofl_estimate_kt")).isCloseTo(18.2084, within(1e-3));
        CSVRecord year = run(imported("snow-2024"), 1, OFL, massBalance).get(0);
        // GMACS prints this FOFL.
        assertThat(number(year, "directed_rate")).isCloseTo(20.5116, within(1e-3));
        assertThat(number(year, "ofl_estimate_kt")).isCloseTo(22.68, within(0.02));
        assertThat(succeed("validate", study("snow-2024", 1, OFL)).err())
                .contains("18.21 kt by GMACS's equation", "by mass balance (+24.6%)");
        assertThat(command(
                                "validate",
                                study("snow", 1, OFL, massBalance.replace("mass_balance", "gmacs")),
                                "--stock",
                                "red-king")
                        .err())
                .contains("ofl_equation", "needs a stock with seasons");
    }

    /** Only the mass balance takes the whole of F35, and only a yardstick fixed at the start leaves out the recruits of 2023. */
    @Test
    void theDefaultRecruitsAreThoseBehindBmsy() throws IOException {
        CSVRecord last = run(
                        "BBRKC",
                        100,
                        OFL,
                        "yardstick: start",
                        "management: {federal: {ofl_equation: mass_balance}}",
                        "scenarios: [{name: a, recruitment: {type: mean, sigma: 0}}]")
                .get(99);
        assertThat(number(last, "recruits_millions")).isCloseTo(10.60156 + 12.87951, within(1e-4));
        assertThat(number(last, "mmb_mating_kt")).isCloseTo(18.81615, within(1e-4));
    }

    /** Recruit_male in Gmacsall.out averages 1838.12 million over the 41 years behind BMSY, and 618.8 over 2016-2019. */
    @Test
    void aMeanAndTheBmsyThatFollowsItHaveTheMalesOfTheirYears() throws IOException {
        List<CSVRecord> years = run(
                "snow-2024",
                80,
                CLOSED,
                "scenarios: [{name: a, recruitment: {type: mean, sigma: 0, years: 2016-2019}}]");
        List<CSVRecord> usual =
                run("snow-2024", 80, CLOSED, "scenarios: [{name: a, recruitment: {type: mean, sigma: 0}}]");
        assertThat(number(years.get(79), "mmb_mating_kt") / number(usual.get(79), "mmb_mating_kt"))
                .isCloseTo(618.8 / 1838.12, withinPercentage(0.02));
        // The mean ends a year before the last, so the recruits of 2023 join it in the second year, and the simulated
        // ones from the third.
        double sum = 42 * 1838.12 * number(years.get(1), "b35_kt") / 182.36402;
        assertThat(number(years.get(1), "b35_kt")).isCloseTo(number(usual.get(1), "b35_kt"), withinPercentage(1e-9));
        assertThat(number(years.get(31), "b35_kt"))
                .isCloseTo(182.36402 * (sum + 30 * 618.8) / 72 / 1838.12, withinPercentage(0.02));
    }

    /** Recruit_male is 454, 250, 1681 and 91 million in these years. Each year's BMSY shows the males that joined its mean. */
    @ParameterizedTest
    @ValueSource(strings = {"resample", "lognormal"})
    void drawsHaveTheMalesOfTheirYears(String type) throws IOException {
        List<CSVRecord> years = run(
                "snow-2024",
                400,
                CLOSED,
                "scenarios: [{name: a, recruitment: {type: " + type + ", years: 2016-2019}}]");
        IntToDoubleFunction sum = year -> (41 + year) * 1838.1205 * number(years.get(year), "b35_kt") / 182.364023;
        double[] males = IntStream.range(2, 400)
                .mapToDouble(year -> sum.applyAsDouble(year) - sum.applyAsDouble(year - 1))
                .toArray();
        if (type.equals("resample")) {
            assertThat(Arrays.stream(males).mapToLong(Math::round).distinct())
                    .containsExactlyInAnyOrder(454L, 250L, 1681L, 91L);
        } else {
            // Their logs have a mean of 5.89 and an SD of 1.22, so the mean of 398 draws has an error of 0.06.
            assertThat(Arrays.stream(males).map(StrictMath::log).average().orElseThrow())
                    .isCloseTo(5.89, within(0.2));
        }
    }

    /** Both fisheries come before mating, so the start must allow for the catch. */
    @ParameterizedTest
    @ValueSource(strings = {"BBRKC", "SMBKC"})
    void aStartInTier5HasItsStatusOnceTheFixedOflIsTaken(String stock) throws IOException {
        CSVRecord first = run(
                        stock,
                        1,
                        OFL,
                        "management: {federal: {tier: 5}}",
                        "scenarios: [{name: a, start: {status: 0.4}}]")
                .get(0);
        assertThat(number(first, "total_mortality_kt")).isCloseTo(number(first, "ofl_kt"), withinPercentage(1e-3));
        assertThat(number(first, "mmb_mating_kt") / number(first, "b35_kt")).isCloseTo(0.4, within(1e-5));
    }

    @Test
    void theNoteOnTheOflFollowsTheTierThatAnOptionChose() {
        Commands.Result result = succeed("reference-points", Fixtures.shared("data/gmacs/EAG"), "--tier", "4");
        assertThat(result.out()).containsPattern("ofl_kt +1\\.317");
        assertThat(result.err()).contains("OFL 2.822 kt (2.822)").doesNotContain("the OFL is 2.822");
    }

    @Test
    void bycatchYearsMoveAFoldersBycatchAndAreToldThatAnImportHasOneRate() throws IOException {
        String longer = "scenarios: [{name: a, fishery: {bycatch_years: 20}}]";
        assertThat(succeed("validate", study(imported("EAG"), 1, OFL, longer)).err())
                .contains("fishery.bycatch_years): this is not used");
        assertThat(number(run("EAG", 1, CLOSED, longer).get(0), "total_mortality_kt"))
                .isNotCloseTo(number(run("EAG", 1, CLOSED).get(0), "total_mortality_kt"), withinPercentage(1));
    }

    @Test
    void theLegalSizeIsTheRetentionCurvesAndTheFilesDisagreementIsTold() throws IOException {
        Commands.Result advice = succeed(
                "advise", study("BBRKC", 1, "rules: [{name: legal, type: legal_share, parameters: {share: 0.25}}]"));
        assertThat(advice.out()).contains("2,862");
        assertThat(advice.err())
                .contains(
                        "retention reached half at 135 mm in 30 of its",
                        "the legal size is 135 mm",
                        "Warning: the .ctl file marks males as legal from 120 mm, but the stock's");
        advice = succeed(
                "advise",
                study(
                        "snow",
                        1,
                        "management: {old_shell_share: 0.25, partial_legal_bin: true, legal_size_mm: 101}",
                        "rules: [{name: state, type: total_biomass_ramp, parameters: {target_kt: 418, msy_rate: 0.3, cap_share: 0.58}}]"));
        assertThat(advice.out()).containsPattern("state +2,2(29|30) ");
        assertThat(advice.err()).contains("the legal size is 101 mm").doesNotContain("Warning");
    }

    @Test
    void aStockFileWhoseLegalSizeIsFarFromItsRetentionIsTold() throws IOException {
        Path stock = Files.writeString(
                folder.resolve("stock.yaml"),
                StockReader.bundledText("red-king").replace("legal_size_mm: 135", "legal_size_mm: 120"));
        assertThat(succeed("validate", stock).err())
                .contains("Warning: the stock's legal size of 120 mm is used", "keeps males from 135 mm");
    }

    private String imported(String stock) {
        Path file = folder.resolve(stock + ".yaml");
        succeed("import", Fixtures.shared("data/gmacs/" + stock), "--to", file);
        return file.toString();
    }

    private Path study(String stock, int years, String... lines) throws IOException {
        return Files.writeString(
                folder.resolve("study" + ++studies + ".yaml"),
                "name: test\n"
                        + YamlText.entry(
                                "stock",
                                (stock.endsWith(".yaml") ? Path.of(stock) : Fixtures.shared("data/gmacs/" + stock))
                                        .toAbsolutePath()
                                        .toString())
                        + "\nestimator: perfect\nreplicates: 1\nburn_in_years: 0\nyears: "
                        + years + "\n" + String.join("\n", lines));
    }

    private List<CSVRecord> run(String stock, int years, String... lines) throws IOException {
        Path study = study(stock, years, lines);
        Path out = folder.resolve("run" + studies);
        succeed("run", study, "--in-process", "--out", out);
        return Fixtures.csv(out.resolve("trajectories.csv"));
    }
}
