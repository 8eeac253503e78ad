package org.crabmse.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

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

    static PipelineCosts measure(Runner runner, int small, int large, long yearsPerReplicate)
            throws IOException, InterruptedException {
        List<Way> ways = new ArrayList<>();
        for (Setup setup : Setup.values()) {
            String name = switch (setup) {
                case ONE_CORE -> OneCore.PINNED ? "In process, one core" : "In process, one thread";
                case IN_PROCESS -> "In process";
                case KAFKA -> "Kafka";
            };
            ways.add(new Way(name, runner.run(small, setup), runner.run(large, setup)));
        }
        return new PipelineCosts(
                ways.get(0),
                ways.get(1),
                ways.get(2),
                (double) large / small,
                (double) (large - small) * yearsPerReplicate);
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
