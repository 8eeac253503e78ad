package org.crabmse.cli.manual;

import static org.crabmse.testing.Fixtures.ROOT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README and the pages of docs, and the code in them. */
final class Manual {
    static final Path TUTORIAL = ROOT.resolve("docs/learn/tutorial.md");

    private static final Pattern FENCED = Pattern.compile("(?ms)^ *```(\\w*)\n(.*?)^ *```$");
    private static final Pattern SPAN = Pattern.compile("`([^`]+)`");

    record Block(String language, String text) {}

    private Manual() {}

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    /** What GitHub makes of a heading. */
    static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("]\\([^)]*\\)|[^\\p{L}\\d _-]", "")
                .replace(' ', '-');
    }

    static List<Block> blocks(Path page) throws IOException {
        return FENCED.matcher(Files.readString(page))
                .results()
                .map(block -> new Block(block.group(1), block.group(2)))
                .toList();
    }

    /** A page without its blocks of code. */
    static String prose(Path page) throws IOException {
        return FENCED.matcher(Files.readString(page)).replaceAll("");
    }

    /** The code within sentences and tables. */
    static List<String> spans(Path page) throws IOException {
        return SPAN.matcher(prose(page))
                .results()
                .map(span -> span.group(1).replace('\n', ' '))
                .toList();
    }
}
