package org.crabmse.metrics;

import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.crabmse.events.kafka.KafkaHost;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Connects the metrics to Kafka. There is one replica, since it owns the result files. */
@Singleton
public class MetricsChannels {
    private final KafkaHost host;

    /** Each study gets a folder under the results folder, unless a local run names the one folder to use. */
    MetricsChannels(
            KafkaClientService kafka,
            @Channel("metrics-out") Emitter<byte[]> declaresTheProducer,
            @ConfigProperty(name = "mse.results-dir") Path results,
            @ConfigProperty(name = "mse.run-uri") Optional<java.net.URI> run) {
        host = new KafkaHost(
                new MetricsStage(id -> run.map(Path::of).orElseGet(() -> results.resolve(id))),
                kafka,
                KafkaHost.Memory.STATEFUL,
                0);
    }

    @Incoming("metrics-control")
    @Blocking
    void control(ConsumerRecords<String, byte[]> records) {
        host.control(records);
    }

    @Incoming("metrics-work")
    @Blocking
    void work(ConsumerRecords<String, byte[]> records) {
        host.work(records);
    }

    @PreDestroy
    void close() {
        host.close();
    }
}
