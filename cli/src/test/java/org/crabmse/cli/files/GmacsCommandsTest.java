package org.crabmse.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crabmse.cli.Commands.command;
import static org.crabmse.cli.Commands.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crabmse.cli.Commands;
import org.crabmse.cli.terminal.ExitStatus;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands, given a GMACS run from GMACS-project/GMACS_Models at commit 4350abd. */
class GmacsCommandsTest {
    private static final String OUTPUT = "Gmacsall.out";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"EAG", "snow", "BBRKC", "SMBKC"})
    void itsStarterStudyRefitsAndRunsForThirtyYearsWithTheShortcut(String name) throws IOException {
        Path study = folder.resolve("study.yaml");
        succeed("init", Fixtures.shared("data/gmacs/" + name), "--to", study);
        assertThat(study).content().contains("\nestimator: assessment\n");
        assertThat(succeed(
                                "run",
                                study,
                                "--estimator=shortcut",
                                "--in-process",
                                "--replicates=1",
                                "--rules=ramp-10",
                                "--out",
                                folder.resolve("run"))
                        .err())
                .contains("estimator shortcut")
                .doesNotContainPattern("Warning: (?!the .ctl file marks)");
        assertThat(Fixtures.csv(folder.resolve("run/trajectories.csv")))
                .hasSize(30)
                .allMatch(year -> Fixtures.number(year, "mmb_mating_kt") > 0)
                .anyMatch(year -> Fixtures.number(year, "retained_kt") > 0);
    }

    @Test
    void thePrintedFigureIsComparedAndNeverUsed() throws IOException {
        Fixtures.copyShared("data/gmacs/SMBKC", folder);
        Fixtures.edit(folder.resolve(OUTPUT), "(?m)^BMSY *: *[0-9.]+", "BMSY : 4000");
        Path study = folder.resolve("study.yaml");
        Path imported = folder.resolve("stock.yaml");
        assertThat(List.of(
                        succeed("validate", folder),
                        succeed("import", folder, "--to", imported),
                        succeed("init", folder, "--to", study),
                        succeed("reference-points", folder, Commands.ONE_TAU, "--out", folder.resolve("points")),
                        succeed("advise", study),
                        succeed("advise", study, "--stock", imported),
                        succeed("run", study, "--in-process", "--replicates=1", "--out", folder.resolve("run"))))
                .allSatisfy(
                        result -> assertThat(result.err())
                                .contains("biomass in t and numbers in single crab", "BMSY 2.935 kt (4)")
                                .contains(
                                        "Warning: the recomputed BMSY differs from the assessment's own by 26.6%: 2.935 kt against 4 kt"));
        assertThat(List.of("points", "run"))
                .allSatisfy(made -> assertThat(folder.resolve(made + "/report.html"))
                        .content()
                        .contains("2.935 kt against 4 kt"));
        assertThat(folder.resolve("points/summary.csv")).content().contains("b35_kt,2.93");
    }

    @Test
    void unitsThatCannotBeToldAreAskedForAndThenUsed() throws IOException {
        Fixtures.copyShared("data/gmacs/SMBKC", folder);
        Fixtures.edit(folder.resolve(OUTPUT), "1000_mt", "lbs");
        Commands.Result refusal = command("validate", folder);
        assertThat(refusal.status()).isEqualTo(ExitStatus.WRONG_INPUT);
        assertThat(refusal.err()).contains("the units cannot be told", "biomass_unit");
        Path link = Files.writeString(folder.resolve("link.yaml"), "{gmacs: ., biomass_unit: t, numbers_unit: ones}");
        assertThat(succeed("validate", link).err()).contains("as given", "BMSY 2.935 kt");
    }
}
