package org.crabmse.metrics.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;

/** A file's size and SHA-256. */
public record Checksum(long bytes, String sha256) {
    public static Checksum of(Path file) throws IOException {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            long bytes = in.transferTo(OutputStream.nullOutputStream());
            return new Checksum(
                    bytes, HexFormat.of().formatHex(in.getMessageDigest().digest()));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** By name, for those of these files that the folder holds. */
    public static Map<String, Checksum> of(Path folder, Collection<String> names) throws IOException {
        Map<String, Checksum> found = new TreeMap<>();
        for (String name : names) {
            if (Files.isRegularFile(folder.resolve(name))) {
                found.put(name, of(folder.resolve(name)));
            }
        }
        return found;
    }
}
