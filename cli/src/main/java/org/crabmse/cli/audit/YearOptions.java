package org.crabmse.cli.audit;

import java.util.List;
import org.crabmse.cli.hosting.LocalOptions;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Scenario;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** One year of one trajectory of a run. */
public final class YearOptions {
    @Option(names = "--rule", required = true, paramLabel = "R", description = "The rule's name.")
    String rule = "";

    @Option(names = "--replicate", required = true, paramLabel = "N", description = "The replicate, counting from 1.")
    int replicate;

    @Option(names = "--year", required = true, paramLabel = "Y", description = "The year of the TAC.")
    int year;

    @Option(names = "--scenario", paramLabel = "S", description = "The scenario, if the study has more than one.")
    @Nullable
    String scenario;

    public int year() {
        return year;
    }

    /** Of the trajectory. Refuses one that the study does not have, or a year outside it. */
    public int number(Study study) {
        StudyFile settings = study.settings();
        List<String> scenarios =
                settings.scenarios().stream().map(Scenario::name).toList();
        if (scenario == null && scenarios.size() > 1) {
            throw new InputException(
                    "option --scenario",
                    "the study has several scenarios",
                    "Give one of " + String.join(", ", scenarios));
        }
        LocalOptions.within("--replicate", replicate, 1, settings.replicates());
        LocalOptions.within("--year", year, study.firstYear(), study.lastYear());
        int cell = scenario == null ? 0 : index("scenario", scenario, scenarios);
        return ((replicate - 1) * scenarios.size() + cell) * settings.rules().size()
                + index(
                        "rule",
                        rule,
                        settings.rules().stream().map(RuleSpec::name).toList());
    }

    private static int index(String what, String name, List<String> names) {
        if (!names.contains(name)) {
            throw new InputException(
                    "option --" + what, "the run has no " + what + " named '" + name + "'", Names.suggest(name, names));
        }
        return names.indexOf(name);
    }
}
