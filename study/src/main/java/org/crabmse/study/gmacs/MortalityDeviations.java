package org.crabmse.study.gmacs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crabmse.study.gmacs.inputs.BlockGroups;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ModelControls;
import org.crabmse.study.gmacs.inputs.MortalityRow;
import org.crabmse.study.gmacs.inputs.ParameterList;
import org.crabmse.study.gmacs.inputs.ParameterRow;
import org.crabmse.study.gmacs.inputs.YearSpan;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.GmacsAssessment;
import org.jspecify.annotations.Nullable;

/**
 * Gives each new year a one-year block of M, in the rows where the assessment estimates such a block of its own. The log
 * of the new year's M over the usual one has a normal prior about 0.
 */
public final class MortalityDeviations {
    private static final double LOG_BOUND = 4;

    private final GmacsInputs history;

    /** The parameter of the new blocks, by the position of their row of M. Each year adds itself to the name. */
    private final Map<Integer, ParameterRow> deviations = new TreeMap<>();

    private MortalityDeviations(GmacsAssessment assessment, double sd) {
        history = assessment.inputs();
        List<MortalityRow> rows = history.controls().mortality();
        for (int i = 0; i < rows.size(); i++) {
            MortalityRow row = rows.get(i);
            ParameterRow base = row.base();
            List<YearSpan> spans = history.controls().blocks().of(row.blockGroup());
            OptionalInt phase = IntStream.range(0, spans.size())
                    .filter(block -> spans.get(block).length() == 1)
                    .map(block -> row.blocks().get(block).phase())
                    .filter(each -> each > 0)
                    .max();
            if (base == null || row.followed() != null || phase.isEmpty()) {
                continue;
            }
            String name = base.name() + ".deviation.";
            if (row.blocksMultiply()) {
                ParameterRow.Prior prior = new ParameterRow.Prior(ParameterRow.PriorType.NORMAL, 0, sd);
                deviations.put(i, new ParameterRow(name, 0, -LOG_BOUND, LOG_BOUND, prior, phase.getAsInt()));
            } else if (keepsItsBase(row, spans)) {
                double usual = assessment.parameters()[new ParameterList(history).position(base)];
                double range = StrictMath.exp(LOG_BOUND);
                // A lognormal density peaks at its median over exp(sd^2).
                ParameterRow.Prior prior =
                        new ParameterRow.Prior(ParameterRow.PriorType.LOGNORMAL, usual * StrictMath.exp(sd * sd), sd);
                deviations.put(i, new ParameterRow(name, usual, usual / range, usual * range, prior, phase.getAsInt()));
            }
        }
    }

    /** Throws {@link InvalidSetting} if the assessment estimates no such block, or is not in GMACS. */
    public static MortalityDeviations of(@Nullable GmacsAssessment assessment, double sd) {
        MortalityDeviations found = assessment == null ? null : new MortalityDeviations(assessment, sd);
        if (found == null || found.deviations.isEmpty()) {
            throw new InvalidSetting(
                    "management.mortality_deviation_sd",
                    found == null
                            ? "only a GMACS folder's refit can estimate yearly deviations of M"
                            : "this assessment estimates no one-year block of M that a refit could continue",
                    "Remove the key. Refits then assume the usual M in new years");
        }
        return found;
    }

    /** How many parameters a year adds. */
    public int count() {
        return deviations.size();
    }

    /**
     * Takes inputs that have just gained a year. Reference points keep the history's years of M, or else they would
     * follow each die-off.
     */
    public GmacsInputs addedTo(GmacsInputs inputs) {
        int year = inputs.dimensions().lastYear();
        ModelControls controls = inputs.controls();
        List<List<YearSpan>> groups = new ArrayList<>(controls.blocks().groups());
        List<MortalityRow> rows = new ArrayList<>(controls.mortality());
        deviations.forEach((i, like) -> {
            MortalityRow row = rows.get(i);
            List<YearSpan> spans = with(controls.blocks().of(row.blockGroup()), new YearSpan(year, year));
            int group = row.blockGroup();
            if (year == history.dimensions().lastYear() + 1) {
                // Other parameters may share the assessment's group.
                groups.add(spans);
                group = groups.size();
            } else {
                groups.set(group - 1, spans);
            }
            ParameterRow deviation = new ParameterRow(
                    like.name() + year, like.start(), like.lower(), like.upper(), like.prior(), like.phase());
            rows.set(i, row.withBlocks(group, with(row.blocks(), deviation)));
        });
        return new GmacsInputs(
                inputs.revision(),
                inputs.joining(),
                inputs.run(),
                inputs.dimensions(),
                inputs.data(),
                controls.withMortality(new BlockGroups(List.copyOf(groups)), List.copyOf(rows)),
                inputs.projection().withMortality(history.projection().mortality()));
    }

    /** Whether new years would have the base value at every size, so that a block which replaces M can centre on it. */
    private boolean keepsItsBase(MortalityRow row, List<YearSpan> spans) {
        return row.relativeTo() == null
                && row.breaks().isEmpty()
                && spans.stream()
                        .noneMatch(span -> span.length() > 1
                                && span.last() >= history.dimensions().lastYear());
    }

    private static <T> List<T> with(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
