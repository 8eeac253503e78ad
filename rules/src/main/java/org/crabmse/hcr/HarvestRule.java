package org.crabmse.hcr;

import org.crabmse.events.Estimates;
import org.crabmse.events.LastSeason;
import org.crabmse.study.input.InvalidSetting;

/** A harvest control rule: estimates in, total allowable catch (TAC) out. It keeps no state. */
public interface HarvestRule {
    Ruling decide(Estimates stock, LastSeason lastSeason);

    /** The same, for a rule that may change with the year for which the TAC is set. */
    default Ruling decide(Estimates stock, LastSeason lastSeason, int year) {
        return decide(stock, lastSeason);
    }

    /** The same rule, with any work done that need not be repeated each year. It may throw {@link InvalidSetting}. */
    default HarvestRule prepared() {
        return this;
    }
}
