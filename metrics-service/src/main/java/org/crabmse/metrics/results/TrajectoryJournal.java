package org.crabmse.metrics.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.crabmse.metrics.performance.Metrics;
import org.crabmse.metrics.performance.RebuildingCourse;
import org.crabmse.study.Json;
import org.crabmse.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * The ended trajectories of an unfinished run, on disk in the order in which they ended. Each entry is the lengths of
 * its summary and its rows, their CRC-32, the summary as JSON, and the rows as CSV. A torn last entry is dropped.
 */
public final class TrajectoryJournal implements Closeable {
    private static final String FILE = ResultFiles.UNFINISHED;
    private static final int HEADER_BYTES = 12;

    /**
     * What the result tables need of a trajectory, besides its rows.
     *
     * @param scores one value for each metric; empty if the trajectory failed
     * @param checks absent if the study checks no refits
     * @param rebuilding absent if the study has no rebuilding plan, or the trajectory failed
     */
    public record Summary(
            int number,
            double[] scores,
            int fits,
            List<Incident> incidents,
            @Nullable List<RefitCheck> checks,
            @Nullable RebuildingCourse rebuilding) {
        boolean failed() {
            return scores.length == 0;
        }
    }

    public record Entry(Summary summary, byte[] rows) {}

    private final FileChannel channel;
    private final long[] offsets;
    private long end;

    /** Hands over each entry that an earlier attempt stored. */
    public TrajectoryJournal(Path folder, int trajectories, Consumer<Summary> stored) throws IOException {
        this(
                FileChannel.open(
                        folder.resolve(FILE),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE),
                trajectories,
                stored);
        channel.truncate(end);
    }

    private TrajectoryJournal(FileChannel channel, int trajectories, Consumer<Summary> stored) throws IOException {
        this.channel = channel;
        offsets = new long[trajectories];
        for (ByteBuffer whole = readAt(0); whole != null; whole = readAt(end)) {
            Summary summary = parse(whole).summary();
            offsets[summary.number()] = end;
            end += whole.capacity();
            stored.accept(summary);
        }
    }

    /** The scores that a run which has stopped left in its folder. It changes nothing there. */
    public static Scoreboard scores(Path folder, Study study) throws IOException {
        Scoreboard scoreboard = new Scoreboard(study, Metrics.of(study));
        try (FileChannel channel = FileChannel.open(folder.resolve(FILE), StandardOpenOption.READ)) {
            new TrajectoryJournal(channel, study.trajectories(), scoreboard::add).close();
        }
        return scoreboard;
    }

    public void append(Entry entry) throws IOException {
        byte[] summary = Json.bytes(entry.summary());
        ByteBuffer whole = ByteBuffer.allocate(HEADER_BYTES + summary.length + entry.rows().length)
                .putInt(summary.length)
                .putInt(entry.rows().length)
                .putInt(0)
                .put(summary)
                .put(entry.rows());
        whole.putInt(8, checksum(whole)).flip();
        synchronized (this) {
            while (whole.hasRemaining()) {
                channel.write(whole, end + whole.position());
            }
            offsets[entry.summary().number()] = end;
            end += whole.capacity();
        }
    }

    public void force() throws IOException {
        channel.force(false);
    }

    /** Only once nothing more is appended; threads may then read side by side. */
    public Entry read(int number) throws IOException {
        ByteBuffer whole = readAt(offsets[number]);
        if (whole == null) {
            throw new IOException(FILE + " was changed during the run");
        }
        return parse(whole);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private @Nullable ByteBuffer readAt(long offset) throws IOException {
        long left = channel.size() - offset - HEADER_BYTES;
        if (left < 0) {
            return null;
        }
        ByteBuffer header = fill(ByteBuffer.allocate(HEADER_BYTES), offset);
        long length = (long) header.getInt(0) + header.getInt(4);
        if (header.getInt(0) <= 0 || header.getInt(4) < 0 || length > Math.min(left, 1 << 30)) {
            return null;
        }
        ByteBuffer whole = fill(ByteBuffer.allocate(HEADER_BYTES + (int) length), offset);
        return checksum(whole) == header.getInt(8) ? whole : null;
    }

    private ByteBuffer fill(ByteBuffer buffer, long offset) throws IOException {
        while (buffer.hasRemaining()) {
            if (channel.read(buffer, offset + buffer.position()) < 0) {
                throw new IOException(FILE + " was cut short during the run");
            }
        }
        return buffer;
    }

    private static Entry parse(ByteBuffer whole) throws IOException {
        int length = whole.getInt(0);
        byte[] summary = new byte[length];
        byte[] rows = new byte[whole.getInt(4)];
        whole.get(HEADER_BYTES, summary).get(HEADER_BYTES + length, rows);
        return new Entry(Json.MAPPER.readValue(summary, Summary.class), rows);
    }

    private static int checksum(ByteBuffer whole) {
        CRC32 crc = new CRC32();
        crc.update(whole.duplicate().clear().position(HEADER_BYTES));
        return (int) crc.getValue();
    }
}
