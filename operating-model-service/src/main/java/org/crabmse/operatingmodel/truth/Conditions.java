package org.crabmse.operatingmodel.truth;

import java.util.List;
import org.crabmse.population.StockYear;
import org.crabmse.study.TrueShifts;
import org.crabmse.study.truth.MortalityFactors;
import org.jspecify.annotations.Nullable;

/**
 * What sets one true year apart from another.
 *
 * @param shifts by sex, and empty if there are none
 * @param passing what a die-off or a resampled year does to the mortality
 */
record Conditions(
        MortalityRates mortality,
        List<TrueShifts.Shift> shifts,
        @Nullable MortalityFactors passing) {
    Conditions unshifted() {
        return new Conditions(mortality, List.of(), passing);
    }

    Conditions with(@Nullable MortalityFactors factors) {
        return new Conditions(mortality, shifts, factors);
    }

    /** Takes a year that has the other conditions already. */
    StockYear completed(StockYear year) {
        return passing == null ? year : passing.applied(year);
    }
}
