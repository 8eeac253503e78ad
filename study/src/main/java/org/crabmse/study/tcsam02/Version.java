package org.crabmse.study.tcsam02;

import java.util.List;

/** The version line of one file, which is a date. It decides the file's layout, and some of the arithmetic. */
record Version(String date) {
    /** Refuses any but the known ones. */
    static Version read(Tokens in, String file, List<String> known) {
        String date = in.word("the version");
        if (!known.contains(date)) {
            throw Tokens.unsupported(
                    in.place(),
                    file + " of version " + date,
                    "The versions that it reads are " + String.join(", ", known)
                            + ". Their layouts differ, so do not change this line alone");
        }
        return new Version(date);
    }

    boolean from(String earliest) {
        return date.compareTo(earliest) >= 0;
    }
}
