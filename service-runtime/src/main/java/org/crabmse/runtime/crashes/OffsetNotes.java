package org.crabmse.runtime.crashes;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;

/** Keeps the notes as the metadata of a group's offsets. The group has no members; a service has no disk of its own. */
public record OffsetNotes(Supplier<Admin> admin, String group) implements CrashNotes {
    private static final int PATIENCE_SECONDS = 10;

    @Override
    public long end(TopicPartition partition) {
        return await(admin.get()
                        .listOffsets(Map.of(partition, OffsetSpec.latest()))
                        .partitionResult(partition))
                .offset();
    }

    @Override
    public String read(TopicPartition partition) {
        OffsetAndMetadata noted = await(
                        admin.get().listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata())
                .get(partition);
        return noted == null ? "" : noted.metadata();
    }

    @Override
    public void write(Set<TopicPartition> partitions, String note) {
        await(admin.get()
                .alterConsumerGroupOffsets(
                        group,
                        partitions.stream()
                                .collect(Collectors.toMap(
                                        partition -> partition, partition -> new OffsetAndMetadata(0, note))))
                .all());
    }

    private static <T> T await(Future<T> answer) {
        try {
            return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | java.util.concurrent.TimeoutException e) {
            throw new KafkaException(e);
        } catch (InterruptedException e) {
            throw new org.apache.kafka.common.errors.InterruptException(e);
        }
    }
}
