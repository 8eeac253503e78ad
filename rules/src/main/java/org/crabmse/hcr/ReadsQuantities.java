package org.crabmse.hcr;

import java.util.List;

/** A rule that reads quantities which some stocks lack. It is refused on those stocks. */
public interface ReadsQuantities extends HarvestRule {
    /** By their names in formulas. Those that every stock has may be left out. */
    List<String> reads();

    /** What the user can do about a quantity that the stock lacks. */
    default String cure(String quantity) {
        return "Use another type of rule for this stock";
    }
}
