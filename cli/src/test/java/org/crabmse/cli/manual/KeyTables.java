package org.crabmse.cli.manual;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Key;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.Years;

/** Writes the manual's tables of keys from the records' {@link Setting} declarations. Each record has one table. */
final class KeyTables {
    /** The page starts from docs. The path is that of the key which holds the record, or empty for a whole file. */
    private record Table(String page, String title, String path) {
        String link() {
            return page + "#" + Manual.anchor(title);
        }
    }

    private final Map<Class<?>, Table> tables = new LinkedHashMap<>();

    /** Puts the record's table on the page, then those of the records inside it that have none yet. */
    KeyTables add(String page, String path, Class<?> record) {
        return add(new Table(page, path.isEmpty() ? "Top level" : "`" + path + "`", path), record);
    }

    /** The same for a whole file of another kind than the page's own. */
    KeyTables addFile(String page, String title, Class<?> record) {
        return add(new Table(page, title, ""), record);
    }

    String on(String page) {
        StringBuilder text = new StringBuilder();
        tables.forEach((record, table) -> {
            if (table.page().equals(page)) {
                text.append("\n## " + table.title() + "\n\n| Key | Meaning | Values | Default |\n|---|---|---|---|\n");
                Key.allOf(record).forEach(key -> text.append(row(key)));
            }
        });
        return text.toString();
    }

    private KeyTables add(Table table, Class<?> record) {
        if (tables.putIfAbsent(record, table) == null) {
            for (Key key : Key.allOf(record)) {
                if (innermost(key.type()).isRecord()) {
                    add(table.page(), InvalidSetting.child(table.path(), key.name()), innermost(key.type()));
                }
            }
        }
        return this;
    }

    private String row(Key key) {
        Table inner = tables.get(innermost(key.type()));
        String values = inner == null ? values(key.type()) : "[" + values(key.type()) + "](" + inner.link() + ")";
        String otherwise = switch (key.otherwise()) {
            case "" -> key.required() ? "required" : "";
            case "{}", "[]" -> "";
            default -> "`" + key.otherwise() + "`";
        };
        return "| `%s` | %s | %s | %s |\n"
                .formatted(
                        key.name(), key.help(), values + (key.range().isEmpty() ? "" : ", " + key.range()), otherwise);
    }

    private static Class<?> innermost(Type type) {
        return type instanceof ParameterizedType generic
                ? innermost(generic.getActualTypeArguments()[generic.getActualTypeArguments().length - 1])
                : (Class<?>) type;
    }

    private static String values(Type type) {
        if (type instanceof ParameterizedType generic) {
            if (generic.getRawType() == List.class) {
                return "list";
            }
            return generic.getActualTypeArguments()[0] == Integer.class ? "by year" : "by name";
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isEnum()) {
            return Stream.of(plain.getEnumConstants())
                    .map(constant -> "`" + Names.of((Enum<?>) constant) + "`")
                    .collect(Collectors.joining(", "));
        }
        if (plain.isRecord()) {
            return "keys";
        }
        Map<Class<?>, String> words = Map.of(
                String.class,
                "text",
                Years.class,
                "years",
                boolean.class,
                "`true`, `false`",
                Boolean.class,
                "`true`, `false`",
                double[].class,
                "numbers",
                double.class,
                "number",
                Double.class,
                "number");
        return words.getOrDefault(plain, "whole number");
    }
}
