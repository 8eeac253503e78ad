package org.crabmse.study.output;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.crabmse.study.input.TextFiles;

/** Writes result files so that a reader sees the whole file or none. */
public final class OutputFiles {
    /** Fills a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    interface Rename {
        void run() throws IOException;
    }

    private static final int MOST_TRIES = 200;
    private static final Duration PAUSE = Duration.ofMillis(25);

    private OutputFiles() {}

    public static void write(Path file, Content content) throws IOException {
        Path partial = file.resolveSibling(file.getFileName() + ".tmp");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial), 1 << 16)) {
                content.writeTo(out);
            }
            // Else a power cut could leave the new name on an empty file.
            try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                written.force(false);
            }
            Rename rename = () -> Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            if (File.separatorChar == '\\') {
                outlastingReaders(file, MOST_TRIES, rename);
            } else {
                rename.run();
            }
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Windows replaces no file that is open, as it may be for a moment in a virus scanner or the live page's server. */
    static void outlastingReaders(Path file, int mostTries, Rename rename) throws IOException {
        for (int tries = 1; ; tries++) {
            try {
                rename.run();
                return;
            } catch (FileSystemException refused) {
                if (tries == mostTries) {
                    throw new FileSystemException(
                            file.toString(),
                            null,
                            TextFiles.reason(refused) + ". If it is open in another program, close it there");
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    public static void writeText(Path file, CharSequence text) throws IOException {
        write(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
    }

    public static void writeCsv(Path file, String header, Consumer<CsvRow> rows) throws IOException {
        StringBuilder text = new StringBuilder(header).append('\n');
        rows.accept(new CsvRow(text));
        writeText(file, text);
    }
}
