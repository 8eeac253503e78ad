package org.crabmse.study.input;

/** Limits on input, far above real use. A reader applies them before it sets memory aside. */
public final class Limits {
    public static final int BINS = 200;
    public static final int HISTORY_YEARS = 500;

    /** The factors that one grid crosses, and the lists in one family of rules. */
    public static final int CROSSED = 30;

    public static final int YAML_DEPTH = 30;
    static final int YAML_ALIASES = 1000;
    static final int YAML_VALUES = 1_000_000;
    static final int YAML_WORD_LENGTH = 100_000;
    static final int CSV_TITLE_LINES = 1000;
    static final int CSV_HEADER_LENGTH = 100_000;
    static final int CSV_ROWS = 20_000;

    public static final int GMACS_LINES = 500_000;
    public static final int GMACS_WORDS = 4_000_000;

    private Limits() {}
}
