package org.crabmse.events.kafka;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.StringUtils;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.crabmse.events.Failure;
import org.crabmse.events.Message;
import org.crabmse.events.Progress;
import org.crabmse.events.Submission;
import org.crabmse.events.Topic;
import org.crabmse.events.Trajectory;
import org.crabmse.events.TrajectoryMessage;
import org.crabmse.events.runtime.Stage;
import org.crabmse.study.Json;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Stage} on a service's channels: {@code NAME-work}, {@code NAME-out} and, unless it is stateless, {@code
 * NAME-control}. A stateful stage recovers by reading its trajectories again, so offsets are committed no further than
 * the first message of the oldest trajectory that has not ended.
 */
public final class KafkaHost implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(KafkaHost.class);
    private static final Duration CALL_TIMEOUT = Duration.ofSeconds(30);
    private static final long COMMIT_SECONDS = 2;

    /** Whether a stage keeps state, and so follows the control topics. */
    public enum Memory {
        STATEFUL,
        STATELESS
    }

    private final Stage stage;
    private final KafkaClientService kafka;
    private final Memory memory;
    private final KeyedExecutor workers;
    private final StudyGate studies = new StudyGate();
    private final CommitPoints commitPoints = new CommitPoints();
    private final ScheduledExecutorService committer =
            Executors.newSingleThreadScheduledExecutor(KeyedExecutor.daemons("commit"));
    private final List<Submission> heldBack = new ArrayList<>();
    private @Nullable Map<TopicPartition, Long> controlBacklog;
    private volatile @Nullable Producer<String, byte[]> producer;

    /** With no threads, messages are handled on the thread that delivers them. */
    public KafkaHost(Stage stage, KafkaClientService kafka, Memory memory, int threads) {
        this.stage = stage;
        this.kafka = kafka;
        this.memory = memory;
        workers = new KeyedExecutor(stage.name(), threads);
        var unused = committer.scheduleWithFixedDelay(this::commit, COMMIT_SECONDS, COMMIT_SECONDS, TimeUnit.SECONDS);
    }

    /** Takes submissions and progress. On a restart, studies wait until the host has read which work has ended. */
    public synchronized void control(ConsumerRecords<String, byte[]> records) {
        Map<TopicPartition, Long> backlog = controlBacklog != null ? controlBacklog : readBacklog();
        controlBacklog = backlog;
        for (ConsumerRecord<String, byte[]> record : records) {
            backlog.computeIfPresent(
                    new TopicPartition(record.topic(), record.partition()),
                    (partition, end) -> record.offset() + 1 >= end ? null : end);
            Message message = read(record);
            if (message instanceof Submission submission) {
                heldBack.add(submission);
            } else if (message instanceof Progress progress) {
                stage.accept(progress, this::send);
                studies.note(progress);
            }
        }
        if (backlog.isEmpty()) {
            for (Submission submission : heldBack) {
                if (!studies.over(submission.studyId())) {
                    stage.accept(submission, this::send);
                }
                studies.open(submission.studyId());
            }
            heldBack.clear();
        }
    }

    /** Takes trajectories' messages. With threads it returns at once, so that long work never stalls the consumer. */
    public void work(ConsumerRecords<String, byte[]> records) {
        for (ConsumerRecord<String, byte[]> record : records) {
            Trajectory trajectory = Trajectory.ofKey(record.key());
            if (memory == Memory.STATELESS || trajectory.number() < 0) {
                handle(record);
                commitPoints.passed(record);
            } else {
                commitPoints.hold(record, trajectory);
                if (!studies.ended(trajectory)) {
                    workers.submit(record.key(), studies.opened(trajectory.studyId()), () -> handle(record));
                }
            }
        }
    }

    /** Publishes a message. The producer is the channel's own: its emitter would add two thread hand-offs to each. */
    public void send(Message message) {
        var unused = producer()
                .send(
                        new ProducerRecord<>(Topic.of(message).topicName(), message.key(), Json.bytes(message)),
                        (sent, error) -> {
                            if (error != null) {
                                lost(message, error);
                            }
                        });
    }

    @Override
    public void close() {
        committer.shutdownNow();
        workers.close();
    }

    private void handle(ConsumerRecord<String, byte[]> record) {
        if (!(read(record) instanceof TrajectoryMessage message)) {
            return;
        }
        if (message.key().equals(record.key()) || message instanceof Failure) {
            stage.acceptOrFail(message, this::send);
        } else {
            reject(record, "its key is not " + message.key());
        }
    }

    private @Nullable Message read(ConsumerRecord<String, byte[]> record) {
        try {
            return Topic.named(record.topic()).read(record.value());
        } catch (IOException | RuntimeException e) {
            reject(
                    record,
                    e instanceof JsonProcessingException json
                            ? json.getOriginalMessage()
                            : String.valueOf(e.getMessage()));
            return null;
        }
    }

    private void reject(ConsumerRecord<String, byte[]> record, String why) {
        String problem = "the message at " + record.topic() + " partition " + record.partition() + " offset "
                + record.offset() + " is malformed: " + StringUtils.abbreviate(why, 500);
        LOG.warn(problem);
        if (!record.topic().equals(Topic.FAILURES.topicName())) {
            send(new Failure(Trajectory.ofKey(record.key()), 0, stage.name(), problem));
        }
    }

    /** The producer retries for as long as the broker is away, so this is a message that it will never accept. */
    private void lost(Message message, Exception error) {
        LOG.errorf("a message for %s was not sent: %s", message.key(), error.toString());
        if (message instanceof TrajectoryMessage input
                && !(message instanceof Failure)
                && error instanceof org.apache.kafka.common.errors.ApiException
                && !committer.isShutdown()) {
            committer.execute(() -> send(Failure.of(input, stage.name(), error)));
        }
    }

    private Producer<String, byte[]> producer() {
        Producer<String, byte[]> known = producer;
        if (known == null) {
            known = kafka.<String, byte[]>getProducer(stage.name() + "-out").unwrap();
            producer = known;
        }
        return known;
    }

    private Map<TopicPartition, Long> readBacklog() {
        KafkaConsumer<String, byte[]> consumer = kafka.getConsumer(stage.name() + "-control");
        return consumer.runOnPollingThread(client -> {
                    Map<TopicPartition, Long> offsets = new HashMap<>(client.endOffsets(client.assignment()));
                    client.beginningOffsets(client.assignment()).forEach(offsets::remove);
                    return offsets;
                })
                .onFailure()
                .retry()
                .indefinitely()
                .await()
                .indefinitely();
    }

    private void commit() {
        try {
            Map<TopicPartition, OffsetAndMetadata> due = commitPoints.due(studies::ended);
            if (!due.isEmpty()) {
                // A stateless stage's answers must be safe before its questions are forgotten.
                producer().flush();
                KafkaConsumer<String, byte[]> consumer = kafka.getConsumer(stage.name() + "-work");
                due.keySet().retainAll(consumer.getAssignments().await().atMost(CALL_TIMEOUT));
                consumer.commit(due).await().atMost(CALL_TIMEOUT);
                commitPoints.committed(due);
            }
        } catch (RuntimeException e) {
            LOG.debug("offsets were not committed; the next try will cover them", e);
        }
    }
}
