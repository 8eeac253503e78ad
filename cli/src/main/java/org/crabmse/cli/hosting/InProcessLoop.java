package org.crabmse.cli.hosting;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.crabmse.cli.terminal.RunFailed;
import org.crabmse.estimation.EstimationStage;
import org.crabmse.events.Message;
import org.crabmse.events.Progress;
import org.crabmse.events.Start;
import org.crabmse.events.Submission;
import org.crabmse.events.Topic;
import org.crabmse.events.runtime.Stage;
import org.crabmse.hcr.RuleStage;
import org.crabmse.metrics.MetricsStage;
import org.crabmse.operatingmodel.OperatingModelStage;

/** The four stages with no broker. Each thread takes one trajectory to its end, so that its state stays in the cache. */
public record InProcessLoop(Stage operatingModel, Stage estimation, Stage rules, Stage metrics) {
    private static final long LOOK_MILLIS = 50;

    public static InProcessLoop of(Path folder) {
        return endingIn(new MetricsStage(id -> folder));
    }

    public InProcessLoop withRules(Stage others) {
        return new InProcessLoop(operatingModel, estimation, others, metrics);
    }

    /** It writes the result tables alone. */
    public static InProcessLoop withoutReport(Path folder) {
        return endingIn(MetricsStage.withoutReport(folder));
    }

    private static InProcessLoop endingIn(Stage metrics) {
        return new InProcessLoop(new OperatingModelStage(), new EstimationStage(), new RuleStage(), metrics);
    }

    /** Returns the study's last progress. The observer sees every message, on the thread that sent it. */
    public Progress run(Submission submission, int threads, Consumer<Message> observer) throws InterruptedException {
        return run(submission, threads, observer, () -> false);
    }

    public Progress run(Submission submission, int threads, Consumer<Message> observer, BooleanSupplier interrupted)
            throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        CompletableFuture<Progress> end = new CompletableFuture<>();
        try {
            new Router(this, pool, end, observer).start(submission);
            while (!interrupted.getAsBoolean()) {
                try {
                    return end.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException notYet) {
                    // An interrupt is noticed even while no stage has anything to say.
                }
            }
            return Progress.ending(submission.studyId(), Progress.State.CANCELLED, "it was interrupted");
        } catch (ExecutionException e) {
            throw new RunFailed("the run stopped", e);
        } finally {
            end.cancel(false);
            pool.shutdown();
            pool.awaitTermination(1, TimeUnit.MINUTES);
        }
    }

    /** The stages that a topic goes to. */
    public List<Stage> readers(Topic topic) {
        return switch (topic) {
            case STARTS, DECISIONS -> List.of(operatingModel);
            case OBSERVATIONS -> List.of(estimation);
            case ASSESSMENTS -> List.of(rules);
            case OUTCOMES, FAILURES, RULES -> List.of(metrics);
            case STUDIES, PROGRESS -> List.of(operatingModel, estimation, metrics);
        };
    }

    private record Router(
            InProcessLoop stages, Executor pool, CompletableFuture<Progress> end, Consumer<Message> observer) {
        void start(Message first) {
            if (!end.isDone()) {
                pool.execute(() -> follow(first));
            }
        }

        private void follow(Message first) {
            Queue<Message> queue = new ArrayDeque<>(List.of(first));
            Consumer<Message> out = message -> {
                if (message instanceof Start) {
                    start(message);
                } else {
                    queue.add(message);
                }
            };
            try {
                for (Message message = queue.poll(); message != null && !end.isDone(); message = queue.poll()) {
                    observer.accept(message);
                    for (Stage stage : stages.readers(Topic.of(message))) {
                        stage.acceptOrFail(message, out);
                    }
                    if (message instanceof Progress progress && progress.state() != Progress.State.RUNNING) {
                        end.complete(progress);
                    }
                }
            } catch (RuntimeException | Error e) {
                end.completeExceptionally(e);
            }
        }
    }
}
