package org.crabmse.metrics.results;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Scenario;
import org.crabmse.study.Study;
import org.crabmse.study.input.InvalidSetting;

/** A study, and a larger one that has all its scenarios, rules and replicates. */
public final class StudyExtension {
    private final Study smaller;
    private final Study larger;

    /** For each of the smaller study's cells, the larger one's. */
    private final int[] cells;

    /** Throws {@link InvalidSetting} if the larger lacks any. */
    public StudyExtension(Study smaller, Study larger) {
        this.smaller = smaller;
        this.larger = larger;
        int replicates = smaller.settings().replicates();
        InvalidSetting.require(
                larger.settings().replicates() >= replicates,
                "replicates",
                "the run has " + replicates + " replicates, and this study only "
                        + larger.settings().replicates(),
                "Give --replicates " + replicates + " or more");
        int[] scenarios = places(study -> study.settings().scenarios().stream().map(Scenario::name), "scenario");
        int[] rules = places(study -> study.settings().rules().stream().map(RuleSpec::name), "rule");
        cells = IntStream.of(scenarios)
                .flatMap(scenario -> IntStream.of(rules)
                        .map(rule -> scenario * larger.settings().rules().size() + rule))
                .toArray();
    }

    public Study smaller() {
        return smaller;
    }

    public Study larger() {
        return larger;
    }

    /** The number in the larger study of a trajectory of the smaller. */
    public int number(int old) {
        return old / cells.length * larger.cells() + cells[old % cells.length];
    }

    private int[] places(Function<Study, Stream<String>> names, String what) {
        List<String> all = names.apply(larger).toList();
        return names.apply(smaller)
                .mapToInt(name -> {
                    InvalidSetting.require(
                            all.contains(name),
                            what + "s",
                            "the run's " + what + " '" + name + "' is not in this study",
                            "Keep it, under the same name"
                                    + (what.equals("scenario")
                                            ? ". A new factor in a grid renames its scenarios, so give that a grid of its own"
                                            : ""));
                    return all.indexOf(name);
                })
                .toArray();
    }
}
