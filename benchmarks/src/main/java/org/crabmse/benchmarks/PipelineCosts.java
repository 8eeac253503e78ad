package org.crabmse.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Whole commands of two sizes, each run three ways. The large less the small is the cost without that of starting. */
record PipelineCosts(Way oneCore, Way inProcess, Way kafka, double sizeRatio, double moreYears) {
    enum Setup {
        ONE_CORE,
        IN_PROCESS,
        KAFKA
    }

    /** Runs the study with so many replicates. */
    interface Runner {
        CommandCost run(int replicates, Setup setup) throws IOException, InterruptedException;
    }

    record Way(String name, CommandCost small, CommandCost large) {
        double moreSeconds() {
            return large.wallSeconds() - small.wallSeconds();
        }

        double moreCpuSeconds() {
            return large.cpuSeconds() - small.cpuSeconds();
        }
    }

    /** A shared machine's speed drifts, so the two in-process ways take turns, and their median runs count. */
    static PipelineCosts measure(Runner runner, int small, int large, int turns, long yearsPerReplicate)
            throws IOException, InterruptedException {
        List<Way> oneCore = new ArrayList<>();
        List<Way> allCores = new ArrayList<>();
        String alone = OneCore.PINNED ? "In process, one core" : "In process, one thread";
        for (int turn = 0; turn < turns; turn++) {
            oneCore.add(new Way(alone, runner.run(small, Setup.ONE_CORE), runner.run(large, Setup.ONE_CORE)));
            allCores.add(
                    new Way("In process", runner.run(small, Setup.IN_PROCESS), runner.run(large, Setup.IN_PROCESS)));
        }
        return new PipelineCosts(
                median(oneCore),
                median(allCores),
                new Way("Kafka", runner.run(small, Setup.KAFKA), runner.run(large, Setup.KAFKA)),
                (double) large / small,
                (double) (large - small) * yearsPerReplicate);
    }

    private static Way median(List<Way> turns) {
        return new Way(turns.get(0).name(), median(turns, Way::small), median(turns, Way::large));
    }

    private static CommandCost median(List<Way> turns, Function<Way, CommandCost> size) {
        return turns.stream()
                .map(size)
                .sorted(Comparator.comparingDouble(CommandCost::wallSeconds))
                .toList()
                .get(turns.size() / 2);
    }

    void print() {
        System.out.printf(
                Locale.ROOT,
                "%-26s %15s %15s %15s %14s %14s%n",
                "",
                "wall s",
                "CPU s",
                "peak MB",
                "years a second",
                "CPU ms a year");
        for (Way way : List.of(oneCore, inProcess, kafka)) {
            System.out.printf(
                    Locale.ROOT,
                    "%-26s %7.1f %7.1f %7.1f %7.1f %7.0f %7.0f %14.0f %14.3f%n",
                    way.name(),
                    way.small().wallSeconds(),
                    way.large().wallSeconds(),
                    way.small().cpuSeconds(),
                    way.large().cpuSeconds(),
                    way.small().peakMegabytes(),
                    way.large().peakMegabytes(),
                    moreYears / way.moreSeconds(),
                    1000 * way.moreCpuSeconds() / moreYears);
        }
        ratio("All cores against one", oneCore.moreSeconds() / inProcess.moreSeconds());
        ratio("Kafka's CPU against in process", kafka.moreCpuSeconds() / inProcess.moreCpuSeconds());
        ratio("Large against small: replicates", sizeRatio);
        for (Way way : List.of(inProcess, kafka)) {
            ratio(
                    "  time, " + way.name(),
                    way.large().wallSeconds() / way.small().wallSeconds());
            ratio(
                    "  memory, " + way.name(),
                    way.large().peakMegabytes() / way.small().peakMegabytes());
        }
    }

    private static void ratio(String what, double value) {
        System.out.printf(Locale.ROOT, "%-34s %6.2f%n", what, value);
    }
}
