package org.crabmse.cli;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;

/** Hosts the four services in this process while a task runs. Quarkus can start only once in a process. */
public final class HostedServices implements QuarkusApplication {
    private static final AtomicReference<Runnable> TASK = new AtomicReference<>(() -> {});

    /** The settings are configuration of Quarkus and the services. */
    static <T> T whileRunning(Map<String, String> settings, Callable<T> task) throws InterruptedException {
        // A dollar sign would begin an expression in a configuration value.
        settings.forEach((key, value) -> System.setProperty(key, value.replace("$", "\\$")));
        FutureTask<T> result = new FutureTask<>(task);
        AtomicReference<Throwable> problem = new AtomicReference<>(new IllegalStateException("stopped"));
        TASK.set(result);
        Quarkus.run(HostedServices.class, (status, thrown) -> {
            if (thrown != null) {
                problem.set(thrown);
            }
        });
        if (!result.isDone()) {
            throw new RunFailed("the services did not start", Objects.requireNonNull(problem.get()));
        }
        try {
            return result.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RunFailed failed ? failed : new RunFailed("the run stopped", e);
        }
    }

    @Override
    public int run(String... args) {
        Objects.requireNonNull(TASK.get()).run();
        return 0;
    }
}
