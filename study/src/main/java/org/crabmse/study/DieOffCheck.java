package org.crabmse.study;

import static org.crabmse.study.input.InvalidSetting.require;

import java.util.Map;
import java.util.Objects;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.stock.History;
import org.crabmse.study.truth.DieOffs;
import org.crabmse.study.truth.MortalityChange;
import org.crabmse.study.truth.StruckCrab;

/** Checks that a scenario's die-offs and resampled mortality fit its stock. */
final class DieOffCheck {
    private DieOffCheck() {}

    static void check(Scenario scenario, Study study, History history) {
        MortalityChange change = scenario.mortalityChange();
        if (change == null) {
            return;
        }
        if (change.resampleYears() != null) {
            StudyCheck.past(change.resampleYears(), study.stock(), 2, "mortality_change.resample_years");
        }
        DieOffs events = change.events();
        if (events == null) {
            return;
        }
        String path = "mortality_change.events";
        double[] edges = study.stock().sizeEdgesMm();
        require(
                new StruckCrab(change, history).lastBiomassKt() > 0,
                path,
                "the stock has no crab of this sex, maturity and size",
                "Widen them: its sizes run from " + Decimals.plain(edges[0]) + " to "
                        + Decimals.plain(edges[edges.length - 1]) + " mm");
        Map<Integer, Double> later = Objects.requireNonNullElse(events.probabilityByYear(), Map.of());
        ShiftCheck.requireSimulated(later.keySet(), study.firstYear(), path + ".probability_by_year");
        require(
                (events.environmentSlope() == null && events.densityPower() == null)
                        || !later.isEmpty()
                        || (events.probability() > 0 && events.probability() < 1),
                path + ".probability",
                "the environment and density have no effect on a chance of exactly 0 or 1",
                "Give the chance in a usual year");
        if (events.environmentSlope() != null) {
            FaultCheck.requireIndex(
                    scenario.recruitment().driver(),
                    study.firstYear(),
                    study.lastYear(),
                    path + ".environment_slope",
                    "");
        }
    }

    /** Whether the chance of a die-off follows the environmental index. */
    static boolean followsEnvironment(Scenario scenario) {
        MortalityChange change = scenario.mortalityChange();
        return change != null && change.events() != null && change.events().environmentSlope() != null;
    }
}
