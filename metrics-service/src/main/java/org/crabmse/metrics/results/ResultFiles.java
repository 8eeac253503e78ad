package org.crabmse.metrics.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.crabmse.events.Trajectory;
import org.crabmse.study.RebuildingPlan;
import org.crabmse.study.Study;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.Names;
import org.crabmse.study.output.CsvRow;
import org.crabmse.study.output.OutputFiles;

/** The files of a finished run. Rows go by scenario, rule, replicate and year, whatever order the outcomes came in. */
public final class ResultFiles {
    public static final String METRICS = "metrics.csv";
    public static final String TRAJECTORIES = "trajectories.csv";
    public static final String INCIDENTS = "incidents.csv";

    /** Only with check_refits. */
    public static final String REFIT_CHECKS = "refit-checks.csv";

    public static final String ACROSS = "across-scenarios.csv";
    public static final String RANKS = "ranks.csv";
    public static final String DECISION_MATRIX = "decision-matrix.csv";

    /** These two only with a rebuilding plan. */
    public static final String REBUILDING = "rebuilding.csv";

    public static final String REBUILDING_BY_YEAR = "rebuilding-by-year.csv";
    public static final String REPORT = "report.html";
    public static final String SUMMARY = "summary.html";

    /** What extending the run needs of each trajectory, besides its rows. */
    public static final String SCORES = "scores.jsonl";

    /** Only in an extended run: the archive of the run that it began from. */
    public static final String EARLIER = "earlier.jsonl.gz";

    /** Holds the ended trajectories until the run is finished. */
    public static final String UNFINISHED = "trajectories.part";

    /** What a finished run holds, besides its messages. */
    public static final List<String> ALL = List.of(
            METRICS,
            TRAJECTORIES,
            INCIDENTS,
            REFIT_CHECKS,
            ACROSS,
            RANKS,
            DECISION_MATRIX,
            REBUILDING,
            REBUILDING_BY_YEAR,
            REPORT,
            SUMMARY,
            Manifest.FILE);

    /** Those, and the files that only the commands read. */
    public static final List<String> CHECKED =
            Stream.concat(ALL.stream(), Stream.of(SCORES, EARLIER)).toList();

    private ResultFiles() {}

    /** The lines of metrics.csv, with names as that file spells them. */
    public static List<Scoreboard.Line> readMetrics(Path folder) throws IOException {
        return read(
                folder.resolve(METRICS),
                row -> new Scoreboard.Line(
                        row.get("scenario"),
                        row.get("rule"),
                        row.get("metric"),
                        number(row, "value"),
                        number(row, "mc_se"),
                        row.get("unit"),
                        Integer.parseInt(row.get("replicates"))));
    }

    /** The first failed trajectory of incidents.csv, and its error. */
    public static Optional<String> firstFailure(Path folder) throws IOException {
        return read(folder.resolve(INCIDENTS), row -> row).stream()
                .filter(row -> row.get("kind").equals(Names.of(Incident.Kind.FAILED_TRAJECTORY)))
                .findFirst()
                .map(row -> "scenario '" + row.get("scenario") + "', rule '" + row.get("rule") + "', replicate "
                        + row.get("replicate") + (row.get("year").equals("0") ? "" : ", year " + row.get("year")) + ": "
                        + row.get("detail"));
    }

    static <T> List<T> read(Path file, Function<CSVRecord, T> line) throws IOException {
        try (CSVParser rows = CSVParser.parse(
                file,
                StandardCharsets.UTF_8,
                CSVFormat.DEFAULT.builder().setHeader().get())) {
            return rows.stream().map(line).toList();
        } catch (IllegalArgumentException | UncheckedIOException e) {
            throw new InputException(file, "this is not as the run wrote it", "Restore the file");
        }
    }

    static double number(CSVRecord row, String column) {
        return Decimals.parse(row.get(column)).orElse(Double.NaN);
    }

