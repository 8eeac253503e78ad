package org.crabmse.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.assertj.core.api.SoftAssertions;
import org.crabmse.cli.Browser;
import org.crabmse.testing.Fixtures;

/** What every page of results is held to: on paper, in its downloads and in its sentences. */
public final class PageChecks {
    /** A4, less the page's margins. */
    private static final int PAPER_PIXELS = 703;

    private static final String MARK = "\ufeff";

    private PageChecks() {}

    /** Downloads a CSV file, which must begin with the mark by which Excel knows UTF-8. */
    public static List<CSVRecord> csvOf(Browser browser, String name) throws Exception {
        Path file = browser.download(name, "CSV");
        String text = Files.readString(file);
        assertThat(text).startsWith(MARK);
        List<CSVRecord> rows = Fixtures.csv(Files.writeString(file, text.substring(MARK.length())));
        Files.delete(file);
        return rows;
    }

    /** The text that a printout has, once it is seen to fit the paper in type of 9 points or more. */
    static String printed(Browser browser) {
        browser.width(PAPER_PIXELS);
        browser.cdp("Emulation.setEmulatedMedia", Map.of("media", "print"));
        browser.script("dispatchEvent(new Event('beforeprint'))");
        try {
            browser.assertInView("table, svg");
            assertThat((List<?>) browser.script("""
                            return [...document.querySelectorAll("main *:not(title)")]
                              .filter((each) => [...each.childNodes].some((node) => node.nodeValue?.trim()))
                              .filter((each) => each.checkVisibility() && parseFloat(getComputedStyle(each).fontSize) < 12)
                              .map((each) => each.outerHTML.slice(0, 120));
                            """)).as("type under 9 points").isEmpty();
            return String.valueOf(browser.script("return document.querySelector('main').innerText"));
        } finally {
            browser.cdp("Emulation.setEmulatedMedia", Map.of("media", ""));
            browser.script("dispatchEvent(new Event('afterprint'))");
            browser.width(1280);
        }
    }

    /** Draws the page for a phone, and needs these elements to be wholly on its screen. */
    static void assertFitsAPhone(Browser browser, String selector) {
        browser.width(390);
        browser.script("dispatchEvent(new Event('resize'))");
        try {
            browser.assertInView(selector);
        } finally {
            browser.width(1280);
        }
    }

    /** Runs a module of sentences/ in the open page, whose own modules it imports. */
    static void assertSentences(Browser browser, String module) throws IOException {
        String source;
        try (InputStream in = PageChecks.class.getResourceAsStream("/sentences/" + module)) {
            source = "data:text/javascript;base64," + Base64.getEncoder().encodeToString(in.readAllBytes());
        }
        Object rows = browser.driver.executeAsyncScript("""
                const [source, done] = arguments;
                const text = (said) => [said].flat(9).filter(Boolean).map((part) => part.rule ?? part.caveat ?? part).join("");
                import(source).then(({ rows }) => done(rows.map((row) => row.map(text))), (error) => done(String(error)));
                """, source);
        assertThat(rows).isInstanceOf(List.class);
        assertThat((List<?>) rows).isNotEmpty();
        SoftAssertions.assertSoftly(softly -> {
            for (Object each : (List<?>) rows) {
                List<String> row =
                        ((List<?>) each).stream().map(String::valueOf).toList();
                softly.assertThat(row.get(1)).contains(row.get(0));
                softly.assertThat(row.subList(2, row.size()))
                        .as("cases without '%s'", row.get(0))
                        .isNotEmpty()
                        .noneMatch(text -> text.contains(row.get(0)));
            }
        });
    }
}
