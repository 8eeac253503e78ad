package org.crabmse.metrics.assumptions;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.study.Json;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.Key;

/** Any setting in words, from the meaning that its key declares. */
final class KeyWords {
    private static final Pattern LINK = Pattern.compile("\\[([^]]*)]\\([^)]*\\)");
    private static final Pattern REST = Pattern.compile("(\\. [A-Z`]|[;.,] [Bb]y default|^By default).*");
    private static final Pattern ACRONYM = Pattern.compile("\\b(tac|ofl|abc|cv|sd|[bf]?msy|msst|mmb|mfb|esb)\\b");

    private KeyWords() {}

    /** A sentence for each key that differs from its default. */
    static List<String> changed(Record settings, Set<String> except) {
        JsonNode values = Json.MAPPER.valueToTree(settings);
        List<String> sentences = new ArrayList<>();
        for (Key key : Key.allOf(settings.getClass())) {
            String value = except.contains(key.name()) ? "" : unlessUsual(key, values.path(key.name()));
            if (!value.isEmpty()) {
                sentences.add(sentence(key, value));
            }
        }
        return sentences;
    }

    /** A sentence for each key that is given, or has a single number or word as its default. */
    static List<String> all(Class<?> record, Map<String, Object> given) {
        JsonNode values = Json.MAPPER.valueToTree(given);
        List<String> sentences = new ArrayList<>();
        for (Key key : Key.allOf(record)) {
            String value = values.has(key.name())
                    ? words(key.type(), values.get(key.name()))
                    : StringUtils.startsWithAny(key.otherwise(), "{", "[") ? "" : spaced(key.otherwise());
            if (!value.isEmpty()) {
                sentences.add(sentence(key, value));
            }
        }
        return sentences;
    }

    /** For settings that no record declares. */
    static String asGiven(Object value) {
        return words(Object.class, Json.MAPPER.valueToTree(value));
    }

    private static String spaced(String name) {
        String words = name.replaceFirst("_(kt|mm|kg)$", " in $1").replace('_', ' ');
        return ACRONYM.matcher(words).replaceAll(found -> found.group().toUpperCase(Locale.ROOT));
    }

    private static String sentence(Key key, String value) {
        String meaning = REST.matcher(LINK.matcher(key.help()).replaceAll("$1"))
                .replaceFirst("")
                .replace("`", "");
        boolean acronym = meaning.length() > 1 && Character.isUpperCase(meaning.charAt(1));
        return StringUtils.capitalize(spaced(key.name()))
                + (meaning.isEmpty() ? "" : " (" + (acronym ? meaning : StringUtils.uncapitalize(meaning)) + ")")
                + ": " + value + ".";
    }

    private static String unlessUsual(Key key, JsonNode value) {
        String words = words(key.type(), value);
        boolean usual = value.isNumber()
                ? Decimals.parse(key.otherwise()).orElse(Double.NaN) == value.asDouble()
                : value.isValueNode()
                        ? value.asText().equals(key.otherwise())
                        : key.otherwise().equals("[" + words + "]");
        return usual ? "" : words;
    }

    private static String words(Type type, JsonNode value) {
        if (value.isArray()) {
            Type item = type instanceof ParameterizedType list ? list.getActualTypeArguments()[0] : Object.class;
            return value.valueStream()
                    .map(each -> words(item, each))
                    .collect(Collectors.joining(value.path(0).isObject() ? "; " : ", "));
        }
        if (value.isObject() && type instanceof Class<?> record && record.isRecord()) {
            return Key.allOf(record).stream()
                    .map(key -> Map.entry(spaced(key.name()), unlessUsual(key, value.path(key.name()))))
                    .filter(part -> !part.getValue().isEmpty())
                    .map(part -> part.getKey() + " " + part.getValue())
                    .collect(Collectors.joining(", "));
        }
        if (value.isObject()) {
            return value.propertyStream()
                    .map(entry -> StringUtils.isNumeric(entry.getKey())
                            ? words(Object.class, entry.getValue()) + " in " + entry.getKey()
                            : entry.getKey() + " = " + words(Object.class, entry.getValue()))
                    .collect(Collectors.joining(", "));
        }
        if (value.isBoolean()) {
            return value.asBoolean() ? "yes" : "no";
        }
        if (value.isNumber()) {
            return Decimals.plain(value.asDouble());
        }
        boolean choice = type instanceof Class<?> named && named.isEnum();
        return value.isNull() ? "" : choice ? spaced(value.asText()) : value.asText();
    }
}
