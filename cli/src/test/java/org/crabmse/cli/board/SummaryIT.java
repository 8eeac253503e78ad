package org.crabmse.cli.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crabmse.cli.Commands.command;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.example;
import static org.crabmse.testing.Fixtures.number;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.assertj.core.api.SoftAssertions;
import org.crabmse.cli.Browser;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** summary.html in a browser, and on paper. */
class SummaryIT {
    private static final double[][] A4_AND_LETTER_INCHES = {{8.27, 11.69}, {8.5, 11}};
    private static final double KT_PER_MILLION_POUNDS = 0.45359237;

    /** In points, with a picture's text at the scale of its picture. */
    private static final String SMALLEST_TYPE = """
            return Math.min(...[...document.querySelectorAll("article *")]
              .filter((node) => node.getClientRects().length > 0 && node.textContent !== "")
              .map((node) => 0.75 * parseFloat(getComputedStyle(node).fontSize) * (node.getScreenCTM?.().d || 1)));
            """;

    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeAll
    static void start() throws IOException {
        browser = new Browser(folder);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void aBoardsStudyShowsTheFiguresOfItsFiles() throws IOException {
        Path run = open(study("""
                stock: %s
                rule_in_force: Status quo
                scenarios:
                  - {name: Long-term recruitment}
                  - {name: Recent low recruitment, weight: 2, recruitment: {type: resample, years: 2010-2019}}
                  - {name: Die-off in 2026, mortality_change: {factors: {2025: 1, 2026: 4, 2027: 1}}}
                metrics: {shown: [mean_tac_kt]}
                rules:
                  - {name: Ramp to 10%%, type: ramp, parameters: {highest_rate: 0.1}}
                  - {name: Status quo, type: ramp, parameters: {highest_rate: 0.15}}
                  - {name: Ramp to 17%%, type: ramp, parameters: {highest_rate: 0.17}}
                  - {name: Half of legal males, type: legal_share, parameters: {share: 0.5}}
                  - {name: No fishing, type: legal_share, parameters: {share: 0}}
                """.formatted(Fixtures.shared("data/gmacs/BBRKC"))));
        assertPrints();
        assertThat(browser.texts("#rules tbody th").get(0)).contains("Status quo", "in force");
        assertThat(text("#assumed")).contains("sigma 0.2");
        assertThat(text("#measures")).contains("The target moves: in “Die-off in 2026”");
        assertThat(text("#futures")).contains("Recent low recruitment", "Target (BMSY)", "Overfished line");

        browser.choose("weights", "million pounds");
        browser.driver.navigate().refresh();
        assertThat(text("footer")).contains("Weights in million pounds");
        List<String> rules = browser.texts("#rules tbody bdi");
        int compared = 0;
        for (CSVRecord line : csv(run.resolve("across-scenarios.csv"))) {
            String cells = "#rules td[data-metric=" + line.get("metric") + "]";
            List<String> figures = browser.texts(cells + " .figure");
            if (!figures.isEmpty() && !line.get("mean").isEmpty()) {
                double scale = line.get("unit").equals("kt") ? 1 / KT_PER_MILLION_POUNDS : 100;
                int row = rules.indexOf(line.get("rule"));
                assertReads(figures.get(row), scale * number(line, "mean"));
                browser.texts(cells + " .worst").stream()
                        .skip(row)
                        .limit(1)
                        .forEach(worst -> assertReads(worst, scale * number(line, "worst")));
                compared++;
            }
        }
        assertThat(compared)
                .as("six measures of five rules, but no swing with no fishing")
                .isEqualTo(29);

        browser.choose("weights", "thousand tonnes");
        CSVRecord first = csv(run.resolve("trajectories.csv")).get(0);
        assertReads(after("of the target of "), number(first, "b35_kt"));
        assertReads(after("/25 is "), number(first, "ofl_kt"));
        browser.assertAccessible();
    }

    @Test
    void oneRulePrints() throws IOException {
        open(example("tanner-quick"), "--estimator=perfect", "--rules=HCR1", "--replicates=1", "--years=1");
        assertPrints();
        assertThat(browser.texts(".mark")).containsOnly("");
    }

    @Test
    void fifteenRulesPrintWithNoneLeftOut() throws IOException {
        open(example("tanner-quick"), "--estimator=shortcut", "--replicates=4");
        browser.choose("weights", "pounds");
        assertPrints();
        assertThat(browser.texts("#rules tbody th")).hasSize(15);
    }

    @Test
    void overAHundredScenariosPrint() throws IOException {
        open(example("golden-king"), "--replicates=2", "--years=3");
        assertPrints();
        assertThat(text("#dependence")).contains("of the 106 scenarios");
        assertThat(text("#assumed")).contains("sigma 0.214");
    }

    @Test
    void aCrowdOfLongNamesPrintsAndStaysText() throws IOException {
        String name = "<b>Proposal 261</b> & “its alternatives”, west of 166°W, as the Plan Team amended it in March, ";
        open(study("""
                stock: tanner
                scenarios:
                  - {name: "%1$s usual"}
                  - {name: "%1$s poor", recruitment: {type: resample, years: 2011-2017}}
                  - {name: "%1$s depleted", start: {status: 0.3}}
                rules:
                  - {name: "%1$s broken", type: formula, parameters: {tac_kt: "0.2 * (mmb_kt - 80)"}}
                  - {name: "%1$s", type: ramp, parameters: {highest_rate: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6], cap_share: [0.2, 0.3, 0.5, 0.7, 0.9]}}
                """.formatted(name)), "--replicates=2", "--years=5");
        browser.choose("weights", "pounds");
        assertPrints();
        assertThat(text("header")).contains("of the 31 rules fit");
        assertThat(browser.texts("#rules tbody bdi")).doesNotHaveDuplicates().hasSizeGreaterThan(7);
        assertThat(text("#found")).contains("<b>", "fallback in");
        assertThat(browser.texts("article b")).isEmpty();

        browser.width(390);
        browser.assertInView("#rules td, #scenarios td, .narrow svg");
        browser.cdp("Emulation.clearDeviceMetricsOverride", Map.of());
    }

    @Test
    void aFisheryThatNeverOpensPrints() throws IOException {
        open(study("""
                stock: tanner
                management: {federal: {tier: 5}}
                rules:
                  - {name: moratorium, type: formula, parameters: {tac_kt: "0"}}
                  - {name: no share, type: legal_share, parameters: {share: 0}}
                """));
        assertPrints();
        assertThat(text("article")).contains("never opens, under any rule", "no official status");
        assertThat(browser.texts("#today svg, #trade-off svg")).isEmpty();
    }

    @Test
    void aRunInWhichEveryFutureFailedHasASummary() throws IOException {
        Path run = folder.resolve("failed");
        Path study = study("""
                stock: tanner
                fallback: stop
                scenarios: [{name: a}, {name: b}]
                rules: [{name: negative, type: formula, parameters: {tac_kt: "mmb_kt - 1000"}}]
                """);
        assertThat(command("run", study, "--in-process", "--out", run).status()).isOne();
        browser.open(run.resolve("summary.html").toUri().toString());
        assertThat(text("#found")).contains("There are no results", "12 of 12 futures failed");
        browser.assertClean("file:");
    }

    @Test
    void eachSentenceAppearsOnlyWhereItIsSo() throws IOException {
        open(example("tanner-quick"), "--estimator=perfect", "--rules=HCR1", "--replicates=1", "--years=1");
        browser.choose("weights", "thousand tonnes");
        List<?> cases = (List<?>) browser.script(
                "return (async () => {" + Files.readString(Path.of("src/test/resources/board/sentences.js")) + "})()");
        assertThat(cases).hasSizeGreaterThan(90);
        SoftAssertions.assertSoftly(softly -> {
            for (Object each : cases) {
                List<String> texts =
                        ((List<?>) each).stream().map(String::valueOf).toList();
                softly.assertThat(texts.get(1)).contains(texts.get(0));
                softly.assertThat(texts.get(2)).doesNotContain(texts.get(0));
                softly.assertThat(texts.get(1) + texts.get(2))
                        .doesNotContain("NaN", "undefined", "null", "false", "Infinity", "–", "A detail.")
                        .doesNotContainPattern("\\b(best|better|should|recommend)");
            }
        });
    }

    private static Path study(String keys) throws IOException {
        return Files.writeString(
                Files.createTempFile(folder, "study", ".yaml"),
                "name: Harvest options\nreplicates: 6\nyears: 8\nestimator: shortcut\n" + keys);
    }

    private static Path open(Path study, String... options) throws IOException {
        Path run = Files.createTempDirectory(folder, "run");
        Object[] arguments = Stream.concat(Stream.of("run", study, "--in-process", "--out", run), Stream.of(options))
                .toArray();
        assertThat(succeed(arguments).err()).contains("open summary.html");
        browser.open(run.resolve("summary.html").toUri().toString());
        return run;
    }

    private static void assertPrints() throws IOException {
        for (double[] paper : A4_AND_LETTER_INCHES) {
            Object printed = browser.cdp("Page.printToPDF", Map.of("paperWidth", paper[0], "paperHeight", paper[1]))
                    .get("data");
            String pdf = new String(Base64.getDecoder().decode((String) printed), StandardCharsets.ISO_8859_1);
            assertThat(Pattern.compile("/Type /Page\\b").matcher(pdf).results().count())
                    .isBetween(1L, 2L);
        }
        browser.cdp("Emulation.setEmulatedMedia", Map.of("media", "print"));
        Number width = (Number) browser.script("return document.querySelector('article').scrollWidth");
        Number smallest = (Number) browser.script(SMALLEST_TYPE);
        browser.cdp("Emulation.setEmulatedMedia", Map.of("media", ""));
        // A browser would shrink a page wider than A4's 186 mm between the margins.
        assertThat(width.intValue()).isLessThanOrEqualTo(703);
        assertThat(smallest.doubleValue()).isBetween(8.995, 10.0);
        browser.assertClean("file:");
    }

    /** To the digits shown. */
    private static void assertReads(String figure, double expected) {
        BigDecimal shown = new BigDecimal(figure.replaceAll("[^\\d.]", ""));
        double step = shown.ulp().doubleValue();
        boolean bound = figure.contains("<") || figure.contains(">");
        assertThat(shown.doubleValue()).as(figure).isCloseTo(expected, within((bound ? 1 : 0.501) * step));
    }

    private static String after(String words) {
        return text("#today").split(words, -1)[1].split(" ", -1)[0];
    }

    private static String text(String selector) {
        return browser.texts(selector).get(0);
    }
}
