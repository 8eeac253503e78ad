package org.crabmse.cli.programs;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.commons.lang3.StringUtils;

/** One process of a rule program. It answers one line at a time, and is of no use after a fault. */
final class RunningProgram {
    private static final int LONGEST_LINE = 1 << 20;
    private static final int MOST_ERROR_CHARACTERS = 1500;
    private static final int MOST_ERROR_LINES = 8;
    private static final long LOOK_MILLIS = 100;
    private static final long PARTING_MILLIS = 1000;

    /** A program that answers twice shows it at once, and a second answer would pass for the next question's. */
    private static final long FIRST_ANSWER_MILLIS = 50;

    private final Process process;
    private final BufferedReader output;
    private final StringBuilder errors = new StringBuilder();
    private final Thread errorReader = daemon(this::keepErrors);

    /** Writing can block as well as reading, so both are done where they can be abandoned. */
    private final ExecutorService talker = Executors.newSingleThreadExecutor(RunningProgram::daemon);

    private boolean answered;
    private boolean ended;

    RunningProgram(String command) throws IOException {
        process = CommandShell.start(command);
        output = process.inputReader(StandardCharsets.UTF_8);
        errorReader.start();
    }

    String ask(byte[] question, Duration patience) throws ProgramFault, InterruptedException {
        Future<String> answer = talker.submit(() -> exchange(question));
        long began = System.nanoTime();
        // A child of its own may hold the pipe open after the program has ended.
        for (boolean alive = true; ; alive = process.isAlive()) {
            try {
                return answer.get(alive ? LOOK_MILLIS : PARTING_MILLIS, TimeUnit.MILLISECONDS);
            } catch (ExecutionException e) {
                throw e.getCause() instanceof ProgramFault fault ? fault : silent();
            } catch (TimeoutException notYet) {
                if (!alive) {
                    throw silent();
                }
                if (System.nanoTime() - began > patience.toNanos()) {
                    throw new ProgramFault(
                            ProgramFault.Kind.HUNG,
                            "gave no answer in " + patience.toSeconds()
                                    + " s. End each answer with a newline and flush it, or raise --rule-timeout");
                }
            }
        }
    }

    /** The last lines of standard error since its last question, on one line. Call it after {@link #end}. */
    String lastErrors() throws InterruptedException {
        errorReader.join(PARTING_MILLIS);
        String text;
        synchronized (errors) {
            text = errors.toString();
        }
        List<String> lines = text.lines()
                .map(line -> line.replaceAll("\\p{Cntrl}", " ").strip())
                .filter(line -> !line.isEmpty())
                .toList();
        return String.join(" | ", lines.subList(Math.max(0, lines.size() - MOST_ERROR_LINES), lines.size()));
    }

    /** Tells it that no question is left. */
    synchronized void dismiss() {
        if (!ended) {
            var unused = talker.submit(() -> {
                process.getOutputStream().close();
                return true;
            });
        }
    }

    /** Gives it until then to leave by itself. */
    void endBy(long nanos) {
        try {
            process.waitFor(nanos - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        end();
    }

    synchronized void end() {
        if (!ended) {
            ended = true;
            CommandShell.end(process);
            talker.shutdownNow();
        }
    }

    private String exchange(byte[] question) throws IOException, ProgramFault, InterruptedException {
        if (answered) {
            requireQuiet("after its answer to an earlier question, so its last answers may be out of step");
            synchronized (errors) {
                errors.setLength(0);
            }
        }
        OutputStream input = process.getOutputStream();
        input.write(question);
        input.write('\n');
        input.flush();
        StringBuilder line = new StringBuilder();
        for (int next = output.read(); next != '\n' || StringUtils.isBlank(line); next = output.read()) {
            if (next < 0 && StringUtils.isBlank(line)) {
                throw new EOFException();
            }
            if (next < 0 || line.length() > LONGEST_LINE) {
                throw ProgramFault.wrote(line.toString(), "with no end of line");
            }
            line.append((char) next);
        }
        if (line.indexOf("{") >= 0) {
            if (!answered) {
                Thread.sleep(FIRST_ANSWER_MILLIS);
            }
            requireQuiet("after its answer");
        }
        answered = true;
        return line.toString();
    }

    private void requireQuiet(String when) throws IOException, ProgramFault {
        StringBuilder more = new StringBuilder();
        while (more.length() < LONGEST_LINE && output.ready()) {
            more.append((char) output.read());
        }
        if (!StringUtils.isBlank(more)) {
            throw ProgramFault.wrote(
                    more.toString(), when + ". Write one line for each question, and all else to standard error");
        }
    }

    private ProgramFault silent() throws InterruptedException {
        return new ProgramFault(
                ProgramFault.Kind.ENDED,
                process.waitFor(PARTING_MILLIS, TimeUnit.MILLISECONDS)
                        ? "ended with status " + process.exitValue() + " and no answer"
                                + (process.exitValue() == 0 ? ". It must go on reading lines until there are none" : "")
                        : "closed its input or output");
    }

    private void keepErrors() {
        char[] chunk = new char[4096];
        try (BufferedReader in = process.errorReader(StandardCharsets.UTF_8)) {
            for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
                synchronized (errors) {
                    errors.append(chunk, 0, length).delete(0, Math.max(0, errors.length() - MOST_ERROR_CHARACTERS));
                }
            }
        } catch (IOException closed) {
            // What came before is kept.
        }
    }

    static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "mse-rule-program");
        thread.setDaemon(true);
        return thread;
    }
}
