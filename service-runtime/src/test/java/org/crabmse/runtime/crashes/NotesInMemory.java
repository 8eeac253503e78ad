package org.crabmse.runtime.crashes;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.common.TopicPartition;

/** What a broker would keep between the lives of a service. */
public final class NotesInMemory implements CrashNotes {
    private final Map<TopicPartition, String> notes = new ConcurrentHashMap<>();

    public long end;

    @Override
    public long end(TopicPartition partition) {
        return end;
    }

    @Override
    public String read(TopicPartition partition) {
        return notes.getOrDefault(partition, "");
    }

    @Override
    public void write(Set<TopicPartition> partitions, String note) {
        partitions.forEach(partition -> notes.put(partition, note));
    }
}
