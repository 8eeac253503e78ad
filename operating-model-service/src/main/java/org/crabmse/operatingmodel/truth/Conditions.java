package org.crabmse.operatingmodel.truth;

import java.util.List;
import org.crabmse.study.TrueShifts;

/** What sets one true year apart from another. The shifts are by sex, and empty if there are none. */
record Conditions(MortalityRates mortality, List<TrueShifts.Shift> shifts) {
    Conditions unshifted() {
        return new Conditions(mortality, List.of());
    }
}
