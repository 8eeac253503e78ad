package org.crabmse.cli.audit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.crabmse.cli.programs.ProgramOptions;
import org.crabmse.cli.programs.RulePrograms;
import org.crabmse.events.numerics.Numerics;
import org.crabmse.hcr.QuantityCheck;
import org.crabmse.hcr.RuleTypes;
import org.crabmse.study.RuleFamilies;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.StudyReader;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.InvalidSetting;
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
public final class ReplayCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--rules",
            required = true,
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            description =
                    "The rules to apply. Any rule in the study's file will do, even if it was left out of the run.")
    List<String> names = new ArrayList<>();

    @Option(names = "--from", paramLabel = "STUDY", description = "Take the rules from this study file instead.")
    @Nullable
    Path other;

    @Mixin
    ProgramOptions programs = new ProgramOptions();

    @Mixin
    SourceOptions source = new SourceOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        return source.open(opened -> {
            try (Recording recording = Recording.of(opened);
                    RulePrograms rules = programs.open()) {
                List<RuleSpec> known = other == null ? rulesOf(recording.study()) : rulesIn(other);
                List<RuleSpec> chosen = StudyReader.chosenRules(known, names);
                programs.requireFor(chosen);
                chosen.forEach(rule -> check(rule, recording.study()));
                // In the order asked for, with a family's members in the file's.
                new Replay(
                                names.stream()
                                        .flatMap(name -> StudyReader.chosenRules(chosen, List.of(name)).stream())
                                        .distinct()
                                        .toList(),
                                rules)
                        .write(recording, spec.commandLine().getOut());
                spec.commandLine()
                        .getErr()
                        .println(
                                "Note: the stock is the one that the recorded rule left, so these TACs do not show how the other rules would perform.");
                if (recording.revision().earlier()) {
                    spec.commandLine()
                            .getErr()
                            .println("Note: the assessments and recorded TACs are of revision "
                                    + recording.revision().recorded()
                                    + " of the numerics, and the other TACs of revision " + Numerics.CURRENT.revision()
                                    + ".");
                }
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

    private static List<RuleSpec> rulesIn(Path file) {
        YamlFile yaml = YamlFile.read(file);
        StudyFile written = yaml.bind(StudyFile.class, StudyFile.FORMAT);
        return yaml.locating(() -> RuleFamilies.expand(written.rules()));
    }

    private static void check(RuleSpec rule, Study study) {
        String name = rule.name();
        if (study.settings().rules().stream().noneMatch(recorded -> Replay.suits(rule, recorded))) {
            throw new InputException(
                    "option --rules",
                    "rule '" + name
                            + "' differs from every recorded rule in its federal settings, levers or estimates_from"
                            + (rule.requests().isEmpty() ? "" : ", or asks for figures that the run did not record"),
                    "Run it as a study instead");
        }

        try {
            if (RuleTypes.ALL.containsKey(rule.type())) {
                QuantityCheck.of(study).check(rule);
            }
            rule.boundLimits();
        } catch (InvalidSetting e) {
            throw e.at(e.path().isEmpty() ? "option --rules" : "rule '" + name + "', " + e.path());
        }
    }
}
