package org.crabmse.study.gmacs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InputException;

/** One of GMACS's input files: values that go by position, whatever the lines and comments around them. */
final class InputFile {
    private final Path file;
    private final List<Row> values = new ArrayList<>();
    private int next;

    InputFile(Path file) {
        this.file = file;
        int line = 0;
        for (String text : Row.linesOf(file)) {
            Row row = Row.of(file, ++line, text);
            row.words().forEach(word -> values.add(new Row(row.where(), List.of(word))));
        }
    }

    /** The next value, as a row of one word. */
    Row next(String what) {
        if (next >= values.size()) {
            throw fault("the file ends before " + what, Row.RERUN);
        }
        return values.get(next++);
    }

    int whole(String what, int least, int most) {
        return next(what).whole(0, what, least, most);
    }

    double number(String what, double least, double most) {
        return next(what).number(0, what, least, most);
    }

    /** The number so many places after the next; NaN for a word, or past the end. */
    double ahead(int places) {
        return has(places)
                ? Decimals.parse(values.get(next + places).words().get(0)).orElse(Double.NaN)
                : Double.NaN;
    }

    boolean has(int placesAhead) {
        return next + placesAhead < values.size();
    }

    /** Moves past values of any kind, all of which {@link #has} has found. */
    void pass(int count) {
        next += count;
    }

    /** Moves past so many numbers. */
    void skip(int count, String what) {
        for (int i = 0; i < count; i++) {
            next(what).number(0, what);
        }
    }

    /** A fault in the value just read. */
    InputException refusal(String cause, String cure) {
        return new InputException(values.get(next - 1).where(), cause, cure);
    }

    InputException fault(String cause, String cure) {
        return new InputException(file, cause, cure);
    }
}
