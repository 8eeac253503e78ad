package org.crabmse.cli.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Collectors;
import org.crabmse.events.numerics.Correction;
import org.crabmse.events.numerics.RunRevision;
import org.crabmse.metrics.explain.RecordedTrajectory;

/** What an audit demands of a run, by the revision that made it, and what it has had to leave unchecked. */
final class AuditStandard {
    /** For decisions and result files, which are a few operations away from their recorded input. */
    static final double ARITHMETIC = 1e-9;

    /** The true stock carries its own rounding from year to year, and each year's fishing rate comes from a search. */
    static final double TRUE_STOCK = 1e-6;

    /** A refit stops short of the optimum, by up to 1.2% where the model is wrong (docs/tasks/audit.md), and on either side. */
    static final double REFIT = 3e-2;

    /** A smaller value is held to the tolerance of one this large, since a zero may be rounded to 1e-17. */
    private static final double SMALLEST_SCALE = 1e-3;

    private final RunRevision revision;
    private final Set<String> unchecked = new ConcurrentSkipListSet<>();
    private final Set<String> unrecorded = new ConcurrentSkipListSet<>();

    AuditStandard(RunRevision revision) {
        this.revision = revision;
    }

    static boolean close(double recorded, double recomputed, double tolerance) {
        double scale = Math.max(SMALLEST_SCALE, Math.max(Math.abs(recorded), Math.abs(recomputed)));
        return recorded == recomputed
                || (Double.isFinite(scale) && Math.abs(recorded - recomputed) <= tolerance * scale);
    }

    RunRevision revision() {
        return revision;
    }

    TrajectoryStandard of(RecordedTrajectory trajectory) {
        return new TrajectoryStandard(this, trajectory);
    }

    /** Notes something left unchecked that the table of corrections does not list by itself. */
    void unchecked(String what) {
        unchecked.add(what);
    }

    /** Notes a field, column, metric or file that today's runs have and this one lacks. */
    void unrecorded(String what) {
        unrecorded.add(what);
    }

    String demand() {
        String made = "Revision " + revision.recorded() + " of the numerics made the run";
        return revision.earlier()
                ? made + ", and this is revision " + revision.today().revision()
                        + ". So each stage, given its recorded input, must agree within a tolerance: decisions and result"
                        + " files to 1e-9, the true stock and its data to 1e-6, and refits to 3%."
                : made + ", which is this version's, so every digit must agree.";
    }

    List<String> summary() {
        List<String> lines = new ArrayList<>(List.of(demand()));
        for (Correction correction : revision.corrections()) {
            lines.add("Not checked, because of the correction " + correction.label() + ": "
                    + correction.moved().stream().map(Object::toString).collect(Collectors.joining(", "))
                    + (correction.scope().firstYearOnly() ? ", in the first year." : "."));
        }
        unchecked.forEach(what -> lines.add("Not checked: " + what + "."));
        if (!unrecorded.isEmpty()) {
            lines.add("Not in the record: " + String.join(", ", unrecorded) + ".");
        }
        return lines;
    }
}
