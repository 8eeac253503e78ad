package org.crabmse.metrics.api;

import org.crabmse.events.kafka.ClientSettings;
import java.util.stream.Collectors;
import org.apache.kafka.common.KafkaException;
import java.util.List;
import java.util.Map;
import org.crabmse.metrics.MetricsChannels;
import org.jspecify.annotations.Nullable;
import jakarta.annotation.PreDestroy;
import org.crabmse.events.kafka.Recorded;
import jakarta.inject.Singleton;
import org.crabmse.events.kafka.StudyClient;
import java.util.function.Supplier;
import org.crabmse.events.Topic;

import io.smallrye.common.annotation.Identifier;
/** What the API reads from the topics on request. A broker that does not answer becomes a refusal. */
@Singleton
public class KafkaReader {
    private final MetricsChannels service;
    private final Map<String, Object> settings;
    private @Nullable StudyClient counter;

    KafkaReader(MetricsChannels service, @Identifier("default-kafka-broker") Map<String, Object> settings) {
        this.service = service;
        this.settings = settings;
    }

    /** Pages ask every second, so this client is kept. */
    synchronized Map<String, Long> counts(List<Topic> topics) {
        return refusing(() -> {
            StudyClient client = counter != null ? counter : new StudyClient(settings, List.of());
            counter = client;
            return topics.stream().collect(Collectors.toMap(Topic::topicName, client::count));
        });
    }

    List<Recorded> trajectory(String key, List<Topic> topics, int lastYear) {
        return refusing(() -> {
            try (StudyClient client = new StudyClient(settings, List.of())) {
                return client.trajectory(key, topics, lastYear);
            }
        });
    }

    @PreDestroy
    synchronized void close() {
        if (counter != null) {
            counter.close();
        }
    }

    private <T> T refusing(Supplier<T> call) {
        if (!service.host().connected()) {
            throw Refusal.of(503, "The service cannot reach Kafka. Try again later.");
        }
        try {
            return call.get();
        } catch (KafkaException e) {
            throw Refusal.of(503, "Kafka did not answer (" + ClientSettings.reason(settings, e) + ").");
        }
    }
}
