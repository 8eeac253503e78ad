package org.crabmse.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crabmse.study.input.Names;

/**
 * How many times faster this checkout is than another, in CPU time. The two take turns, since a shared machine's speed
 * drifts, and each is started by its own scripts, with its own JVM options and examples.
 */
final class CheckoutComparison {
    private static final int TURNS = Integer.getInteger("turns", 3);
    private static final List<String> EXAMPLES = List.of("tanner-2020", "tanner");
    private static final List<String> DATA = List.of("exact data", "noisy");

    /** Enough for the compiler to have nearly finished in the smaller run. */
    private static final int FEW_REPLICATES = 12;

    private static final int MORE_REPLICATES = 32;
    private static final int YEARS = 100;

    /** A row of {@link RefitCosts#print}, which every release has. */
    private static final Pattern MEAN_REFIT = Pattern.compile("(?m)^mean +\\S+ +(\\S+)");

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

    private interface Measure {
        /** One figure for each example. */
        double[] of(Path checkout) throws IOException, InterruptedException;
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
                "%nCPU ms, as the median of %d turns%n%-46s %8s %8s %8s  %s%n",
                TURNS,
                "",
                "other",
                "this",
                "ratio",
                "each turn");
        // The first command in a checkout may build it.
        for (Path checkout : List.of(theirs, ours)) {
            CommandCost.of(new ProcessBuilder(checkout.resolve("crab-mse").toString(), "--version"));
        }
        for (Instructions instructions : Instructions.values()) {
            compare("A refit", instructions, checkout -> refitMs(checkout, instructions));
            if (instructions != Instructions.SCALAR) {
                compare("A year, by the command", instructions, checkout -> yearMs(checkout, instructions));
            }
        }
    }

    private void compare(String what, Instructions instructions, Measure measure)
            throws IOException, InterruptedException {
        List<double[]> before = new ArrayList<>();
        List<double[]> after = new ArrayList<>();
        for (int turn = 0; turn < TURNS; turn++) {
            before.add(measure.of(theirs));
            after.add(measure.of(ours));
        }
        for (int i = 0; i < EXAMPLES.size(); i++) {
            int example = i;
            double[] ratios = IntStream.range(0, TURNS)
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

    private double[] refitMs(Path checkout, Instructions instructions) throws IOException, InterruptedException {
        Process process = command(
                        instructions, checkout.resolve("benchmarks/run").toString(), "refit", stock)
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        double[] ms = MEAN_REFIT
                .matcher(printed)
                .results()
                .mapToDouble(row -> Double.parseDouble(row.group(1)))
                .toArray();
        if (process.waitFor() != 0 || ms.length != EXAMPLES.size()) {
            throw new IOException("the refit benchmark of " + checkout + " failed:\n" + printed);
        }
        return ms;
    }

    /** The larger run less the smaller, which removes the cost of starting. */
    private double[] yearMs(Path checkout, Instructions instructions) throws IOException, InterruptedException {
        double[] ms = new double[EXAMPLES.size()];
        for (int i = 0; i < ms.length; i++) {
            double seconds = cpuSeconds(checkout, instructions, EXAMPLES.get(i), MORE_REPLICATES)
                    - cpuSeconds(checkout, instructions, EXAMPLES.get(i), FEW_REPLICATES);
            ms[i] = 1000 * seconds / ((MORE_REPLICATES - FEW_REPLICATES) * Benchmarks.RULES.size() * YEARS);
        }
        return ms;
    }

    private double cpuSeconds(Path checkout, Instructions instructions, String example, int replicates)
            throws IOException, InterruptedException {
        return CommandCost.of(command(
                        instructions,
                        checkout.resolve("crab-mse").toString(),
                        "run",
                        checkout.resolve("examples/" + example + ".yaml").toString(),
                        "--stock=" + stock,
                        "--rules=" + String.join(",", Benchmarks.RULES),
                        "--replicates=" + replicates,
                        "--years=" + YEARS,
                        "--in-process",
                        "--out=" + folders.get()))
                .cpuSeconds();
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
