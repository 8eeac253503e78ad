package org.crabmse.benchmarks;

import java.util.Locale;
import java.util.stream.IntStream;

/** Two figures that tell how fast the machine was during a run, so that runs on different machines can be compared. */
final class MachineSpeed {
    private static final int CALLS = 20_000_000;

    private MachineSpeed() {}

    static void print() {
        nanosPerExp();
        double alone = nanosPerExp();
        double together = IntStream.range(0, 2)
                .parallel()
                .mapToDouble(thread -> nanosPerExp())
                .average()
                .orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "Machine: Java %s, %d processors; Math.exp takes %.1f ns, and two threads do %.2f times the work of one.%n",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                alone,
                2 * alone / together);
    }

    private static double nanosPerExp() {
        long start = System.nanoTime();
        double sum = 0;
        for (int i = 0; i < CALLS; i++) {
            sum += Math.exp(i * 1e-7);
        }
        // Using the sum keeps the loop from being removed.
        return sum > 0 ? (double) (System.nanoTime() - start) / CALLS : Double.NaN;
    }
}
