package org.crabmse.cli.terminal;

import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help;

/** Lists the commands in {@code --help} by what a user wants to do, the first steps first. */
public final class CommandGroups {
    private static final String FIRST_STEPS = """

            To start, with the folder of a GMACS or TCSAM02 assessment:
              crab-mse init FOLDER
              crab-mse run study.yaml

            'crab-mse COMMAND --help' gives a command's options. The manual begins at
            docs/README.md.
            """;

    private record Group(String heading, List<String> commands) {}

    private static final List<Group> GROUPS = List.of(
            new Group("Run a study", List.of("init", "validate", "run", "resume", "extend", "report", "serve")),
            new Group("Assess a stock and advise", List.of("assess", "reference-points", "advise", "tune", "import")),
            new Group(
                    "Look into a run",
                    List.of("explain", "replay", "check", "shortcut-errors", "export-assessment", "audit", "archive")));

    private CommandGroups() {}

    public static CommandLine shownIn(CommandLine command) {
        command.getHelpSectionMap().put(SECTION_KEY_COMMAND_LIST_HEADING, help -> FIRST_STEPS);
        command.getHelpSectionMap().put(SECTION_KEY_COMMAND_LIST, CommandGroups::list);
        return command;
    }

    private static String list(Help help) {
        Map<String, Help> others = new LinkedHashMap<>(help.subcommands());
        StringBuilder text = new StringBuilder();
        for (Group group : GROUPS) {
            Map<String, Help> members = new LinkedHashMap<>();
            group.commands().forEach(name -> members.put(name, others.remove(name)));
            text.append(help.createHeading("%n%s:%n", group.heading())).append(help.commandList(members));
        }
        return text + help.createHeading("%nOther commands:%n") + help.commandList(others);
    }
}
