package org.crabmse.metrics.results;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.crabmse.events.Estimates;
import org.crabmse.events.Fit;
import org.crabmse.events.MessageJson;
import org.crabmse.events.Outcome;
import org.crabmse.events.StockDetail;
import org.crabmse.events.Trajectory;
import org.crabmse.study.Study;
import org.crabmse.study.input.InputException;
import org.crabmse.study.output.CsvRow;
import org.jspecify.annotations.Nullable;

/** Reads trajectories.csv back as outcomes. Estimates that the file does not hold are NaN. */
public final class TrajectoryTable {
    /** Takes the trajectories in the file's order: by cell, then replicate. A failed one is short, or absent. */
    public interface Reader {
        void accept(int cell, List<Outcome> years) throws IOException;
    }

    private final Study study;
    private final Map<String, Integer> columns = new HashMap<>();
    private String[] row = {};
    private int cell;

    private TrajectoryTable(Study study) {
        this.study = study;
    }

    /** Hands over the first so many replicates of each cell. */
    public static void read(Path folder, Study study, int replicates, Reader reader) throws IOException {
        Path file = folder.resolve(ResultFiles.TRAJECTORIES);
        try (CSVParser csv = CSVParser.parse(Files.newBufferedReader(file), CSVFormat.RFC4180)) {
            try {
                new TrajectoryTable(study).read(csv.iterator(), replicates, reader);
            } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                throw new InputException(
                        file + ", line " + csv.getCurrentLineNumber(),
                        "this is not as the run wrote it (" + MessageJson.reason(e) + ")",
                        "Restore the file");
            }
        }
    }

    /** The rows of one trajectory, as the metrics service has just made them. */
    public static List<Outcome> parse(Study study, int number, String header, byte[] rows) throws IOException {
        List<Outcome> found = new ArrayList<>();
        try (CSVParser csv = CSVParser.parse(header + new String(rows, StandardCharsets.UTF_8), CSVFormat.RFC4180)) {
            TrajectoryTable table = new TrajectoryTable(study);
            table.cell = number % study.cells();
            table.read(csv.iterator(), Integer.MAX_VALUE, (cell, years) -> found.addAll(years));
        }
        return found;
    }

    private void read(Iterator<CSVRecord> csv, int replicates, Reader reader) throws IOException {
        next(csv);
        List.of(row).forEach(name -> columns.put(name, columns.size()));
        List<Outcome> years = new ArrayList<>();
        while (next(csv)) {
            int year = Integer.parseInt(text("year"));
            int replicate = Integer.parseInt(text("replicate"));
            if (year == study.firstYear() && !years.isEmpty()) {
                reader.accept(cell, years);
                years = new ArrayList<>();
            }
            if (replicate <= replicates) {
                if (year != study.firstYear() + years.size() || year > study.lastYear()) {
                    throw new IllegalArgumentException("the years are out of order");
                }
                years.add(outcome(
                        years.isEmpty() ? trajectory(replicate) : years.get(0).trajectory(), year));
            }
        }
        if (!years.isEmpty()) {
            reader.accept(cell, years);
        }
    }

    private boolean next(Iterator<CSVRecord> csv) {
        try {
            boolean found = csv.hasNext();
            if (found) {
                row = csv.next().values();
            }
            return found;
        } catch (UncheckedIOException e) {
            throw new IllegalArgumentException(ExceptionUtils.getRootCause(e).getMessage(), e);
        }
    }

    private Trajectory trajectory(int replicate) {
        for (; cell < study.cells(); cell++) {
            Trajectory candidate = Trajectory.of("", study.settings(), (replicate - 1) * study.cells() + cell);
            if (CsvRow.guarded(candidate.scenario()).equals(text("scenario"))
                    && CsvRow.guarded(candidate.rule()).equals(text("rule"))) {
                return candidate;
            }
        }
        throw new IllegalArgumentException("the scenario or rule is not the next of the study");
    }

    private Outcome outcome(Trajectory trajectory, int year) {
        return new Outcome(
                trajectory,
                year,
                new Outcome.Quota(
                        number("tac_kt"),
                        Outcome.Source.valueOf(word("tac_source")),
                        text("branch"),
                        StringUtils.stripToNull(text("cap"))),
                new Outcome.Harvest(
                        number("directed_rate"),
                        Outcome.Limit.valueOf(word("catch_limit")),
                        number("retained_kt"),
                        number("discarded_kt"),
                        number("total_mortality_kt")),
                new Outcome.TrueState(
                        number("mmb_july_kt"),
                        number("mmb_mating_kt"),
                        number("mmb_next_july_kt"),
                        number("mfb_mating_kt"),
                        number("exploitable_legal_kt"),
                        number("recruits_millions"),
                        number("b35_kt"),
                        number("f35"),
                        number("ofl_kt"),
                        number("ofl_next_kt")),
                text("mmb_estimate_kt").isEmpty() ? null : estimates(),
                text("fit").isEmpty()
                        ? null
                        : new Fit(
                                Fit.Status.valueOf(word("fit")),
                                Integer.parseInt(text("parameters")),
                                Integer.parseInt(text("evaluations"))),
                study.detailed()
                        ? new Outcome.TrueDetail(
                                number("spawning_kt"),
                                number("mma_millions"),
                                number("cpue"),
                                number("effort"),
                                number("natural_mortality"),
                                optional("environment"),
                                optional("large_males_kt"),
                                optional("unfished_status"),
                                optional("reduced_status"),
                                optional("ofl_before_floor_kt"))
                        : null);
    }

    private Estimates estimates() {
        return new Estimates(
                number("mmb_estimate_kt"),
                number("mfb_estimate_kt"),
                number("mmb_average_estimate_kt"),
                number("mfb_average_estimate_kt"),
                number("exploitable_legal_estimate_kt"),
                Double.NaN,
                number("mmb_july_estimate_kt"),
                number("ofl_estimate_kt"),
                number("abc_estimate_kt"),
                Double.NaN,
                number("b35_estimate_kt"),
                number("f35_estimate"),
                Double.NaN,
                Double.NaN,
                study.detailed() && !text("mma_estimate_millions").isEmpty() ? detail() : null);
    }

    private StockDetail detail() {
        double none = Double.NaN;
        return new StockDetail(
                none,
                number("last_spawning_estimate_kt"),
                number("msst_estimate_kt"),
                number("mma_estimate_millions"),
                number("mma_average_estimate_millions"),
                none,
                none,
                none,
                none,
                none,
                none,
                none,
                none,
                none,
                none,
                none,
                none,
                none,
                none,
                none,
                none);
    }

    private String text(String column) {
        Integer index = columns.get(column);
        if (index == null) {
            throw new IllegalArgumentException("there is no column " + column);
        }
        return row[index];
    }

    /** Absent if the cell is empty, or the study has no such column. */
    private @Nullable Double optional(String column) {
        return !columns.containsKey(column) || text(column).isEmpty() ? null : number(column);
    }

    private String word(String column) {
        return text(column).toUpperCase(Locale.ROOT);
    }

    private double number(String column) {
        String text = text(column);
        return text.isEmpty() ? Double.NaN : NumberInput.parseDouble(text, true);
    }
}
