package org.crabmse.metrics.results;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.crabmse.study.Json;
import org.crabmse.study.Study;

/**
 * scores.jsonl: a line for each trajectory, in the order of trajectories.csv. With that file it gives back a finished
 * run's {@link TrajectoryJournal}, from which a larger study can go on.
 */
public final class TrajectoryScores {
    /** How many bytes of trajectories.csv are the trajectory's, and the rest of its entry. */
    private record Line(int rowBytes, TrajectoryJournal.Summary summary) {}

    private TrajectoryScores() {}

    static void write(TrajectoryJournal.Entry entry, OutputStream out) throws IOException {
        out.write(Json.bytes(new Line(entry.rows().length, entry.summary())));
        out.write('\n');
    }

    /** The numbers of a finished run's trajectories that did not fail. */
    public static IntStream completed(Path folder) throws IOException {
        IntStream.Builder numbers = IntStream.builder();
        try (MappingIterator<Line> lines = lines(folder)) {
            lines.forEachRemaining(line -> {
                if (!line.summary().failed()) {
                    numbers.add(line.summary().number());
                }
            });
        }
        return numbers.build();
    }

    /** Stores those trajectories in a new folder, as if an attempt at the larger study had ended them. */
    public static void carry(Path from, StudyExtension extension, Path to) throws IOException {
        Study larger = extension.larger();
        try (MappingIterator<Line> lines = lines(from);
                InputStream table =
                        new BufferedInputStream(Files.newInputStream(from.resolve(ResultFiles.TRAJECTORIES)));
                TrajectoryJournal journal = new TrajectoryJournal(to, larger.trajectories(), stored -> {})) {
            table.skipNBytes(
                    TrajectoryColumns.of(extension.smaller()).header().getBytes(StandardCharsets.UTF_8).length);
            while (lines.hasNext()) {
                Line line = lines.next();
                byte[] rows = table.readNBytes(line.rowBytes());
                if (!line.summary().failed()) {
                    int number = extension.number(line.summary().number());
                    ObjectNode summary = Json.MAPPER.valueToTree(line.summary());
                    journal.append(new TrajectoryJournal.Entry(
                            Json.MAPPER.treeToValue(summary.put("number", number), TrajectoryJournal.Summary.class),
                            number / larger.cells() < larger.recordedReplicates() ? rows : new byte[0]));
                }
            }
            journal.force();
        }
    }

    private static MappingIterator<Line> lines(Path folder) throws IOException {
        return Json.MAPPER
                .readerFor(Line.class)
                .readValues(folder.resolve(ResultFiles.SCORES).toFile());
    }
}
