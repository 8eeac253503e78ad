package org.crabmse.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crabmse.cli.Commands.command;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.number;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.kafka.common.utils.Utils;
import org.crabmse.cli.Browser;
import org.crabmse.events.Submission;
import org.crabmse.metrics.performance.Metrics;
import org.crabmse.metrics.results.FolderLock;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.study.Overrides;
import org.crabmse.study.Study;
import org.crabmse.study.StudyReader;
import org.crabmse.testing.Fixtures;
import org.crabmse.testing.Programs;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** {@code serve}, used through its page, behind a proxy that adds TLS and a path prefix. All tests share one. */
@Timeout(600)
class LivePageIT {
    private static final String NAME = "<b>=bold</b>";
    private static final String TWO_RULES =
            "{name: '" + NAME + "', type: abc}, {name: Bé, type: legal_share, parameters: {share: 0.3}}";
    private static final String FAILING = "{name: F, type: formula, parameters: {tac_kt: 1 - 1000 * mmb_kt}}";

    @TempDir
    static Path home;

    static LiveSite site;
    static Browser browser;

    /** The id of a study of the two rules, which is done. */
    static String done;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws Exception {
        browser = new Browser(home);
        site = new LiveSite(home);
        Files.copy(Fixtures.SMALL_STOCK, home.resolve("small.yaml"));
        Path past = Files.writeString(
                home.resolve("past.yaml"),
                study("past", 1, "{name: A, type: abc}, " + FAILING).replace("tanner", "small.yaml"));
        command("run", past, "--in-process", "--out", home.resolve("runs/past"));
        site.awaitReady();
        browser.open(site.proxy.address());
        giveToken(browser, LiveSite.TOKEN);
        browser.await("#verdict", "Ready to run: stock tanner, 4 rules");
        assertThat(browser.texts("#verdict").get(0)).contains("simulated, not observed");
        done = run(study(NAME, 3, TWO_RULES));
        browser.await("#study .progress", "Done. 48 of 48 simulated years.");
    }

    /** The browser logs each refusal, and some are meant. Nothing else may have gone wrong. */
    @AfterAll
    static void stop() throws IOException {
        try (Browser user = browser;
                LiveSite served = site) {
            if (done != null) {
                user.assertClean(served.proxy.address(), "Failed to load resource");
            }
        }
    }

    @BeforeEach
    void beOnThePageWithNoStudyOpen() throws Exception {
        site.proxy.away = false;
        browser.open(site.proxy.address() + "#");
        browser.await("#stages li", "decisions");
    }

    @AfterEach
    void leaveNothingRunning() throws Exception {
        site.cancelAll();
    }

    @Test
    void fromAFolderToTheSummaryByKeyboardInChromium() throws Exception {
        Path model = gmacsFolder();
        browser.driver.manage().deleteAllCookies();
        browser.script("sessionStorage.clear(); localStorage.clear()");
        browser.driver.navigate().refresh();
        followTheMainPath(browser, "folder", model.toString(), "./snow");
    }

    @Test
    void fromFilesToTheSummaryByKeyboardInFirefox() throws Exception {
        try (Stream<Path> files = Files.list(gmacsFolder());
                Browser firefox = Browser.firefox(folder)) {
            // A link to a result asks for the token, and then leads on.
            String report = site.proxy.address() + "/api/studies/" + done + "/files/report.html#weights=tonnes";
            firefox.open(report);
            giveToken(firefox, LiveSite.TOKEN);
            Programs.await("the report", () -> report.equals(firefox.driver.getCurrentUrl()));
            firefox.await("h1", NAME);

            firefox.script("sessionStorage.clear(); localStorage.clear()");
            firefox.open(site.proxy.address() + "/");
            followTheMainPath(
                    firefox, "files", files.map(Path::toString).collect(Collectors.joining("\n")), "assessment");
        }
    }

