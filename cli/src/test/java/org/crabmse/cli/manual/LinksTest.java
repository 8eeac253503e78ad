package org.crabmse.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crabmse.testing.Fixtures.ROOT;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every link into the manual leads to a page, and to a heading if it names one. Links to the web are not followed. */
class LinksTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)\\s]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ +(.*)$");
    private static final Pattern MENTION = Pattern.compile("(?<![\\w/])docs/[\\w/-]+\\.md(#[\\w-]+)?");
    private static final Pattern SOURCE = Pattern.compile(".*\\.(java|js|html|ya?ml|py|R|Rd|Rmd)");

    /** Build output, the tutorial's download, and files that are kept as an earlier release wrote them. */
    private static final Pattern UNREAD = Pattern.compile("target|runs|GMACS_Models|node_modules|release-.*|\\..*");

    @Test
    void theManualsOwnLinksLeadSomewhere() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : Manual.pages()) {
            brokenLinks(page).forEach(link -> broken.add(ROOT.relativize(page) + ": " + link));
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void theIndexListsEveryPage() throws IOException {
        Set<Path> listed = new HashSet<>(Set.of(ROOT.resolve("README.md")));
        for (Path index : List.of(ROOT.resolve("docs/README.md"), ROOT.resolve("docs/validation.md"))) {
            listed.add(index);
            links(index).forEach(link -> listed.add(target(index, link)));
        }
        assertThat(Manual.pages()).filteredOn(page -> !listed.contains(page)).isEmpty();
    }

    @Test
    void thePagesThatMessagesAndExamplesNameExist() throws IOException {
        List<String> broken = new ArrayList<>();
        int checked = 0;
        for (Path file : sources(ROOT)) {
            String text = Files.readString(file, StandardCharsets.ISO_8859_1);
            if (text.contains("docs/")) {
                for (MatchResult mention : MENTION.matcher(text).results().toList()) {
                    checked++;
                    if (!leadsSomewhere(ROOT.resolve("README.md"), mention.group())) {
                        broken.add(ROOT.relativize(file) + ": " + mention.group());
                    }
                }
            }
        }
        assertThat(broken).isEmpty();
        assertThat(checked).isPositive();
    }

    @Test
    void aMissingPageOrHeadingIsCaught(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("page.md"), """
                # A P* `federal.abc_share`
                ## Twice
                ## Twice
                ```sh
                # A comment
                ```
                [1](#a-p-federalabc_share) [2](page.md#twice-1) [3](https://example.org)
                [4](gone.md) [5](page.md#twice-2) [6](#a-comment)
                """);
        assertThat(brokenLinks(page)).containsExactly("gone.md", "page.md#twice-2", "#a-comment");
    }

    private static List<String> links(Path page) throws IOException {
        return LINK.matcher(Manual.prose(page))
                .results()
                .map(link -> link.group(1))
                .toList();
    }

    private static List<String> brokenLinks(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (String link : links(page)) {
            if (!leadsSomewhere(page, link)) {
                broken.add(link);
            }
        }
        return broken;
    }

    private static Path target(Path page, String link) {
        String file = StringUtils.substringBefore(link, '#');
        return file.isEmpty() ? page : page.resolveSibling(file).normalize();
    }

    private static boolean leadsSomewhere(Path page, String link) throws IOException {
        Path target = target(page, link);
        return Files.exists(target)
                && (!link.contains("#") || anchors(target).contains(StringUtils.substringAfter(link, '#')));
    }

    /** As GitHub makes them. */
    private static Set<String> anchors(Path page) throws IOException {
        Set<String> anchors = new HashSet<>();
        HEADING.matcher(Manual.prose(page)).results().forEach(heading -> {
            String anchor = Manual.anchor(heading.group(1));
            String unique = anchor;
            for (int repeat = 1; !anchors.add(unique); repeat++) {
                unique = anchor + "-" + repeat;
            }
        });
        return anchors;
    }

    private static List<Path> sources(Path folder) throws IOException {
        List<Path> sources = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                String name = entry.getFileName().toString();
                if (SOURCE.matcher(name).matches()) {
                    sources.add(entry);
                } else if (!UNREAD.matcher(name).matches() && Files.isDirectory(entry)) {
                    sources.addAll(sources(entry));
                }
            }
        }
        return sources;
    }
}
