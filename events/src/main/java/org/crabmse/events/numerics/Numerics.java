package org.crabmse.events.numerics;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A revision of the arithmetic, with the corrections that led to it. Within one revision the same study gives the same
 * bytes. Raise it whenever a result can move, if only in its last digit.
 */
public record Numerics(int revision, List<Correction> corrections) {
    /** The revision of every record that names none. */
    public static final int FIRST = 1;

    /** A change beyond the audit's tolerances adds one {@link Correction} to one of these lists. */
    public static final Numerics CURRENT = new Numerics(
            4,
            Stream.of(TruthCorrections.ALL, RuleCorrections.ALL)
                    .flatMap(List::stream)
                    .toList());

    public Numerics {
        corrections = List.copyOf(corrections);
        for (Correction correction : corrections) {
            if (correction.revision() <= FIRST || correction.revision() > revision) {
                throw new IllegalArgumentException("the correction '" + correction.name() + "' is of revision "
                        + correction.revision() + ", and the numerics are of revision " + revision);
            }
        }
    }

    /** The revision that a record's field stands for. */
    public static int recorded(@Nullable Integer field) {
        return Objects.requireNonNullElse(field, FIRST);
    }

    /** As a field of the messages that every year sends: absent for the first revision, as in its stored runs. */
    public static @Nullable Integer field(int revision) {
        return revision == FIRST ? null : revision;
    }

    /** Throws {@link IllegalStateException} if a service is handed work of another revision. */
    public void requireSame(int submitted) {
        if (submitted != revision) {
            throw new IllegalStateException(mismatch(submitted, revision));
        }
    }

    /** Why a study cannot run on a service of another revision, and the cure. */
    public static String mismatch(int submitted, int ofService) {
        return "the study was submitted under revision " + submitted + " of the numerics, and a service has revision "
                + ofService + ". Give the command and every service the same version, and submit the study again";
    }

    /** Why a record of a later revision is refused. */
    public String tooLate(int recordedRevision) {
        return "the run was made by revision " + recordedRevision
                + " of the numerics, and this version of crab-mse knows revisions up to " + revision;
    }
}
