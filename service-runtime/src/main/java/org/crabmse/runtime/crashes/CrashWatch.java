package org.crabmse.runtime.crashes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.crabmse.events.Submission;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Counts, for each study, the lives of a service that ended in a row before it had got through that study's backlog: the
 * messages that were on the broker when it first read each partition. Whatever killed the last life is in that backlog.
 *
 * <p>A process that dies can write nothing, so the crash is noted before the work and struck out after it. A kill from
 * outside counts only if it comes in that while, and the first life that gets through clears the count.
 */
public final class CrashWatch {
    private static final Logger LOG = Logger.getLogger(CrashWatch.class);

    /** From this many crashes on, a study's backlog runs alone. */
    private static final int SUSPECT = 2;

    private static final Pattern COUNT = Pattern.compile("([^=,]+)=(\\d{1,9})");

    /** What the watches of a service share. If {@code mostCrashes} is 0 nothing is watched. */
    public record Settings(int mostCrashes, CrashNotes notes, Turns turns) {}

    private final Settings settings;
    private final Consumer<String> setAside;
    private final Map<TopicPartition, Long> ends = new HashMap<>();
    private final Set<TopicPartition> undelivered = new HashSet<>();
    private final Map<String, Integer> crashes = new HashMap<>();
    private final Map<String, Integer> pending = new HashMap<>();
    private final Set<String> inHand = new HashSet<>();
    private final Set<String> aside = new HashSet<>();

    /** Absent if the partitions may hold different notes. */
    private @Nullable String written = "";

    private boolean brokerAway;

    /** {@code setAside} is given the id of a study that has reached the limit, once. */
    public CrashWatch(Settings settings, Consumer<String> setAside) {
        this.settings = settings;
        this.setAside = setAside;
    }

    /** Takes the work for one message, in the order of delivery, and returns what to run in its place. */
    public synchronized Runnable guard(ConsumerRecord<?, ?> record, String studyId, Runnable task) {
        if (settings.mostCrashes() == 0) {
            return task;
        }
        if (record.offset() >= end(record) || !Submission.validId(studyId)) {
            return () -> settings.turns().beside(task);
        }
        pending.merge(studyId, 1, Integer::sum);
        return () -> {
            try {
                if (crashesOf(studyId) >= SUSPECT) {
                    settings.turns().alone(List.of(this, studyId), () -> putDown(studyId), () -> run(studyId, task));
                } else {
                    settings.turns().beside(() -> run(studyId, task));
                }
            } finally {
                done(studyId);
            }
        };
    }

    /** Call once all the work of these records has been guarded. */
    public synchronized void delivered(Iterable<? extends ConsumerRecord<?, ?>> records) {
        if (!undelivered.isEmpty()) {
            for (ConsumerRecord<?, ?> record : records) {
                if (record.offset() + 1 >= ends.getOrDefault(partitionOf(record), 0L)) {
                    undelivered.remove(partitionOf(record));
                }
            }
            clearSurvivors();
        }
    }

    /** No more of the backlog will come. */
    public synchronized void deliveredAll() {
        undelivered.clear();
        clearSurvivors();
    }

    /** Writes what could not be written while the broker was away. */
    public synchronized void tick() {
        brokerAway = false;
        write();
    }

    /** An orderly stop is no crash. */
    public synchronized void stop() {
        inHand.clear();
        write();
    }

    private void run(String studyId, Runnable task) {
        if (takeUp(studyId)) {
            task.run();
        }
    }

    private synchronized int crashesOf(String studyId) {
        return crashes.getOrDefault(studyId, 0);
    }

    private synchronized boolean takeUp(String studyId) {
        if (crashesOf(studyId) >= settings.mostCrashes()) {
            if (aside.add(studyId)) {
                setAside.accept(studyId);
            }
            return false;
        }
        inHand.add(studyId);
        write();
        return true;
    }

    private synchronized void putDown(String studyId) {
        inHand.remove(studyId);
        write();
    }

    private synchronized void done(String studyId) {
        if (pending.compute(studyId, (id, count) -> count == null || count == 1 ? null : count - 1) == null) {
            clearSurvivors();
        }
    }

    /** A study that was set aside keeps its count, in case the process dies before that is known. */
    private void clearSurvivors() {
        if (undelivered.isEmpty()) {
            inHand.retainAll(pending.keySet());
            crashes.keySet().removeIf(id -> !pending.containsKey(id) && !aside.contains(id));
            write();
        }
    }

    /** Where the partition's backlog ends. At the first sight of it, reads what earlier lives noted. */
    private long end(ConsumerRecord<?, ?> record) {
        return ends.computeIfAbsent(partitionOf(record), partition -> {
            try {
                long end = brokerAway ? 0 : settings.notes().end(partition);
                if (end > record.offset()) {
                    String note = settings.notes().read(partition);
                    COUNT.matcher(note)
                            .results()
                            .forEach(count ->
                                    crashes.merge(count.group(1), Integer.parseInt(count.group(2)), Math::max));
                    written = note.equals(written) ? written : null;
                    undelivered.add(partition);
                }
                return end;
            } catch (RuntimeException e) {
                unanswered(e);
                return 0L;
            }
        });
    }

    private void write() {
        Map<String, Integer> counts = new TreeMap<>(crashes);
        inHand.forEach(id -> counts.merge(id, 1, Integer::sum));
        String note = counts.entrySet().stream()
                .map(count -> count.getKey() + "=" + count.getValue())
                .collect(Collectors.joining(","));
        if (!brokerAway && !note.equals(written)) {
            try {
                settings.notes().write(Set.copyOf(ends.keySet()), note);
                written = note;
            } catch (RuntimeException e) {
                written = null;
                unanswered(e);
            }
        }
    }

    /** The work matters more than the count. */
    private void unanswered(RuntimeException e) {
        brokerAway = true;
        LOG.warn("crashes cannot be counted for now: " + ExceptionUtils.getRootCauseMessage(e));
    }

    private static TopicPartition partitionOf(ConsumerRecord<?, ?> record) {
        return new TopicPartition(record.topic(), record.partition());
    }
}
