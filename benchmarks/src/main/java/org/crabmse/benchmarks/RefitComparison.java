package org.crabmse.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.crabmse.cli.hosting.InProcessLoop;
import org.crabmse.events.Observation;
import org.crabmse.events.Submission;
import org.crabmse.study.Json;

/**
 * Times the refits of two checkouts on the same data. Each has a JVM with its own options, and the same warm-up. They take
 * turns by trajectory, which is under a second, so both meet the same load on a shared machine.
 */
final class RefitComparison {
    /** In rounds of all trajectories. The compiler is busy for some thousands of refits. */
    private static final int WARM_UP_ROUNDS = 4;

    private final String stock;
    private final List<Path> observations = new ArrayList<>();

    /** Records the data of each example, by this checkout. */
    RefitComparison(Path ours, String stock, Supplier<Path> folders) throws IOException, InterruptedException {
        this.stock = stock;
        for (String example : Benchmarks.EXAMPLES) {
            List<String> lines = new ArrayList<>();
            Path folder = Files.createDirectories(folders.get());
            InProcessLoop.withoutReport(folders.get())
                    .run(Submission.of(Benchmarks.study(ours, stock, example, Benchmarks.RULES), 1), 1, message -> {
                        if (message instanceof Observation) {
                            lines.add(new String(Json.bytes(message), StandardCharsets.UTF_8));
                        }
                    });
            observations.add(Files.write(folder.resolve("observations.jsonl"), lines));
        }
    }

    /** CPU ms for a refit, by checkout, round and example. */
    double[][][] measure(List<Path> checkouts, List<String> options, int rounds) throws IOException {
        double[][][] ms = new double[checkouts.size()][rounds][observations.size()];
        List<Process> replays = new ArrayList<>();
        try {
            for (Path checkout : checkouts) {
                replays.add(start(checkout, options));
            }
            int trajectories = Benchmarks.RULES.size();
            for (int round = -WARM_UP_ROUNDS; round < rounds; round++) {
                for (int example = 0; example < observations.size(); example++) {
                    for (int trajectory = 0; trajectory < trajectories; trajectory++) {
                        for (int side = 0; side < replays.size(); side++) {
                            double taken = ask(replays.get(side), example, trajectory, checkouts.get(side));
                            if (round >= 0) {
                                ms[side][round][example] += taken / trajectories;
                            }
                        }
                    }
                }
            }
        } finally {
            replays.forEach(Process::destroy);
        }
        return ms;
    }

    private Process start(Path checkout, List<String> options) throws IOException {
        Path built = checkout.resolve("benchmarks/target/classpath");
        String own = System.getProperty("java.class.path").split(File.pathSeparator, -1)[0];
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + checkout.resolve("cli/jvm.options")));
        command.addAll(options);
        command.addAll(List.of(
                "-cp", own + File.pathSeparator + Files.readString(built).strip(), RefitReplay.class.getName(), stock));
        for (int example = 0; example < observations.size(); example++) {
            command.add(Benchmarks.example(checkout, Benchmarks.EXAMPLES.get(example))
                    .toString());
            command.add(observations.get(example).toString());
        }
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    private static double ask(Process replay, int example, int trajectory, Path checkout) throws IOException {
        Writer questions = replay.outputWriter(StandardCharsets.UTF_8);
        questions.write(example + " " + trajectory + "\n");
        questions.flush();
        String answer = replay.inputReader(StandardCharsets.UTF_8).readLine();
        if (answer == null) {
            throw new IOException("the refits of " + checkout + " failed");
        }
        return Double.parseDouble(answer);
    }
}
