package org.crabmse.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.cli.report.PageChecks.csvOf;
import static org.crabmse.testing.Fixtures.ROOT;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.cli.Browser;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.metrics.results.Scoreboard;
import org.crabmse.testing.Fixtures;
import org.crabmse.testing.Programs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** The reports in a real browser, and the result files in R and pandas. */
@Timeout(300)
class ReportIT {
    private static final String MARKUP = "</script><img src=x onerror=alert(1)>";
    private static final String FORMULA = "=1+2, \"é\"";

    @TempDir
    static Path home;

    static Path run;
    static List<Scoreboard.Line> lines;

    @TempDir
    Path folder;

    @BeforeAll
    static void runAStudyWithAwkwardNames() throws IOException {
        run = home.resolve("run");
        succeed(
                "run",
                Files.writeString(home.resolve("study.yaml"), """
                name: '</title>%1$s'
                stock: tanner
                replicates: 6
                years: 12
                burn_in_years: 2
                estimator: perfect
                scenarios: [{name: base}, {name: '=%1$s', natural_mortality: [{per_year: 0.4}]}]
                rules:
                  - {name: '%1$s', type: ramp, parameters: {highest_rate: 0.1}}
                  - {name: '%2$s', type: abc}
                  - {name: plain, type: legal_share, parameters: {share: 0.3}}
                """.formatted(MARKUP, FORMULA)),
                "--in-process",
                "--out",
                run);
        lines = ResultFiles.readMetrics(run, Manifest.read(run).study());
    }

    @Test
    void theReportShowsTheMetricsUnderEveryFilterAndKeepsNamesAsText() throws Exception {
        try (Browser browser = open(run)) {
            assertThat(browser.driver.getTitle()).isEqualTo("</title>" + MARKUP);
            assertThat(browser.texts(".shaded tbody th")).containsExactly(MARKUP, FORMULA, "plain");
            assertThat(browser.texts("img")).isEmpty();
            assertThat(browser.texts("#summary p b")).containsExactly(MARKUP, FORMULA, MARKUP);
            assertThat(browser.texts("[data-sort=catch_cv]")).isEmpty();
            browser.find("[name=every-metric]").sendKeys(Keys.SPACE);
            browser.assertShows(of("base"), 1);
            assertPairedDifference(browser);
            assertDownloads(browser);

            browser.choose("scenario", "=" + MARKUP);
            browser.choose("weights", "million pounds");
            browser.find("[name=rule]").sendKeys(Keys.SPACE);
            browser.find("[data-sort=median_mmb_kt]").sendKeys(Keys.ENTER);
            assertThat(browser.texts(".shaded tbody th"))
                    .startsWith("plain", FORMULA)
                    .doesNotContain(MARKUP);
            assertThat(browser.driver.switchTo().activeElement().getDomAttribute("data-sort"))
                    .isEqualTo("median_mmb_kt");
            browser.assertShows(of("=" + MARKUP), 2.2046226);
            assertThat(browser.texts("svg text"))
                    .contains("Mean catch (million pounds)")
                    .noneMatch(text -> text.contains("tonnes"));
            useEveryChoice(browser);
            browser.find(".panel button:last-of-type").click();
            assertThat(browser.texts("svg")).isEmpty();
            browser.assertClean("file:");
        }
    }

    @Test
    void oneRuleOneReplicateAndOneYearStillMakeAReport() throws Exception {
        succeed(
                "run",
                home.resolve("study.yaml"),
                "--rules=plain",
                "--replicates=1",
                "--years=1",
                "--in-process",
                "--out",
                folder.resolve("least"));
        try (Browser browser = open(folder.resolve("least"))) {
            assertThat(browser.texts("main").get(0))
                    .contains("tests 1 harvest rule", "This needs two rules", "one future says nothing");
            useEveryChoice(browser);
            browser.assertClean("file:");
        }
    }

    @Test
    void theAssessmentsReportShowsItsFitsAndItsAdvice() throws Exception {
        succeed("assess", "tanner", "--no-fit", "--out", folder.resolve("assessed"));
        try (Browser browser = open(folder.resolve("assessed"))) {
            double oflKt = csv(folder.resolve("assessed/summary.csv")).stream()
                    .filter(row -> row.get("quantity").equals("ofl_kt"))
                    .mapToDouble(row -> number(row, "value"))
                    .sum();
            assertThat(Double.parseDouble(browser.texts("#advice td").get(1))).isCloseTo(oflKt, within(0.005));
            // This stock's data are its own expected values.
            assertThat(csvOf(browser, "surveys"))
                    .hasSizeGreaterThan(40)
                    .allSatisfy(row -> assertThat(number(row, "predicted"))
                            .isCloseTo(number(row, "observed"), withinPercentage(0.2)));
            assertThat(browser.texts("figure")).hasSize(9);
            useEveryChoice(browser);
            browser.assertClean("file:");
        }
    }

