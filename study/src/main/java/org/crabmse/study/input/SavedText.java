package org.crabmse.study.input;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Bytes as text with plain line ends.
 *
 * @param guessed whether the bytes were not Unicode, so that Windows' Western code page was assumed
 */
record SavedText(String text, boolean guessed) {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** Western words have an accent here and there. Other alphabets, misread, have little else. */
    private static final Pattern GARBLED = Pattern.compile("\\P{ASCII}{4}|\\uFFFD");

    private static final Pattern CODE_FENCE = Pattern.compile("(?m)^```\\w*+ *+$");

    static SavedText of(Object source, byte[] bytes) {
        SavedText saved = decode(bytes);
        if (saved.text.startsWith("PK\3\4") || saved.text.startsWith("ÐÏ\u0011à")) {
            throw new InputException(
                    source, "this is a workbook, a document or an archive", "Save it as CSV or plain text");
        }
        if (saved.text.indexOf('\0') >= 0) {
            throw new InputException(source, "this is not a text file", "Save it as plain text in UTF-8");
        }
        // Old DOS programs end a file with Ctrl-Z.
        String text = StringUtils.stripEnd(StringUtils.stripStart(saved.text, "\uFEFF"), "\u001A");
        return new SavedText(text.replace("\r\n", "\n").replace('\r', '\n'), saved.guessed);
    }

    /** Whether this part of the text was most likely saved in another code page. */
    boolean garbles(String part) {
        return guessed && GARBLED.matcher(part).find();
    }

    /** Without the marks that come along when a block is copied from a Markdown page. Lines keep their numbers. */
    String unfenced() {
        return CODE_FENCE.matcher(text).replaceAll("");
    }

    private static SavedText decode(byte[] bytes) {
        if (bytes.length >= 2) {
            int mark = (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
            if (mark == 0xFEFF || mark == 0xFFFE) {
                boolean wide = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
                return new SavedText(
                        new String(bytes, wide ? Charset.forName("UTF-32") : StandardCharsets.UTF_16), false);
            }
            if ((bytes[0] == 0) != (bytes[1] == 0)) {
                Charset order = bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
                return new SavedText(new String(bytes, order), false);
            }
        }
        return utf8OrWestern(bytes);
    }

    /** A UTF-8 file that has been through a second editor may hold a few bytes of the code page too. */
    private static SavedText utf8OrWestern(byte[] bytes) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        String western = new String(bytes, WESTERN);
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int strays = 0;
        while (utf8.decode(in, out, true).isError()) {
            out.put(western.charAt(in.position()));
            in.get();
            strays++;
        }
        String text = out.flip().toString();
        boolean mostlyUtf8 =
                strays == 0 || text.chars().filter(letter -> letter > 127).count() >= 2L * strays;
        return new SavedText(mostlyUtf8 ? text : western, strays > 0);
    }
}
