package org.crabmse.cli.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * On Windows, Java gets its arguments in the system's code page, where another letter becomes a question mark or a
 * look-alike, and so names another file. The launcher therefore hands over the line in a variable too, which keeps them.
 */
public final class WindowsArguments {
    public static final String VARIABLE = "CRAB_MSE_ARGUMENTS";

    /** Backslashes with the quote that they stand before, or else one character. */
    private static final Pattern PIECE = Pattern.compile("(\\\\*)\"|.", Pattern.DOTALL);

    private WindowsArguments() {}

    /** A line that is not these arguments' own, such as a parent's, changes nothing. */
    public static String[] restored(String[] given, @Nullable String line) {
        List<String> typed = line == null ? List.of() : words(line);
        return typed.size() == given.length
                        && IntStream.range(0, given.length).allMatch(i -> couldBecome(typed.get(i), given[i]))
                ? typed.toArray(String[]::new)
                : given;
    }

    private static boolean couldBecome(String typed, String given) {
        return typed.length() == given.length()
                && IntStream.range(0, typed.length())
                        .allMatch(i -> typed.charAt(i) > Byte.MAX_VALUE || typed.charAt(i) == given.charAt(i));
    }

    /** By Microsoft's rules for the command lines of C programs. */
    static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean begun = false;
        boolean quoted = false;
        int closedAt = -1;
        for (Matcher piece = PIECE.matcher(line + " "); piece.find(); ) {
            String backslashes = piece.group(1);
            if (backslashes != null) {
                word.append("\\".repeat(backslashes.length() / 2));
                boolean escaped = backslashes.length() % 2 == 1;
                boolean doubled = backslashes.isEmpty() && piece.start() == closedAt;
                word.append(escaped || doubled ? "\"" : "");
                quoted ^= !escaped;
                closedAt = quoted || escaped ? -1 : piece.end();
                begun = true;
            } else if (piece.start() < line.length() && (quoted || !" \t".contains(piece.group()))) {
                word.append(piece.group());
                begun = true;
            } else if (begun) {
                words.add(word.toString());
                word.setLength(0);
                begun = false;
            }
        }
        return words;
    }
}
