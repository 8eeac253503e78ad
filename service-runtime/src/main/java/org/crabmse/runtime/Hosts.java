package org.crabmse.runtime;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaException;
import org.crabmse.events.runtime.Stage;
import org.crabmse.runtime.crashes.CrashCounts;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** The life of an application's hosts: topics before the channels start, and a stop before they close. */
@Singleton
public class Hosts {
    private static final Logger LOG = Logger.getLogger(Hosts.class);

    private final KafkaClientService kafka;
    private final Producers producers;
    private final MeterRegistry registry;
    private final CrashCounts crashes;
    private final List<KafkaHost> hosts = new CopyOnWriteArrayList<>();

    Hosts(KafkaClientService kafka, Producers producers, MeterRegistry registry, CrashCounts crashes) {
        this.crashes = crashes;
        this.kafka = kafka;
        this.producers = producers;
        this.registry = registry;
    }

    /** The threads take different trajectories side by side. */
    public KafkaHost host(Stage stage, KafkaHost.Memory memory, int threads) {
        KafkaHost host = new KafkaHost(
                stage,
                new ChannelInbox(stage.name(), kafka),
                () -> producers.open(stage.name()),
                registry,
                memory,
                Math.max(1, threads),
                crashes.settings(stage.name()));
        hosts.add(host);
        return host;
    }

    boolean ready() {
        return !hosts.isEmpty() && hosts.stream().allMatch(host -> host.connected() && host.caughtUp());
    }

    /** Waits for the broker, so that a deployment may start in any order. */
    void beforeChannels(
            @Observes @Priority(100) StartupEvent event,
            @Identifier("default-kafka-broker") Map<String, Object> client,
            @ConfigProperty(name = "mse.create-topics") boolean create,
            @ConfigProperty(name = "mse.partitions") int partitions)
            throws InterruptedException {
        while (create) {
            try (Admin admin = Admin.create(client)) {
                Topics.create(admin, partitions);
                return;
            } catch (ExecutionException e) {
                LOG.warnf(
                        "waiting for Kafka at %s: %s",
                        client.get("bootstrap.servers"), ClientSettings.reason(client, e));
            } catch (KafkaException e) {
                LOG.warnf("check the KAFKA_ settings: %s", ClientSettings.reason(client, e));
            }
            Thread.sleep(2000);
        }
    }

    void afterChannels(@Observes @Priority(5000) StartupEvent event) {
        hosts.forEach(KafkaHost::start);
    }

    void stop(@Observes ShutdownEvent event) {
        hosts.forEach(KafkaHost::close);
    }
}
