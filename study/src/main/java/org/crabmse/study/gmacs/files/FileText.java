package org.crabmse.study.gmacs.files;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crabmse.population.Maturity;
import org.crabmse.study.gmacs.inputs.YearSpan;
import org.crabmse.study.input.Decimals;
import org.jspecify.annotations.Nullable;

/** The text of an input file, as it is written. */
final class FileText {
    private final StringBuilder text = new StringBuilder();

    FileText comment(String comment) {
        text.append("# ").append(comment).append('\n');
        return this;
    }

    /** A line of words, numbers, flags and arrays or lists of those, under its comment. */
    FileText put(String comment, Object... values) {
        return comment(comment).line(values);
    }

    FileText line(Object... values) {
        text.append(words(Arrays.asList(values)).collect(Collectors.joining(" ")))
                .append('\n');
        return this;
    }

    /** A line with one value for each item. */
    <T> FileText each(String comment, List<T> items, Function<T, Object> value) {
        return put(comment, items.stream().map(value).toList());
    }

    /** The file's number for a position, which is 0 for none. */
    static int number(@Nullable Integer position) {
        return position == null ? 0 : position + 1;
    }

    /** The file's code for a choice that counts from 1, which is 0 for none. */
    static int code(@Nullable Enum<?> choice) {
        return choice instanceof Maturity state
                ? Codes.MATURITIES.indexOf(state) + 1
                : choice == null ? 0 : choice.ordinal() + 1;
    }

    String ended() {
        return put("End of file", InputFile.END_MARK).toString();
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private static Stream<String> words(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().flatMap(FileText::words);
        }
        if (value instanceof double[] numbers) {
            return Arrays.stream(numbers).mapToObj(Decimals::plain);
        }
        if (value instanceof YearSpan years) {
            return Stream.of("" + years.first(), "" + years.last());
        }
        return Stream.of(
                value instanceof Double number
                        ? Decimals.plain(number)
                        : value instanceof Boolean flag ? (flag ? "1" : "0") : value.toString());
    }
}