    @Test
    void theReportComparesRulesAcrossScenarios() throws IOException {
        try (Browser browser = new Browser(folder)) {
            browser.open(UncertaintiesTest.runIn(folder)
                    .resolve("report.html")
                    .toUri()
                    .toString());
            browser.choose("view", "Worst case");
            browser.find("[name=every-metric]").click();

            assertThat(browser.texts("#across td[data-metric=mean_tac_kt]"))
                    .hasSize(2)
                    .allMatch(cell -> cell.matches(".*[a-z]{3}"));
            assertThat(browser.texts("#metrics td[data-metric=rebuilding_years]"))
                    .hasSize(2);
            assertThat(browser.texts("#matrix th")).containsExactly("Rule", "Conservation", "Catch", "Stability");
            browser.assertClean("file:");
        }
    }

    @Test
    void aReportCanBeWrittenAgainFromTheFiles() throws IOException {
        byte[] first = Files.readAllBytes(run.resolve("report.html"));
        Files.delete(run.resolve("report.html"));
        succeed("report", run);
        assertThat(run.resolve("report.html")).hasBinaryContent(first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"r", "python"})
    void theManualsLinesLoadTheResults(String language) throws IOException, InterruptedException {
        String code = StringUtils.substringBetween(
                Files.readString(ROOT.resolve("docs/tasks/read-results.md")), "```" + language + "\n", "```");
        Path script = Files.writeString(folder.resolve("script"), code.replace("runs/tanner-quick", run.toString()));
        try (Programs programs = new Programs(folder)) {
            assertThat(programs.run(
                            0,
                            Map.of("LC_ALL", "C.UTF-8"),
                            List.of(language.equals("r") ? rscript() : Programs.python("pandas"), script)))
                    .contains("plain", "" + Math.floor(10 * value("plain", "mean_tac_kt")) / 10);
        }
    }

    @Test
    void rBuildsSlicksArraysFromTheExport() throws IOException, InterruptedException {
        succeed("report", run, "--slick", folder.resolve("tables"));
        String code =
                "source(commandArgs(TRUE)); run <- read_export('tables'); cat(dim(run$series)[1:3], '|', run$metrics[1, 3, run$about$score$indicator == 'median_mmb_kt'])";
        try (Programs programs = new Programs(folder)) {
            String printed = programs.run(
                    0, Map.of("LC_ALL", "C.UTF-8"), List.of(rscript(), "-e", code, ROOT.resolve("examples/slick.R")));
            assertThat(printed).startsWith("6 2 3 |");
            assertThat(Double.parseDouble(StringUtils.substringAfter(printed, "|")))
                    .isCloseTo(value("plain", "median_mmb_kt"), within(1e-4));
        }
    }

    private static void assertPairedDifference(Browser browser) {
        assertThat(Double.parseDouble(browser.texts("#paired .difference").get(0)))
                .isCloseTo(value(FORMULA, "mean_catch_kt") - value(MARKUP, "mean_catch_kt"), within(0.005));
    }

    private static void assertDownloads(Browser browser) throws Exception {
        assertThat(csvOf(browser, "trade-off"))
                .extracting(row -> row.get("rule"))
                .containsExactly(MARKUP, "'" + FORMULA, "plain");
        var svg = javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(browser.download("trade-off", "SVG").toFile());
        assertThat(svg.getDocumentElement().getTextContent()).contains(MARKUP);
        assertThat(javax.imageio.ImageIO.read(
                                browser.download("trade-off", "PNG").toFile())
                        .getWidth())
                .isGreaterThan(1500);
        double[] mmb = csv(run.resolve("trajectories.csv")).stream()
                .filter(row -> row.get("scenario").equals("base")
                        && row.get("rule").equals("plain")
                        && row.get("year").equals("2029"))
                .mapToDouble(row -> number(row, "mmb_mating_kt"))
                .sorted()
                .toArray();
        List<CSVRecord> fan = csvOf(browser, "mmb");
        assertThat(number(fan.get(fan.size() - 1), "median")).isCloseTo((mmb[2] + mmb[3]) / 2, withinPercentage(0.05));
    }

    private static void useEveryChoice(Browser browser) {
        browser.driver.executeScript("""
                for (const select of document.querySelectorAll("section select")) {
                  for (const option of select.options) {
                    option.selected = true;
                    select.dispatchEvent(new Event("change", {bubbles: true}));
                  }
                }""");
    }

    private Browser open(Path results) throws IOException {
        Browser browser = new Browser(folder);
        browser.open(results.resolve("report.html").toUri().toString());
        return browser;
    }

    private static String rscript() {
        Fixtures.needs(Programs.works("Rscript", "--version"), "R");
        return "Rscript";
    }

    private static List<Scoreboard.Line> of(String scenario) {
        return lines.stream().filter(line -> line.scenario().equals(scenario)).toList();
    }

    private static double value(String rule, String metric) {
        return of("base").stream()
                .filter(line -> line.rule().equals(rule) && line.metric().equals(metric))
                .findFirst()
                .orElseThrow()
                .value();
    }
}
