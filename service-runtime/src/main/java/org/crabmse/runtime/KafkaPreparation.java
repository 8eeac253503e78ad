package org.crabmse.runtime;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaException;
import org.crabmse.runtime.broker.KafkaNames;
import org.crabmse.runtime.broker.KafkaRefusal;
import org.crabmse.runtime.broker.Topics;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Makes and checks the topics before the channels start. It waits for a broker that is away, and for nothing else. */
@Singleton
public class KafkaPreparation {
    private static final Logger LOG = Logger.getLogger(KafkaPreparation.class);
    private static final Duration PAUSE = Duration.ofSeconds(2);
    private static final int REFUSED = 1;
    private static final int WRONG_SETTING = 2;

    private final Map<String, Object> client;
    private final KafkaNames names;

    KafkaPreparation(
            @Identifier("default-kafka-broker") Map<String, Object> client,
            @ConfigProperty(name = "mse.topic-prefix") Optional<String> prefix) {
        this.client = client;
        KafkaNames given = KafkaNames.PLAIN;
        try {
            given = new KafkaNames(prefix.orElse(""));
        } catch (IllegalArgumentException e) {
            halt(WRONG_SETTING, "MSE_TOPIC_PREFIX cannot begin the name of a topic. " + e.getMessage());
        }
        names = given;
    }

    /** The deployment's names on the broker. */
    public KafkaNames names() {
        return names;
    }

    /** Ends the process. Offsets that were not committed are read again at the next start, so no work is lost. */
    void stopService(String refusal) {
        halt(REFUSED, refusal + ". Check the KAFKA_ settings, and the topics and ACLs in docs/kafka.md");
    }

    void beforeChannels(
            @Observes @Priority(100) StartupEvent event,
            Producers producers,
            @ConfigProperty(name = "mse.create-topics") boolean create,
            @ConfigProperty(name = "mse.check-topics") boolean check,
            @ConfigProperty(name = "mse.partitions") int partitions,
            @ConfigProperty(name = "mse.replication") Optional<Short> replicas)
            throws InterruptedException {
        try {
            ClientSettings.review(producers.settings()).forEach(LOG::warn);
        } catch (KafkaException e) {
            halt(WRONG_SETTING, "a KAFKA_ setting is wrong (" + ClientSettings.reason(client, e) + ")");
        }
        while (create || check) {
            try (Admin admin = Admin.create(client)) {
                Topics topics = new Topics(admin, names);
                if (create) {
                    topics.create(partitions, replicas);
                }
                if (check) {
                    topics.check(create).forEach(LOG::warn);
                }
                return;
            } catch (KafkaRefusal e) {
                halt(REFUSED, String.valueOf(e.getMessage()));
            } catch (ExecutionException | KafkaException e) {
                String why = ClientSettings.reason(client, e);
                if (!KafkaRefusal.mayPass(e)) {
                    stopService("Kafka at " + client.get("bootstrap.servers") + " could not be used (" + why + ")");
                }
                LOG.warnf("waiting for Kafka at %s: %s", client.get("bootstrap.servers"), why);
            }
            Thread.sleep(PAUSE.toMillis());
        }
    }

    /** An exception would bury the message in a stack trace. */
    private static void halt(int status, String why) {
        System.err.println("crab-mse: " + why + ".");
        Runtime.getRuntime().halt(status);
    }
}
