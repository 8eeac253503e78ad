package org.crabmse.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.cli.report.PageChecks.csvOf;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVRecord;
import org.crabmse.cli.Browser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** A run's report never misleads, can be read on paper and on a phone, and gives downloads that keep their meaning. */
class RunPageIT {
    private static final String IN_FORCE = "Status quo, 5 AAC 34.917";
    private static final String OPTION = "Proposal 261 of the March meeting, with a very long name indeed, option ";

    @TempDir
    static Path home;

    private static Path run;
    private static Browser browser;

    /** The stock has males alone, and these rules take well under a thousand tonnes. */
    @BeforeAll
    static void runAStudy() throws IOException {
        browser = new Browser(home);
        run = home.resolve("run");
        succeed(
                "run",
                Files.writeString(home.resolve("study.yaml"), """
                name: faults
                stock: golden-king
                fallback: close
                replicates: 8
                years: 6
                estimator: shortcut
                rule_in_force: '%1$s'
                scenarios:
                  - {name: base}
                  - {name: épuisé, start: {status: 0.4}, shortcut: {enters: status}, implementation: {cv: 0.1}}
                rules:
                  - {name: '%2$sA', type: legal_share, parameters: {share: 0.015}}
                  - {name: '%2$sB', type: legal_share, parameters: {share: 0.02}}
                  - {name: '%1$s', type: legal_share, parameters: {share: 0.01}}
                  - {name: broken, type: formula, parameters: {tac_kt: -mmb_kt}}
                  - {name: '=shut', type: legal_share, parameters: {share: 0}}
                """.formatted(IN_FORCE, OPTION)),
                "--in-process",
                "--out",
                run);
        browser.open(run.resolve("report.html").toUri().toString());
    }

    @BeforeEach
    void forgetTheChoices() {
        if (!"".equals(browser.script("return location.hash"))) {
            go("");
        }
    }

    @AfterEach
    void nothingIsBroken() {
        assertThat(browser.driver.manage().logs().get("browser").getAll()).isEmpty();
        assertThat(text("main")).doesNotContain("NaN", "undefined", "null");
    }

    @AfterAll
    static void closeTheBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void eachSentenceIsSaidOnlyWhereItIsTrue() throws IOException {
        go("weights=thousand+tonnes");
        PageChecks.assertSentences(browser, "report.js");
    }

    @Test
    void notesForOtherStudiesAreLeftOut() {
        assertThat(text("main"))
                .doesNotContain("scores biomass on 1 July", "following year’s OFL", "ESB", "no Kobe plot")
                .doesNotContain("has no value in any year", "times its average is left out", "Every future failed")
                .doesNotContain(
                        "one future says nothing", "This needs two rules", "Orange is future", "No rule is chosen");
        go("hide=" + OPTION + "A&hide=" + OPTION + "B&hide=broken&hide==shut");
        assertThat(text("main")).doesNotContain("scales differ", "A tie is", "Compared with " + IN_FORCE + ":");
    }

    @Test
    void theOpeningAndHeadToHeadStartFromTheRuleInForce() {
        assertThat(text("#summary")).contains(IN_FORCE + ", the rule in force, gives", "(sigma 0.2,");
        assertThat(text("#paired h3")).isEqualTo(OPTION + "A minus " + IN_FORCE);
    }

    @Test
    void aFallbackQualifiesTheClaimsOfEverySection() {
        assertThat(browser.texts("#summary li"))
                .filteredOn(line -> line.contains("set 48 of 48 TACs"))
                .singleElement()
                .asString()
                .startsWith("broken");
        for (String id : List.of("trade-off", "metrics", "futures", "across", "paired", "matrix", "settling")) {
            assertThat(text("#" + id + " .caveat")).as(id).contains("fallback in 100% of years");
        }
        go("hide=broken");
        assertThat(text(".caveat")).doesNotContain("fallback");
    }

    @Test
    void hiddenRulesAreNamedOnPaperAndAreNeverCompared() {
        assertThat(text("main")).doesNotContain("are hidden", "rules shown,");
        go("hide=" + OPTION + "A&hide=" + IN_FORCE);

        assertThat(text("#paired h3")).isEqualTo("broken minus " + OPTION + "B");
        assertThat(PageChecks.printed(browser))
                .contains("2 of the 5 rules are hidden: " + OPTION + "A", "Of the rules shown");
    }

