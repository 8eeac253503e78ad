package org.crabmse.operatingmodel;

/** The draws of one replicate. */
record Dice(long seed, int replicate) {
    Draws of(int year, String purpose) {
        return new Draws(seed, replicate, year, purpose);
    }
}