    @Test
    void theFiguresAreThoseOfTheFilesAndADecisionHasAnAddress() throws Exception {
        open(done, "");
        browser.await("#scores", "Every rule has 3 of its 3 replicates.");
        Path run = site.served(done);
        Study study = Manifest.read(run).study();
        List<String> shown = Metrics.shown(study);
        browser.assertShows(
                ResultFiles.readMetrics(run, study).stream()
                        .filter(line -> shown.contains(line.metric()))
                        .toList(),
                1);
        assertThat(browser.texts("#study h2, .shaded tbody th")).containsExactly(NAME, NAME, "Bé");
        assertThat(browser.texts("#study, tr[data-id='" + done + "']").toString())
                .doesNotContain("not final", "no figures", "same futures", "failure", "failed", "Why:", "gone");
        browser.await("#stages li", " decisions");

        browser.choose("rule", "Bé");
        browser.await("#explanation", "Rule Bé, replicate 1, year 2018");
        browser.find("[data-year='2020']").click();
        browser.find("[name=year]").sendKeys(Keys.ARROW_RIGHT);
        browser.choose("weights", "tonnes");
        browser.driver.navigate().refresh();
        browser.await("#explanation", "Rule Bé, replicate 1, year 2021");
        assertThat(browser.texts("#year")).containsExactly("2021");
        String tac = browser.texts("#explanation li").stream()
                .filter(item -> item.startsWith("TAC, tonnes "))
                .findFirst()
                .orElseThrow();
        assertThat(Double.parseDouble(tac.replaceAll("[^\\d.]", "")))
                .isCloseTo(
                        1000 * number(csv(run.resolve("trajectories.csv")).get(3 * 8 + 3), "tac_kt"),
                        withinPercentage(0.05));
        assertThat(browser.texts("#explanation").get(0)).doesNotContainPattern("\\.\\d{7}");
        assertThat(Files.readString(browser.download("trajectory", "CSV")))
                .startsWith("\ufeffyear,")
                .contains(",tonnes,", ",base,Bé,1\n");
        assertThat(succeed("audit", run).out()).contains("The audit passed");
    }

    @Test
    void whatValidateRefusesIsShownAtItsLineAndIsNotRun() throws Exception {
        int before = site.studies().size();
        write(study("typo", 1, "{name: A, type: rampp}"));
        browser.await("#verdict .error", "legal_share");
        write(study("typo", 1, "{name: A, type: ramp, parameters: {highest_rat: 0.1}}"));
        browser.await("#verdict .error", "'highest_rat'");
        assertThat(browser.texts("#verdict button")).containsExactly("Line 7");
        assertThat(browser.texts(".cm-line:has(.cm-lintRange-error)"))
                .singleElement()
                .asString()
                .contains("highest_rat");
        assertThat(browser.texts("#verdict").get(0)).doesNotContain("Ready", "the request");

        browser.find("[data-action=run]").click();
        browser.await("#submit [role=alert]", "The study was not run");
        assertThat(site.studies()).hasSize(before);

        write(study("slip", 1, "{name: A, type: abc}") + "burn_in_years: 9");
        browser.await("#verdict", "Ready");
        assertThat(browser.texts("#verdict .warning"))
                .singleElement()
                .asString()
                .startsWith("Line 8 Warning: ");
    }

    @Test
    void aFileThatIsChosenAgainIsReadAgainAndAReloadKeepsIt() throws Exception {
        Path file = folder.resolve("study.yaml");
        for (String name : List.of("première", "deuxième")) {
            Files.writeString(file, study(name, 1, "{name: A, type: abc}"), StandardCharsets.ISO_8859_1);
            browser.find("[name=files]").sendKeys(file.toString());
            browser.await(".cm-line", name);
        }
        browser.driver.navigate().refresh();
        browser.await("#verdict", "Ready to run: stock tanner, 1 rule,");
        assertThat(browser.texts(".cm-line").get(0)).contains("deuxième");
    }

    @Test
    void ofSeveralAssessmentsOneIsChosenAndOnlyItsFilesAreSent() throws Exception {
        Fixtures.copyShared("data/tanner-2018", Files.createDirectories(folder.resolve("models/2018")));
        Files.writeString(folder.resolve("models/2018/tcsam02.rep"), "an output");
        Path large = Files.createDirectory(folder.resolve("models/large"));
        try (RandomAccessFile output =
                new RandomAccessFile(large.resolve("Gmacsall.out").toFile(), "rw")) {
            output.setLength(11 << 20);
        }
        Files.writeString(Files.createDirectory(folder.resolve("papers")).resolve("thesis.pdf"), "");
        write("name: mine");

        browser.find("[name=folder]").sendKeys(folder.resolve("papers").toString());
        browser.await("#submit [role=alert]", "No assessment or study was found");
        browser.find("[name=folder]").sendKeys(large.toString());
        browser.await("#submit [role=alert]", "the limits are 200 files and 10 MB. The largest is Gmacsall.out");
        browser.find("[name=folder]").sendKeys(folder.resolve("models").toString());
        browser.await("[name=candidate] option", "models/2018/");
        browser.press(Keys.TAB, Keys.ENTER);
        browser.await("#news", "Your text is as it was. It names these files with “stock: 2018”.");
        assertThat(browser.texts("#uploaded li").stream().filter(name -> name.startsWith("2018/")))
                .hasSize(12)
                .noneMatch(name -> name.contains(".rep"));
        browser.find("[data-action=starter]").click();
        browser.await("#verdict", "Ready to run");
        assertThat(browser.texts("#verdict").get(0)).doesNotContain("simulated, not observed");
    }

