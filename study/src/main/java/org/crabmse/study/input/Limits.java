package org.crabmse.study.input;

/** Limits on a stock, far above real use. A reader applies them before it sets memory aside. */
public final class Limits {
    public static final int BINS = 200;
    public static final int HISTORY_YEARS = 500;

    private Limits() {}
}
