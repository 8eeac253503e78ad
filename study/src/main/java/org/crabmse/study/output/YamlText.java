package org.crabmse.study.output;

import java.io.StringWriter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.Key;
import org.crabmse.study.input.Names;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** Writes settings as the YAML that a person would: no defaults, short entries on one line, and exact numbers. */
public final class YamlText {
    private static final int WIDTH = 116;
    private static final int LONGEST_ON_ONE_LINE = 100;
    private static final Resolver RESOLVER = new Resolver();

    private YamlText() {}

    /** Each top-level key comes under a comment that says what it means. */
    public static String of(Record settings) {
        StringBuilder text = new StringBuilder();
        for (Key key : Key.allOf(settings.getClass())) {
            Node value = given(settings, key);
            if (value != null) {
                text.append("\n# ").append(key.plainHelp()).append('\n').append(line(key.name(), value));
            }
        }
        return text.toString();
    }

    /** A {@code key: text} line, with whatever quotes keep the text as it is. */
    public static String entry(String key, String text) {
        return line(key, scalar(text, Tag.STR));
    }

    private static String line(String key, Node value) {
        DumperOptions options = new DumperOptions();
        options.setWidth(WIDTH);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        StringWriter text = new StringWriter();
        new Yaml(options)
                .serialize(new MappingNode(Tag.MAP, List.of(new NodeTuple(node(key), value)), FlowStyle.BLOCK), text);
        return text.toString();
    }

    /** Null for a key that is absent or at its default. The format is always stated. */
    private static @Nullable Node given(Record settings, Key key) {
        RecordComponent component = settings.getClass()
                .getRecordComponents()[Key.allOf(settings.getClass()).indexOf(key)];
        Object value;
        try {
            value = component.getAccessor().invoke(settings);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read " + component, e);
        }
        if (value == null) {
            return null;
        }
        Node node = node(value);
        return flat(node).equals(key.otherwise())
                        && !key.name().equals("format")
                        && !key.otherwise().isEmpty()
                ? null
                : node;
    }

    private static Node node(Object value) {
        if (value instanceof Record settings) {
            List<NodeTuple> entries = new ArrayList<>();
            for (Key key : Key.allOf(settings.getClass())) {
                Node child = given(settings, key);
                if (child != null) {
                    entries.add(new NodeTuple(node(key.name()), child));
                }
            }
            MappingNode mapping = new MappingNode(Tag.MAP, entries, FlowStyle.FLOW);
            mapping.setFlowStyle(flat(mapping).length() <= LONGEST_ON_ONE_LINE ? FlowStyle.FLOW : FlowStyle.BLOCK);
            return mapping;
        }
        if (value instanceof Map<?, ?> map) {
            return new MappingNode(
                    Tag.MAP,
                    map.entrySet().stream()
                            .map(entry -> new NodeTuple(node(entry.getKey()), node(entry.getValue())))
                            .toList(),
                    map.values().stream().allMatch(Number.class::isInstance) ? FlowStyle.FLOW : FlowStyle.BLOCK);
        }
        if (value instanceof double[] numbers) {
            return node(Arrays.stream(numbers).boxed().toList());
        }
        if (value instanceof List<?> list) {
            boolean nested = list.stream().anyMatch(item -> item instanceof Record || item instanceof double[]);
            return new SequenceNode(
                    Tag.SEQ, list.stream().map(YamlText::node).toList(), nested ? FlowStyle.BLOCK : FlowStyle.FLOW);
        }
        String text = text(value);
        // Our reader keeps a plain 0.5 as text where text is wanted, so numbers never need quotes.
        boolean plain = value instanceof Boolean || Decimals.parse(text).isPresent();
        return scalar(text, plain ? RESOLVER.resolve(NodeId.scalar, text, true) : Tag.STR);
    }

    private static String text(Object value) {
        if (value instanceof Double number) {
            return number.equals(-0.0) ? "-0.0" : Decimals.plain(number);
        }
        return value instanceof Enum<?> constant ? Names.of(constant) : value.toString();
    }

    private static Node scalar(String text, Tag tag) {
        return new ScalarNode(tag, text, null, null, DumperOptions.ScalarStyle.PLAIN);
    }

    /** A value on one line, as defaults are declared. */
    private static String flat(Node node) {
        if (node instanceof SequenceNode list) {
            return list.getValue().stream().map(YamlText::flat).toList().toString();
        }
        if (node instanceof MappingNode mapping) {
            List<String> entries = mapping.getValue().stream()
                    .map(entry -> flat(entry.getKeyNode()) + ": " + flat(entry.getValueNode()))
                    .toList();
            return "{" + String.join(", ", entries) + "}";
        }
        return ((ScalarNode) node).getValue();
    }
}
