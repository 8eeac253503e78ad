package org.crabmse.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crabmse.cli.Commands.command;
import static org.crabmse.cli.Commands.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.crabmse.cli.Commands;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An extended run is held to the larger study run whole. */
class ExtendTest {
    static final String SMALLER = """
            name: smaller
            stock: small.yaml
            replicates: 2
            years: 3
            estimator: shortcut
            grids: [{crossed: [{name: error, key: shortcut.biomass.sigma, values: [0.1, 0.3]}]}]
            rules:
              - {name: "=A, \\"é\\"", type: ramp, parameters: {highest_rate: 0.2}}
              - {name: B, type: msy_catch}
            """;

    /** The new rule and scenario come before or between the old, so that every trajectory's number changes. */
    static final String LARGER = SMALLER.replace("smaller", "larger")
            .replace("replicates: 2", "replicates: 3")
            .replace("0.1, 0.3", "0.1, 0.2, 0.3")
            .replace("rules:", "rule_in_force: C\nrules:\n  - {name: C, type: legal_share, parameters: {share: 0.3}}");

    @TempDir
    static Path home;

    @TempDir
    Path folder;

    @BeforeAll
    static void runTheSmaller() throws IOException {
        Files.copy(Fixtures.SMALL_STOCK, home.resolve("small.yaml"));
        run(SMALLER, home.resolve("old"));
    }

    @Test
    void aRuleAScenarioAndReplicatesGiveTheBytesOfTheWhole() throws IOException {
        assertThat(succeed("extend", home.resolve("old"), "--study", study(LARGER), "--out", folder.resolve("new"))
                        .err())
                .contains("Keeping 8 trajectories", "computing 19.");
        succeed("extend", folder.resolve("new"), "--replicates=4", "--out", folder.resolve("newer"));

        assertSameFiles(
                run(LARGER.replace("replicates: 3", "replicates: 4"), folder.resolve("whole")),
                folder.resolve("newer"));
    }

    @Test
    void rowsThatWereNotKeptAndDrawsThatAreAddedChangeNothing() throws IOException {
        String more = "metrics: {most_rows: 12}\nparameter_uncertainty: {method: normal, draws: 3}\n";
        Path old = run(SMALLER + more, folder.resolve("old"));
        succeed("extend", old, "--replicates=4", "--out", folder.resolve("new"));

        assertSameFiles(
                run(SMALLER.replace("replicates: 2", "replicates: 4") + more, folder.resolve("whole")),
                folder.resolve("new"));
        assertThat(refusal(old, LARGER + more.replace("draws: 3", "draws: 1")))
                .contains("replicate 2 would have other true parameters");
        assertThat(refusal(old, LARGER + more.replace("12", "1000"))).contains("most_rows");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            years: 3      | years: 4                                  | years is 3 in the run and 4 here
            years: 3      | years: 3;seed: 2                          | seed is 1 in the run
            years: 3      | years: 3;burn_in_years: 1                 | burn_in_years
            years: 3      | years: 3;metrics: {average_catch_kt: 1}   | metrics.average_catch_kt is absent
            years: 3      | years: 3;scenarios: [{name: base, assess_every_years: 2}] | assess_every_years is absent in the run and 2
            small.yaml    | red-king                                  | stock is
            replicates: 3 | replicates: 1                             | the run has 2 replicates
            rate: 0.2     | rate: 0.25                                | parameters.highest_rate is 0.2 in the run and 0.25 here
            name: B       | name: D                                   | the run's rule 'B' is not in this study
            0.2, 0.3      | 0.2, 0.4                                  | A new factor in a grid
            legal_share   | unheard_of                                | give --rule-program unheard_of=COMMAND
            """)
    void aChangeThatWouldAlterAnOldTrajectoryIsRefusedByName(String from, String to, String why) throws IOException {
        assertThat(refusal(home.resolve("old"), LARGER.replace(from, to.replace(';', '\n'))))
                .contains(why);
    }

    @Test
    void soIsAnotherRevisionADamagedRunAndNothingNew() throws IOException {
        assertThat(refusal(Path.of("src/test/resources/release-0.1.0/shortcut"), LARGER))
                .contains("revision 1 of the numerics made this run");
        assertThat(refusal(home.resolve("old"), SMALLER)).contains("every trajectory of this study already");
        assertThat(command("extend", home.resolve("old"), "--years=9").err()).contains("only --replicates");

        PathUtils.copyDirectory(home.resolve("old"), folder);
        Fixtures.edit(folder.resolve("scores.jsonl"), "0\\.", "1.");
        assertThat(refusal(folder, LARGER)).contains("scores.jsonl was changed");
    }

    private String refusal(Path old, String text) throws IOException {
        Commands.Result result = command("extend", old, "--study", study(text), "--out", folder.resolve("refused"));
        assertThat(result.status()).as(result.err()).isEqualTo(2);
        assertThat(folder.resolve("refused")).doesNotExist();
        return result.err();
    }

    static void assertSameFiles(Path whole, Path extended) {
        Manifest expected = Manifest.read(whole);
        assertThat(Manifest.read(extended).files()).containsAllEntriesOf(expected.files());
        assertThat(Manifest.read(extended).hash()).isEqualTo(expected.hash());
        assertThat(Manifest.read(extended).counts()).isEqualTo(expected.counts());
        Fixtures.assertSameResults(whole, extended);
    }

    private static Path run(String text, Path out) throws IOException {
        succeed("run", study(text), "--in-process", "--out", out);
        return out;
    }

    private static Path study(String text) throws IOException {
        return Files.writeString(home.resolve("study.yaml"), text);
    }
}