    @Test
    void aDoubleClickRunsOneStudyWhichCanBeCancelledResumedAndRemoved() throws Exception {
        int before = site.studies().size();
        write(study("long", 100_000, "{name: A, type: abc}").replace("years: 8", "years: 2"));
        new Actions(browser.driver)
                .doubleClick(browser.find("[data-action=run]"))
                .perform();
        browser.await("#scores", "These figures are not final");
        assertThat(site.studies()).hasSize(before + 1);
        String id = opened();

        browser.width(390);
        browser.assertInView("#studies [data-action=cancel], #study [data-action=cancel]");
        browser.width(1280);
        answer("cancel", "no");
        assertThat(site.studies().get(before).get("state").asText()).isEqualTo("running");
        answer("cancel", "yes");
        browser.await("#study .progress", "Cancelled.");
        browser.driver.navigate().refresh();
        browser.await("#scores .shaded tbody th", "A");
        assertThat(browser.texts("#study").get(0)).contains("not final").doesNotContain("it was cancelled");

        browser.find("#study [data-action=resume]").click();
        browser.await("#study .progress", "Running.");
        answer("cancel", "yes");
        browser.await("#study .progress", "Cancelled.");
        answer("remove", "no");
        assertThat(site.served(id)).exists();
        answer("remove", "yes");
        browser.await("#study h2", "No such study");
        assertThat(site.served(id)).doesNotExist();
        assertThat(browser.texts("tr[data-id='" + id + "']")).isEmpty();
    }

    @Test
    void aFailureShowsItsReasonAndADeletedFolderIsNotCalledDone() throws Exception {
        String id = run(study("half", 2, "{name: A, type: abc}, " + FAILING));
        browser.await("#study .progress", "Ended, but 2 trajectories failed.");
        browser.await("#scores", "Replicates that ended, of 2: 2 for A; 0 for F.");
        assertThat(browser.texts("#study .warning, tr[data-id='" + id + "'] .reason"))
                .filteredOn(text -> text.contains("rule 'F'") && text.contains("fallback is to stop"))
                .hasSize(2);
        assertThat(browser.texts("#study").get(0)).doesNotContain("Every rule has", "Done", "simulated years");

        Utils.delete(site.served(id).toFile());
        browser.await("tr[data-id='" + id + "'] .state", "its files are gone");
        browser.await("#study .progress", "deleted or moved");
        answer("remove", "yes");
        browser.await("#study h2", "No such study");

        run(study("none", 1, FAILING));
        browser.await("#scores", "There are no figures: no replicate ran to its end.");
        assertThat(browser.texts("#scores table")).isEmpty();
    }

    @Test
    void aCommandsRunIsShownAndCanBeCopiedButNotChanged() throws Exception {
        Manifest past = Manifest.read(home.resolve("runs/past"));
        open(past.lastStudyId(), "");
        browser.await("#study .warning", "rule 'F', replicate 1");
        browser.await("#study .note", "This run kept no messages");
        assertThat(browser.texts("#study [data-action]:not([hidden])")).containsExactly("Copy into the editor");
        browser.find("[data-action=copy]").click();
        browser.await("#verdict", "Ready to run: stock " + past.study().stock().name() + ", 2 rules");
        assertThat(browser.texts(".cm-line")).contains("replicates: 1", "  - {name: A, type: abc}");

        Path running = Files.createDirectory(home.resolve("runs/running"));
        Submission submission = Submission.of(past.study(), 1);
        Manifest.of(submission, List.of()).write(running);
        try (FolderLock lock = FolderLock.take(running)) {
            open(submission.studyId(), "");
            browser.await("#study .progress", "Running, from a terminal.");
            browser.await("#scores", "There are no figures yet.");
            assertThat(browser.texts("#study .progress").get(0)).doesNotContain("simulated years", "resume");
        }
        browser.await("#study .progress", "Stopped before its end. To finish it, use “crab-mse resume”");
    }

