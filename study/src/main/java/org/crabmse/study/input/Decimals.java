package org.crabmse.study.input;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads numbers strictly: Java's own parser would accept "1d", "0x1p3" and "NaN". */
public final class Decimals {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private Decimals() {}

    /** Empty unless the text is a finite decimal number. */
    public static OptionalDouble parse(String text) {
        if (!DECIMAL.matcher(text).matches()) {
            return OptionalDouble.empty();
        }
        double value = Double.parseDouble(text);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** A number as word processors and Asian keyboards write it, in ASCII. Superscripts are left, to be refused. */
    static String typed(String text) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter >= '\uFF01' && letter <= '\uFF5E') {
                plain.append((char) (letter - '\uFF01' + '!'));
            } else if (letter == '\u2212' || letter == '\u2013') {
                plain.append('-');
            } else if (Character.getType(letter) != Character.FORMAT) {
                plain.append(Character.isSpaceChar(letter) ? ' ' : letter);
            }
        }
        return plain.toString().strip();
    }

    /** The shortest text that reads back as the same double. Unlike Double.toString it is the same on every JVM. */
    public static String exact(double value) {
        return com.fasterxml.jackson.core.io.NumberOutput.toString(value, true);
    }

    /** For messages: whole numbers without a decimal point. */
    public static String plain(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15 ? Long.toString((long) value) : exact(value);
    }
}
