package org.crabmse.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.crabmse.study.slips.Slip;
import org.crabmse.study.stock.Stock;

/** Where a rule's levers would mislead its assessment, or do nothing. */
final class LeverSlips {
    private LeverSlips() {}

    static List<Slip> of(Levers levers, Study study) {
        List<Slip> slips = new ArrayList<>();
        boolean refits = study.settings().estimator().needs(StudyFile.Estimator.Need.REFIT);
        BiConsumer<String, String> misleads = (key, how) -> {
            if (refits) {
                slips.add(
                        Slip.probable(
                                "levers." + key,
                                "the refit is not told of this change: " + how + ", which biases its biomass and OFL",
                                "Read the result as that of managers who keep their model, and compare it with --estimator shortcut, whose managers know the gear"));
            }
        };
        if (levers.legalSizeMm() != null) {
            misleads.accept("legal_size_mm", "it fits one retention curve to the years before and after");
        }
        if (Objects.requireNonNullElse(levers.selectivityShiftMm(), 0.0) != 0) {
            misleads.accept("selectivity_shift_mm", "it fits one selectivity curve to the years before and after");
        }
        String handling = "it keeps the history's share of discards that die";
        if (levers.handlingMortality() != null) {
            misleads.accept("handling_mortality", handling);
        }
        Stock stock = study.stock();
        levers.fleets().forEach((name, asked) -> {
            if (asked.handlingMortality() != null) {
                misleads.accept("bycatch." + name + ".handling_mortality", handling);
            }
            if (stock.gmacs() != null
                    && !stock.fleets().get(stock.fleetIndex(name)).openIn(stock.lastYear())) {
                slips.add(Slip.unused(
                        "levers.bycatch." + name, "the fleet has no catch in the last year, and fishes no more"));
            }
        });
        return slips;
    }
}
