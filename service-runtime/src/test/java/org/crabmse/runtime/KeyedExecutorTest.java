package org.crabmse.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(300) // Only so that a hang ends.
class KeyedExecutorTest {
    private static final CompletableFuture<?> OPEN = CompletableFuture.completedFuture(true);

    private final KeyedExecutor executor = new KeyedExecutor("test", 2);
    private final BlockingQueue<String> done = new LinkedBlockingQueue<>();

    @AfterEach
    void close() {
        executor.close();
    }

    /** A task of the large study takes 10 units of time, and one of the small study 1. */
    @Test
    void studiesGetEqualTimeHoweverManyTasksTheyHave() throws InterruptedException {
        AtomicLong clock = new AtomicLong();
        CompletableFuture<Boolean> allIn = new CompletableFuture<>();
        try (KeyedExecutor single = new KeyedExecutor("test", 1, clock::get)) {
            single.submit("first", "first", OPEN, allIn::join);
            for (int i = 0; i < 1030; i++) {
                String study = i < 1000 ? "large" : "small";
                single.submit(study, study + i, OPEN, () -> {
                    clock.addAndGet(study.equals("large") ? 10 : 1);
                    done.add(study);
                });
            }
            allIn.complete(true);

            assertThat(take(33)).filteredOn("small"::equals).hasSize(30);
        }
    }

    @Test
    void aStudysFirstTaskLeavesTheOtherThreadsToOtherStudies() throws InterruptedException {
        CompletableFuture<Boolean> fitted = new CompletableFuture<>();
        executor.submit("large", "a", OPEN, fitted::join);
        executor.submit("large", "b", OPEN, fitted::join);
        executor.submit("small", "c", OPEN, () -> done.add("small"));

        assertThat(take(1)).containsExactly("small");
        fitted.complete(true);
    }

    @Test
    void theTasksOfOneKeyRunInOrder() throws InterruptedException {
        List<String> tasks = IntStream.range(0, 3000)
                .mapToObj(i -> "abc".charAt(i % 3) + "/" + i)
                .toList();

        tasks.forEach(task -> executor.submit("s", task.substring(0, 1), OPEN, () -> done.add(task)));

        List<String> ran = take(tasks.size());
        for (String key : List.of("a", "b", "c")) {
            assertThat(ran.stream().filter(task -> task.startsWith(key)))
                    .containsExactlyElementsOf(
                            tasks.stream().filter(task -> task.startsWith(key)).toList());
        }
    }

    @Test
    void aSlowTaskHoldsUpItsOwnKeyAlone() throws InterruptedException {
        CompletableFuture<Boolean> release = new CompletableFuture<>();
        executor.submit("s", "a", OPEN, () -> done.add("a1 " + release.join()));
        executor.submit("s", "a", OPEN, () -> done.add("a2"));
        executor.submit("t", "b", OPEN, () -> done.add("b"));

        assertThat(take(1)).containsExactly("b");
        release.complete(true);
        assertThat(take(2)).containsExactly("a1 true", "a2");
    }

    @Test
    void keysBehindAGateWaitWithoutTakingAThread() throws InterruptedException {
        CompletableFuture<Boolean> gate = new CompletableFuture<>();
        executor.submit("s", "a", gate, () -> done.add("a1"));
        executor.submit("s", "a", OPEN, () -> done.add("a2"));
        executor.submit("s", "b", gate, () -> done.add("b"));
        executor.submit("s", "c", OPEN, () -> done.add("c"));

        assertThat(take(1)).containsExactly("c");
        gate.complete(true);
        assertThat(take(3)).contains("b").containsSubsequence("a1", "a2");
    }

    @Test
    void aTaskThatThrowsDoesNotStopTheNext() throws InterruptedException {
        CompletableFuture<Boolean> gate = new CompletableFuture<>();
        executor.submit("s", "a", gate, () -> {
            throw new IllegalStateException("broken on purpose");
        });
        executor.submit("s", "a", OPEN, () -> done.add("next"));
        gate.complete(true);

        assertThat(take(1)).containsExactly("next");
    }

    @Test
    void closingFinishesTheRunningTaskAndDropsTheRest() throws InterruptedException {
        CompletableFuture<Boolean> gate = new CompletableFuture<>();
        BlockingQueue<Thread> worker = new LinkedBlockingQueue<>();
        executor.submit("s", "a", gate, () -> {
            worker.add(Thread.currentThread());
            // The interrupt keeps close from waiting for this very task.
            Thread.currentThread().interrupt();
            executor.close();
            done.add("running");
        });
        executor.submit("s", "a", OPEN, () -> done.add("waiting"));
        gate.complete(true);

        worker.take().join();
        assertThat(done).containsExactly("running");
    }

    private List<String> take(int count) throws InterruptedException {
        List<String> taken = new ArrayList<>();
        while (taken.size() < count) {
            taken.add(done.take());
        }
        return taken;
    }
}
