package org.crabmse.runtime.crashes;

import java.util.Set;
import org.apache.kafka.common.TopicPartition;

/** A short text for each partition, which outlives the process. Each call throws if the broker does not answer. */
public interface CrashNotes {
    /** The offset that the partition's next message will get. */
    long end(TopicPartition partition);

    /** Empty if there is none. */
    String read(TopicPartition partition);

    void write(Set<TopicPartition> partitions, String note);
}
