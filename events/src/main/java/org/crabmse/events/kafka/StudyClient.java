package org.crabmse.events.kafka;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.crabmse.events.Message;
import org.crabmse.events.Topic;
import org.crabmse.events.Trajectory;
import org.crabmse.study.Json;

/** Submits a study to whatever services share a broker, and follows it. It joins no consumer group. */
public final class StudyClient implements AutoCloseable {
    private final Map<String, Object> settings;
    private final KafkaConsumer<String, byte[]> consumer;

    /** Follows these topics from their present ends. The settings are ordinary Kafka client settings. */
    public StudyClient(Map<String, Object> clientSettings, Collection<Topic> followed) {
        settings = new HashMap<>(clientSettings);
        settings.putIfAbsent("enable.metrics.push", false);
        consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
        List<TopicPartition> partitions = followed.stream()
                .flatMap(topic -> consumer.partitionsFor(topic.topicName()).stream())
                .map(info -> new TopicPartition(info.topic(), info.partition()))
                .toList();
        consumer.assign(partitions);
        consumer.endOffsets(partitions).forEach(consumer::seek);
    }

    /** Returns once the broker has the message. */
    public void publish(Message message) throws ExecutionException, InterruptedException {
        Map<String, Object> large = new HashMap<>(settings);
        large.putIfAbsent("max.request.size", Topics.MOST_MESSAGE_BYTES);
        try (KafkaProducer<String, byte[]> producer =
                new KafkaProducer<>(large, new StringSerializer(), new ByteArraySerializer())) {
            producer.send(new ProducerRecord<>(Topic.of(message).topicName(), message.key(), Json.bytes(message)))
                    .get();
        }
    }

    /** The study's messages that have come since the last call. The services report those that are malformed. */
    public List<Message> poll(String studyId, Duration wait) {
        List<Message> messages = new ArrayList<>();
        for (ConsumerRecord<String, byte[]> record : consumer.poll(wait)) {
            if (studyId.equals(record.key())
                    || Trajectory.ofKey(record.key()).studyId().equals(studyId)) {
                Topic.named(record.topic()).tryRead(record.value()).ifPresent(messages::add);
            }
        }
        return messages;
    }

    @Override
    public void close() {
        consumer.close(org.apache.kafka.clients.consumer.CloseOptions.timeout(Duration.ZERO));
    }
}
