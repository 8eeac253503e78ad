package org.crabmse.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.metrics.results.Scoreboard;
import org.crabmse.study.Json;
import org.crabmse.testing.Programs;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A headless browser with its downloads on record. Chromium, the usual one, also records its console and its requests. */
public final class Browser implements AutoCloseable {
    private static final int MOST_TABS = 400;

    public final RemoteWebDriver driver;
    private final Path downloads;

    public Browser(Path scratch) throws IOException {
        this(scratch, BrowserDrivers::chromium);
    }

    private Browser(Path scratch, Function<Path, RemoteWebDriver> start) throws IOException {
        downloads = Files.createTempDirectory(scratch, "downloads");
        driver = start.apply(downloads);
    }

    public static Browser firefox(Path scratch) throws IOException {
        return new Browser(scratch, BrowserDrivers::firefox);
    }

    public Object script(String source, Object... arguments) {
        return driver.executeScript(source, arguments);
    }

    /** A command of Chromium's developer tools. */
    public Map<String, Object> cdp(String command, Map<String, Object> parameters) {
        return ((ChromeDriver) driver).executeCdpCommand(command, parameters);
    }

    /** Chromium only. A window cannot be made as narrow as a phone, so the screen is emulated. */
    public void width(int pixels) {
        cdp(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", pixels, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        // A page redraws on the resize event, which comes with a later frame and would replace an element in a test's
        // hand.
        driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(() => arguments[0]()))");
    }

    /** Types into whatever has the focus. */
    public void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    /** Presses Tab until the focus is on such an element, with Shift if it comes earlier. */
    public void tabTo(String selector) {
        for (int presses = 0;
                !Boolean.TRUE.equals(script("return document.activeElement.matches(arguments[0])", selector));
                presses++) {
            assertThat(presses).as("presses of Tab to reach " + selector).isLessThan(MOST_TABS);
            boolean behind = Boolean.TRUE.equals(script(
                    "const wanted = [...document.querySelectorAll(arguments[0])].findLast(each => each.checkVisibility());"
                            + " return !!wanted && !!(document.activeElement.compareDocumentPosition(wanted) & 2)",
                    selector));
            Actions keys = new Actions(driver);
            (behind ? keys.keyDown(Keys.SHIFT).sendKeys(Keys.TAB).keyUp(Keys.SHIFT) : keys.sendKeys(Keys.TAB))
                    .perform();
        }
    }

