package org.crabmse.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;

/** What one whole crab-mse command cost, start-up included. Peak memory is 0 where there is no /proc. */
record CommandCost(double wallSeconds, double cpuSeconds, double peakMegabytes) {
    static CommandCost of(ProcessBuilder command) throws IOException, InterruptedException {
        return of(command, Stream::of);
    }

    /** With the CPU time of the programs that it starts. Looking for them costs a little itself. */
    static CommandCost withChildren(ProcessBuilder command) throws IOException, InterruptedException {
        return of(command, process -> Stream.concat(Stream.of(process), process.descendants()));
    }

    private static CommandCost of(ProcessBuilder command, Function<ProcessHandle, Stream<ProcessHandle>> counted)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = command.redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        Map<Long, Duration> cpu = new HashMap<>();
        double peak = 0;
        while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
            counted.apply(process.toHandle())
                    .forEach(each -> each.info().totalCpuDuration().ifPresent(time -> cpu.put(each.pid(), time)));
            peak = Math.max(peak, peakMegabytes(process.pid()));
        }
        if (process.exitValue() != 0) {
            throw new IOException("failed: " + String.join(" ", command.command()));
        }
        return new CommandCost(
                (System.nanoTime() - start) / 1e9,
                cpu.values().stream().mapToLong(Duration::toMillis).sum() / 1000.0,
                peak);
    }

    private static double peakMegabytes(long pid) {
        try (Stream<String> lines = Files.lines(Path.of("/proc/" + pid + "/status"))) {
            return lines.filter(line -> line.startsWith("VmHWM"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException | UncheckedIOException ended) {
            return 0;
        }
    }
}
