package org.crabmse.study.tcsam02;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.TextFiles;

/** A TCSAM02 file as a stream of words. Line breaks mean nothing, and # starts a comment. */
final class Tokens {
    private static final int MOST_ITEMS = 100_000;

    /** Far above any count of crab or weight in grams, and small enough to square. */
    private static final double LARGEST_AMOUNT = 1e30;

    private static final Pattern WORD = Pattern.compile("[^\\s\\u00a0]+");

    private record Word(String text, int line) {}

    private final Path file;
    private final List<Word> words = new ArrayList<>();
    private int next;

    Tokens(Path file) {
        this.file = file;
        int line = 0;
        for (String text : TextFiles.read(file).split("\n", -1)) {
            line++;
            Matcher word = WORD.matcher(text.contains("#") ? text.substring(0, text.indexOf('#')) : text);
            while (word.find()) {
                words.add(new Word(word.group(), line));
            }
        }
    }

    /** The file and line of the last word read. */
    String place() {
        return next == 0
                ? file.toString()
                : file + ", line " + words.get(next - 1).line();
    }

    String word(String what) {
        if (next == words.size()) {
            throw new InputException(
                    place(),
                    "the file ends where " + what + " should follow",
                    "It may be cut short: restore the whole file");
        }
        return words.get(next++).text();
    }

    /** Whether the next word has this form. */
    boolean nextMatches(Pattern form) {
        return next < words.size() && form.matcher(words.get(next).text()).matches();
    }

    /** How many words have been read. */
    int position() {
        return next;
    }

    /**
     * Goes on to the first word that has the form of an end, from a position on.
     *
     * @return each word passed that is neither a number nor of the other form, with its line
     */
    List<String> passFrom(int position, Pattern end, Pattern other) {
        List<String> strange = new ArrayList<>();
        for (next = position; next < words.size() && !nextMatches(end); next++) {
            Word word = words.get(next);
            if (!nextMatches(other) && Decimals.parse(word.text()).isEmpty()) {
                strange.add(file + ", line " + word.line() + ": '" + word.text() + "' is not a number");
            }
        }
        return strange;
    }

    void skip(int count, String what) {
        for (int i = 0; i < count; i++) {
            word(what);
        }
    }

    /** Reads one of the given words, in any letter case. */
    String oneOf(String what, Collection<String> choices) {
        String word = word(what);
        return choices.stream()
                .filter(word::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        place(),
                        "found '" + word + "' as " + what,
                        "crab-mse supports " + String.join(", ", new TreeSet<>(choices))
                                + " here; check that, and the counts above this line"));
    }

    <T> T oneOf(String what, Map<String, T> choices) {
        return Objects.requireNonNull(choices.get(oneOf(what, choices.keySet())));
    }

    void keyword(String keyword) {
        oneOf("the keyword " + keyword, List.of(keyword));
    }

    boolean flag(String what) {
        return oneOf(what, Map.of("TRUE", true, "ON", true, "FALSE", false, "OFF", false));
    }

    double number(String what) {
        String word = word(what);
        return Decimals.parse(word)
                .orElseThrow(() -> wrong("found '" + word + "' where a number, " + what + ", is needed"));
    }

    double amount(String what) {
        double value = number(what);
        if (value < 0) {
            throw wrong(what + " is negative");
        }
        if (value > LARGEST_AMOUNT) {
            throw wrong(what + " is too large to be real");
        }
        return value;
    }

    double positive(String what) {
        double value = number(what);
        if (!(value > 0)) {
            throw wrong(what + " is not positive");
        }
        return value;
    }

    double[] numbers(int count, String what) {
        return IntStream.range(0, count).mapToDouble(i -> number(what)).toArray();
    }

    double[] amounts(int count, String what) {
        return IntStream.range(0, count).mapToDouble(i -> amount(what)).toArray();
    }

    int integer(String what, int min, int max) {
        double value = number(what);
        if (value != Math.rint(value) || value < min || value > max) {
            throw wrong("found " + Decimals.plain(value) + " as " + what + ", which must be "
                    + (min == max ? "" + min : "a whole number from " + min + " to " + max));
        }
        return (int) value;
    }

    int count(String what) {
        return integer("the count of " + what, 0, MOST_ITEMS);
    }

    /** Reads an option for which only one value is implemented. */
    void only(double supported, String option) {
        double value = number(option);
        if (value != supported) {
            throw unsupported(
                    place(), option + " = " + Decimals.plain(value), "Set it to " + Decimals.plain(supported));
        }
    }

    /** Reads the name of a file beside this one. */
    Path file(String what) {
        Path named = TextFiles.beside(file, word(what).replace('\\', '/'));
        if (!Files.exists(named)) {
            throw new InputException(place(), what + " " + named + " is missing", "Put it there, or correct the name");
        }
        return named;
    }

    /** Left-over words mean that a count was too small, and that data would be lost. */
    void end() {
        if (next < words.size()) {
            throw wrong("found '" + words.get(next++).text() + "' after the end of the content");
        }
    }

    InputException wrong(String cause) {
        return new InputException(place(), cause, "Check this line, and the counts above it");
    }

    static InputException unsupported(String place, String option, String cure) {
        return new InputException(place, "crab-mse does not support TCSAM02's " + option, cure);
    }
}
