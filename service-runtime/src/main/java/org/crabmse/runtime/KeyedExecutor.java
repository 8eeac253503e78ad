package org.crabmse.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks with the same key in order, and others side by side on whichever thread is free. Groups of keys, which are
 * studies, get equal time, so that one with few tasks never waits behind one with many.
 */
final class KeyedExecutor implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(KeyedExecutor.class);

    private static final class Group {
        /** Keys whose next task may run. */
        final Deque<String> ready = new ArrayDeque<>();

        long usedNanos;
        int running;
    }

    private record Turn(String name, Group group, String key, Runnable task) {}

    private final ExecutorService pool;
    private final int threads;
    private final LongSupplier clockNanos;
    private final Map<String, Queue<Runnable>> mailboxes = new HashMap<>();
    private final Map<String, Group> groups = new LinkedHashMap<>();

    /** A group's first task may be a whole fit that its others would only wait for, so it runs on one thread alone. */
    private final Set<String> begun = new HashSet<>();

    /** The time that the last group to get a turn had used. A group that arrives starts from it. */
    private long levelNanos;

    private int working;
    private boolean closed;

    KeyedExecutor(String name, int threads) {
        this(name, threads, System::nanoTime);
    }

    KeyedExecutor(String name, int threads, LongSupplier clockNanos) {
        this.threads = threads;
        this.clockNanos = clockNanos;
        pool = Executors.newFixedThreadPool(threads, daemons(name));
    }

    static ThreadFactory daemons(String name) {
        return BasicThreadFactory.builder()
                .namingPattern("mse-" + name)
                .daemon(true)
                .build();
    }

    /** The task also waits for the gate, if it is the first of its key. */
    void submit(String group, String key, CompletableFuture<?> gate, Runnable task) {
        synchronized (this) {
            boolean idle = !mailboxes.containsKey(key);
            mailboxes.computeIfAbsent(key, unused -> new ArrayDeque<>()).add(task);
            if (!idle) {
                return;
            }
        }
        var unused = gate.thenRun(() -> ready(group, key));
    }

    /** Lets running tasks finish, and drops the rest: their offsets have not been committed. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }

        pool.shutdown();
        try {
            pool.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void ready(String name, String key) {
        Group group = groups.computeIfAbsent(name, unused -> new Group());
        group.usedNanos = Math.max(group.usedNanos, levelNanos);
        group.ready.add(key);
        wake();
    }

    private void wake() {
        if (!closed && working < threads) {
            working++;
            pool.execute(this::work);
        }
    }

    private void work() {
        for (Turn turn = next(); turn != null; turn = next()) {
            long beganNanos = clockNanos.getAsLong();
            try {
                turn.task().run();
            } catch (RuntimeException | Error e) {
                LOG.errorf(e, "a message for %s could not be handled", turn.key());
            }
            end(turn, clockNanos.getAsLong() - beganNanos);
        }
    }

    private synchronized @Nullable Turn next() {
        Map.Entry<String, Group> least = null;
        for (Map.Entry<String, Group> each : groups.entrySet()) {
            Group group = each.getValue();
            if (!group.ready.isEmpty()
                    && (group.running == 0 || begun.contains(each.getKey()))
                    && (least == null || group.usedNanos < least.getValue().usedNanos)) {
                least = each;
            }
        }
        if (closed || least == null) {
            working--;
            return null;
        }
        Group group = least.getValue();
        String key = group.ready.remove();
        group.running++;
        levelNanos = Math.max(levelNanos, group.usedNanos);
        if (!group.ready.isEmpty()) {
            wake();
        }
        return new Turn(
                least.getKey(),
                group,
                key,
                Objects.requireNonNull(mailboxes.get(key)).remove());
    }

    private synchronized void end(Turn turn, long nanos) {
        Group group = turn.group();
        begun.add(turn.name());
        group.running--;
        group.usedNanos += nanos;
        if (Objects.requireNonNull(mailboxes.get(turn.key())).isEmpty()) {
            mailboxes.remove(turn.key());
        } else {
            // Its state is in the cache.
            group.ready.addFirst(turn.key());
        }
        if (group.running == 0 && group.ready.isEmpty()) {
            groups.remove(turn.name());
        }
    }
}
