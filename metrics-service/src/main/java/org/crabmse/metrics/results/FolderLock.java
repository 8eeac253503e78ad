package org.crabmse.metrics.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import org.crabmse.study.input.InputException;

/**
 * Keeps other writers out of a folder. The system holds the lock, so a process that is killed leaves none behind. On a
 * file system with no locks, only this process is kept out.
 */
public final class FolderLock implements Closeable {
    private static final String FILE = "run.lock";

    /** Writers contend for one byte and onlookers test the other, so that a look never turns a writer away. */
    private static final long WRITER_BYTE = 1;

    private static final long SIGNAL_BYTE = 2;

    /** Closing any channel to a file drops the process's locks on it, so a file that is held is never opened again. */
    private static final Map<Path, FolderLock> HELD = new HashMap<>();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Throws {@link InputException} if the folder has a writer. */
    public static FolderLock take(Path folder) throws IOException {
        Path file = folder.toRealPath().resolve(FILE);
        synchronized (HELD) {
            // A second try follows a writer that left between the opening and the locking.
            for (int attempt = 0; attempt < 2 && !HELD.containsKey(file); attempt++) {
                FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                if (locked(channel) && (channel.size() == 0 || attempt > 0)) {
                    FolderLock lock = new FolderLock(file, channel);
                    HELD.put(file, lock);
                    return lock;
                }
                channel.close();
            }
        }
        throw new InputException(
                folder,
                "the folder is in use: a run is going on in it, or another command is writing to it",
                "Wait for that, or stop it");
    }

    /** The same, for a service that may take up a study whose folder it holds already. */
    public static FolderLock takeOrKeep(Path folder) throws IOException {
        synchronized (HELD) {
            FolderLock held = HELD.get(folder.toRealPath().resolve(FILE));
            return held != null ? held : take(folder);
        }
    }

    /** Whether a living process is writing to the folder. */
    public static boolean inUse(Path folder) {
        synchronized (HELD) {
            try {
                Path file = folder.toRealPath().resolve(FILE);
                if (HELD.containsKey(file)) {
                    return true;
                }
                try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
                    return channel.tryLock(SIGNAL_BYTE, 1, true) == null;
                }
            } catch (IOException absent) {
                return false;
            }
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (HELD) {
            if (HELD.remove(file, this)) {
                try (channel) {
                    Files.deleteIfExists(file);
                    // Whoever has the deleted file open can then tell that it guards nothing.
                    channel.write(ByteBuffer.allocate(1));
                } catch (IOException fullDisk) {
                    // The lock is released all the same.
                }
            }
        }
    }

    private static boolean locked(FileChannel channel) {
        try {
            return channel.tryLock(WRITER_BYTE, 1, false) != null
                    && channel.lock(SIGNAL_BYTE, 1, false).isValid();
        } catch (IOException noLocksHere) {
            return channel.isOpen();
        }
    }
}