    @Test
    void whileTheServiceIsAwayThePageSaysWhatIsStaleAndThenRecovers() throws Exception {
        open(done, "");
        browser.await("#explanation", "Rule " + NAME);
        assertThat(browser.texts("#trouble")).containsExactly("");

        site.proxy.away = true;
        browser.await("#trouble", "The service did not answer. What you see is from");
        assertThat(browser.texts("#stages li")).hasSize(4).allMatch(stage -> stage.endsWith("not known just now"));
        browser.choose("rule", "Bé");
        assertThat(browser.texts("#explanation")).containsExactly("");
        write(study("away", 7, "{name: A, type: abc}"));
        browser.await("#verdict", "Not checked yet");
        browser.find("[data-action=run]").click();
        browser.await("#submit [role=alert]", "may have done this. Look at the list of studies");

        site.proxy.away = false;
        browser.await("#explanation", "Rule Bé");
        browser.await("#verdict", "7 replicates");
        Programs.await("recovery", () -> browser.texts("#trouble").equals(List.of("")));
    }

    @Test
    void aPhoneShowsTheExplanationAndTheEditorWhole() throws Exception {
        browser.width(390);
        open(done, "&year=2020");
        browser.await("#explanation", "year 2020");
        browser.assertInView("#explanation b, #explanation li, #studies button, .cm-editor, #study figure");
        assertThat(browser.texts(".cm-lineNumbers .cm-gutterElement")).contains("1");
        browser.width(1280);
    }

    @Test
    void aStudyThatWaitsOrHasFailedSaysSoAndNoOtherDoes() {
        assertThat(browser.driver.executeAsyncScript("""
                        import("live/status").then(({ stateWords, reason }) => arguments[0](
                          [{ state: "running", queue_position: 2 }, { state: "running" }, { state: "failed", problem: "no disk" },
                           { state: "cancelled", problem: "it was cancelled" }, { state: "running", failed_trajectories: 1 }]
                            .map((status) => `${stateWords(status)}|${reason(status)}`)));
                        """))
                .isEqualTo(List.of(
                        "number 2 in the queue|",
                        "running|",
                        "failed|Why: no disk.",
                        "cancelled|",
                        "running, but 1 trajectory failed|"));
    }

    @Test
    void theBrowsersPassOpensResultFilesAndNothingElse() throws Exception {
        String pass = StringUtils.substringBefore(
                site.send(site.withToken("api/pass").POST(HttpRequest.BodyPublishers.noBody()))
                        .headers()
                        .firstValue("Set-Cookie")
                        .orElseThrow(),
                ';');
        String file = "api/studies/" + done + "/files/metrics.csv";

        assertThat(pass).doesNotContain(LiveSite.TOKEN);
        assertThat(site.send(site.request(file).header("Cookie", pass)).statusCode())
                .isEqualTo(200);
        assertThat(site.send(site.request(file).header("Cookie", pass + "0")).statusCode())
                .isEqualTo(401);
        assertThat(site.send(site.request("api/studies").header("Cookie", pass)).statusCode())
                .isEqualTo(401);
        assertThat(site.send(site.request("api/studies/" + done)
                                .header("Cookie", pass)
                                .DELETE())
                        .statusCode())
                .isEqualTo(401);
    }

