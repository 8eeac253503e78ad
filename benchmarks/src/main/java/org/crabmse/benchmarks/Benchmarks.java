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
    static final List<String> RULES = List.of("HCR2_1", "HCR3", "HCR4_1", "HCR6_5", "HCR7");

    /** One with exact data, and one with noise. */
    static final List<String> EXAMPLES = List.of("tanner-2020", "tanner");

    private static final String GMACS_STUDY = "benchmarks/gmacs.yaml";

    /** The compiler is busy with the kernels and their callers for some thousands of refits. */
    private static final int WARM_UPS = 3;

    private final Path root;
    private final String stock;
    private final Path scratch;
    private int runs;

    private Benchmarks(Path root, String stock, Path scratch) {
        this.root = root;
        this.stock = stock;
        this.scratch = scratch;
    }

    /** Takes the project's folder, an empty scratch folder, the part to run, the stock and another checkout or a count of replicates. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Benchmarks benchmarks = new Benchmarks(Path.of(args[0]), args[3], Path.of(args[1]));
        MachineSpeed.print();
        if (args[2].equals("compare")) {
            new CheckoutComparison(
                            benchmarks.root,
                            Path.of(args[4]).toAbsolutePath(),
                            benchmarks.stock,
                            benchmarks::nextFolder)
                    .print();
        }
        if (args[2].equals("program")) {
            new ProgramCosts(benchmarks.root, benchmarks.stock, benchmarks::nextFolder).print();
        }
        if (args[2].equals("gmacs")) {
            benchmarks.gmacs(args[4].isEmpty() ? 100 : Integer.parseInt(args[4]));
        }
        if (args[2].equals("gmacs-memory")) {
            benchmarks.gmacsMemory();
        }
        if (List.of("all", "refit").contains(args[2])) {
            benchmarks.refits();
        }
        if (List.of("all", "perfect").contains(args[2])) {
            benchmarks.pipeline("perfect", 60, 600, 3);
        }
        if (List.of("all", "assessment").contains(args[2])) {
            benchmarks.pipeline("assessment", 2, 20, 1);
        }
    }

    private void gmacs(int replicates) throws InterruptedException {
        Study noisy = gmacsStudy("noisy", replicates);
        System.out.printf(
                Locale.ROOT,
                "%n%s, %d replicates of noisy data%n",
                noisy.stock().name(),
                replicates);
        GmacsCosts costs = GmacsCosts.measure(noisy, nextFolder());
        costs.printSpeed();
        costs.printFits();
        int fewer = Math.max(1, replicates / 10);
        System.out.printf(Locale.ROOT, "%d replicates of exact data%n", fewer);
        GmacsCosts.measure(gmacsStudy("exact", fewer), nextFolder()).printFits();
    }

    /** Over Kafka, with enough trajectories to fill its window. */
    private void gmacsMemory() throws IOException, InterruptedException {
        CommandCost cost = CommandCost.of(new ProcessBuilder(
                root.resolve("crab-mse").toString(),
                "run",
                root.resolve(GMACS_STUDY).toString(),
                "--stock",
                stock,
                "--scenarios=noisy",
                "--replicates=128",
                "--out",
                nextFolder().toString()));
        System.out.printf(
                Locale.ROOT, "%.0f s of CPU, and %.0f MB at the peak%n", cost.cpuSeconds(), cost.peakMegabytes());
    }

    private Study gmacsStudy(String scenario, int replicates) {
        return StudyReader.read(
                root.resolve(GMACS_STUDY),
                new Overrides(stock, List.of(), List.of(scenario), "" + replicates, null, null, null, null),
                study -> {});
    }

    private void refits() throws InterruptedException {
        for (int round = 0; round < WARM_UPS; round++) {
            RefitCosts.measure(study("tanner-2020", RULES), nextFolder());
            RefitCosts.measure(study("tanner", RULES), nextFolder());
        }
        for (String example : EXAMPLES) {
            RefitCosts.measure(study(example, RULES), nextFolder())
                    .print("Refits of " + example + ".yaml, one trajectory of each of " + String.join(", ", RULES)
                            + ", after a warm-up");
        }
    }

    private void pipeline(String estimator, int small, int large, int turns) throws IOException, InterruptedException {
        System.out.printf(
                Locale.ROOT, "%ntanner-2020.yaml, %s estimator, %d and %d replicates%n", estimator, small, large);
        PipelineCosts.measure(
                        (replicates, setup) -> run(estimator, replicates, setup),
                        small,
                        large,
                        turns,
                        study("tanner-2020", List.of()).simulatedYears())
                .print();
    }

    private CommandCost run(String estimator, int replicates, PipelineCosts.Setup setup)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                root.resolve("crab-mse").toString(),
                "run",
                example(root, "tanner-2020").toString(),
                "--stock",
                stock,
                "--estimator",
                estimator,
                "--replicates",
                "" + replicates,
                "--out",
                nextFolder().toString()));
        if (setup != PipelineCosts.Setup.KAFKA) {
            command.add("--in-process");
        }
        return CommandCost.of(
                new ProcessBuilder(setup == PipelineCosts.Setup.ONE_CORE ? OneCore.of(command) : command));
    }

    private Study study(String example, List<String> rules) {
        return study(root, stock, example, rules);
    }

    /** One replicate of an example. */
    static Study study(Path root, String stock, String example, List<String> rules) {
        return StudyReader.read(
                example(root, example),
                new Overrides(stock, rules, List.of(), "1", null, null, null, null),
                study -> {});
    }

    static Path example(Path root, String name) {
        return root.resolve("examples").resolve(name + ".yaml");
    }

    private Path nextFolder() {
        return scratch.resolve("run-" + runs++);
    }
}
