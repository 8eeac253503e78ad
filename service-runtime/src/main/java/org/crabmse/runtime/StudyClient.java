package org.crabmse.runtime;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.crabmse.events.Message;
import org.crabmse.events.Topic;
import org.crabmse.events.Trajectory;
import org.crabmse.events.TrajectoryMessage;
import org.crabmse.events.runtime.Attempts;
import org.crabmse.runtime.broker.KafkaNames;
import org.crabmse.runtime.broker.SubmissionParts;
import org.jspecify.annotations.Nullable;

/** Submits a study to whatever services share a broker, and follows it. It joins no consumer group. */
public final class StudyClient implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final long FAR_BEHIND = 10_000;
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(1);

    /** The services' clocks may differ by this much. */
    private static final Duration CLOCK_MARGIN = Duration.ofMinutes(1);

    private final Map<String, Object> settings;
    private final KafkaNames names;
    private final SubmissionParts followedParts = new SubmissionParts();
    private final KafkaConsumer<String, byte[]> consumer;

    /** Follows these topics from their present ends. The settings are ordinary Kafka client settings. */
    public StudyClient(Map<String, Object> clientSettings, KafkaNames names, Collection<Topic> followed) {
        this.names = names;
        settings = new HashMap<>(clientSettings);
        settings.putIfAbsent("enable.metrics.push", false);
        settings.putIfAbsent("default.api.timeout.ms", 30_000);
        settings.putIfAbsent("fetch.max.wait.ms", 100);
        settings.putAll(Map.of(
                "allow.auto.create.topics", false, "enable.auto.commit", false, "auto.offset.reset", "earliest"));
        consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
        try {
            consumer.endOffsets(assign(followed)).forEach(consumer::seek);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Goes back to the followed messages that were sent at this time or later. */
    public void rewind(Instant since) {
        Map<TopicPartition, Long> times = new HashMap<>();
        consumer.assignment().forEach(partition -> times.put(partition, Math.max(0, since.toEpochMilli())));
        Map<TopicPartition, OffsetAndTimestamp> found = consumer.offsetsForTimes(times);
        found.forEach((partition, first) -> {
            if (first != null) {
                consumer.seek(partition, first.offset());
            }
        });
    }

    /** Returns once the broker has the message. */
    public void publish(Message message) throws InterruptedException {
        try (KafkaProducer<String, byte[]> producer =
                new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer())) {
            for (byte[] value : SubmissionParts.split(message)) {
                producer.send(new ProducerRecord<>(names.topic(Topic.of(message)), message.key(), value))
                        .get();
            }
        } catch (ExecutionException e) {
            throw new KafkaException(e.getCause());
        }
    }

    /** The study's messages that have come since the last call. The services report those that are malformed. */
    public List<Message> poll(String studyId, Duration wait) {
        List<Message> messages = new ArrayList<>();
        for (ConsumerRecord<String, byte[]> record : consumer.poll(wait)) {
            if (studyId.equals(record.key())
                    || Trajectory.ofKey(record.key()).studyId().equals(studyId)) {
                recorded(KafkaNames.topicOf(record.topic()), record)
                        .joined(followedParts)
                        .flatMap(whole -> whole.topic().tryRead(whole.value()))
                        .ifPresent(messages::add);
            }
        }
        return messages;
    }

    /** Whether many of the followed messages, of any study, are still to be read. */
    public boolean farBehind() {
        return consumer.assignment().stream()
                .anyMatch(partition -> consumer.currentLag(partition).orElse(0) > FAR_BEHIND);
    }

    /** How many messages a topic has ever had. It follows that topic alone from then on. */
    public long count(Topic topic) {
        return consumer.endOffsets(assign(List.of(topic))).values().stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    /** One trajectory's messages on these topics. Each is read from the trajectory's start until its last year. */
    public List<RecordedMessage> trajectory(String key, List<Topic> topics, int lastYear) {
        List<RecordedMessage> found = new ArrayList<>();
        AtomicReference<@Nullable Instant> began = new AtomicReference<>();
        read(Topic.STARTS, Instant.EPOCH, record -> {
            if (key.equals(record.key())) {
                began.compareAndSet(
                        null, Instant.ofEpochMilli(record.timestamp()).minus(CLOCK_MARGIN));
            }
            return began.get() == null;
        });
        Instant since = began.get();
        for (Topic topic : since == null ? List.<Topic>of() : topics) {
            read(topic, Objects.requireNonNull(since), record -> {
                if (!key.equals(record.key())) {
                    return true;
                }
                found.add(recorded(topic, record));
                return !(topic.tryRead(record.value()).orElse(null) instanceof TrajectoryMessage message
                        && message.year() == lastYear);
            });
        }
        return found;
    }

    /** This id and those of the study's other attempts, oldest first. It stops following the other topics. */
    public List<String> attempts(String id) {
        Set<String> ids = new TreeSet<>(Comparator.comparing(Attempts::number));
        ids.add(id);
        readWhole(Topic.STUDIES, recorded -> {
            if (Attempts.first(recorded.studyId()).equals(Attempts.first(id))) {
                ids.add(recorded.studyId());
            }
        });
        return List.copyOf(ids);
    }

    /** Hands over all that a topic holds now, and stops following the others. */
    public void readWhole(Topic topic, Consumer<RecordedMessage> reader) {
        readSince(topic, Instant.EPOCH, reader);
    }

    /** The same, from the messages that were sent at this time. */
    public void readSince(Topic topic, Instant since, Consumer<RecordedMessage> reader) {
        SubmissionParts parts = new SubmissionParts();
        read(topic, since, record -> {
            recorded(topic, record).joined(parts).ifPresent(reader);
            return true;
        });
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }

    /** Reads to the topic's present end, or until the reader returns false. */
    private void read(Topic topic, Instant since, Predicate<ConsumerRecord<String, byte[]>> reader) {
        Map<TopicPartition, Long> ends = new HashMap<>(consumer.endOffsets(assign(List.of(topic))));
        ends.forEach(consumer::seek);
        rewind(since);
        long heardNanos = System.nanoTime();
        while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
            for (ConsumerRecord<String, byte[]> record : consumer.poll(POLL)) {
                heardNanos = System.nanoTime();
                if (!reader.test(record)) {
                    return;
                }
            }
            if (System.nanoTime() - heardNanos > LONGEST_SILENCE.toNanos()) {
                throw new KafkaException("the broker stopped sending " + names.topic(topic));
            }
        }
    }

    private static RecordedMessage recorded(Topic topic, ConsumerRecord<String, byte[]> record) {
        return new RecordedMessage(
                topic,
                record.partition(),
                record.offset(),
                Objects.requireNonNullElse(record.key(), ""),
                Objects.requireNonNullElse(record.value(), new byte[0]),
                0);
    }

    private List<TopicPartition> assign(Collection<Topic> topics) {
        List<TopicPartition> partitions = new ArrayList<>();
        for (Topic topic : topics) {
            int count = consumer.partitionsFor(names.topic(topic)).size();
            if (count == 0) {
                throw new KafkaException(
                        "it has no topic " + names.topic(topic) + ", so no service has started there under that name");
            }
            IntStream.range(0, count).forEach(number -> partitions.add(new TopicPartition(names.topic(topic), number)));
        }
        consumer.assign(partitions);
        return partitions;
    }
}
