package org.crabmse.hcrservice;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.crabmse.hcr.RuleStage;
import org.crabmse.runtime.Hosts;
import org.crabmse.runtime.KafkaHost;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Connects the rules to Kafka. */
@Singleton
public class RuleChannels {
    private final KafkaHost host;

    RuleChannels(Hosts hosts) {
        host = hosts.host(new RuleStage(), KafkaHost.Memory.STATELESS, 1);
    }

    @Incoming("hcr-work")
    @Blocking
    void work(ConsumerRecords<String, byte[]> records) {
        host.work(records);
    }
}
