package org.crabmse.runtime;

import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.crabmse.events.Failure;
import org.crabmse.events.Message;
import org.crabmse.events.MessageJson;
import org.crabmse.events.Progress;
import org.crabmse.events.Submission;
import org.crabmse.events.Topic;
import org.crabmse.events.Trajectory;
import org.crabmse.events.TrajectoryMessage;
import org.crabmse.events.runtime.Stage;
import org.crabmse.runtime.broker.KafkaNames;
import org.crabmse.runtime.broker.SubmissionParts;
import org.crabmse.runtime.crashes.CrashWatch;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Stage} on a service's channels: {@code NAME-work} and, unless it is stateless, {@code
 * NAME-control}. A stateful stage recovers by reading its trajectories again, so offsets are committed no further than
 * the first message of the oldest trajectory that has not ended.
 */
public final class KafkaHost implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(KafkaHost.class);
    private static final CompletableFuture<?> OPEN = CompletableFuture.completedFuture(true);

    /** Beyond this the consumer pauses. It goes on polling, so however long the work takes it stays in its group. */
    private static final int MOST_WAITING = 20_000;

    /** Whether a stage keeps state, and so follows the control topics. */
    public enum Memory {
        STATEFUL,
        STATELESS
    }

    private final Stage stage;
    private final Memory memory;
    private final int threads;
    private final Inbox inbox;
    private final Outbox outbox;
    private final ServiceMeters meters;
    private final KeyedExecutor workers;
    private final Semaphore room = new Semaphore(MOST_WAITING);
    private final StudyGate studies = new StudyGate();
    private final CrashWatch workWatch;
    private final CrashWatch controlWatch;
    private final Set<String> setAside = ConcurrentHashMap.newKeySet();
    private final SubmissionParts parts = new SubmissionParts();
    private final CommitPoints commitPoints = new CommitPoints();
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(KeyedExecutor.daemons("timer"));
    private final List<ConsumerRecord<String, byte[]>> heldBack = new ArrayList<>();
    private @Nullable Map<TopicPartition, Long> controlBacklog;
    private volatile boolean delivering;
    private volatile boolean connected;
    private volatile boolean caughtUp;
    private volatile long unread;

    KafkaHost(
            Stage stage,
            Inbox inbox,
            Outbox outbox,
            MeterRegistry registry,
            Memory memory,
            int threads,
            CrashWatch.Settings crashes) {
        this.stage = stage;
        this.memory = memory;
        this.threads = threads;
        this.inbox = inbox;
        this.outbox = outbox;
        meters = new ServiceMeters(registry, stage.name(), () -> unread + waiting());
        workers = new KeyedExecutor(stage.name(), threads);
        Consumer<String> keepsKilling = id -> setAside(id, "stopped " + crashes.mostCrashes() + " times in a row");
        workWatch = new CrashWatch(crashes, keepsKilling);
        controlWatch = new CrashWatch(crashes, keepsKilling);
        caughtUp = memory == Memory.STATELESS;
    }

    /** Call once the channels exist. */
    void start() {
        var unused = timer.scheduleWithFixedDelay(this::tick, 0, Stage.TICK.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Whether the broker answered when it was last asked. */
    public boolean connected() {
        return connected;
    }

    /** Whether the stage knows all that was on the control topics when the host started. */
    public boolean caughtUp() {
        return caughtUp;
    }

    /** Takes submissions, progress and offers. On a restart, studies wait until the host has read which work has ended. */
    public synchronized void control(ConsumerRecords<String, byte[]> records) {
        Map<TopicPartition, Long> backlog = controlBacklog != null ? controlBacklog : inbox.controlEnds();
        controlBacklog = backlog;
        for (ConsumerRecord<String, byte[]> record : records) {
            backlog.computeIfPresent(
                    new TopicPartition(record.topic(), record.partition()),
                    (partition, end) -> record.offset() + 1 >= end ? null : end);
            if (KafkaNames.topicOf(record.topic()) == Topic.STUDIES) {
                parts.join(record.key(), record.value())
                        .map(whole -> new ConsumerRecord<>(
                                record.topic(), record.partition(), record.offset(), record.key(), whole))
                        .ifPresent(heldBack::add);
            } else {
                read(record).ifPresent(this::note);
            }
        }
        heldBack.removeIf(record -> record.key() != null && studies.over(record.key()));
        if (backlog.isEmpty()) {
            List<Runnable> submissions = heldBack.stream().map(this::takingUp).toList();
            heldBack.clear();
            controlWatch.deliveredAll();
            submissions.forEach(Runnable::run);
            if (!caughtUp) {
                stage.caughtUp(this::send);
                caughtUp = true;
            }
        }
    }

    /** Hands trajectories' messages to the workers. */
    public void work(ConsumerRecords<String, byte[]> records) {
        delivering = true;
        for (ConsumerRecord<String, byte[]> record : records) {
            Trajectory trajectory = Trajectory.ofKey(record.key());
            String id = trajectory.studyId();
            if (memory == Memory.STATELESS) {
                Runnable handling = handling(record, id);
                submit("", "", OPEN, () -> {
                    handling.run();
                    commitPoints.passed(record);
                });
            } else if (trajectory.number() < 0) {
                handle(record);
                commitPoints.passed(record);
            } else {
                commitPoints.hold(record, trajectory);
                if (!studies.ended(trajectory)) {
                    submit(id, record.key(), studies.opened(id), handling(record, id));
                }
            }
        }
        workWatch.delivered(records);
        delivering = false;
        flushIfIdle();
    }

    /** Returns once the broker has the message. */
    public void publish(Message message, Duration patience)
            throws ExecutionException, InterruptedException, TimeoutException {
        outbox.request(message).get(patience.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Finishes the messages in hand and commits. The rest are left to the partitions' next owner. */
    @Override
    public void close() {
        workers.close();
        if (connected) {
            workWatch.stop();
            controlWatch.stop();
        }
        timer.execute(this::commit);
        timer.shutdown();
        try {
            timer.awaitTermination(connected ? 5 : 0, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Every replica reads a new study at the same moment, so only those that are found at a start are watched. */
    private Runnable takingUp(ConsumerRecord<String, byte[]> record) {
        String id = Objects.requireNonNullElse(record.key(), "");
        Runnable task = () -> unlessSetAside(id, () -> read(record).ifPresent(this::note));
        return caughtUp ? task : controlWatch.guard(record, id, task);
    }

    private Runnable handling(ConsumerRecord<String, byte[]> record, String studyId) {
        return workWatch.guard(record, studyId, () -> unlessSetAside(studyId, () -> handle(record)));
    }

    /** A JVM that is not told to exit when its heap is full gets here instead. */
    private void unlessSetAside(String studyId, Runnable task) {
        try {
            if (!setAside.contains(studyId)) {
                task.run();
            }
        } catch (OutOfMemoryError e) {
            setAside(studyId, "ran out of memory");
        }
    }

    private void setAside(String studyId, String what) {
        if (setAside.add(studyId)) {
            String problem = "it was set aside, because the " + stage.name() + " service " + what
                    + " while it worked on this study. Read that service's log; give it more memory, or lower MSE_MEMORY_MB;"
                    + " then resume the study";
            LOG.errorf("study %s: %s", studyId, problem);
            send(Progress.ending(studyId, Progress.State.FAILED, problem));
            outbox.flush();
        }
    }

    private void note(Message message) {
        if (message instanceof Submission) {
            if (!studies.over(message.studyId())) {
                stage.accept(message, this::send);
            }
            studies.open(message.studyId());
        } else {
            stage.accept(message, this::send);
            if (message instanceof Progress progress) {
                studies.note(progress);
            }
        }
    }

    private void submit(String studyId, String key, CompletableFuture<?> gate, Runnable task) {
        room.acquireUninterruptibly();
        workers.submit(studyId, key, gate, () -> {
            try {
                task.run();
            } finally {
                room.release();
                flushIfIdle();
            }
        });
    }

    /** Every batch costs each later hop the same however small it is, so answers wait while there is work to do. */
    private void flushIfIdle() {
        if (!delivering && waiting() < threads) {
            outbox.flush();
        }
    }

    private int waiting() {
        return MOST_WAITING - room.availablePermits();
    }

    private void send(Message message) {
        outbox.send(message);
    }

    private void handle(ConsumerRecord<String, byte[]> record) {
        if (!(read(record).orElse(null) instanceof TrajectoryMessage message)) {
            return;
        }
        if (message.key().equals(record.key())) {
            long beganNanos = System.nanoTime();
            meters.taken(message);
            stage.acceptOrFail(message, answer -> {
                meters.answered(answer, beganNanos);
                send(answer);
            });
        } else if (!(message instanceof Failure)) {
            // Either the key or the message may be right, and the trajectory that it was meant for must not wait.
            String problem = reject(record, "its key is not " + message.key());
            send(new Failure(message.trajectory(), 0, stage.name(), problem));
        } else if (message.trajectory().number() >= 0) {
            // Under its own key it meets its trajectory's other messages, here and in an audit.
            send(message);
        }
    }

    private Optional<Message> read(ConsumerRecord<String, byte[]> record) {
        try {
            return Optional.of(KafkaNames.topicOf(record.topic()).read(record.value()));
        } catch (IOException | RuntimeException e) {
            reject(record, MessageJson.reason(e));
            return Optional.empty();
        }
    }

    /** Fails the trajectory that the key names, and returns why. */
    private String reject(ConsumerRecord<String, byte[]> record, String why) {
        String problem = "the message at " + record.topic() + " partition " + record.partition() + " offset "
                + record.offset() + " is malformed: " + StringUtils.abbreviate(why, 500);
        LOG.warn(problem);
        meters.malformed();
        if (KafkaNames.topicOf(record.topic()) != Topic.FAILURES) {
            send(new Failure(Trajectory.ofKey(record.key()), 0, stage.name(), problem));
        }
        return problem;
    }

    private void tick() {
        try {
            unread = inbox.unread();
            connected = true;
            if (!caughtUp) {
                // Topics that are empty bring no batch of their own.
                control(ConsumerRecords.empty());
            }
            stage.tick(this::send);
            if (unread + waiting() < MOST_WAITING / 2) {
                stage.keepingUp(this::send);
            }
            workWatch.tick();
            controlWatch.tick();
            commit();
        } catch (RuntimeException e) {
            connected = false;
            LOG.debug("the broker did not answer", e);
        }
    }

    private void commit() {
        try {
            Map<TopicPartition, OffsetAndMetadata> due = commitPoints.due(studies::ended);
            if (!due.isEmpty()) {
                // A stateless stage's answers must be safe before its questions are forgotten.
                outbox.secure();
                inbox.commit(due);
                commitPoints.committed(due);
            }
        } catch (RuntimeException e) {
            LOG.debug("offsets were not committed; the next try will cover them", e);
        }
    }
}
