package org.crabmse.runtime.broker;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.TopicDescription;
import org.crabmse.events.Topic;

/** Judges topics that others may have made. A setting that the broker does not show passes. */
final class TopicCheck {
    private final int brokers;
    private final List<String> faults = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private long studiesKeptMs;

    TopicCheck(int brokers) {
        this.brokers = brokers;
    }

    /** What would lose or stall work, each with its cure. */
    List<String> faults() {
        return faults;
    }

    /** What an administrator may have meant. */
    List<String> warnings() {
        return warnings;
    }

    /** Takes the topics in their own order. */
    void add(Topic topic, TopicDescription description, Config config) {
        String name = description.name();
        int partitions = description.partitions().size();
        if (!topic.partitioned() && partitions != 1) {
            faults.add(name + " has " + partitions + " partitions, and services read only one. Make it again with 1");
        }
        number(config, "max.message.bytes")
                .filter(bytes -> bytes < SubmissionParts.MOST_MESSAGE_BYTES)
                .ifPresent(bytes -> faults.add(name + " takes messages of only " + bytes
                        + " bytes. Set its max.message.bytes to " + SubmissionParts.MOST_MESSAGE_BYTES + " or more"));
        replication(name, description.partitions().get(0).replicas().size(), config);
        if (topic != Topic.RULES) {
            retention(name, config);
        }
        Optional<Long> keptMs = number(config, "retention.ms").map(ms -> ms < 0 ? Long.MAX_VALUE : ms);
        if (topic == Topic.STUDIES) {
            studiesKeptMs = keptMs.orElse(0L);
        } else if (topic == Topic.PROGRESS && keptMs.orElse(Long.MAX_VALUE) < studiesKeptMs) {
            faults.add(name + " forgets sooner than the topic of studies, so ended studies would be taken up again."
                    + " Give it at least that topic's retention.ms");
        }
    }

    private void replication(String name, int replicas, Config config) {
        long inSync = number(config, "min.insync.replicas").orElse(1L);
        if (replicas < inSync) {
            faults.add(name + " has a replication factor of " + replicas + ", below its min.insync.replicas of "
                    + inSync + ". Raise the one, or lower the other");
        } else if (replicas == 1 && brokers > 1) {
            warnings.add(name + " has a replication factor of 1 on " + brokers
                    + " brokers, so the loss of one disk loses its messages");
        }
    }

    /** A limit on the topic itself was chosen. One that comes from the broker was most likely overlooked. */
    private void retention(String name, Config config) {
        if (entry(config, "cleanup.policy")
                .filter(policy -> policy.value().contains("compact"))
                .isPresent()) {
            faults.add(
                    name + " is compacted, which keeps only the last message of a key. Set its cleanup.policy=delete");
        }
        for (String key : List.of("retention.ms", "retention.bytes")) {
            entry(config, key).filter(limit -> !limit.value().startsWith("-")).ifPresent(limit -> {
                String effect = key + "=" + limit.value() + ", beyond which a study cannot be audited or finished";
                if (limit.source() == ConfigEntry.ConfigSource.DYNAMIC_TOPIC_CONFIG) {
                    warnings.add(name + " has " + effect + ". Archive each study in time");
                } else {
                    faults.add(name + " has the broker's " + effect + ". Set its own " + key
                            + " to -1, or to the limit that you mean");
                }
            });
        }
    }

    private static Optional<ConfigEntry> entry(Config config, String key) {
        return Optional.ofNullable(config.get(key)).filter(entry -> entry.value() != null);
    }

    private static Optional<Long> number(Config config, String key) {
        return entry(config, key)
                .map(ConfigEntry::value)
                .filter(NumberUtils::isParsable)
                .map(NumberUtils::toLong);
    }
}
