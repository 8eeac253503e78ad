package org.crabmse.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crabmse.study.input.Names;

/**
 * How many times faster this checkout is than another, in CPU time. A shared machine's speed drifts, so the two take
 * short turns, or run side by side. Each has its own JVM options and examples.
 */
final class CheckoutComparison {
    private static final int TURNS = Integer.getInteger("turns", 1);
    private static final int REFIT_TURNS = 5 * TURNS;
    private static final List<String> EXAMPLES = Benchmarks.EXAMPLES;
    private static final List<String> DATA = List.of("exact data", "noisy");

    /** Enough for the compiler to have nearly finished in the smaller run. */
    private static final int FEW_REPLICATES = 12;

    private static final int MORE_REPLICATES = 24;

    /** This checkout runs so many times the replicates, so that the two take about as long. */
    private static final int OUR_SHARE = 2;

    private static final int YEARS = 100;

    /** Options that hold both JVMs to some instructions. */
    enum Instructions {
        WIDEST(""),
        AVX2("-XX:UseAVX=2"),
        SCALAR("-Dcrabmse.kernels=scalar");

        private final String options;

        Instructions(String options) {
            this.options = options;
        }
    }

    private final Path ours;
    private final Path theirs;
    private final String stock;
    private final Supplier<Path> folders;

    CheckoutComparison(Path ours, Path theirs, String stock, Supplier<Path> folders) {
        this.ours = ours;
        this.theirs = theirs;
        this.stock = stock;
        this.folders = folders;
    }

    void print() throws IOException, InterruptedException {
        System.out.printf(
                Locale.ROOT,
                "%nCPU ms, as medians%n%-46s %8s %8s %8s  %s%n",
                "",
                "other",
                "this",
                "ratio",
                "each turn");
        // The first command in a checkout may build it.
        for (Path checkout : List.of(theirs, ours)) {
            CommandCost.of(new ProcessBuilder(checkout.resolve("crab-mse").toString(), "--version"));
        }
        if (!Files.exists(theirs.resolve("benchmarks/target/classpath"))) {
            CommandCost.of(new ProcessBuilder(theirs.resolve("benchmarks/run").toString(), "refit"));
        }
        RefitComparison refits = new RefitComparison(ours, stock, folders);
        for (Instructions instructions : Instructions.values()) {
            double[][][] ms = refits.measure(
                    List.of(theirs, ours),
                    instructions.options.isEmpty() ? List.of() : List.of(instructions.options),
                    REFIT_TURNS);
            print("A refit", instructions, List.of(ms[0]), List.of(ms[1]));
        }
        for (Instructions instructions : List.of(Instructions.WIDEST, Instructions.AVX2)) {
            List<double[]> before = new ArrayList<>();
            List<double[]> after = new ArrayList<>();
            for (int turn = 0; turn < TURNS; turn++) {
                before.add(new double[EXAMPLES.size()]);
                after.add(new double[EXAMPLES.size()]);
                for (int i = 0; i < EXAMPLES.size(); i++) {
                    yearMs(instructions, i, before.get(turn), after.get(turn));
                }
            }
            print("A year, by the command", instructions, before, after);
        }
    }

    /** Each list has a figure for each turn and example. */
    private static void print(String what, Instructions instructions, List<double[]> before, List<double[]> after) {
        for (int i = 0; i < EXAMPLES.size(); i++) {
            int example = i;
            double[] ratios = IntStream.range(0, before.size())
                    .mapToDouble(turn -> before.get(turn)[example] / after.get(turn)[example])
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "%-46s %8.2f %8.2f %8.2f  %s%n",
                    what + ", " + Names.of(instructions) + ", " + DATA.get(i),
                    median(before.stream().mapToDouble(ms -> ms[example]).toArray()),
                    median(after.stream().mapToDouble(ms -> ms[example]).toArray()),
                    median(ratios),
                    Arrays.stream(ratios)
                            .mapToObj(ratio -> String.format(Locale.ROOT, "%.2f", ratio))
                            .collect(Collectors.joining(" ")));
        }
    }

    /** The larger run less the smaller, which removes the cost of starting.  */
    private void yearMs(Instructions instructions, int example, double[] before, double[] after)
            throws IOException, InterruptedException {
        double[] few = sideBySide(instructions, EXAMPLES.get(example), FEW_REPLICATES);
        double[] more = sideBySide(instructions, EXAMPLES.get(example), MORE_REPLICATES);
        int years = (MORE_REPLICATES - FEW_REPLICATES) * Benchmarks.RULES.size() * YEARS;
        before[example] = 1000 * (more[0] - few[0]) / years;
        after[example] = 1000 * (more[1] - few[1]) / (OUR_SHARE * years);
    }

    /** The CPU seconds of their run and of ours, on a thread each. */
    private double[] sideBySide(Instructions instructions, String example, int replicates)
            throws IOException, InterruptedException {
        ProcessBuilder theirRun = run(theirs, instructions, example, replicates);
        FutureTask<CommandCost> theirCost = new FutureTask<>(() -> CommandCost.of(theirRun));
        new Thread(theirCost).start();
        CommandCost ourCost = CommandCost.of(run(ours, instructions, example, OUR_SHARE * replicates));
        try {
            return new double[] {theirCost.get().cpuSeconds(), ourCost.cpuSeconds()};
        } catch (ExecutionException e) {
            throw new IOException("the run of " + theirs + " failed", e);
        }
    }

    private ProcessBuilder run(Path checkout, Instructions instructions, String example, int replicates) {
        return command(
                instructions,
                checkout.resolve("crab-mse").toString(),
                "run",
                Benchmarks.example(checkout, example).toString(),
                "--stock=" + stock,
                "--rules=" + String.join(",", Benchmarks.RULES),
                "--replicates=" + replicates,
                "--years=" + YEARS,
                "--in-process",
                "--threads=1",
                "--out=" + folders.get());
    }

    private static ProcessBuilder command(Instructions instructions, String... words) {
        ProcessBuilder builder = new ProcessBuilder(words);
        builder.environment().merge("JAVA_TOOL_OPTIONS", instructions.options, (given, more) -> given + " " + more);
        return builder;
    }

    private static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
