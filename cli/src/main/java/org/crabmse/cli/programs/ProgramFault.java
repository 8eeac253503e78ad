package org.crabmse.cli.programs;

import org.apache.commons.lang3.StringUtils;

/** What a program did in place of answering. The message follows the words "the program". */
final class ProgramFault extends Exception {
    private static final long serialVersionUID = 1;

    /** How it showed. */
    enum Kind {
        ENDED,
        HUNG,
        MISSPOKE
    }

    final Kind kind;

    ProgramFault(Kind kind, String what) {
        super(what);
        this.kind = kind;
    }

    static ProgramFault wrote(String output, String why) {
        return new ProgramFault(
                Kind.MISSPOKE,
                "wrote '" + StringUtils.abbreviate(output.strip().replaceAll("\\p{Cntrl}+", " "), 200) + "', " + why);
    }
}
