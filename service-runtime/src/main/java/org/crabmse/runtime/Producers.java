package org.crabmse.runtime;

import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.eclipse.microprofile.config.Config;

/** Opens plain Kafka producers with the service's client settings. An outgoing channel would add two thread hand-offs to every message. */
@Singleton
class Producers {
    private static final String CONNECTOR = "mp.messaging.connector.smallrye-kafka.";
    private static final Duration CLOSING = Duration.ofSeconds(2);

    /**
     * A lost message would stall its trajectory, so producers wait out any absence of the broker. They linger long, since
     * the host sends sooner when it runs out of work.
     */
    private static final Map<String, Object> DEFAULTS = Map.of(
            "acks",
            "all",
            "delivery.timeout.ms",
            "2000000000",
            "max.block.ms",
            "2000000000",
            "linger.ms",
            "200",
            "batch.size",
            "262144");

    private final Map<String, Object> settings = new HashMap<>(DEFAULTS);
    private final List<Producer<?, ?>> opened = new CopyOnWriteArrayList<>();

    Producers(@Identifier("default-kafka-broker") Map<String, Object> client, Config config) {
        for (String key : ProducerConfig.configNames()) {
            config.getOptionalValue(CONNECTOR + key, String.class).ifPresent(value -> settings.put(key, value));
        }
        settings.putAll(client);
    }

    Map<String, Object> settings() {
        return settings;
    }

    Producer<String, byte[]> open(String service) {
        Map<String, Object> own = new HashMap<>(settings);
        own.merge(ProducerConfig.CLIENT_ID_CONFIG, "mse-" + service, (given, ours) -> given + "-" + ours);
        Producer<String, byte[]> producer = new KafkaProducer<>(own, new StringSerializer(), new ByteArraySerializer());
        opened.add(producer);
        return producer;
    }

    /** Runs after the channels have closed, so nothing is left to send. */
    @PreDestroy
    void close() {
        opened.forEach(producer -> producer.close(CLOSING));
    }
}
