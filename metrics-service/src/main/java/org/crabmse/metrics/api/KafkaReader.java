package org.crabmse.metrics.api;

import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.kafka.common.KafkaException;
import org.crabmse.events.Topic;
import org.crabmse.runtime.ClientSettings;
import org.crabmse.runtime.KafkaPreparation;
import org.crabmse.runtime.RecordedMessage;
import org.crabmse.runtime.StudyClient;
import org.crabmse.runtime.broker.KafkaNames;
import org.jspecify.annotations.Nullable;

/** What the API reads from the topics on request. A broker that does not answer becomes a refusal. */
@Singleton
public class KafkaReader {
    private final MetricsChannels service;
    private final Map<String, Object> settings;
    private final KafkaNames names;
    private @Nullable StudyClient counter;

    KafkaReader(
            MetricsChannels service,
            KafkaPreparation kafka,
            @Identifier("default-kafka-broker") Map<String, Object> settings) {
        this.service = service;
        this.settings = settings;
        names = kafka.names();
    }

    /** Pages ask every second, so this client is kept. */
    synchronized Map<String, Long> counts(List<Topic> topics) {
        return refusing(() -> {
            StudyClient client = counter != null ? counter : new StudyClient(settings, names, List.of());
            counter = client;
            return topics.stream().collect(Collectors.toMap(Topic::topicName, client::count));
        });
    }

    List<RecordedMessage> trajectory(String key, List<Topic> topics, int lastYear) {
        return refusing(() -> {
            try (StudyClient client = new StudyClient(settings, names, List.of())) {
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
        Refusal.unlessConnected(service.host());
        try {
            return call.get();
        } catch (KafkaException e) {
            throw Refusal.of(503, "Kafka did not answer (" + ClientSettings.reason(settings, e) + ").");
        }
    }
}
