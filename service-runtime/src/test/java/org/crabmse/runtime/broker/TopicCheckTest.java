package org.crabmse.runtime.broker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.TopicPartitionInfo;
import org.crabmse.events.Topic;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On three brokers, beside a topic of studies that is kept for ever. */
class TopicCheckTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            OUTCOMES | 12 | 3 | max.message.bytes=1048588 | false |                       |
            OUTCOMES | 12 | 3 | retention.ms=-1           | false |                       |
            RULES    | 1  | 3 | retention.ms=604800000    | false |                       |
            RULES    | 2  | 3 | retention.ms=-1           | true  | has 2 partitions      |
            OUTCOMES | 12 | 3 | retention.ms=604800000    | false | broker's retention.ms |
            OUTCOMES | 12 | 3 | retention.bytes=1000      | false | retention.bytes=1000  |
            OUTCOMES | 12 | 3 | retention.ms=604800000    | true  |                       | Archive each study
            PROGRESS | 1  | 3 | retention.ms=604800000    | true  | taken up again        | Archive each study
            OUTCOMES | 12 | 3 | cleanup.policy=compact    | true  | is compacted          |
            STARTS   | 12 | 3 | max.message.bytes=500000  | false | only 500000 bytes     |
            STARTS   | 12 | 1 | min.insync.replicas=2     | false | min.insync.replicas   |
            STARTS   | 12 | 1 | min.insync.replicas=1     | false |                       | of 1 on 3 brokers
            """)
    void judges(Topic topic, int partitions, int replicas, String setting, boolean own, String fault, String warning) {
        TopicCheck check = new TopicCheck(3);
        check.add(Topic.STUDIES, described(1, 3), config("retention.ms=-1", true));
        check.add(topic, described(partitions, replicas), config(setting, own));

        assertOnly(check.faults(), fault);
        assertOnly(check.warnings(), warning);
    }

    private static void assertOnly(List<String> found, String expected) {
        assertThat(found).hasSize(expected == null ? 0 : 1).allMatch(text -> text.contains(expected));
    }

    private static TopicDescription described(int partitions, int replicas) {
        List<Node> nodes = Collections.nCopies(replicas, Node.noNode());
        return new TopicDescription(
                "t", false, Collections.nCopies(partitions, new TopicPartitionInfo(0, Node.noNode(), nodes, nodes)));
    }

    private static Config config(String setting, boolean own) {
        String[] words = setting.split("=", 2);
        return new Config(List.of(new ConfigEntry(
                words[0],
                words[1],
                own ? ConfigEntry.ConfigSource.DYNAMIC_TOPIC_CONFIG : ConfigEntry.ConfigSource.DEFAULT_CONFIG,
                false,
                false,
                List.of(),
                ConfigEntry.ConfigType.STRING,
                null)));
    }
}
