package org.crabmse.study.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The one place where users' files become text, however they were saved. */
public final class TextFiles {
    public static final int MOST_BYTES = 32 << 20;

    private TextFiles() {}

    public static String read(Path file) {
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
            return text(file, bytes);
        } catch (NoSuchFileException e) {
            throw new InputException(file, "there is no such file", "Check the name and the folder");
        } catch (IOException e) {
            throw new InputException(file, "the file cannot be read (" + reason(e) + ")", "Check its permissions");
        }
    }

    /** The source names the bytes in messages. */
    public static String text(Object source, byte[] bytes) {
        String text = decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new InputException(source, "this is not a text file", "Save it as plain text in UTF-8");
        }
        return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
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
            return file.resolveSibling(name);
        } catch (InvalidPathException e) {
            throw new InputException(file, "'" + name + "' is not a valid path", "Correct the name");
        }
    }

    private static String decode(byte[] bytes) {
        if (bytes.length >= 2) {
            int mark = (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
            if (mark == 0xFEFF || mark == 0xFFFE) {
                return new String(bytes, StandardCharsets.UTF_16);
            }
            if ((bytes[0] == 0) != (bytes[1] == 0)) {
                return new String(bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
            }
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
