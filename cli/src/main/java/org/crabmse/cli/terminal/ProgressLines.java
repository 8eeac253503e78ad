package org.crabmse.cli.terminal;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.crabmse.events.Message;
import org.crabmse.events.Progress;
import org.crabmse.study.Json;
import org.crabmse.study.input.Names;
import org.jspecify.annotations.Nullable;

/** Reports a study's progress as lines of JSON, a few each second. docs/reference/run-folder.md defines them. */
public final class ProgressLines {
    private static final long GAP_NANOS = 200_000_000;

    private record Line(
            String progress,
            long yearsDone,
            long yearsInAll,
            int failedTrajectories,
            double seconds,
            String folder,
            @Nullable String problem) {}

    private final PrintWriter err;
    private final Path folder;
    private final long startNanos = System.nanoTime();
    private Progress counts;
    private long writtenNanos;
    private boolean over;

    /** Writes the first line. */
    public ProgressLines(PrintWriter err, Path folder, long yearsInAll) {
        this.err = err;
        this.folder = folder.toAbsolutePath();
        counts = new Progress("", Progress.State.RUNNING, 0, yearsInAll, 0, List.of(), null);
        write("running", null);
    }

    public synchronized void show(Message message) {
        if (message instanceof Progress progress
                && progress.yearsInAll() > 0
                && progress.yearsDone() >= counts.yearsDone()) {
            counts = progress;
            if (!over && System.nanoTime() - writtenNanos >= GAP_NANOS) {
                write("running", null);
            }
        }
    }

    /** Writes the last line. */
    public synchronized void end(Progress last) {
        over = true;
        write(last.state() == Progress.State.RUNNING ? "cancelled" : Names.of(last.state()), last.problem());
    }

    private void write(String state, @Nullable String problem) {
        writtenNanos = System.nanoTime();
        Line line = new Line(
                state,
                counts.yearsDone(),
                counts.yearsInAll(),
                counts.failedTrajectories(),
                Math.round((writtenNanos - startNanos) / 1e6) / 1000.0,
                folder.toString(),
                problem);
        err.println(new String(Json.bytes(line), StandardCharsets.UTF_8));
        err.flush();
    }
}