    /** Only the system's dialog for files is passed over. */
    private void followTheMainPath(Browser user, String chooser, String chosen, String stock) throws Exception {
        giveToken(user, "wrong");
        user.await("#login [role=alert]", "That token is wrong");
        assertThat(user.find("main").getText()).doesNotContain("none yet", "Bearer");
        giveToken(user, LiveSite.TOKEN);
        user.await("#verdict", "Ready to run: stock tanner");
        assertThat(user.find("main").getText()).doesNotContain("none yet", "token");

        user.tabTo("[data-choose=" + chooser + "]");
        user.find("[name=" + chooser + "]").sendKeys(chosen);
        user.await("#verdict", "Ready to run: stock St_Matthew_Island_blue_king_crab, 4 rules");
        assertThat(user.texts("#uploaded li"))
                .extracting(item -> item.replaceAll(".*/| .*", ""))
                .containsExactly("Gmacsall.out", "gmacs.dat", "sm24.ctl", "sm24.dat", "sm24.prj");
        assertThat(user.texts(".cm-line")).contains("stock: " + stock);

        String text =
                "name: crabé\nstock: %s\nyears: 3\nreplicates: 2\nestimator: perfect\nrules: [{name: é, type: abc}]\nseed: x"
                        .formatted(stock);
        user.tabTo(".cm-content");
        selectAll(user);
        user.press(text.replace("\n", Keys.ENTER.toString()));
        user.await("#verdict .error", "Line 7 seed");
        user.tabTo("#verdict button");
        user.press(Keys.ENTER, Keys.BACK_SPACE, "5");
        user.await("#verdict", "Ready to run");
        user.tabTo("[data-action=run]");
        user.press(Keys.ENTER);
        user.await("#study .progress", "Done. 6 of 6");
        user.await("#explanation", "Rule é");
        user.assertAccessible();

        Path run = site.served(StringUtils.substringAfter(user.driver.getCurrentUrl(), "#study="));
        Path same = Files.writeString(
                folder.resolve("study.yaml"), text.replace(stock, "./snow").replace("seed: x", "seed: 5"));
        assertThat(Manifest.read(run).hash())
                .isEqualTo(StudyReader.read(same, Overrides.NONE, read -> {}).hash());
        user.tabTo("[data-action=copy]");
        user.press(Keys.ENTER);
        user.await("#news", "This is a copy");
        user.await("#verdict", "Ready to run: stock St_Matthew_Island_blue_king_crab, 1 rule,");
        user.tabTo("[data-file='metrics.csv']");
        user.press(Keys.ENTER);
        assertThat(Files.readString(user.saved("metrics.csv")))
                .isEqualTo("\ufeff" + Files.readString(run.resolve("metrics.csv")));
        // The report has a download of this name too.
        Files.delete(user.saved("metrics.csv"));

        user.tabTo("a[href$='summary.html']");
        user.press(Keys.ENTER);
        readInPounds(user, "#rules");
        user.driver.navigate().back();
        user.await("#study a", "Open the full report");
        user.tabTo("a[href$='report.html']");
        user.press(Keys.ENTER);
        readInPounds(user, "#metrics");
        user.tabTo("[aria-label$='as CSV']");
        String saved = user.driver.switchTo().activeElement().getDomAttribute("aria-label");
        user.press(Keys.ENTER);
        assertThat(Files.readString(user.saved(StringUtils.substringBetween(saved, "Download ", " as") + ".csv")))
                .startsWith("\ufeff");
    }

    private static void readInPounds(Browser user, String table) throws Exception {
        user.await(table, "é");
        user.tabTo("select[name=weights]");
        user.press("m");
        user.await(table, "million pounds");
        user.assertAccessible();
    }

    /** It has the name of a bundled stock, and holds what a real run leaves behind. */
    private Path gmacsFolder() throws IOException {
        Path model = Files.createDirectory(folder.resolve("snow"));
        Fixtures.copyShared("data/gmacs/SMBKC", model);
        for (String name : List.of("gmacs.exe", "gradient.dat", "old.ctl", "gmacs.rep")) {
            Files.writeString(model.resolve(name), "not needed");
        }
        return model;
    }

    private static String study(String name, int replicates, String rules) {
        return "name: '%s'\nstock: tanner\nestimator: perfect\nfallback: stop\nyears: 8\nreplicates: %d\nrules: [%s]\n"
                .formatted(name, replicates, rules);
    }

    private static void giveToken(Browser user, String token) throws Exception {
        Programs.await(
                "the question",
                () -> Boolean.TRUE.equals(
                        user.script("return document.activeElement?.matches('[name=token]:not([hidden] *)')")));
        user.press(token, Keys.ENTER);
    }

    private static void selectAll(Browser user) {
        new Actions(user.driver)
                .keyDown(Keys.CONTROL)
                .sendKeys("a")
                .keyUp(Keys.CONTROL)
                .perform();
    }

    private static void write(String text) {
        browser.script("document.querySelector('.cm-content').focus()");
        selectAll(browser);
        browser.cdp("Input.insertText", Map.of("text", text));
    }

    /** Returns the new study's id. */
    private static String run(String text) throws Exception {
        String before = opened();
        write(text);
        browser.await("#verdict", "Ready to run");
        browser.find("[data-action=run]").click();
        Programs.await("the study's address", () -> !opened().equals(before));
        return opened();
    }

    private static String opened() {
        return StringUtils.substringAfter(browser.driver.getCurrentUrl(), "#study=");
    }

    private static void open(String id, String more) {
        browser.script("location.hash = arguments[0]", "study=" + id + more);
    }

    private static void answer(String action, String answer) throws Exception {
        browser.find("#study [data-action=" + action + "]").click();
        browser.find("dialog [value=" + answer + "]").click();
        Programs.await("the question to close", () -> browser.texts("dialog").isEmpty());
    }
}
