package org.crabmse.metrics.results;

import java.util.ArrayList;
import java.util.List;
import org.crabmse.events.Failure;
import org.crabmse.events.Fit;
import org.crabmse.events.Outcome;
import org.crabmse.study.input.Names;
import org.jspecify.annotations.Nullable;

/** Something in a trajectory that a reader of the results should know of. */
public record Incident(
        int year,
        Kind kind,
        String detail,
        @Nullable Double askedKt,
        @Nullable Double takenKt) {
    /** What happened. */
    public enum Kind {
        RESTARTED_FIT,
        FAILED_FIT,
        INVALID_TAC,
        MISSED_CATCH,
        FAILED_TRAJECTORY,
        INEXACT_REFIT,
        FAILED_CHECK
    }

    public static List<Incident> of(List<Outcome> years, @Nullable Failure failure) {
        List<Incident> found = new ArrayList<>();
        for (Outcome year : years) {
            Fit.Status fit =
                    year.fit() == null ? Fit.Status.CONVERGED : year.fit().status();
            Outcome.Limit limit = year.harvest().limit();
            if (fit == Fit.Status.RESTARTED) {
                found.add(in(year, Kind.RESTARTED_FIT, "the fit converged from a fresh start"));
            }
            if (fit == Fit.Status.FAILED) {
                found.add(in(year, Kind.FAILED_FIT, "the fit failed twice, so there was no advice"));
            }
            RefitCheck.of(year).ifPresent(check -> {
                if (check.wide()) {
                    found.add(in(year, Kind.INEXACT_REFIT, "the refit is off a tight fit by " + check.size()));
                } else if (check.failed()) {
                    found.add(in(year, Kind.FAILED_CHECK, "the tight fit failed, so the refit is not confirmed"));
                }
            });
            if (year.quota().source() == Outcome.Source.INVALID_TAC) {
                found.add(in(
                        year,
                        Kind.INVALID_TAC,
                        year.quota().refusedKt() == null
                                ? "the rule's TAC was missing, negative or not finite, so the fallback applied"
                                : "the rule's TAC of " + year.quota().refusedKt()
                                        + " kt is impossibly large, so the fallback applied"));
            }
            if (limit == Outcome.Limit.LOWEST_RATE || limit == Outcome.Limit.HIGHEST_RATE) {
                found.add(
                        in(year, Kind.MISSED_CATCH, "the search for the directed rate stopped at " + Names.of(limit)));
            }
        }
        if (failure != null) {
            found.add(new Incident(
                    failure.year(), Kind.FAILED_TRAJECTORY, failure.service() + ": " + failure.problem(), null, null));
        }
        return found;
    }

    private static Incident in(Outcome year, Kind kind, String detail) {
        return new Incident(
                year.year(), kind, detail, year.quota().tacKt(), year.harvest().retainedKt());
    }
}
