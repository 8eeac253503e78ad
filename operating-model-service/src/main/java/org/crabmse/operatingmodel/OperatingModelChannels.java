package org.crabmse.operatingmodel;

import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.crabmse.events.kafka.KafkaHost;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Connects the operating model to Kafka. */
@Singleton
public class OperatingModelChannels {
    private final KafkaHost host;

    OperatingModelChannels(
            KafkaClientService kafka, @Channel("operating-model-out") Emitter<byte[]> declaresTheProducer) {
        host = new KafkaHost(new OperatingModelStage(), kafka, KafkaHost.Memory.STATEFUL, 0);
    }

    @Incoming("operating-model-control")
    @Blocking
    void control(ConsumerRecords<String, byte[]> records) {
        host.control(records);
    }

    @Incoming("operating-model-work")
    @Blocking
    void work(ConsumerRecords<String, byte[]> records) {
        host.work(records);
    }

    @PreDestroy
    void close() {
        host.close();
    }
}
