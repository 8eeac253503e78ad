package org.crabmse.cli.programs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.SystemUtils;

/** Gives a user's command line to the system's shell, and ends it together with all that it started. */
public final class CommandShell {
    /** With setsid a command leads a process group, which outlives a crash and which a terminal's Ctrl-C does not reach. */
    private static final Optional<String> SETSID = Stream.of("/usr/bin/setsid", "/bin/setsid")
            .filter(file -> Files.isExecutable(Path.of(file)))
            .findFirst();

    /** Ends the group if this JVM is killed, since a program that hangs would never notice. */
    private static final String WATCHED = "( (while kill -0 \"$2\"; do sleep 1; done; kill -s KILL -- \"-$$\")"
            + " </dev/null >/dev/null 2>&1 & ); exec sh -c \"$1\"";

    private CommandShell() {}

    public static List<String> words(String command) {
        return words(command, SystemUtils.IS_OS_WINDOWS);
    }

    /** With /s, cmd takes off the outer quotes alone; and Java passes a word that is in quotes as it stands. */
    static List<String> words(String command, boolean windows) {
        return windows ? List.of("cmd", "/d", "/s", "/c", "\"" + command + " \"") : List.of("sh", "-c", command);
    }

    static Process start(String command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(SETSID.map(setsid -> List.of(
                        setsid,
                        "sh",
                        "-c",
                        WATCHED,
                        "sh",
                        command,
                        "" + ProcessHandle.current().pid()))
                .orElseGet(() -> words(command)));
        // A rule needs no way into the broker, and its errors become results.
        builder.environment().keySet().removeIf(name -> name.startsWith("KAFKA_") || name.equals("MSE_API_TOKEN"));
        // Its streams are read as UTF-8, and on Windows Python would write them in the system's code page.
        builder.environment().putIfAbsent("PYTHONIOENCODING", "utf-8");
        return builder.start();
    }

    /** The process must be one that {@link #start} gave. */
    static void end(Process process) {
        List<ProcessHandle> started = process.descendants().toList();
        // By its handle, which leaves the streams open for its last words.
        process.toHandle().destroyForcibly();
        started.forEach(ProcessHandle::destroyForcibly);
        if (SETSID.isPresent()) {
            try {
                // The watcher keeps the group's number from being used again.
                new ProcessBuilder("sh", "-c", "kill -s KILL -- -" + process.pid())
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .onExit()
                        .join();
            } catch (IOException noRoomForAProcess) {
                // The watcher ends the group when this JVM ends.
            }
        }
        process.onExit().join();
    }
}
