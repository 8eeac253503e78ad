package org.crabmse.cli.programs;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.hcr.RuleTypes;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.input.InputException;
import picocli.CommandLine.Option;

/** The programs that answer for rule types. The command line is the only place that can name one. */
public final class ProgramOptions {
    private static final String OPTION = "option --rule-program";
    private static final int LONGEST_SECONDS = 86_400;

    @Option(
            names = "--rule-program",
            paramLabel = "TYPE=COMMAND",
            description =
                    "Use a program, such as an R script, for the rules of this type. May be repeated. See docs/tasks/rule-programs.md.")
    List<String> given = new ArrayList<>();

    @Option(
            names = "--rule-timeout",
            paramLabel = "SECONDS",
            description = "How long a rule program may take to start and answer (default: 30).")
    int timeoutSeconds = 30;

    public Set<String> types() {
        return commands().keySet();
    }

    /** Starts nothing until a rule is asked. */
    public RulePrograms open() {
        return new RulePrograms(commands(), Duration.ofSeconds(timeoutSeconds));
    }

    /** Throws {@link InputException} unless each of these rules is built in or has a program. */
    public void requireFor(List<RuleSpec> rules) {
        Set<String> types = types();
        for (RuleSpec rule : rules) {
            if (!RuleTypes.ALL.containsKey(rule.type()) && !types.contains(rule.type())) {
                throw new InputException(
                        "rule '" + rule.name() + "'",
                        "its type '" + rule.type() + "' is not built in, and has no program"
                                + (types.isEmpty() ? "" : " (there is one for " + String.join(", ", types) + ")"),
                        "Correct the type, or give --rule-program " + rule.type() + "=COMMAND");
            }
        }
    }

    private Map<String, String> commands() {
        if (timeoutSeconds < 1 || timeoutSeconds > LONGEST_SECONDS) {
            throw new InputException(
                    "option --rule-timeout",
                    timeoutSeconds + " is out of range",
                    "Give a value from 1 to " + LONGEST_SECONDS);
        }
        Map<String, String> commands = new TreeMap<>();
        for (String each : given) {
            String type = StringUtils.substringBefore(each, '=').strip();
            String command = StringUtils.substringAfter(each, '=').strip();
            if (!type.matches("[\\w.-]+") || command.isEmpty()) {
                throw new InputException(
                        OPTION,
                        "'" + each + "' is not a type and a command",
                        "Write it like \"my_rule=Rscript rule.R\", in quotes, with a type of letters, digits and _ . -");
            }
            if (RuleTypes.ALL.containsKey(type)) {
                throw new InputException(
                        OPTION, "the type '" + type + "' is built in", "Give your rule a type of its own");
            }
            if (commands.put(type, command) != null) {
                throw new InputException(OPTION, "the type '" + type + "' has two programs", "Give it one");
            }
        }
        return commands;
    }
}
