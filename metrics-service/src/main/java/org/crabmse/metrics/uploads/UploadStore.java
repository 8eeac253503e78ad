package org.crabmse.metrics.uploads;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.study.input.InputException;
import org.crabmse.study.output.OutputFiles;
import org.jspecify.annotations.Nullable;

/** Keeps uploads on the metrics service's own disk. When it is full, those that have been unused longest go. */
public final class UploadStore {
    /** Of one upload. As base 64, they still fit in a request. */
    public static final int MOST_BYTES = 10 << 20;

    public static final int MOST_FILES = 200;

    private static final int LONGEST_NAME = 200;
    private static final int MOST_UPLOADS = 50;

    private final Path folder;

    public UploadStore(Path folder) {
        this.folder = folder;
    }

    /**
     * Makes an upload of these files and those of an earlier one. A folder or file that is sent again replaces the earlier one
     * whole. Throws {@link InputException} for a bad name, or beyond the limits.
     */
    public synchronized Upload add(Map<String, byte[]> sent, @Nullable Upload earlier) throws IOException {
        SortedMap<String, byte[]> files = earlier == null ? new TreeMap<>() : earlier.files();
        Set<String> replaced = sent.keySet().stream().map(UploadStore::top).collect(Collectors.toSet());
        files.keySet().removeIf(name -> replaced.contains(top(name)));
        files.putAll(sent);
        check(files);
        Upload upload = named(digest(files));
        Files.createDirectories(folder);
        if (find(upload.id()).isEmpty()) {
            dropOldest();
            OutputFiles.write(upload.zip(), out -> {
                ZipOutputStream zip = new ZipOutputStream(out);
                for (Map.Entry<String, byte[]> file : files.entrySet()) {
                    zip.putNextEntry(new ZipEntry(file.getKey()));
                    zip.write(file.getValue());
                }
                zip.finish();
            });
        }
        return upload;
    }

    /** Counts as a use. */
    public synchronized Optional<Upload> find(String id) {
        return Optional.of(id)
                .filter(given -> given.matches("[0-9a-f]{64}"))
                .map(this::named)
                .filter(upload -> upload.zip().toFile().setLastModified(System.currentTimeMillis()));
    }

    private Upload named(String id) {
        return new Upload(id, folder.resolve(id + ".zip"));
    }

    private void dropOldest() {
        Stream.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .skip(MOST_UPLOADS - 1)
                .forEach(File::delete);
    }

    private static void check(SortedMap<String, byte[]> files) {
        long bytes = files.values().stream().mapToLong(file -> file.length).sum();
        if (files.size() > MOST_FILES || bytes > MOST_BYTES) {
            throw new InputException(
                    "the upload",
                    "it would hold " + files.size() + " files and " + (bytes >> 10) + " kB, and the limits are "
                            + MOST_FILES + " files and " + (MOST_BYTES >> 20) + " MB",
                    "Send only the files that the study reads");
        }
        for (String name : files.keySet()) {
            boolean plain = name.length() <= LONGEST_NAME
                    && StandardCharsets.UTF_8.newEncoder().canEncode(name)
                    && Stream.of(name.split("/", -1))
                            .noneMatch(part -> part.matches("(?s)\\.{0,2}|.*[\\\\\\p{Cntrl}].*"));
            // '0' follows '/'.
            if (!plain || !files.subMap(name + "/", name + "0").isEmpty()) {
                throw new InputException(
                        "the upload",
                        "'" + StringUtils.abbreviate(name, LONGEST_NAME) + "' cannot be the name of a file",
                        "Give a name such as model/gmacs.dat, of up to " + LONGEST_NAME
                                + " characters, with no '..', backslash or leading slash");
            }
        }
    }

    private static String top(String name) {
        return StringUtils.substringBefore(name, '/');
    }

    private static String digest(SortedMap<String, byte[]> files) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            files.forEach((name, content) -> Stream.of(name.getBytes(StandardCharsets.UTF_8), content)
                    .forEach(part -> {
                        digest.update(ByteBuffer.allocate(Integer.BYTES)
                                .putInt(part.length)
                                .array());
                        digest.update(part);
                    }));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
