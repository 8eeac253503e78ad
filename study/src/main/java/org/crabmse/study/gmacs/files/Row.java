package org.crabmse.study.gmacs.files;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.Limits;
import org.crabmse.study.input.TextFiles;

/**
 * The words of one line of a GMACS file, without its comment.
 *
 * @param where the file and line, for messages
 */
public record Row(String where, List<String> words) {
    public static final String RERUN = "Use the files of one finished GMACS run, unedited";

    private static final String SPACES = " \t\r\n\f\u000b\u00a0";

    /** A file's lines. As rows they take far more memory than as text, so they are counted first. */
    static List<String> linesOf(Path file) {
        String text = TextFiles.read(file);
        int words = 0;
        boolean inWord = false;
        for (int i = 0; i < text.length(); i++) {
            boolean letter = text.charAt(i) > ' ' && text.charAt(i) != '\u00a0';
            words += letter && !inWord ? 1 : 0;
            inWord = letter;
        }
        if (words > Limits.GMACS_WORDS || StringUtils.countMatches(text, '\n') > Limits.GMACS_LINES) {
            throw new InputException(
                    file,
                    "the file has over " + Limits.GMACS_LINES + " lines or " + Limits.GMACS_WORDS + " values",
                    "Check that it is the right file");
        }
        return text.lines().toList();
    }

    static Row of(Object file, int line, String text) {
        return new Row(file + ", line " + line, wordsOf(text));
    }

    static List<String> wordsOf(String line) {
        return List.of(StringUtils.split(StringUtils.substringBefore(line, '#'), SPACES));
    }

    /** The words from this position on. */
    public Row from(int position) {
        return new Row(where, words.subList(Math.min(position, words.size()), words.size()));
    }

    public Row ofLength(int count, String what) {
        if (words.size() != count) {
            throw fault(what + " has " + words.size() + " values here, and needs " + count);
        }
        return this;
    }

    public double number(int position, String what) {
        if (position >= words.size()) {
            throw fault(what + " is missing");
        }
        String word = words.get(position);
        return Decimals.parse(word)
                .orElseThrow(
                        () -> fault(what + " is '" + StringUtils.abbreviate(word, 40) + "', which is not a number"));
    }

    public double number(int position, String what, double least, double most) {
        double value = number(position, what);
        if (value < least || value > most) {
            throw fault(outOfRange(what, value, least, most));
        }
        return value;
    }

    static String outOfRange(String what, double value, double least, double most) {
        return what + " is " + Decimals.plain(value) + ", and must be "
                + (Double.isInfinite(most)
                        ? "at least " + Decimals.plain(least)
                        : "from " + Decimals.plain(least) + " to " + Decimals.plain(most));
    }

    public int whole(int position, String what, int least, int most) {
        double value = number(position, what, least, most);
        if (value != Math.rint(value)) {
            throw fault(what + " is " + Decimals.plain(value) + ", and must be a whole number");
        }
        return (int) value;
    }

    /** Exactly so many numbers, none negative. */
    public double[] amounts(int count, String what) {
        ofLength(count, what);
        return IntStream.range(0, count)
                .mapToDouble(i -> number(i, what, 0, Double.POSITIVE_INFINITY))
                .toArray();
    }

    /** GMACS adds a little to some chances, to keep their logarithms finite. */
    public double[] chances(int count, String what) {
        ofLength(count, what);
        return IntStream.range(0, count)
                .mapToDouble(i -> Math.min(1, number(i, what, 0, 1.00001)))
                .toArray();
    }

    public InputException fault(String cause) {
        return new InputException(where, cause, RERUN);
    }
}
