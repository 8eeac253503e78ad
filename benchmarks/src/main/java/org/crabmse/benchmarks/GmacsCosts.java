package org.crabmse.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.descriptive.SynchronizedSummaryStatistics;
import org.crabmse.cli.hosting.InProcessLoop;
import org.crabmse.events.Estimates;
import org.crabmse.events.Fit;
import org.crabmse.events.Message;
import org.crabmse.events.Observation;
import org.crabmse.events.Outcome;
import org.crabmse.events.Submission;
import org.crabmse.events.TrajectoryMessage;
import org.crabmse.events.runtime.Stage;
import org.crabmse.study.Study;

/** A study of a GMACS folder, in process: the threads' CPU of a whole simulated year, and how well the refits went. */
final class GmacsCosts {
    /** The seconds that GMACS 2.20.19 takes for a warm refit, by a part of the stock's name. The last two are estimates. */
    private static final Map<String, Double> GMACS_SECONDS =
            Map.of("matthew", 2.1, "golden", 6.7, "bristol", 26.0, "snow", 20.0, "tanner", 35.0);

    /** The share of the replicates that is left untimed, while Java compiles. */
    private static final double WARM_UP = 0.3;

    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Study study;
    private final Map<String, SummaryStatistics> stageMs = new LinkedHashMap<>();
    private final SummaryStatistics evaluations = new SummaryStatistics();
    private final SummaryStatistics gaps = new SummaryStatistics();
    private final SummaryStatistics errors = new SummaryStatistics();
    private final int[] byStatus = new int[Fit.Status.values().length];
    private int closures;
    private int failedChecks;

    private GmacsCosts(Study study) {
        this.study = study;
    }

    static GmacsCosts measure(Study study, Path folder) throws InterruptedException {
        GmacsCosts costs = new GmacsCosts(study);
        int threads = Runtime.getRuntime().availableProcessors();
        InProcessLoop loop = InProcessLoop.withoutReport(folder);
        new InProcessLoop(
                        costs.timed(loop.operatingModel()),
                        costs.timed(loop.estimation()),
                        costs.timed(loop.rules()),
                        costs.timed(loop.metrics()))
                .run(Submission.of(study, threads), threads, costs::see);
        return costs;
    }

    void printSpeed() {
        stageMs.forEach((stage, ms) -> System.out.printf(Locale.ROOT, "  %-18s %8.3f ms%n", stage, ms.getMean()));
        double yearMs = stageMs.values().stream()
                .mapToDouble(SummaryStatistics::getMean)
                .sum();
        System.out.printf(
                Locale.ROOT,
                "  %-18s %8.3f ms of CPU, with %.1f gradients%n",
                "a simulated year",
                yearMs,
                evaluations.getMean());
        GMACS_SECONDS.forEach((name, seconds) -> {
            if (study.stock().name().toLowerCase(Locale.ROOT).contains(name)) {
                System.out.printf(
                        Locale.ROOT,
                        "  %.0f times faster than GMACS's refit of %.1f s%n",
                        1000 * seconds / yearMs,
                        seconds);
            }
        });
    }

    void printFits() {
        System.out.printf(
                Locale.ROOT,
                "  %d refits: %d restarted, %d failed; closed in %.0f%% of years%n"
                        + "  %d checks against tight fits: worst gap %.4f%%, %d failed%n"
                        + "  error of MMB on 1 July: mean %+.1f%%, SD %.1f%%, from %+.1f%% to %+.1f%%%n",
                evaluations.getN(),
                byStatus[Fit.Status.RESTARTED.ordinal()],
                byStatus[Fit.Status.FAILED.ordinal()],
                100.0 * closures / evaluations.getN(),
                gaps.getN() + failedChecks,
                gaps.getN() == 0 ? 0 : 100 * gaps.getMax(),
                failedChecks,
                errors.getMean(),
                errors.getStandardDeviation(),
                errors.getMin(),
                errors.getMax());
    }

    /** The first year's fit is the history's, which all trajectories share. */
    private synchronized void see(Message message) {
        if (!(message instanceof Outcome outcome) || outcome.year() == study.firstYear()) {
            return;
        }
        Fit fit = Objects.requireNonNull(outcome.fit());
        evaluations.addValue(fit.evaluations());
        byStatus[fit.status().ordinal()]++;
        closures += outcome.quota().tacKt() == 0 ? 1 : 0;
        Fit.Check check = fit.check();
        if (check != null && check.gap() != null) {
            gaps.addValue(check.gap());
        } else if (check != null) {
            failedChecks++;
        }
        Estimates estimates = outcome.estimates();
        if (estimates != null) {
            errors.addValue(100 * (estimates.mmbJulyKt() / outcome.stock().mmbJulyKt() - 1));
        }
    }

    private Stage timed(Stage stage) {
        SummaryStatistics ms = stageMs.computeIfAbsent(stage.name(), name -> new SynchronizedSummaryStatistics());
        return new Stage() {
            @Override
            public String name() {
                return stage.name();
            }

            @Override
            public void accept(Message message, Consumer<Message> out) {
                long before = THREADS.getCurrentThreadCpuTime();
                stage.accept(message, out);
                if (counts(message)) {
                    ms.addValue((THREADS.getCurrentThreadCpuTime() - before) / 1e6);
                }
            }
        };
    }

    /** A check against a tight fit is no part of a year, nor are the result files that may follow the last. */
    private boolean counts(Message message) {
        int replicates = study.settings().replicates();
        return message instanceof TrajectoryMessage step
                && step.year() > study.firstYear()
                && step.trajectory().replicate() > WARM_UP * replicates
                && !(step.year() == study.lastYear() && message instanceof Outcome)
                && !(message instanceof Observation observation && observation.checkRefit() != null);
    }
}