    /** No serious or critical finding of axe-core, in the page as it stands. */
    public void assertAccessible() throws IOException {
        try (InputStream axe = Browser.class.getResourceAsStream("/axe.min.js")) {
            if (!Boolean.TRUE.equals(script("return !!window.axe"))) {
                script(new String(axe.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(3));
        assertThat((List<?>) driver.executeAsyncScript("""
                        const done = arguments[0];
                        axe.run({ resultTypes: ["violations"], preload: false }).then(
                          ({ violations }) => done(violations
                            .filter(({ impact }) => impact === "serious" || impact === "critical")
                            .map(({ id, nodes }) => `${id}, ${nodes.length} times: ${nodes[0].target} ${nodes[0].failureSummary}`)),
                          (error) => done([String(error)]));
                        """)).isEmpty();
    }

    /** The page does not scroll sideways, and these elements lie whole within its width. */
    public void assertInView(String selector) {
        assertThat((List<?>) script("""
                        const width = document.documentElement.clientWidth;
                        const shown = [...document.querySelectorAll(arguments[0])].filter((each) => each.checkVisibility());
                        return shown.length === 0 ? ["nothing is shown"] : [document.documentElement, ...shown]
                          .filter((each) => each.getBoundingClientRect().right > width + 1 || each.scrollWidth > each.clientWidth + 1)
                          .map((each) => each.outerHTML.slice(0, 120));
                        """, selector)).isEmpty();
    }

    public void open(String address) {
        driver.get(address);
    }

    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** Read in one step, since a live page may replace its elements at any time. */
    public List<String> texts(String selector) {
        Object found =
                script("return [...document.querySelectorAll(arguments[0])].map(each => each.textContent)", selector);
        // Firefox answers null while it is leaving a page.
        return found instanceof List<?> all ? all.stream().map(String::valueOf).toList() : List.of();
    }

    public void await(String selector, String text) throws Exception {
        Programs.await(
                text + " in " + selector,
                Duration.ofMinutes(1),
                () -> texts(selector).stream().anyMatch(each -> each.contains(text)));
    }

    public void choose(String name, String option) {
        driver.findElements(By.cssSelector("select[name=" + name + "] option")).stream()
                .filter(each -> each.getText().equals(option))
                .findFirst()
                .orElseThrow()
                .click();
    }

    public Path download(String name, String kind) throws Exception {
        find("[aria-label='Download " + name + " as " + kind + "']").click();
        return saved(name + "." + kind.toLowerCase(Locale.ROOT));
    }

    /** Waits for a download. */
    public Path saved(String name) throws Exception {
        Path file = downloads.resolve(name);
        Programs.await(
                file.toString(), Duration.ofMinutes(1), () -> file.toFile().length() > 0);
        return file;
    }

    /** The table on the page against metrics.csv, to the digits shown. */
    public void assertShows(List<Scoreboard.Line> lines, double perKt) {
        List<?> rules = (List<?>) script(
                "return [...document.querySelectorAll('.shaded tbody th')].map((each) => each.firstChild.textContent)");
        List<Scoreboard.Line> shown =
                lines.stream().filter(line -> rules.contains(line.rule())).toList();
        assertThat(shown).isNotEmpty();
        shown.stream().collect(Collectors.groupingBy(Scoreboard.Line::metric)).forEach((metric, ofMetric) -> {
            List<String> cells = texts(".shaded td[data-metric='" + metric + "']");
            for (Scoreboard.Line line : ofMetric) {
                double scale = switch (line.unit()) {
                    case "kt" -> perKt;
                    case "probability", "share" -> 100;
                    default -> 1;
                };
                String[] parts = cells.get(rules.indexOf(line.rule())).split("±", -1);
                double[] expected = {line.value(), line.mcSe()};
                for (int i = 0; i < 2; i++) {
                    String figure = i < parts.length ? parts[i] : "–";
                    if (Double.isNaN(expected[i])) {
                        assertThat(figure).as(line.toString()).isEqualTo("–");
                    } else {
                        BigDecimal number = new BigDecimal(figure.replaceAll("[,%<>]", ""));
                        // Whole digits may be rounded away, and a figure with < or > is a bound.
                        BigDecimal step =
                                (figure.contains(".") || expected[i] == 0 ? number : number.stripTrailingZeros()).ulp();
                        assertThat(number.doubleValue())
                                .as(line.toString())
                                .isCloseTo(
                                        expected[i] * scale,
                                        within((figure.matches("[<>].*") ? 1 : 0.501) * step.doubleValue()));
                    }
                }
            }
        });
    }

    /** Nothing on the console but what is expected, no request but to these addresses, and no chart with a coordinate that is no number. */
    public void assertClean(String own, String... expected) throws IOException {
        assertThat(driver.manage().logs().get("browser").getAll())
                .extracting(entry -> StringUtils.abbreviateMiddle(entry.getMessage(), "...", 400))
                .filteredOn(message -> !StringUtils.containsAny(message, expected))
                .isEmpty();
        List<String> requests = new ArrayList<>();
        for (LogEntry entry : driver.manage().logs().get("performance")) {
            JsonNode event = Json.MAPPER.readTree(entry.getMessage()).get("message");
            if (event.get("method").asText().equals("Network.requestWillBeSent")) {
                requests.add(event.at("/params/request/url").asText());
            }
        }
        assertThat(requests)
                .anyMatch(address -> address.startsWith(own))
                .allMatch(address -> StringUtils.startsWithAny(address, own, "data:", "blob:", "chrome:"));
        assertThat(texts("main").get(0)).doesNotContain("NaN", "undefined");
    }

    @Override
    public void close() {
        driver.quit();
    }
}
