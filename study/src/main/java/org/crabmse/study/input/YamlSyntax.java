package org.crabmse.study.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML within the limits, and forgives the tabs and no-break spaces that editors and web pages put in it. */
final class YamlSyntax {
    private static final Pattern PASTED_SPACES = Pattern.compile("(?m)(?<=^|[ \\t:,-])\\u00a0++");
    private static final Pattern INDENT = Pattern.compile("(?m)^[ \\t]*+(?:-[ \\t]++)?");
    private static final int[] TAB_WIDTHS = {2, 4, 8};

    private final String source;
    private final SavedText saved;

    /** The events spell out the structure, so that two readings can be compared. */
    private record Reading(@Nullable Node root, List<String> events) {}

    private YamlSyntax(String source, SavedText saved) {
        this.source = source;
        this.saved = saved;
    }

    /** Null for an empty file. */
    static @Nullable Node parse(String source, SavedText saved) {
        String text = PASTED_SPACES
                .matcher(saved.unfenced())
                .replaceAll(spaces -> " ".repeat(spaces.group().length()));
        YamlSyntax syntax = new YamlSyntax(source, saved);
        try {
            return syntax.read(text).root();
        } catch (MarkedYAMLException fault) {
            return syntax.readWithTabs(text, fault).root();
        }
    }

    /** Editors differ on the width of a tab, so every width that gives valid YAML must give the same. */
    private Reading readWithTabs(String text, MarkedYAMLException fault) {
        if (!String.valueOf(fault.getProblem()).contains("(TAB)")) {
            throw invalid(fault);
        }
        Reading found = null;
        MarkedYAMLException furthest = fault;
        for (int width : TAB_WIDTHS) {
            try {
                String indented = INDENT.matcher(text).replaceAll(indent -> expanded(indent.group(), width));
                Reading reading = read(indented.replace('\t', ' '));
                if (found != null && !found.events().equals(reading.events())) {
                    throw new InputException(
                            source + ", line " + line(fault),
                            "tabs and spaces are mixed, and what belongs under what depends on the width of a tab",
                            "Indent with spaces only");
                }
                found = reading;
            } catch (MarkedYAMLException other) {
                furthest = line(other) > line(furthest) ? other : furthest;
            }
        }
        if (found == null) {
            throw invalid(furthest);
        }
        return found;
    }

    private static String expanded(String indent, int width) {
        StringBuilder spaces = new StringBuilder();
        indent.chars()
                .forEach(letter -> spaces.append(
                        letter == '\t' ? " ".repeat(width - spaces.length() % width) : "" + (char) letter));
        return spaces.toString();
    }

    private Reading read(String text) {
        LoaderOptions limits = new LoaderOptions();
        limits.setCodePointLimit(TextFiles.MOST_BYTES);
        limits.setNestingDepthLimit(Limits.YAML_DEPTH);
        limits.setMaxAliasesForCollections(Limits.YAML_ALIASES);
        Events events = new Events(new ShortWords(text), limits);
        try {
            return new Reading(new Composer(events, new Resolver(), limits).getSingleNode(), events.seen);
        } catch (MarkedYAMLException e) {
            throw e;
        } catch (ReaderException e) {
            int at = text.indexOf(e.getCodePoint());
            throw new InputException(
                    source + ", line " + text.substring(0, at + 1).lines().count(),
                    "YAML does not allow the character " + Character.getName(e.getCodePoint()),
                    "Type the line again");
        } catch (YAMLException e) {
            throw new InputException(
                    source,
                    "this is not usable YAML (" + e.getMessage() + ")",
                    "Simplify the file, and save it as plain text");
        }
    }

    private InputException invalid(MarkedYAMLException fault) {
        return new InputException(
                source + (line(fault) == 0 ? "" : ", line " + line(fault)),
                "this is not valid YAML (" + fault.getProblem() + ")",
                String.valueOf(fault.getContext()).contains("double-quoted")
                                && !"found unexpected end of stream".equals(fault.getProblem())
                        ? "Put a path with backslashes in single quotes, or in none"
                        : "Check the indentation (spaces, not tabs), the brackets and the quotes, and that the file is complete");
    }

    private static int line(MarkedYAMLException fault) {
        return fault.getProblemMark() == null ? 0 : fault.getProblemMark().getLine() + 1;
    }

    /** SnakeYAML's time grows with the square of the length of a word or comment. */
    private final class ShortWords extends StreamReader {
        ShortWords(String text) {
            super(text);
        }

        @Override
        public int peek(int index) {
            if (index > Limits.YAML_WORD_LENGTH) {
                throw new InputException(
                        source + ", line " + (getLine() + 1),
                        "a word or comment is longer than " + Limits.YAML_WORD_LENGTH + " characters",
                        "Check that it is the right file");
            }
            return super.peek(index);
        }
    }

    /** Refuses as it goes, before the tree has filled the memory. */
    private final class Events extends ParserImpl {
        private final List<String> seen = new ArrayList<>();
        private int values;

        Events(StreamReader reader, LoaderOptions limits) {
            super(reader, limits);
        }

        @Override
        public Event getEvent() {
            Event event = super.getEvent();
            // Each value may have a key.
            if (!event.is(Event.ID.MappingEnd)
                    && !event.is(Event.ID.SequenceEnd)
                    && ++values > 2 * Limits.YAML_VALUES) {
                throw new InputException(
                        source,
                        "the file holds over " + Limits.YAML_VALUES + " values",
                        "Check that it is the right file");
            }
            if (event instanceof ScalarEvent scalar && saved.garbles(scalar.getValue())) {
                throw new InputException(
                        source + ", line " + (event.getStartMark().getLine() + 1),
                        "this text is in a code page that cannot be identified",
                        "Save the file as UTF-8");
            }
            seen.add(
                    event instanceof ScalarEvent scalar
                            ? scalar.getValue()
                            : event.getEventId().name());
            return event;
        }
    }
}
