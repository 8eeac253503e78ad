package org.crabmse.study.input;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Reads a column's numbers with either decimal mark. The whole column decides what 1,234 or 1.234 means. */
final class NumberColumn {
    private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,3}");

    private enum Mark {
        POINT('.', ','),
        COMMA(',', '.');

        private final char decimal;
        private final char thousands;
        private final Pattern grouped;

        Mark(char decimal, char thousands) {
            this.decimal = decimal;
            this.thousands = thousands;
            grouped = Pattern.compile(
                    "[-+]?[1-9]\\d{0,2}([" + thousands + " '’])\\d{3}(?:\\1\\d{3}){0,5}(?:[" + decimal + "]\\d++)?");
        }

        Mark other() {
            return this == POINT ? COMMA : POINT;
        }

        OptionalDouble parse(String cell) {
            String digits =
                    grouped.matcher(cell).matches() ? StringUtils.replaceChars(cell, thousands + " '’", "") : cell;
            return digits.indexOf(thousands) >= 0
                    ? OptionalDouble.empty()
                    : Decimals.parse(digits.replace(decimal, '.'));
        }
    }

    private final char delimiter;
    private final boolean[] decimalSeen = new boolean[2];
    private final boolean[] thousandsSeen = new boolean[2];
    private final boolean wholeSeen;

    NumberColumn(List<String> cells, char delimiter) {
        this.delimiter = delimiter;
        List<String> typed = cells.stream().map(Decimals::typed).toList();
        wholeSeen = typed.stream().anyMatch(WHOLE.asMatchPredicate());
        for (String cell : typed) {
            for (Mark mark : Mark.values()) {
                if (mark.parse(cell).isPresent() && mark.other().parse(cell).isEmpty()) {
                    decimalSeen[mark.ordinal()] = true;
                    thousandsSeen[mark.ordinal()] |= cell.indexOf(mark.thousands) >= 0;
                }
            }
        }
    }

    double number(String written, String where) {
        String cell = Decimals.typed(written);
        OptionalDouble value = EITHER.matcher(cell).matches()
                ? markOf(cell, where).parse(cell)
                : Mark.POINT.parse(cell).isPresent() ? Mark.POINT.parse(cell) : Mark.COMMA.parse(cell);
        return value.orElseThrow(() -> new InputException(
                where,
                "'" + StringUtils.abbreviate(written, 40) + "' is not a plain number",
                "Write it with a decimal point and no thousands separator"));
    }

    private Mark markOf(String cell, String where) {
        Mark own = cell.indexOf('.') >= 0 ? Mark.POINT : Mark.COMMA;
        boolean ownSeen = decimalSeen[own.ordinal()];
        if (thousandsSeen[own.other().ordinal()] && !ownSeen) {
            return own.other();
        }
        // Semicolons go with decimal commas, so 850 beside 1.234 is then as likely to mean 1234.
        boolean usual = delimiter == ';' ? own == Mark.COMMA || !wholeSeen : own == Mark.POINT;
        if (!thousandsSeen[own.other().ordinal()]
                && (ownSeen || (usual && !decimalSeen[own.other().ordinal()]))) {
            return own;
        }
        throw new InputException(
                where,
                "'" + cell + "' may have a decimal mark or a thousands separator, and the other rows do not show which",
                "Write " + cell.replace(',', '.') + "0 or " + cell.replaceAll("[.,]", ""));
    }
}
