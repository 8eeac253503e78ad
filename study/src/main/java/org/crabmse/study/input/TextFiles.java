package org.crabmse.study.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.stream.Stream;

/** The one place where users' files become text, however they were saved. */
public final class TextFiles {
    public static final int MOST_BYTES = 32 << 20;

    private TextFiles() {}

    /** With plain line ends. Throws {@link InputException} for a file that is missing, too large or not text. */
    public static String read(Path file) {
        return saved(file).text();
    }

    static SavedText saved(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException(file, "this is a folder, and a file is needed", "Name the file inside it");
            }
            byte[] bytes;
            try (InputStream in = Files.newInputStream(file)) {
                bytes = in.readNBytes(MOST_BYTES + 1);
            }
            if (bytes.length > MOST_BYTES) {
                throw new InputException(
                        file,
                        "the file is larger than " + (MOST_BYTES >> 20) + " MB",
                        "Check that it is the right file");
            }
            return SavedText.of(file, bytes);
        } catch (NoSuchFileException e) {
            throw new InputException(file, "there is no such file", "Check the name and the folder");
        } catch (IOException e) {
            throw new InputException(file, "the file cannot be read (" + reason(e) + ")", "Check its permissions");
        }
    }

    /** The source names the bytes in messages. */
    public static String text(Object source, byte[] bytes) {
        return SavedText.of(source, bytes).text();
    }

    /** The operating system's reason, in words. */
    public static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        return String.valueOf(e instanceof FileSystemException system ? system.getReason() : e.getMessage());
    }

    /** A path as the user typed it, relative to the folder of the file that names it. */
    public static Path beside(Path file, String name) {
        try {
            // The file may have been written on Windows, or on macOS, which spells accents apart.
            String slashed = name.replace('\\', '/');
            return Stream.of(
                            name,
                            slashed,
                            Normalizer.normalize(slashed, Form.NFC),
                            Normalizer.normalize(slashed, Form.NFD))
                    .map(file::resolveSibling)
                    .filter(Files::exists)
                    .findFirst()
                    .orElse(file.resolveSibling(name));
        } catch (InvalidPathException e) {
            throw new InputException(file, "'" + name + "' is not a valid path", "Correct the name");
        }
    }
}
