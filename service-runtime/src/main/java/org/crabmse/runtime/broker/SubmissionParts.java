package org.crabmse.runtime.broker;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.crabmse.events.Message;
import org.crabmse.events.Submission;
import org.crabmse.study.Json;
import org.jspecify.annotations.Nullable;

/**
 * Carries a study of any size in messages that fit a broker's default limit. A large submission is gzipped and cut into
 * parts, which go in order under the study's key. Each reader of {@code mse.studies} joins them with one of these.
 */
public final class SubmissionParts {
    /** What a topic must take. Kafka's default is 1,048,588. */
    public static final int MOST_MESSAGE_BYTES = 1_000_000;

    private static final int MOST_WHOLE_BYTES = 900_000;

    /** A third more in Base64. */
    private static final int PART_BYTES = 600_000;

    /** Readers that know no parts refuse this version by name. */
    private static final int SCHEMA_VERSION = 2;

    private static final byte[] PART_BEGINS = "{\"part\":".getBytes(StandardCharsets.UTF_8);

    /** Parts count from 1. */
    @JsonPropertyOrder({"part", "parts", "schema_version"})
    record Part(int part, int parts, int schemaVersion, byte[] gzip) {}

    private static final class Unfinished {
        final ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        int parts;
    }

    private final Map<String, Unfinished> byKey = new HashMap<>();

    /** The values to send for a message, in order. */
    public static List<byte[]> split(Message message) {
        byte[] json = Json.bytes(message);
        return message instanceof Submission && json.length > MOST_WHOLE_BYTES ? split(json) : List.of(json);
    }

    static List<byte[]> split(byte[] json) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        byte[] gzip = packed.toByteArray();
        int parts = (gzip.length - 1) / PART_BYTES + 1;
        return IntStream.range(0, parts)
                .mapToObj(index -> Json.bytes(new Part(
                        index + 1,
                        parts,
                        SCHEMA_VERSION,
                        Arrays.copyOfRange(gzip, index * PART_BYTES, Math.min(gzip.length, (index + 1) * PART_BYTES)))))
                .toList();
    }

    /**
     * Takes the topic's next value, and gives a submission's JSON once it is whole. What is no part is given back as it is,
     * and damaged parts give no bytes, which the reader reports as any malformed message.
     */
    public Optional<byte[]> join(@Nullable String key, byte @Nullable [] value) {
        if (key == null || value == null || !isPart(value)) {
            return Optional.of(value == null ? new byte[0] : value);
        }
        try {
            Part part = Json.MAPPER.readValue(value, Part.class);
            if (part.part() == 1) {
                byKey.put(key, new Unfinished());
            }
            Unfinished study = byKey.get(key);
            // A producer may repeat a part, and retention may have taken the first.
            if (study == null || part.part() != study.parts + 1) {
                return Optional.empty();
            }
            study.gzip.writeBytes(part.gzip());
            if (++study.parts < part.parts()) {
                return Optional.empty();
            }
            byKey.remove(key);
            try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(study.gzip.toByteArray()))) {
                return Optional.of(in.readAllBytes());
            }
        } catch (IOException | RuntimeException damaged) {
            byKey.remove(key);
            return Optional.of(new byte[0]);
        }
    }

    private static boolean isPart(byte[] value) {
        return value.length > PART_BEGINS.length
                && Arrays.equals(value, 0, PART_BEGINS.length, PART_BEGINS, 0, PART_BEGINS.length);
    }
}
