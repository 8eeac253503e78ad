package org.crabmse.cli.audit;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.cli.terminal.RunFailed;
import org.crabmse.events.MessageJson;
import org.crabmse.events.Topic;
import org.crabmse.runtime.RecordedMessage;
import org.crabmse.study.Json;
import org.crabmse.study.Version;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.TextFiles;
import org.crabmse.study.output.OutputFiles;

/** A run's messages as JSON Lines: a header, then one line for each message. docs/tasks/audit.md defines the format. */
public final class Archive {
    public static final int VERSION = 1;
    private static final String FORMAT = "crab-mse-archive";
    private static final int BUFFER = 1 << 16;
    private static final ObjectReader LINES = Json.MAPPER.reader().with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    /** The first line. */
    public record Header(
            String format, int version, String crabMse, List<String> studyIds, Map<String, String> resultSha256) {}

    private Archive() {}

    /** Returns how many messages it holds. A finished run that lacks some is refused. */
    public static long write(Source source, Path file) throws IOException {
        AtomicLong count = new AtomicLong();
        MessageTally tally = new MessageTally(source);
        OutputFiles.write(file, plain -> {
            try (OutputStream out = file.toString().endsWith(".jsonl")
                    ? plain
                    : new BufferedOutputStream(new GZIPOutputStream(plain, BUFFER), BUFFER)) {
                out.write(Json.bytes(
                        new Header(FORMAT, VERSION, Version.CURRENT, source.studyIds(), source.resultDigests())));
                out.write('\n');
                source.read(recorded -> {
                    if (count.getAndIncrement() == 0 && recorded.topic() != Topic.STUDIES) {
                        throw source.noStudy();
                    }
                    tally.add(recorded);
                    write(recorded, out);
                });
            }
            if (count.get() == 0) {
                throw source.noStudy();
            }
            tally.requireWhole();
        });
        return count.get();
    }

    public static Source open(Path file) {
        JsonNode header;
        try (BufferedReader lines = lines(file)) {
            // A file that is no archive may have no end of line.
            char[] start = new char[BUFFER];
            int length = Math.max(0, lines.read(start));
            header = LINES.readTree(StringUtils.substringBefore(new String(start, 0, length), '\n')
                    .replace("\uFEFF", ""));
        } catch (NoSuchFileException e) {
            throw new InputException(file, "there is no such file or folder", "Give a run folder or an archive");
        } catch (JsonProcessingException e) {
            header = JsonNodeFactory.instance.objectNode();
        } catch (IOException e) {
            throw new InputException(
                    file, "the file cannot be read (" + TextFiles.reason(e) + ")", "Check it, or copy it again");
        }
        if (!FORMAT.equals(header.path("format").asText())
                || header.path("study_ids").isEmpty()) {
            throw new InputException(
                    file, "this is not an archive", "Give a run folder, or the file that 'crab-mse archive' wrote");
        }
        if (header.path("version").asInt() > VERSION) {
            throw new InputException(
                    file,
                    "this version of crab-mse reads archives of version " + VERSION + " only",
                    "Upgrade crab-mse");
        }
        return new Source(
                file.toString(),
                header.path("study_ids").valueStream().map(JsonNode::asText).toList(),
                header.path("result_sha256")
                        .propertyStream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, entry -> entry.getValue().asText())),
                null,
                reader -> read(file, reader));
    }

    private static void read(Path file, Consumer<RecordedMessage> reader) {
        long number = 1;
        try (BufferedReader lines = lines(file)) {
            lines.readLine();
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                number++;
                if (!line.isBlank()) {
                    reader.accept(parse(line, number));
                }
            }
        } catch (IOException e) {
            throw new RunFailed(file + ", line " + number + ": the archive is damaged or cut short ("
                    + MessageJson.reason(e) + "). Copy it again, or archive the run again.");
        }
    }

    private static RecordedMessage parse(String line, long number) throws IOException {
        JsonNode entry = LINES.readTree(line);
        Topic topic = Source.TOPICS.stream()
                .filter(each -> each.topicName().equals(entry.path("topic").asText()))
                .findFirst()
                .orElseThrow(() -> new IOException("its topic is not known"));
        byte[] value =
                entry.path("base64").isTextual() ? entry.get("base64").binaryValue() : Json.bytes(entry.path("value"));
        return new RecordedMessage(
                topic,
                entry.path("partition").asInt(),
                entry.path("offset").asLong(),
                entry.path("key").asText(),
                value,
                number);
    }

    private static void write(RecordedMessage recorded, OutputStream out) {
        ObjectNode entry = JsonNodeFactory.instance
                .objectNode()
                .put("topic", recorded.topic().topicName())
                .put("partition", recorded.partition())
                .put("offset", recorded.offset())
                .put("key", recorded.key());
        try {
            object(recorded.value())
                    .ifPresentOrElse(value -> entry.set("value", value), () -> entry.put("base64", recorded.value()));
            out.write(Json.bytes(entry));
            out.write('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<JsonNode> object(byte[] json) {
        try {
            return Optional.of(LINES.readTree(json)).filter(JsonNode::isObject);
        } catch (IOException malformed) {
            return Optional.empty();
        }
    }

    private static BufferedReader lines(Path file) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER);
        try {
            in.mark(2);
            boolean gzipped = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
            in.reset();
            return new BufferedReader(
                    new InputStreamReader(gzipped ? new GZIPInputStream(in, BUFFER) : in, StandardCharsets.UTF_8),
                    BUFFER);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }
}
