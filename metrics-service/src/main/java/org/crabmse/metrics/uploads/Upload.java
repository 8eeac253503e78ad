package org.crabmse.metrics.uploads;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Some files that a user sent, as one zip file that is never unpacked. So their names are never paths of this machine.
 *
 * @param id a digest of their names and contents
 */
public record Upload(String id, Path zip) {
    /** A file system that holds these files alone: no path that is resolved in it leads out. */
    public FileSystem open() throws IOException {
        return FileSystems.newFileSystem(zip);
    }

    /** The contents, by name. */
    public SortedMap<String, byte[]> files() throws IOException {
        return filesIn(zip);
    }

    static SortedMap<String, byte[]> filesIn(Path zip) throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        try (ZipFile archive = new ZipFile(zip.toFile())) {
            for (ZipEntry entry : Collections.list(archive.entries())) {
                files.put(entry.getName(), archive.getInputStream(entry).readNBytes(UploadStore.MOST_BYTES + 1));
            }
        }
        return files;
    }
}
