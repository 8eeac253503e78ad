package org.crabmse.cli.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.record.FileRecords;
import org.apache.kafka.common.record.RecordBatch;
import org.apache.kafka.common.utils.Utils;
import org.crabmse.cli.RunFailed;
import org.crabmse.events.Topic;
import org.crabmse.events.kafka.Recorded;

/** Reads a broker's log folder with Kafka's own reader. It needs no broker, and changes nothing. */
public record BrokerLog(Path folder) implements Source.Store {
    @Override
    public void read(Consumer<Recorded> reader) throws IOException {
        for (Topic topic : Source.TOPICS) {
            for (Path partition : list(folder, Pattern.quote(topic.topicName()) + "-\\d{1,9}")) {
                int number = Integer.parseInt(StringUtils.substringAfterLast(partition.toString(), '-'));
                for (Path segment : list(partition, "\\d+\\.log")) {
                    read(segment, topic, number, reader);
                }
            }
        }
    }

    /** Kafka's reader leaves out a last batch that a crash cut short, as a broker would. */
    private static void read(Path segment, Topic topic, int partition, Consumer<Recorded> reader) throws IOException {
        FileRecords records = FileRecords.open(segment.toFile(), false);
        try {
            for (RecordBatch batch : records.batches()) {
                if (!batch.isValid()) {
                    throw damaged(segment, "the messages from offset " + batch.baseOffset() + " fail their checksum");
                }
                if (!batch.isControlBatch()) {
                    batch.forEach(record -> reader.accept(new Recorded(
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

    private static RunFailed damaged(Path segment, String why) {
        return new RunFailed(segment + ": the log was changed or is damaged (" + why + "). Restore it from a copy.");
    }

    private static List<Path> list(Path parent, String name) throws IOException {
        try (Stream<Path> files = Files.list(parent)) {
            return files.filter(file -> file.getFileName().toString().matches(name))
                    .sorted()
                    .toList();
        }
    }
}
