package org.crabmse.hcr;

import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.crabmse.events.kafka.KafkaHost;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Connects the rules to Kafka. */
@Singleton
public class RuleChannels {
    private final KafkaHost host;

    RuleChannels(KafkaClientService kafka, @Channel("hcr-out") Emitter<byte[]> declaresTheProducer) {
        host = new KafkaHost(new RuleStage(), kafka, KafkaHost.Memory.STATELESS, 0);
    }

    @Incoming("hcr-work")
    @Blocking
    void work(ConsumerRecords<String, byte[]> records) {
        host.work(records);
    }

    @PreDestroy
    void close() {
        host.close();
    }
}
