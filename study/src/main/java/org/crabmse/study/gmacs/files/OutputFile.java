package org.crabmse.study.gmacs.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crabmse.study.input.InputException;

/** Gmacsall.out: labelled lines, then named blocks. */
public final class OutputFile {
    private static final Pattern VERSION =
            // Development builds and some releases word the line in other ways, or misspell it.
            Pattern.compile("(?i)GMACS[a-z :]{1,40}((\\d{1,3}\\.\\d{1,3})\\.?(\\d{0,4})[\\w.]*)");
    private static final Pattern HEADING =
            Pattern.compile("(?:--)?([^#:]{1,80}+):\\s*+(?:dataframe|matrix|vector)\\s*+");
    private static final String RELEASE = "2.20";
    private static final int FIRST_WITH_BLOCKS = 14;
    private static final int PREAMBLE_LINES = 100;

    private final Path file;
    private final List<String> lines;
    private final Map<String, Integer> blocks = new HashMap<>();
    private final MatchResult version;

    /** A block's rows, found by their first words. */
    public record Table(String where, String name, Map<String, Row> rows) {
        /** The words after the key. */
        public Row row(Object... key) {
            String words = Stream.of(key).map(String::valueOf).collect(Collectors.joining(" "));
            Row row = rows.get(words);
            if (row == null) {
                throw new InputException(where, "the block " + name + " has no row '" + words + "'", Row.RERUN);
            }
            return row;
        }
    }

    public OutputFile(Path file) {
        this.file = file;
        lines = Row.linesOf(file);
        version = supportedVersion();
        for (int i = 0; i < lines.size(); i++) {
            Matcher heading = HEADING.matcher(lines.get(i));
            if (heading.matches() && blocks.put(heading.group(1).strip(), i) != null) {
                throw row(i).fault("the block " + heading.group(1) + " is given twice");
            }
        }
    }

    public String version() {
        return version.group(1);
    }

    /** The last part of the version. */
    public int revision() {
        return revision(version);
    }

    /** The words after each label of this name at the top of the file. */
    Stream<Row> labelledAtTop(String label) {
        return IntStream.range(0, Math.min(PREAMBLE_LINES, lines.size()))
                .filter(i -> lines.get(i).startsWith(label + ":"))
                .mapToObj(i -> Row.of(file, i + 1, lines.get(i).substring(label.length() + 1)));
    }

    public boolean has(String block) {
        return blocks.containsKey(block);
    }

    /** The words after a label at the top of the file. */
    public Row general(String label) {
        return labelledAtTop(label).findFirst().orElseThrow(() -> unknownLayout("the line '" + label + ":'"));
    }

    /** The rows of a matrix, or the header and rows of a data frame. */
    public List<Row> rows(String block) {
        List<Row> rows = new ArrayList<>();
        for (int i = start(block) + 1;
                i < lines.size() && !HEADING.matcher(lines.get(i)).matches();
                i++) {
            if (lines.get(i).startsWith(">EO")) {
                if (rows.isEmpty()) {
                    throw row(i).fault("the block " + block + " is empty");
                }
                return rows;
            }
            Row row = row(i);
            if (!row.words().isEmpty()) {
                rows.add(row);
            }
        }
        throw row(start(block)).fault("the block " + block + " has no end, so the file may have been cut short");
    }

    public Row vector(String block) {
        return row(Math.min(start(block) + 1, lines.size() - 1));
    }

    /** A data frame whose header must begin with these columns, which are the key of each row. */
    public Table table(String block, String... keys) {
        List<Row> rows = rows(block);
        if (!String.join(" ", rows.get(0).words()).concat(" ").startsWith(String.join(" ", keys) + " ")) {
            throw unknownLayout("the columns " + String.join(", ", keys) + " at the start of " + block);
        }
        Map<String, Row> byKey = new HashMap<>();
        for (Row row : rows.subList(1, rows.size())) {
            String key = String.join(
                    " ",
                    row.words().subList(0, Math.min(keys.length, row.words().size())));
            if (byKey.put(key, row.from(keys.length)) != null) {
                throw row.fault("the block " + block + " has the row '" + key + "' twice");
            }
        }
        return new Table(row(start(block)).where(), block, byKey);
    }

    /** The position of a column in a data frame's header. */
    public int column(String block, String name) {
        int position = rows(block).get(0).words().indexOf(name);
        if (position < 0) {
            throw unknownLayout("the column " + name + " in " + block);
        }
        return position;
    }

    /** The words after the colon, in a block of rows like {@code 4 name (remark): 1.5 ...}. */
    public Optional<Row> labelled(String block, String label) {
        Pattern pattern = Pattern.compile("(?:\\d+ )?" + Pattern.quote(label) + "(?: \\([^)]*\\))? ?:(.*)");
        for (Row row : rows(block)) {
            Matcher found = pattern.matcher(String.join(" ", row.words()));
            if (found.matches()) {
                return Optional.of(
                        new Row(row.where(), List.of(found.group(1).strip().split(" ", -1))));
            }
        }
        return Optional.empty();
    }

    public InputException unknownLayout(String missing) {
        return fault(
                "this output of GMACS " + version() + " lacks " + missing
                        + ", so it is incomplete or its layout is unknown",
                Row.RERUN);
    }

    public InputException fault(String cause, String cure) {
        return new InputException(file, cause, cure);
    }

    private int start(String block) {
        Integer line = blocks.get(block);
        if (line == null) {
            throw unknownLayout("the block " + block);
        }
        return line;
    }

    private Row row(int index) {
        return Row.of(file, index + 1, lines.get(index));
    }

    private static int revision(MatchResult version) {
        return Integer.parseInt("0" + version.group(3));
    }

    private MatchResult supportedVersion() {
        String cure = "Run the model with GMACS " + RELEASE + "." + FIRST_WITH_BLOCKS + " or a later " + RELEASE;
        Matcher found = lines.stream()
                .limit(PREAMBLE_LINES)
                .map(VERSION::matcher)
                .filter(Matcher::find)
                .findFirst()
                .orElseThrow(() -> fault("no line at the top gives the GMACS version, so the layout is unknown", cure));
        if (!found.group(2).equals(RELEASE) || revision(found) < FIRST_WITH_BLOCKS) {
            throw fault("the layout of GMACS version " + found.group(1) + " is not supported", cure);
        }
        return found.toMatchResult();
    }
}
