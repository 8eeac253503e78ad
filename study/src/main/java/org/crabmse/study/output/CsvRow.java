package org.crabmse.study.output;

import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.Names;
import org.jspecify.annotations.Nullable;

/** One line of a result file: full precision, a decimal point in every locale, and text that stays text. */
public final class CsvRow {
    private final StringBuilder line;
    private boolean started;

    /** Appends to this buffer. */
    public CsvRow(StringBuilder line) {
        this.line = line;
    }

    /** A leading apostrophe stops a spreadsheet from running the text as a formula. */
    public static String guarded(String text) {
        return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    /** Empty for null. */
    public CsvRow text(@Nullable String text) {
        separate();
        if (text == null || text.isEmpty()) {
            return this;
        }
        String safe = guarded(text);
        boolean quoted = false;
        for (int i = 0; i < safe.length() && !quoted; i++) {
            quoted = ",;\"\n\r\t".indexOf(safe.charAt(i)) >= 0;
        }
        line.append(quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
        return this;
    }

    public CsvRow word(@Nullable Enum<?> constant) {
        return text(constant == null ? null : Names.of(constant));
    }

    /** Empty if the value is not finite. */
    public CsvRow number(double value) {
        separate();
        if (Double.isFinite(value)) {
            line.append(Decimals.exact(value));
        }
        return this;
    }

    public CsvRow whole(@Nullable Integer value) {
        separate();
        if (value != null) {
            line.append(value.intValue());
        }
        return this;
    }

    /** Ends the line; the next cell begins a new one. */
    public void end() {
        line.append('\n');
        started = false;
    }

    private void separate() {
        if (started) {
            line.append(',');
        }
        started = true;
    }
}
