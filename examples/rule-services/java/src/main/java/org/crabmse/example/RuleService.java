package org.crabmse.example;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/**
 * Serves {@link SteadyShare} with an ordinary Kafka client, and nothing of crab-mse. Each KAFKA_ variable becomes a client
 * setting, and MSE_TOPIC_PREFIX begins the names of the topics and the group. docs/tasks/rule-services.md explains the messages.
 */
public final class RuleService {
    private static final String SERVICE = "java-steady-share";
    private static final Duration OFFER_EVERY = Duration.ofSeconds(10);
    private static final String PREFIX = System.getenv().getOrDefault("MSE_TOPIC_PREFIX", "");

    /** No study waits this long for an answer. */
    private static final Duration STALE = Duration.ofDays(1);

    private static final ObjectMapper JSON = new ObjectMapper();

    private RuleService() {}

    public static void main(String[] args) throws InterruptedException {
        if (System.getenv("KAFKA_BOOTSTRAP_SERVERS") == null) {
            System.err.println(SERVICE + ": set KAFKA_BOOTSTRAP_SERVERS to the broker's HOST:PORT.");
            System.exit(2);
        }
        Map<String, Object> settings = new HashMap<>(Map.of(
                "group.id",
                PREFIX + "mse-rule-" + SERVICE,
                "auto.offset.reset",
                "earliest",
                "enable.auto.commit",
                false,
                "allow.auto.create.topics",
                false,
                "session.timeout.ms",
                10_000,
                "delivery.timeout.ms",
                Integer.MAX_VALUE));
        System.getenv().forEach((name, value) -> {
            if (name.startsWith("KAFKA_")) {
                settings.put(
                        name.substring("KAFKA_".length())
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '.'),
                        value);
            }
        });
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
                var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            consumer.subscribe(List.of(PREFIX + "mse.assessments"));
            // A producer cannot be told to create no topic, so it waits until the deployment has made them.
            while (consumer.partitionsFor(PREFIX + "mse.rules").isEmpty()) {
                System.err.println(SERVICE + ": waiting for the topic " + PREFIX + "mse.rules");
                Thread.sleep(2000);
            }
            long nextOfferNanos = System.nanoTime();
            while (true) {
                List<Future<?>> sent = new ArrayList<>();
                if (System.nanoTime() - nextOfferNanos >= 0) {
                    ObjectNode offer = message().put("service", SERVICE);
                    offer.putArray("types").add(SteadyShare.TYPE);
                    offer.putObject("schemas").set(SteadyShare.TYPE, read(SteadyShare.SCHEMA));
                    sent.add(producer.send(new ProducerRecord<>(PREFIX + "mse.rules", SERVICE, offer.toString())));
                    nextOfferNanos = System.nanoTime() + OFFER_EVERY.toNanos();
                }
                ConsumerRecords<String, String> batch = consumer.poll(Duration.ofSeconds(1));
                for (ConsumerRecord<String, String> record : batch) {
                    JsonNode assessment = read(record.value());
                    // Kafka forgets an idle group's offsets, and ended studies need no second answer.
                    if (Instant.ofEpochMilli(record.timestamp()).plus(STALE).isAfter(Instant.now())
                            && SteadyShare.TYPE.equals(
                                    assessment.path("rule").path("type").asText())) {
                        sent.add(producer.send(answer(record.key(), assessment)));
                    }
                }
                // Answers must be safe before their questions are forgotten.
                for (Future<?> each : sent) {
                    each.get();
                }
                if (!batch.isEmpty()) {
                    consumer.commitAsync();
                }
            }
        } catch (KafkaException | ExecutionException e) {
            System.err.println(SERVICE + ": Kafka could not be used: " + e.getMessage());
            System.exit(1);
        }
    }

    private static ProducerRecord<String, String> answer(String key, JsonNode assessment) {
        ObjectNode answer = message();
        for (String copied : List.of("trajectory", "year", "estimates", "fit")) {
            answer.set(copied, assessment.get(copied));
        }
        try {
            if (assessment.hasNonNull("estimates")) {
                SteadyShare.decide(
                        assessment.path("rule").path("parameters"),
                        assessment.path("estimates"),
                        assessment.path("last_season"),
                        answer);
            } else {
                answer.put("branch", "no advice: the fit failed").putArray("reasons");
            }
            return new ProducerRecord<>(PREFIX + "mse.decisions", key, answer.toString());
        } catch (RuntimeException e) {
            answer.put("service", SERVICE).put("problem", String.valueOf(e.getMessage()));
            return new ProducerRecord<>(PREFIX + "mse.failures", key, answer.toString());
        }
    }

    /** The hcr service reports malformed assessments, so this one only skips them. */
    private static JsonNode read(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException | IllegalArgumentException malformed) {
            return MissingNode.getInstance();
        }
    }

    private static ObjectNode message() {
        return JSON.createObjectNode().put("schema_version", 1);
    }
}
