package org.crabmse.runtime;

import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.crabmse.events.Topic;
import org.crabmse.runtime.broker.KafkaNames;

/**
 * The consumers behind a service's SmallRye channels.
 *
 * @param probe a partition that the service may read
 */
record ChannelInbox(String service, KafkaClientService kafka, TopicPartition probe, Runnable stopIfRefused)
        implements Inbox {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    @Override
    public Map<TopicPartition, Long> controlEnds() {
        KafkaConsumer<String, byte[]> consumer = kafka.getConsumer(service + "-control");
        return consumer.runOnPollingThread(client -> {
                    if (client.assignment().isEmpty()) {
                        throw new IllegalStateException("the control topics are not yet assigned");
                    }
                    Map<TopicPartition, Long> offsets = new HashMap<>(client.endOffsets(client.assignment()));
                    client.beginningOffsets(client.assignment()).forEach(offsets::remove);
                    offsets.keySet().removeIf(partition -> KafkaNames.topicOf(partition.topic()) == Topic.RULES);
                    return offsets;
                })
                .onFailure()
                .retry()
                .withBackOff(Duration.ofMillis(50), Duration.ofSeconds(1))
                .indefinitely()
                .await()
                .indefinitely();
    }

    @Override
    public long unread() {
        stopIfRefused.run();
        return work().runOnPollingThread(client -> {
                    // Reaches the broker even when the replica has no partition.
                    client.committed(Set.of(probe), PATIENCE);
                    return client.assignment().stream()
                            .mapToLong(partition -> client.currentLag(partition).orElse(0))
                            .sum();
                })
                .await()
                .atMost(PATIENCE.multipliedBy(2));
    }

    @Override
    public void commit(Map<TopicPartition, OffsetAndMetadata> points) {
        points.keySet().retainAll(work().getAssignments().await().atMost(PATIENCE));
        work().commitAsync(points).await().atMost(PATIENCE);
    }

    private KafkaConsumer<String, byte[]> work() {
        return kafka.getConsumer(service + "-work");
    }
}
