package org.crabmse.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.crabmse.cli.audit.Recording;
import org.crabmse.cli.audit.Replay;
import org.crabmse.hcr.RuleTypes;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.YamlFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "replay",
        description = "Prints, as CSV, what other rules would have decided on the recorded assessments.",
        sortOptions = false)
final class ReplayCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--rules",
            required = true,
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            description = "Rules of the run's study file, whether or not they ran.")
    List<String> names = new ArrayList<>();

    @Option(names = "--from", paramLabel = "STUDY", description = "Take the rules from this study file instead.")
    @Nullable
    Path other;

    @Mixin
    SourceOptions source = new SourceOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        return source.open(opened -> {
            try (Recording recording = Recording.of(opened)) {
                List<RuleSpec> known = other == null
                        ? rulesOf(recording.study())
                        : YamlFile.read(other)
                                .bind(StudyFile.class, StudyFile.FORMAT)
                                .rules();
                new Replay(names.stream()
                                .map(name -> find(name.strip(), known))
                                .distinct()
                                .toList())
                        .write(recording, spec.commandLine().getOut());
                spec.commandLine()
                        .getErr()
                        .println(
                                "Note: the stock is the one that the recorded rule left, so these TACs do not show how the other rules would perform.");
                return 0;
            }
        });
    }

    private static List<RuleSpec> rulesOf(Study study) {
        return Stream.concat(
                        study.settings().rules().stream(),
                        study.spareRules() == null ? Stream.empty() : study.spareRules().stream())
                .toList();
    }

    private static RuleSpec find(String name, List<RuleSpec> known) {
        RuleSpec rule = known.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "option --rules",
                        "there is no rule named '" + name + "'",
                        Names.suggest(name, known.stream().map(RuleSpec::name).toList())));
        if (!RuleTypes.ALL.containsKey(rule.type())) {
            throw new InputException(
                    "option --rules",
                    "the type '" + rule.type() + "' of rule '" + name
                            + "' is not built in, so it cannot be replayed here",
                    "Choose a rule of a built-in type");
        }
        try {
            RuleTypes.build(rule);
        } catch (InvalidSetting e) {
            throw e.at("rule '" + name + "', " + e.path());
        }
        return rule;
    }
}
