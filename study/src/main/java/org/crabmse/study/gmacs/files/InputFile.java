package org.crabmse.study.gmacs.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InputException;
import org.jspecify.annotations.Nullable;

/** One of GMACS's input files: values that go by position, whatever the lines and comments around them. */
public final class InputFile {
    static final int END_MARK = 9999;
    static final String CORRECT = "Correct it, or look for a value too many or too few before it";

    private final String name;
    private final String[] words;
    private final int[] lines;
    private final double[] numbers;
    private int next;

    public InputFile(Path file) {
        this(file.toString(), Row.linesOf(file));
    }

    /** The name is for messages. */
    InputFile(String name, List<String> text) {
        this.name = name;
        List<String> found = new ArrayList<>();
        IntStream.Builder places = IntStream.builder();
        for (int line = 0; line < text.size(); line++) {
            for (String word : Row.wordsOf(text.get(line))) {
                found.add(word);
                places.add(line + 1);
            }
        }
        words = found.toArray(String[]::new);
        lines = places.build().toArray();
        numbers = found.stream()
                .mapToDouble(word -> Decimals.parse(word).orElse(Double.NaN))
                .toArray();
    }

    private InputFile(InputFile other) {
        name = other.name;
        words = other.words;
        lines = other.lines;
        numbers = other.numbers;
    }

    /** The same file, from its first value. */
    public InputFile fromStart() {
        return new InputFile(this);
    }

    /** The values alone, in their lines. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < words.length; i++) {
            text.append(words[i]).append(i + 1 < words.length && lines[i + 1] == lines[i] ? ' ' : '\n');
        }
        return text.toString();
    }

    /** How many values have been read. */
    int position() {
        return next;
    }

    public String word(String what) {
        if (next >= words.length) {
            throw fault("the file ends before " + what, "Use the whole file");
        }
        return words[next++];
    }

    public double number(String what) {
        String word = word(what);
        if (Double.isNaN(numbers[next - 1])) {
            throw refusal(what + " is '" + StringUtils.abbreviate(word, 40) + "', which is not a number", CORRECT);
        }
        return numbers[next - 1];
    }

    public double number(String what, double least, double most) {
        double value = number(what);
        if (value < least || value > most) {
            throw refusal(Row.outOfRange(what, value, least, most), CORRECT);
        }
        return value;
    }

    /** A number that is not negative. */
    double amount(String what) {
        return number(what, 0, Double.POSITIVE_INFINITY);
    }

    double positive(String what) {
        double value = number(what);
        require(value > 0, what + " is " + Decimals.plain(value) + ", and must be above 0");
        return value;
    }

    public int whole(String what, int least, int most) {
        double value = number(what, least, most);
        if (value != Math.rint(value)) {
            throw refusal(what + " is " + Decimals.plain(value) + ", and must be a whole number", CORRECT);
        }
        return (int) value;
    }

    /** A code, a phase or a year. */
    int whole(String what) {
        return whole(what, -END_MARK, END_MARK);
    }

    /** One of so many, which the file counts from 1 and the result from 0. */
    int position(String what, int count) {
        return whole(what, 1, count) - 1;
    }

    /** The same, or null for 0. */
    @Nullable
    Integer positionOrNone(String what, int count) {
        int number = whole(what, 0, count);
        return number == 0 ? null : number - 1;
    }

    boolean flag(String what) {
        return whole(what, 0, 1) == 1;
    }

    /** How many of something follow. The file's length limits it, so that no count can claim much memory. */
    int count(String what) {
        return whole(what, 0, words.length);
    }

    double[] amounts(int count, String what) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = amount(what);
        }
        return values;
    }

    /** So many things, read one after another. */
    static <T> List<T> times(int count, IntFunction<T> reader) {
        List<T> items = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            items.add(reader.apply(i));
        }
        return Collections.unmodifiableList(items);
    }

    /** The number so many places after the next; NaN for a word, or past the end. */
    public double ahead(int places) {
        return has(places) ? numbers[next + places] : Double.NaN;
    }

    public boolean has(int placesAhead) {
        return next + placesAhead < words.length;
    }

    /** Moves past values of any kind, all of which {@link #has} has found. */
    public void pass(int count) {
        next += count;
    }

    /** Moves past so many numbers. */
    public void skip(int count, String what) {
        for (int i = 0; i < count; i++) {
            number(what);
        }
    }

    void expectMark(int mark, String after) {
        String word = word("the " + mark + " after " + after);
        require(
                numbers[next - 1] == mark,
                "'" + StringUtils.abbreviate(word, 40) + "' stands where the " + mark + " after " + after + " belongs");
    }

    /** A condition on the value just read. */
    void require(boolean holds, String cause) {
        if (!holds) {
            throw refusal(cause, CORRECT);
        }
    }

    /** The file and line of the value just read. */
    String where() {
        return next == 0 ? name : name + ", line " + lines[next - 1];
    }

    /** A fault in the value just read. */
    public InputException refusal(String cause, String cure) {
        return new InputException(where(), cause, cure);
    }

    public InputException fault(String cause, String cure) {
        return new InputException(name, cause, cure);
    }
}