    /** The same, with names as the study spells them. */
    public static List<Scoreboard.Line> readMetrics(Path folder, Study study) throws IOException {
        List<Scoreboard.Line> lines = new ArrayList<>(readMetrics(folder));
        if (lines.isEmpty() || lines.size() % study.cells() != 0) {
            throw new InputException(
                    folder.resolve(METRICS), "the file does not fit the study in " + Manifest.FILE, "Restore it");
        }
        for (int i = 0; i < lines.size(); i++) {
            Scoreboard.Line line = lines.get(i);
            Trajectory first = Trajectory.of("", study.settings(), i / (lines.size() / study.cells()));
            lines.set(
                    i,
                    new Scoreboard.Line(
                            first.scenario(),
                            first.rule(),
                            line.metric(),
                            line.value(),
                            line.mcSe(),
                            line.unit(),
                            line.replicates()));
        }
        return lines;
    }

    public static void write(
            Path folder, Study study, Scoreboard scoreboard, TrajectoryJournal spool, String trajectoryHeader)
            throws IOException {
        List<RefitCheck> checks = new ArrayList<>();
        OutputFiles.write(
                folder.resolve(TRAJECTORIES),
                rows -> OutputFiles.write(
                        folder.resolve(INCIDENTS),
                        incidents -> OutputFiles.write(folder.resolve(SCORES), scores -> {
                            rows.write(trajectoryHeader.getBytes(StandardCharsets.UTF_8));
                            incidents.write("scenario,rule,replicate,year,kind,detail,asked_kt,taken_kt\n"
                                    .getBytes(StandardCharsets.UTF_8));
                            for (int cell = 0; cell < study.cells(); cell++) {
                                for (int number = cell; number < study.trajectories(); number += study.cells()) {
                                    TrajectoryJournal.Entry entry = spool.read(number);
                                    rows.write(entry.rows());
                                    TrajectoryScores.write(entry, scores);
                                    checks.addAll(Objects.requireNonNullElse(
                                            entry.summary().checks(), List.of()));
                                    incidents.write(incidentRows(
                                            Trajectory.of("", study.settings(), number),
                                            entry.summary().incidents()));
                                }
                            }
                        })));
        if (study.settings().checkRefits() != null) {
            OutputFiles.writeCsv(
                    folder.resolve(REFIT_CHECKS), RefitCheck.HEADER, row -> checks.forEach(check -> check.write(row)));
        }
        List<Scoreboard.Line> lines = scoreboard.lines();
        RebuildingPlan plan = study.settings().metrics().rebuilding();
        if (plan != null) {
            new RebuildingTables(study, plan, scoreboard, lines).write(folder);
        }
        if (study.detailed()) {
            AcrossScenarios.write(folder, AcrossScenarios.of(study, scoreboard, lines));
            new Ranking(study, scoreboard.metrics(), lines).write(folder);
        }
        OutputFiles.writeCsv(
                folder.resolve(METRICS),
                "scenario,rule,metric,value,mc_se,unit,replicates",
                row -> lines.forEach(line -> row.text(line.scenario())
                        .text(line.rule())
                        .text(line.metric())
                        .number(line.value())
                        .number(line.mcSe())
                        .text(line.unit())
                        .whole(line.replicates())
                        .end()));
    }

    private static byte[] incidentRows(Trajectory trajectory, List<Incident> incidents) {
        StringBuilder text = new StringBuilder();
        CsvRow row = new CsvRow(text);
        for (Incident incident : incidents) {
            row.text(trajectory.scenario())
                    .text(trajectory.rule())
                    .whole(trajectory.replicate())
                    .whole(incident.year())
                    .word(incident.kind())
                    .text(incident.detail())
                    .number(Objects.requireNonNullElse(incident.askedKt(), Double.NaN))
                    .number(Objects.requireNonNullElse(incident.takenKt(), Double.NaN))
                    .end();
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
