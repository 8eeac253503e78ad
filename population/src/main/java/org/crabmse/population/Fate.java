package org.crabmse.population;

/** What becomes of crab that meet a fleet. */
public enum Fate {
    /** Brought on deck, whatever happens next. */
    CAPTURED,
    RETAINED,
    /** Put back, dead or alive. */
    DISCARDED,
    /** Retained, or killed by handling. */
    DEAD
}
