package org.crabmse.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crabmse.cli.Commands.succeed;

import org.crabmse.cli.Main;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class CommandGroupsTest {
    @Test
    void helpGivesTheFirstStepsAndListsEachCommandOnce() {
        String help = succeed("--help").out();
        assertThat(help).containsSubsequence("crab-mse init FOLDER", "Run a study:", "  init ", "Other commands:");
        assertThat(new CommandLine(Main.class).getSubcommands().keySet())
                .allSatisfy(name -> assertThat(help).containsOnlyOnce("\n  " + name + " "));
        assertThat(succeed("init", "--help").out()).contains("--to").doesNotContain("crab-mse init FOLDER");
    }
}
