package org.crabmse.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.crabmse.study.Overrides;
import org.crabmse.study.Study;
import org.crabmse.study.StudyReader;

/** The benchmarks' command; benchmarks/run starts it. */
public final class Benchmarks {
    private static final List<String> RULES = List.of("HCR2_1", "HCR3", "HCR4_1", "HCR6_5", "HCR7");

    private final Path root;
    private final String stock;
    private final Path scratch;
    private int runs;

    private Benchmarks(Path root, String stock, Path scratch) {
        this.root = root;
        this.stock = stock;
        this.scratch = scratch;
    }

    /** Takes the project's folder, an empty scratch folder, the part to run and the stock. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Benchmarks benchmarks = new Benchmarks(Path.of(args[0]), args[3], Path.of(args[1]));
        MachineSpeed.print();
        if (List.of("all", "refit").contains(args[2])) {
            benchmarks.refits();
        }
        if (List.of("all", "perfect").contains(args[2])) {
            benchmarks.pipeline("perfect", 100);
        }
        if (List.of("all", "assessment").contains(args[2])) {
            benchmarks.pipeline("assessment", 10);
        }
    }

    private void refits() throws InterruptedException {
        RefitCosts.measure(study("tanner-2020", List.of("HCR4_1", "HCR7")), nextFolder());
        for (String example : List.of("tanner-2020", "tanner")) {
            RefitCosts.measure(study(example, RULES), nextFolder())
                    .print("Refits of " + example + ".yaml, one trajectory of each of " + String.join(", ", RULES)
                            + ", after a warm-up");
        }
    }

    /** A large run less a small one gives the sustained rate, without the cost of starting. */
    private void pipeline(String estimator, int replicates) throws IOException, InterruptedException {
        int small = Math.max(1, replicates / 10);
        System.out.printf(
                Locale.ROOT,
                "%ntanner-2020.yaml, %s estimator: %d replicates, and that less %d%n%-22s %8s %8s %8s %14s %16s %16s%n",
                estimator,
                replicates,
                small,
                "",
                "wall s",
                "CPU s",
                "peak MB",
                "small peak MB",
                "more years a s",
                "CPU ms a year");
        for (List<String> options :
                List.of(List.of("--in-process", "--threads=1"), List.of("--in-process"), List.<String>of())) {
            CommandCost base = run(estimator, small, options);
            CommandCost whole = run(estimator, replicates, options);
            Study study = study("tanner-2020", List.of());
            double moreYears = (double) (replicates - small)
                    * study.trajectories()
                    * study.settings().years();
            System.out.printf(
                    Locale.ROOT,
                    "%-22s %8.1f %8.1f %8.0f %14.0f %16.0f %16.3f%n",
                    options.isEmpty() ? "Kafka" : options.size() == 1 ? "in process" : "in process, 1 thread",
                    whole.wallSeconds(),
                    whole.cpuSeconds(),
                    whole.peakMegabytes(),
                    base.peakMegabytes(),
                    moreYears / (whole.wallSeconds() - base.wallSeconds()),
                    1000 * (whole.cpuSeconds() - base.cpuSeconds()) / moreYears);
        }
    }

    private CommandCost run(String estimator, int replicates, List<String> options)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                root.resolve("crab-mse").toString(),
                "run",
                example("tanner-2020").toString(),
                "--stock",
                stock,
                "--estimator",
                estimator,
                "--replicates",
                "" + replicates,
                "--out",
                nextFolder().toString()));
        command.addAll(options);
        return CommandCost.of(command);
    }

    private Study study(String example, List<String> rules) {
        return StudyReader.read(
                example(example), new Overrides(stock, rules, List.of(), "1", null, null, null, null), study -> {});
    }

    private Path example(String name) {
        return root.resolve("examples").resolve(name + ".yaml");
    }

    private Path nextFolder() {
        return scratch.resolve("run-" + runs++);
    }
}
