package org.crabmse.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.record.FileRecords;
import org.apache.kafka.common.record.RecordBatch;
import org.apache.kafka.common.utils.Utils;
import org.crabmse.events.Topic;
import org.crabmse.runtime.broker.SubmissionParts;

/** Reads a broker's log folder with Kafka's own reader. It needs no broker, and changes nothing. */
public record BrokerLog(Path folder) {
    public static final String NAME = "kafka";

    /** A log that is not as the broker wrote it. The message gives the cause and the cure. */
    public static final class Damaged extends IOException {
        private static final long serialVersionUID = 1;

        Damaged(String message) {
            super(message);
        }
    }

    /** A run's own log or, for a study that {@code serve} ran, the one beside its folder. */
    public static Optional<BrokerLog> of(Path runFolder) throws IOException {
        return Stream.of(runFolder.resolve(NAME), runFolder.toRealPath().resolveSibling(NAME))
                .filter(log -> Files.exists(log.resolve("meta.properties")))
                .findFirst()
                .map(BrokerLog::new);
    }

    /** Topic by topic, and each partition in order. Ids of studies are unique, so topics of any prefix are read. */
    public void read(List<Topic> topics, Consumer<RecordedMessage> reader) throws IOException {
        SubmissionParts parts = new SubmissionParts();
        for (Topic topic : topics) {
            for (Path partition : partitions(topic)) {
                int number = Integer.parseInt(StringUtils.substringAfterLast(partition.toString(), '-'));
                for (Path segment : segments(partition)) {
                    read(
                            segment,
                            topic,
                            number,
                            recorded -> recorded.joined(parts).ifPresent(reader));
                }
            }
        }
    }

    /** The files that hold these topics' messages, each by its path from the folder that holds the log. */
    public List<String> segments(List<Topic> topics) throws IOException {
        List<String> names = new ArrayList<>();
        for (Topic topic : topics) {
            for (Path partition : partitions(topic)) {
                segments(partition)
                        .forEach(segment ->
                                names.add(NAME + "/" + partition.getFileName() + "/" + segment.getFileName()));
            }
        }
        return names;
    }

    private List<Path> partitions(Topic topic) throws IOException {
        return list(folder, ".*" + Pattern.quote(topic.topicName()) + "-\\d{1,9}");
    }

    private static List<Path> segments(Path partition) throws IOException {
        return list(partition, "\\d+\\.log");
    }

    /** Kafka's reader leaves out a last batch that a crash cut short, as a broker would. */
    private static void read(Path segment, Topic topic, int partition, Consumer<RecordedMessage> reader)
            throws IOException {
        FileRecords records = FileRecords.open(segment.toFile(), false);
        try {
            for (RecordBatch batch : records.batches()) {
                if (!batch.isValid()) {
                    throw damaged(segment, "the messages from offset " + batch.baseOffset() + " fail their checksum");
                }
                if (!batch.isControlBatch()) {
                    batch.forEach(record -> reader.accept(new RecordedMessage(
                            topic,
                            partition,
                            record.offset(),
                            record.hasKey() ? Utils.utf8(record.key()) : "",
                            record.hasValue() ? Utils.toArray(record.value()) : new byte[0],
                            0)));
                }
            }
        } catch (KafkaException e) {
            throw damaged(segment, String.valueOf(e.getMessage()));
        } finally {
            records.closeHandlers();
        }
    }

    private static IOException damaged(Path segment, String why) {
        return new Damaged(segment + ": the log was changed or is damaged (" + why + "). Restore it from a copy.");
    }

    private static List<Path> list(Path parent, String name) throws IOException {
        try (Stream<Path> files = Files.list(parent)) {
            return files.filter(file -> file.getFileName().toString().matches(name))
                    .sorted()
                    .toList();
        }
    }
}
