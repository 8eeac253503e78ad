package org.crabmse.metrics.admission;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shares the places and the memory of a deployment among its studies, and queues those for which there is no room.
 *
 * <p>A study may hold four times the memory that is left free. So one study alone uses most of it, a newcomer always finds
 * some, and as trajectories end the shares become equal. Large studies leave some places and memory to small ones.
 */
public final class Admission {
    private static final int HELD_OVER_FREE = 4;

    /** The queue has no room for another study. The message gives the cure. */
    public static final class Full extends RuntimeException {
        private static final long serialVersionUID = 1;

        Full(String message) {
            super(message);
        }
    }

    private final ServiceLimits limits;

    /** In the order of arrival. */
    private final Map<String, Ticket> tickets = new LinkedHashMap<>();

    private boolean paused;

    /** While it is paused nothing new starts, since after a restart it does not yet know all that is in flight. */
    public Admission(ServiceLimits limits, boolean paused) {
        this.limits = limits;
        this.paused = paused;
    }

    public synchronized void unpause() {
        paused = false;
        admit();
    }

    /** The ticket of a study that was accepted before, and so is never turned away. */
    public synchronized Ticket enter(String id, Footprint size) {
        Ticket ticket = tickets.computeIfAbsent(id, unused -> new Ticket(size));
        admit();
        return ticket;
    }

    /** The ticket of a new study. Throws {@link Full} if it can neither start nor wait. */
    public synchronized Ticket apply(String id, Footprint size) {
        boolean known = tickets.containsKey(id);
        Ticket ticket = enter(id, size);
        List<Ticket> queue = waiting().toList();
        if (!known && !paused && !ticket.running) {
            boolean tooMany = queue.size() > limits.mostQueued();
            if (tooMany
                    || queue.stream()
                                    .mapToLong(each -> each.size.waitingBytes())
                                    .sum()
                            > limits.memoryBytes() / 4) {
                tickets.remove(id);
                throw new Full("the queue is full: " + (tickets.size() - queue.size() + 1) + " studies are running and "
                        + (queue.size() - 1) + " are waiting. Try again when one has ended, or raise "
                        + (tooMany ? "MSE_MOST_QUEUED" : "MSE_MEMORY_MB"));
            }
        }
        return ticket;
    }

    /** Frees all that the study held. */
    public synchronized void leave(String id) {
        tickets.remove(id);
        admit();
    }

    /** What the running studies hold. */
    synchronized long usedBytes() {
        return running().mapToLong(Ticket::bytes).sum();
    }

    /** First come, first served, among the large and among the small. */
    private void admit() {
        Set<Boolean> blocked = new HashSet<>();
        for (Ticket next : paused ? List.<Ticket>of() : waiting().toList()) {
            next.running = !blocked.contains(next.size.small())
                    && hasPlace(next)
                    && (next.bytes() <= freeBytes(next) || running().findAny().isEmpty());
            if (!next.running) {
                blocked.add(next.size.small());
            }
        }
    }

    private boolean hasPlace(Ticket ticket) {
        return running().count() < limits.mostRunning()
                && (ticket.size.small()
                        || running().filter(each -> !each.size.small()).count() < limits.mostLarge());
    }

    private long freeBytes(Ticket ticket) {
        return limits.memoryBytes(ticket.size) - usedBytes();
    }

    private Stream<Ticket> running() {
        return tickets.values().stream().filter(ticket -> ticket.running);
    }

    private Stream<Ticket> waiting() {
        return tickets.values().stream().filter(ticket -> !ticket.running);
    }

    /** One study's place in the queue, and then its share. */
    public final class Ticket {
        private final Footprint size;
        private boolean running;
        private int inFlight;

        private Ticket(Footprint size) {
            this.size = size;
        }

        /** Takes the room of one more trajectory, if the study may have it now. */
        public boolean take() {
            synchronized (Admission.this) {
                boolean allowed = running && !paused && (inFlight == 0 || mayGrow());
                inFlight += allowed ? 1 : 0;
                return allowed;
            }
        }

        /** Counts a trajectory that is in flight already, as after a restart. */
        public void adopt() {
            synchronized (Admission.this) {
                running = true;
                inFlight++;
            }
        }

        public void release() {
            synchronized (Admission.this) {
                inFlight--;
                admit();
            }
        }

        /** From 1; absent once the study runs. */
        public @Nullable Integer queuePosition() {
            synchronized (Admission.this) {
                return running
                        ? null
                        : Integer.valueOf(
                                (int) waiting().takeWhile(each -> each != this).count() + 1);
            }
        }

        /** A study that waits for memory alone has the first claim on what comes free. */
        private boolean mayGrow() {
            long claimed = waiting()
                    .filter(Admission.this::hasPlace)
                    .findFirst()
                    .map(Ticket::bytes)
                    .orElse(0L);
            long free = freeBytes(this) - claimed - size.trajectoryBytes();
            return (inFlight + 1) * size.trajectoryBytes() / HELD_OVER_FREE <= free;
        }

        private long bytes() {
            return size.bytes(inFlight);
        }
    }
}