    @Test
    void anErrorInTheStatusAloneIsShown() {
        go("scenario=épuisé");
        assertThat(browser.texts("#errors tbody tr"))
                .anyMatch(row -> row.contains("true MMB on 1 July1.001.001.00"))
                .anyMatch(row -> row.matches(".*status.*\\)0\\.[6-8]\\d.*"));
        assertThat(text("#errors figcaption")).contains("status");
    }

    @Test
    void theFansHaveTheirLevelsAndTellARescaledStartFromTheHistory() throws Exception {
        assertThat(text("#futures")).contains("Overfished line").doesNotContain("rescale", "one year in");
        go("scenario=épuisé&layout=in+one+chart");
        assertThat(text("#futures figcaption")).contains("rescales the stock to start at 40% of BMSY");
        assertThat(browser.texts("#futures .median")).hasSize(5);
        assertThat(browser.texts("#futures .level")).hasSize(2);

        double bmsyKt = number(first("trajectories.csv", "épuisé", IN_FORCE), "b35_kt");
        CSVRecord drawn = csvOf(browser, "mmb").stream()
                .filter(row -> row.get("rule").equals(IN_FORCE))
                .findFirst()
                .orElseThrow();
        assertThat(number(drawn, "bmsy")).isCloseTo(1000 * bmsyKt, within(1.0));
        assertThat(number(drawn, "overfished_below")).isCloseTo(500 * bmsyKt, within(1.0));

        go("quantity=TAC");
        assertThat(text("#futures")).doesNotContain("BMSY", "Black is the history");
    }

    @Test
    void aStockOfMalesHasNoFemaleScale() {
        assertThat(text("#shapes")).contains("Mature male biomass").doesNotContain("female");
    }

    @Test
    void aFisheryThatNeverOpensIsSaidToAndHasNoBlankChart() {
        String change = "=Yearly+TAC+change&";
        go("across" + change + "spread" + change + "paired" + change + "settling" + change + "hide=" + IN_FORCE
                + "&hide=" + OPTION + "A&hide=" + OPTION + "B");

        assertThat(text("#summary")).contains("The fishery never opened under any rule shown");
        for (String id : List.of("trade-off", "boxes", "paired", "settling")) {
            assertThat(browser.texts("#" + id + " svg")).as(id).isEmpty();
            assertThat(text("#" + id)).contains("where the fishery never opened");
        }
    }

    @Test
    void aBeatenRuleIsDrawnUnderTheUnbeaten() {
        go("up=Mean+catch");
        assertThat((List<?>) browser.script(
                        "return [...document.querySelectorAll('#trade-off circle')].map((each) => each.classList[0])"))
                .isEqualTo(List.of("beaten", "beaten", "beaten", "beaten", "unbeaten"));
    }

    @Test
    void aPhoneShowsEveryVerdictAndTellsEveryRuleApart() {
        browser.width(390);
        browser.script("dispatchEvent(new Event('resize'))");
        browser.assertInView("#paired .scroll, #matrix .scroll, .scroll:has(.shaded), svg");
        for (String chart : List.of("#trade-off", "#futures", "#boxes", "#kobe", "#settling")) {
            assertThat(browser.texts(chart + " .name text").subList(0, 5))
                    .as(chart)
                    .doesNotHaveDuplicates();
        }
        assertThat(text("#settling figcaption")).contains("In full: ", OPTION + "B");
        browser.width(1280);
    }

