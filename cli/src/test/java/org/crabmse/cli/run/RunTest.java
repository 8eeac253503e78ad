package org.crabmse.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crabmse.cli.Commands.command;
import static org.crabmse.cli.Commands.study;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.example;
import static org.crabmse.testing.Fixtures.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.crabmse.cli.Commands.Result;
import org.crabmse.cli.hosting.InProcessLoop;
import org.crabmse.estimation.EstimationStage;
import org.crabmse.estimation.Estimator;
import org.crabmse.events.Fit;
import org.crabmse.events.Submission;
import org.crabmse.events.numerics.Numerics;
import org.crabmse.hcr.RuleStage;
import org.crabmse.metrics.MetricsStage;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.operatingmodel.OperatingModelStage;
import org.crabmse.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users rely on in a run, tested in process. */
class RunTest {
    private static final String STUDY =
            "name: t\nstock: tanner\nreplicates: 2\nyears: 6\nestimator: perfect\nrules: [{name: A, type: legal_share, parameters: {share: 0.3}}, {name: B, type: abc}]\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "--rules=HCR41|option --rules: there is no rule named 'HCR41'. The nearest is 'HCR4_1'",
                "--scenarios=bse|The nearest is 'base'",
                "--replicates=0|option --replicates: 0 is out of range",
                "--years=ten|option --years: 'ten' is not a number",
                "--years=301|at most 300 years",
                "--estimator=oracle|option --estimator",
                "--stock=taner|no bundled stock named 'taner'",
                "--recruitment=absent.csv|absent.csv: there is no such file",
                "--threads=0|option --threads",
                "--bootstrap-server=nowhere|Give HOST:PORT",
                "--client-config=x|Add --bootstrap-server",
                "--broker-port=70000|option --broker-port",
                "--replicats=1|Unknown option"
            })
    void aWrongOptionIsRefusedBeforeAnythingIsWritten(String option, String message) {
        Result result = command("run", example("tanner-quick"), option, "--out", folder.resolve("out"));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message).doesNotContain("Exception");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "legal_share|legal_shar|line 6 (rules[1].type): there is no rule type named 'legal_shar'. The nearest is 'legal_share'",
                "share: 0.3|share: 3|(rules[1].parameters.share): 3 is out of range",
                "share: 0.3|shar: 0.3|The nearest is 'share'"
            })
    void aWrongRuleIsRefused(String right, String wrong, String message) throws IOException {
        Result result = command("validate", Files.writeString(folder.resolve("s.yaml"), STUDY.replace(right, wrong)));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message);
    }

    @Test
    void aFolderThatHoldsARunIsLeftAlone() throws IOException {
        Path out = run("a", STUDY);
        byte[] before = Files.readAllBytes(out.resolve("manifest.json"));
        assertThat(command("run", example("tanner-quick"), "--out", out).status())
                .isEqualTo(2);
        assertThat(command("assess", "tanner", "--out", out).err()).contains("already holds a run");
        assertThat(out.resolve("manifest.json")).hasBinaryContent(before);
    }

    @Test
    void aTrajectoryIsTheSameWhateverElseRunsAndOnAnyNumberOfThreads() throws IOException {
        String study = STUDY + "scenarios: [{name: base, recruitment: {type: lognormal}}]";
        List<String> together = rows(run("together", study, "--estimator=assessment", "--years=3", "--threads=3"));
        List<String> apart = rows(run(
                "apart", study, "--estimator=assessment", "--years=3", "--threads=1", "--rules=B", "--replicates=1"));
        assertThat(together).containsSequence(apart.subList(1, 4));
        Map<String, Set<String>> recruits = csv(folder.resolve("together/trajectories.csv")).stream()
                .collect(Collectors.groupingBy(
                        row -> row.get("replicate") + row.get("year"),
                        Collectors.mapping(row -> row.get("recruits_millions"), Collectors.toSet())));
        assertThat(recruits.values())
                .hasSize(6)
                .allMatch(values -> values.size() == 1)
                .doesNotHaveDuplicates();
    }

    @Test
    void anOverrideOfNaturalMortalityChangesTheStockAndShowsInTheManifest() throws IOException {
        Path changed = run(
                "changed",
                STUDY + "scenarios: [{name: base, natural_mortality: [{sex: male, maturity: mature, per_year: 0.6}]}]");
        assertThat(number(csv(changed.resolve("trajectories.csv")).get(0), "mmb_mating_kt"))
                .isLessThan(0.9
                        * number(
                                csv(run("plain", STUDY).resolve("trajectories.csv"))
                                        .get(0),
                                "mmb_mating_kt"));
        assertThat(Manifest.read(changed)
                        .study()
                        .scenario("base")
                        .naturalMortality()
                        .get(0)
                        .perYear())
                .isEqualTo(0.6);
    }

    @Test
    void aMissedCatchIsRecordedWithWhatWasAskedAndTaken() throws IOException {
        CSVRecord incident = csv(run(
                                "missed", STUDY + "scenarios: [{name: base, fishery: {fixed_catch_kt: {2019: 900}}}]")
                        .resolve("incidents.csv"))
                .get(0);
        assertThat(incident.toList()).startsWith("base", "A", "1", "2019", "missed_catch");
        assertThat(number(incident, "asked_kt")).isEqualTo(900);
        assertThat(number(incident, "taken_kt")).isStrictlyBetween(10.0, 100.0);
    }

    @Test
    void failedFitsAndAThrowingTrajectoryAreCountedAndTheOthersFinish() throws IOException, InterruptedException {
        Study study = study("tanner-quick", "tanner", List.of("HCR1"), 3, 5, "perfect");
        EstimationStage faulty =
                new EstimationStage(unused -> Estimator.prepare(study).andThen(estimator -> observation -> {
                    Estimator.Result result = estimator.assess(observation);
                    if (observation.year() == 2020 && observation.trajectory().replicate() == 2) {
                        throw new IllegalStateException("broken");
                    }
                    return observation.year() == 2021
                            ? new Estimator.Result(null, new Fit(Fit.Status.FAILED, 1, 1))
                            : result;
                }));
        new InProcessLoop(new OperatingModelStage(), faulty, new RuleStage(), new MetricsStage(id -> folder))
                .run(Submission.of(study, 2), 2, message -> {});
        assertThat(Manifest.read(folder).counts()).isEqualTo(new Manifest.Counts(2, 0, 2, 0, 0, 1));
        assertThat(folder.resolve("incidents.csv"))
                .content()
                .contains("HCR1,2,2020,failed_trajectory,estimation: broken");
        List<CSVRecord> years = csv(folder.resolve("trajectories.csv"));
        assertThat(years.get(3).get("tac_kt")).isEqualTo(years.get(2).get("tac_kt"));
        assertThat(years.get(3).get("ofl_estimate_kt")).isEmpty();
        assertThat(ResultFiles.readMetrics(folder))
                .filteredOn(line -> !line.metric().equals("p_rebuilt_10_years"))
                .allMatch(line -> line.replicates() == 2 && Double.isFinite(line.value()));
        assertThat(ResultFiles.readMetrics(folder))
                .as("a run of under 11 years")
                .filteredOn(line -> line.metric().equals("p_rebuilt_10_years"))
                .isNotEmpty()
                .allMatch(line -> Double.isNaN(line.value()));
    }

    @Test
    void theHistoryIsStoredOnceAndAYearTakesUnderAKilobyte() throws IOException {
        Path small = run("small", STUDY);
        Path large = run("large", STUDY, "--replicates=20");
        assertThat(Files.size(large.resolve("manifest.json")))
                .isCloseTo(Files.size(small.resolve("manifest.json")), within(100L));
        assertThat(Files.size(large.resolve("trajectories.csv"))).isLessThan(2 * 20 * 6 * 1000);
    }

    /** The program's own output, frozen for each revision of the numerics. Add a digest; never replace one. */
    @Test
    void regressionOfASeededRun() throws IOException, NoSuchAlgorithmException {
        succeed(
                "run",
                example("tanner"),
                "--rules=HCR4_1,HCR7",
                "--replicates=1",
                "--years=4",
                "--in-process",
                "--out",
                folder);
        // A digest alone would freeze a wrong run as gladly as a right one.
        List<CSVRecord> years = csv(folder.resolve("trajectories.csv"));
        assertThat(years).hasSize(8);
        for (int i = 0; i < years.size(); i++) {
            CSVRecord year = years.get(i);
            assertThat(number(year, "tac_kt")).isPositive().isLessThan(number(year, "ofl_estimate_kt"));
            assertThat(number(year, "retained_kt")).isCloseTo(number(year, "tac_kt"), within(1e-9));
            assertThat(number(year, "total_mortality_kt")).isGreaterThan(number(year, "retained_kt"));
            assertThat(year.get("mmb_july_kt"))
                    .isEqualTo(
                            i % 4 == 0
                                    ? years.get(0).get("mmb_july_kt")
                                    : years.get(i - 1).get("mmb_next_july_kt"));
            assertThat(year.get("recruits_millions")).isEqualTo(years.get(i % 4).get("recruits_millions"));
        }
        List<String> digestByRevision = List.of(
                "587be171d11aa919c5bac25d174fb2ede2f62a2fa0b1560aab7d8fd075c753a1",
                "ab1b871a2c588c10f34e8ddd0749a13930afa3a554498e1d693f269e11496ca7",
                "3f743d3f9c57f59b1f17d281b37184258566a4500aa83f137eab5bb1f45e2222",
                "d0a44aa345d261dc76d163b5190521ee8fcdc49d8e9c8ba861d9bac839127891");
        assertThat(digestByRevision).as("one digest for each revision").hasSize(Numerics.CURRENT.revision());
        assertThat(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256")
                                .digest(Files.readAllBytes(folder.resolve("trajectories.csv")))))
                .as("a result moved, so the revision of the numerics must rise")
                .isEqualTo(digestByRevision.get(Numerics.CURRENT.revision() - 1));
    }

    private Path run(String name, String study, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve(name + ".yaml"), study);
        succeed(Stream.concat(Stream.of("run", file, "--in-process", "--out", folder.resolve(name)), Stream.of(options))
                .toArray());
        return folder.resolve(name);
    }

    private static List<String> rows(Path out) throws IOException {
        return Files.readAllLines(out.resolve("trajectories.csv"));
    }
}
