package org.crabmse.study.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads one value a year from a CSV file, as spreadsheets and R save them. */
public final class YearlyCsv {
    private YearlyCsv() {}

    /** The header row is the first that names both {@code year} and the column. Other columns are ignored. */
    public static Map<Integer, Double> read(Path file, String column) {
        return read(file, column, false);
    }

    /** The same for a column that may be negative. */
    public static Map<Integer, Double> readSigned(Path file, String column) {
        return read(file, column, true);
    }

    private static Map<Integer, Double> read(Path file, String column, boolean signed) {
        List<String> lines = TextFiles.read(file).lines().toList();
        for (int header = 0; header < lines.size(); header++) {
            for (char delimiter : ",;\t".toCharArray()) {
                List<String> names = cells(lines.get(header), delimiter).stream()
                        .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("[\\s.-]+", "_"))
                        .toList();
                if (names.contains("year") && names.contains(column)) {
                    if (Collections.frequency(names, "year") + Collections.frequency(names, column) > 2) {
                        throw new InputException(
                                file + ", line " + (header + 1),
                                "a column is named twice",
                                "Keep one 'year' and one '" + column + "'");
                    }
                    return rows(file, lines, header, delimiter, names, column, signed);
                }
            }
        }
        throw new InputException(
                file,
                "no header row names the columns 'year' and '" + column + "'",
                "Begin the file with the line year," + column);
    }

    private static Map<Integer, Double> rows(
            Path file,
            List<String> lines,
            int header,
            char delimiter,
            List<String> names,
            String column,
            boolean signed) {
        Map<Integer, Double> values = new TreeMap<>();
        for (int line = header + 1; line < lines.size(); line++) {
            String text = lines.get(line);
            if (text.replaceAll("[\\s\\u00a0,;\"]", "").isEmpty() || text.startsWith("#")) {
                continue;
            }
            String where = file + ", line " + (line + 1);
            List<String> cells = cells(text, delimiter);
            if (cells.size() <= Math.max(names.indexOf("year"), names.indexOf(column))
                    || cells.stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new InputException(
                        where,
                        "the row has " + cells.size() + " cells and the header " + names.size(),
                        "Give each row the header's columns, with a decimal point and closed quotes");
            }
            double year = number(cells.get(names.indexOf("year")), delimiter, where);
            double value = number(cells.get(names.indexOf(column)), delimiter, where);
            if (year != Math.rint(year) || year < 0 || year > Years.LATEST || (value < 0 && !signed)) {
                throw new InputException(
                        where,
                        "the year must be a whole number" + (signed ? "" : " and " + column + " zero or more"),
                        "Correct the row");
            }
            if (values.put((int) year, value) != null) {
                throw new InputException(where, "the year " + (int) year + " is given twice", "Remove one row");
            }
        }
        return values;
    }

    private static double number(String cell, char delimiter, String where) {
        // Only semicolons between cells make a comma certain to be the decimal mark.
        boolean decimalComma = delimiter == ';' || !cell.matches("[-+]?[1-9]\\d{0,2},\\d{3}");
        return Decimals.parse(decimalComma ? cell.replace(',', '.') : cell)
                .orElseThrow(() -> new InputException(
                        where,
                        "'" + cell + "' is not a plain number",
                        "Write it with a decimal point and no thousands separator"));
    }

    private static List<String> cells(String line, char delimiter) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return parser.stream()
                    .flatMap(CSVRecord::stream)
                    .map(cell -> cell.replace('\u00a0', ' ').strip())
                    .toList();
        } catch (IOException | UncheckedIOException unclosedQuote) {
            return List.of();
        }
    }
}
