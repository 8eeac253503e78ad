package org.crabmse.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crabmse.cli.Commands.command;
import static org.crabmse.cli.Commands.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PathsFromTest {
    @Test
    void aStudyAwayFromItsFilesIsTheSameStudy(@TempDir Path home, @TempDir Path away) throws IOException {
        Path study = Fixtures.smallStudy(home, 1, 1);
        Path copy = Files.copy(study, away.resolve("copy.yaml"));
        assertThat(command("validate", copy).err()).contains("small.yaml", "no such file");
        assertThat(succeed("validate", copy, "--resolved", "--paths-from", home).out())
                .isEqualTo(succeed("validate", study, "--resolved").out());
        assertThat(command("advise", copy, "--paths-from", home.resolve("gone")).err())
                .contains("option --paths-from", "no folder");
    }
}
