package org.crabmse.study.gmacs.inputs;

import java.util.List;

/**
 * The stock at the start of the first year. Cells run by sex, maturity state, shell and size class, class fastest.
 *
 * @param cells none, all, or with {@code SHARES} all but the reference cell
 */
public record InitialNumbers(State state, int referenceCell, List<ParameterRow> cells) {
    /** GMACS's initial states 0, 2, 3 and 5. */
    public enum State {
        UNFISHED,
        FREE,
        SHARES,
        EMPTY
    }
}
