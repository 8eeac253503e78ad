package org.crabmse.runtime;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.health.HealthReport;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaConnector;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.kafka.common.TopicPartition;
import org.crabmse.events.runtime.Stage;
import org.crabmse.runtime.crashes.CrashCounts;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.reactive.messaging.spi.Connector;

/** The life of an application's hosts: a start after the channels open, and a stop before they close. */
@Singleton
public class Hosts {
    private final KafkaClientService kafka;
    private final KafkaConnector connector;
    private final KafkaPreparation preparation;
    private final Config config;
    private final Producers producers;
    private final MeterRegistry registry;
    private final CrashCounts crashes;
    private final List<KafkaHost> hosts = new CopyOnWriteArrayList<>();

    Hosts(
            KafkaClientService kafka,
            @Connector(KafkaConnector.CONNECTOR_NAME) KafkaConnector connector,
            KafkaPreparation preparation,
            Config config,
            Producers producers,
            MeterRegistry registry,
            CrashCounts crashes) {
        this.crashes = crashes;
        this.kafka = kafka;
        this.connector = connector;
        this.preparation = preparation;
        this.config = config;
        this.producers = producers;
        this.registry = registry;
    }

    /** The threads take different trajectories side by side. */
    public KafkaHost host(Stage stage, KafkaHost.Memory memory, int threads) {
        String firstTopic = config.getValues("mp.messaging.incoming." + stage.name() + "-work.topics", String.class)
                .get(0);
        KafkaHost host = new KafkaHost(
                stage,
                new ChannelInbox(stage.name(), kafka, new TopicPartition(firstTopic, 0), this::stopIfRefused),
                new Outbox(
                        stage.name(),
                        preparation.names(),
                        () -> producers.open(stage.name()),
                        preparation::stopService),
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

    /** A poll does not fail for a broker that is away, so a consumer that has given up was refused. */
    private void stopIfRefused() {
        for (HealthReport.ChannelInfo channel : connector.getLiveness().getChannels()) {
            if (!channel.isOk()) {
                // The connector records an error twice, and runs the words together.
                String why = String.valueOf(channel.getMessage()).replaceFirst("^(.+?)\\1+$", "$1");
                preparation.stopService("Kafka refused a reader (" + why + ")");
            }
        }
    }

    void afterChannels(@Observes @Priority(5000) StartupEvent event) {
        hosts.forEach(KafkaHost::start);
    }

    void stop(@Observes ShutdownEvent event) {
        hosts.forEach(KafkaHost::close);
    }
}
