package org.crabmse.study.input;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.BitSet;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A set of years, written like {@code 1965-1984, 1987, 2005-}. A range may be open at either end. */
public final class Years {
    public static final int LATEST = 9999;
    private static final Pattern RANGE = Pattern.compile("(\\d{1,4})?\\s*([-–:])?\\s*(\\d{1,4})?");

    private final BitSet members;

    public Years(BitSet members) {
        this.members = (BitSet) members.clone();
    }

    public static Years range(int first, int last) {
        BitSet members = new BitSet();
        members.set(first, last + 1);
        return new Years(members);
    }

    @JsonCreator
    public static Years parse(String text) {
        return parse(text, "");
    }

    static Years parse(String text, String path) {
        BitSet members = new BitSet();
        for (String part : (text.strip().equalsIgnoreCase("all") ? "-" : text).split("[,;]", -1)) {
            Matcher range = RANGE.matcher(Decimals.typed(part));
            boolean valid =
                    range.matches() && (range.group(2) != null || (range.group(1) != null && range.group(3) == null));
            InvalidSetting.require(
                    valid, path, "'" + text + "' is not a set of years", "Write it like 1965-1984, 1987, 2005-");
            int first = range.group(1) == null ? 0 : Integer.parseInt(range.group(1));
            int end = range.group(3) == null ? LATEST : Integer.parseInt(range.group(3));
            int last = range.group(2) == null ? first : end;
            InvalidSetting.require(
                    first <= last, path, "the range " + part.strip() + " runs backwards", "Put the earlier year first");
            members.set(first, last + 1);
        }
        return new Years(members);
    }

    public boolean contains(int year) {
        return members.get(year);
    }

    /** The members between two years, both included. */
    public int[] between(int first, int last) {
        return IntStream.rangeClosed(first, last).filter(this::contains).toArray();
    }

    /** How many members come before this year. */
    public int rank(int year) {
        return members.get(0, year).cardinality();
    }

    public int count() {
        return members.cardinality();
    }

    @JsonValue
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ");
        int first = members.nextSetBit(0);
        while (first >= 0) {
            int last = members.nextClearBit(first) - 1;
            text.add(first == last ? "" + first : (first == 0 ? "" : first) + "-" + (last == LATEST ? "" : last));
            first = members.nextSetBit(last + 1);
        }
        return text.toString().equals("-") ? "all" : text.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Years years && members.equals(years.members);
    }

    @Override
    public int hashCode() {
        return members.hashCode();
    }
}
