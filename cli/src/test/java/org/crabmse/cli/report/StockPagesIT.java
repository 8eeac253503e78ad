package org.crabmse.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crabmse.cli.Commands.ONE_TAU;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.cli.report.PageChecks.csvOf;
import static org.crabmse.testing.Fixtures.SMALL_STOCK;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.number;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.crabmse.cli.Browser;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages of assess, reference-points and check. */
class StockPagesIT {
    private static final double POUNDS_PER_KT = 2_204_622.6;

    @TempDir
    static Path home;

    private static Browser browser;

    @TempDir
    Path out;

    @BeforeAll
    static void startABrowser() throws IOException {
        browser = new Browser(home);
    }

    @AfterEach
    void thePageIsSound() throws IOException {
        PageChecks.assertFitsAPhone(browser, "svg, :is(#advice, #figures, #tests) .scroll");
        browser.assertAccessible();
        browser.assertClean("file:");
    }

    @AfterAll
    static void closeTheBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void referencePointsAreToldInWordsAndDownloadInTheReadersUnit() throws Exception {
        succeed("reference-points", SMALL_STOCK, "--out", out, ONE_TAU);
        Map<String, Double> summary = Fixtures.summary(out);
        open("#weights=pounds");

        assertThat(PageChecks.printed(browser))
                .contains(String.format(Locale.ROOT, "%.0f%% of BMSY", 100 * summary.get("mmb_over_bmsy")))
                .contains("(OFL) is", "(ABC) is", "The federal control rule", "after the whole OFL is taken")
                .doesNotContain("that Fx%", "tonnes", "tier system review");
        assertThat(csvOf(browser, "equilibrium-yield").stream()
                        .mapToDouble(row -> number(row, "yield"))
                        .max()
                        .orElseThrow())
                .isCloseTo(
                        POUNDS_PER_KT
                                * csv(out.resolve("fmsy.csv")).stream()
                                        .mapToDouble(row -> number(row, "msy_kt"))
                                        .max()
                                        .orElseThrow(),
                        withinPercentage(1));
    }

    @Test
    void tierFiveHasNoControlRule() {
        succeed("reference-points", SMALL_STOCK, "--tier=5", "--out", out, ONE_TAU);
        open("");
        assertThat(browser.texts("#status").get(0))
                .contains("no control rule")
                .doesNotContain("federal control rule", "BMSY");
    }

    @Test
    void anAssessmentClaimsNoMoreThanItsFitShows() throws Exception {
        succeed("assess", SMALL_STOCK, "--posterior=normal", "--draws=20", "--out", out);
        open("#weights=thousand+tonnes");
        String parameter = csv(out.resolve("uncertainty.csv")).stream()
                .filter(row -> row.get("kind").equals("parameter"))
                .findFirst()
                .orElseThrow()
                .get("name");

        assertThat(PageChecks.printed(browser))
                .contains("20 draws from the normal approximation", parameter + "\t")
                .doesNotContain("R-hat", "chains", "Intervals are cut off", "None is fitted");
        assertThat(csvOf(browser, "parameters"))
                .allMatch(row -> !row.get("Bound").startsWith("held")
                        || row.get("Standard error").isEmpty());
        List<CSVRecord> catches = csvOf(browser, "catches").stream()
                .filter(row -> row.get("residual_unit").equals("thousand tonnes"))
                .toList();
        assertThat(catches).isNotEmpty().allSatisfy(row -> {
            assertThat(new BigDecimal(row.get("predicted")).precision()).isGreaterThan(8);
            assertThat(number(row, "residual"))
                    .isCloseTo(number(row, "observed") - number(row, "predicted"), within(1e-12));
        });
        PageChecks.assertSentences(browser, "assessment.js");
    }

    @Test
    void aChecksDownloadsNameTheirScenarioAndRule() throws Exception {
        Path study = Files.writeString(home.resolve("hindcast.yaml"), """
                name: hindcast
                stock: %s
                hindcast_from: 2010
                replicates: 60
                years: 3
                estimator: perfect
                rules: [{name: ramp, type: ramp, parameters: {highest_rate: 0.2}}]
                """.formatted(SMALL_STOCK));
        succeed("run", study, "--in-process", "--out", home.resolve("run"));
        succeed("check", home.resolve("run"), SMALL_STOCK, "--out", out);
        open("#weights=pounds");

        assertThat(PageChecks.printed(browser))
                .contains("still stands", "Scenario and rule: base, ramp")
                .doesNotContain("no longer", "could not be judged");
        assertThat(csvOf(browser, "check"))
                .allMatch(row ->
                        row.get("scenario").equals("base") && row.get("rule").equals("ramp"))
                .anyMatch(row -> row.get("unit").equals("pounds"));
    }

    private void open(String choices) {
        browser.open(out.resolve("report.html").toUri() + choices);
    }
}