    @Test
    void smallWeightsAndSharesKeepTheirDigits() throws IOException {
        double catchKt = number(
                csv(run.resolve("metrics.csv")).stream()
                        .filter(row -> row.get("rule").equals(IN_FORCE)
                                && row.get("metric").equals("mean_catch_kt"))
                        .findFirst()
                        .orElseThrow(),
                "value");
        String cell = "#metrics tr:nth-child(3) [data-metric=mean_catch_kt] span";
        assertThat(Double.parseDouble(text(cell))).isCloseTo(1000 * catchKt, within(0.51));
        go("weights=thousand+tonnes");
        assertThat(Double.parseDouble(text(cell))).isCloseTo(catchKt, within(0.00051));
        go("weights=pounds");
        assertThat(text(cell)).matches("\\d+,\\d\\d0");
        assertThat(browser.texts("#metrics [data-metric=p_closure] span")).endsWith("100%");
        assertThat(browser.script(
                        "return import('units').then((units) => units.wholePercentages([0.335, 0.335, 0.165, 0.165]))"))
                .isEqualTo(List.of(34L, 34L, 16L, 16L));
    }

    @Test
    void paperHasEveryMetricAndSaysWhatWasChosen() {
        go("every-metric=yes&scenario=épuisé&spread=Median+MMB");
        assertThat(PageChecks.printed(browser))
                .contains("Scenario: épuisé.", "Metric: Median MMB.", "Generation time")
                .contains("Weighted means of all 2 scenarios", "The worst of all 2 scenarios");
    }

    @Test
    void aReloadKeepsWhatTheReaderChose() {
        browser.choose("scenario", "épuisé");
        browser.choose("weights", "million pounds");
        browser.choose("layout", "in one chart");
        browser.find("[name=rule]").sendKeys(Keys.SPACE);
        browser.find("#metrics [data-sort=mean_catch_kt]").sendKeys(Keys.ENTER);
        browser.find("nav a").click();
        String chosen = text("main");

        browser.driver.navigate().refresh();
        assertThat(text("main")).isEqualTo(chosen).contains("Scenario: épuisé. 1 rule of 5 hidden", "million pounds");
        go("scenario=no+such&weights=stone&order=none&hide=nobody");
        assertThat(text("#summary .scope")).isEqualTo("Scenario: base.");
    }

    @Test
    void downloadsNameTheirScenarioUnitAndMeaning() throws Exception {
        go("scenario=épuisé&weights=pounds");
        assertThat(Files.readString(browser.download("paired-mean_catch_kt", "SVG")))
                .contains("Mean catch: each rule minus " + IN_FORCE, "Scenario: épuisé", "(pounds)", "95% interval");

        List<CSVRecord> paired = csvOf(browser, "paired-mean_catch_kt");
        assertThat(paired).allSatisfy(row -> {
            assertThat(List.of(row.get("scenario"), row.get("minus_rule"), row.get("unit"), row.get("metric")))
                    .containsExactly("épuisé", IN_FORCE, "pounds", "Mean catch");
            // Student's t for 7 degrees of freedom.
            assertThat(number(row, "high_95") - number(row, "low_95"))
                    .isCloseTo(2 * 2.365 * number(row, "mc_se"), within(0.01 * number(row, "mc_se")));
            assertThat(row.get("caveat").contains("fallback"))
                    .isEqualTo(row.get("rule").equals("broken"));
        });
        assertThat(paired).allMatch(row -> row.get("minus_rule_caveat").isEmpty());
        assertThat(paired).extracting(row -> row.get("rule")).contains("'=shut");
        assertThat(csvOf(browser, "across-scenarios"))
                .allMatch(row -> row.get("scenario").equals("all 2 scenarios"));
    }

    @Test
    void assumptionsHaveNoRawKeyAndThePageIsAccessible() throws IOException {
        assertThat(text("#assumptions"))
                .contains("8 futures of 6 years", "a random error of about 20%")
                .doesNotContainPattern(Pattern.compile("bycatch_years|female_offset|legal_share"));
        browser.assertAccessible();
    }

    /** Goes to another address of the same page. */
    private static void go(String choices) {
        browser.script(
                "history.replaceState(null, '', '#' + arguments[0]); dispatchEvent(new Event('hashchange'))", choices);
    }

    private static String text(String selector) {
        return String.join(" ", browser.texts(selector));
    }

    private static CSVRecord first(String file, String scenario, String rule) throws IOException {
        return csv(run.resolve(file)).stream()
                .filter(row ->
                        row.get("scenario").equals(scenario) && row.get("rule").equals(rule))
                .findFirst()
                .orElseThrow();
    }
}
