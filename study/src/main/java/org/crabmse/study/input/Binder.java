package org.crabmse.study.input;

import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Builds records from a tree of maps, lists and scalars, by their {@link Setting} declarations. Scalars are converted
 * by the type that the key wants, so a rule named {@code NO} or {@code 2_1} stays text.
 */
public final class Binder {
    private static final String VALUE = "value";
    private static final Key FREE =
            new Key("", Object.class, "", "", false, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Looking one up is slow, and a grid binds thousands of scenarios. */
    private static final ClassValue<Constructor<?>> CONSTRUCTORS = new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> type) {
            try {
                return type.getConstructor(Stream.of(type.getRecordComponents())
                        .map(RecordComponent::getType)
                        .toArray(Class<?>[]::new));
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException("cannot build " + type, e);
            }
        }
    };

    /** The record of the whole tree. */
    private final Class<?> root;

    /** What the keys named "value" are called, for their unit. */
    private final String valueName;

    private Binder(Class<?> root, String valueName) {
        this.root = root;
        this.valueName = valueName;
    }

    /** Throws {@link InvalidSetting} for the first thing that is wrong. */
    public static <T> T bind(Object tree, Class<T> type) {
        return type.cast(new Binder(type, VALUE).record(tree, type, ""));
    }

    private Object value(@Nullable Object node, Type type, Key key, String path) {
        if (node == null) {
            throw new InvalidSetting(path, "the value is empty", "Give one, or remove the entry");
        }
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return generic.getRawType() == List.class
                    ? list(node, arguments[0], key, path)
                    : map(node, arguments[0], arguments[1], key, path);
        }
        Class<?> plain = (Class<?>) type;
        if (plain == double[].class) {
            return list(node, double.class, key, path).stream()
                    .mapToDouble(Double.class::cast)
                    .toArray();
        }
        if (plain == Years.class) {
            return Years.parse(
                    list(node, String.class, key, path).stream()
                            .map(String::valueOf)
                            .collect(Collectors.joining(",")),
                    path);
        }
        if (plain.isRecord()) {
            return record(node, plain, path);
        }
        return plain == Object.class ? untyped(node, key, path) : scalar(node, plain, key, path);
    }

    private Object record(Object node, Class<?> type, String path) {
        Map<?, ?> given = asMap(node, path);
        List<Key> keys = Key.allOf(type);
        List<String> names = keys.stream().map(Key::name).toList();
        for (Object name : given.keySet()) {
            if (!names.contains(name.toString())) {
                throw new InvalidSetting(
                        InvalidSetting.child(path, name.toString()),
                        "there is no key named '" + name + "'",
                        KeyHints.unknown(name.toString(), type, root));
            }
        }
        Object[] values = new Object[keys.size()];
        Binder within = this;
        for (int i = 0; i < values.length; i++) {
            Key key = keys.get(i);
            Object child = given.get(key.name());
            if (child == null && key.required()) {
                throw new InvalidSetting(
                        path, "the key '" + key.name() + "' is missing", "Add it (" + key.plainHelp() + ")");
            }
            if (child == null && !key.otherwise().isEmpty()) {
                child = YamlFile.fragment(key.otherwise());
            }
            if (child != null) {
                values[i] = within.value(
                        child,
                        key.type(),
                        key.name().equals(VALUE) ? key.named(valueName) : key,
                        InvalidSetting.child(path, key.name()));
            }
            if (values[i] instanceof Amounts.Measure measure) {
                within = new Binder(root, measure.unitName());
            }
        }
        return construct(type, values, path);
    }

    private static Object construct(Class<?> type, Object[] values, String path) {
        try {
            return CONSTRUCTORS.get(type).newInstance(values);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof InvalidSetting invalid) {
                throw invalid.under(path);
            }
            throw new IllegalStateException("cannot build " + type, e);
        }
    }

    /** A single item may stand for a list of one. */
    private List<Object> list(Object node, Type itemType, Key key, String path) {
        if (!(node instanceof List<?> items)) {
            return List.of(value(node, itemType, key, path));
        }
        return IntStream.range(0, items.size())
                .mapToObj(i -> value(items.get(i), itemType, key, InvalidSetting.item(path, i)))
                .toList();
    }

    private Map<Object, Object> map(Object node, Type keyType, Type valueType, Key key, String path) {
        Map<Object, Object> result = new LinkedHashMap<>();
        asMap(node, path).forEach((name, child) -> {
            String place = InvalidSetting.child(path, name.toString());
            // In a free-form section each entry is a key, whose name gives its unit.
            Key entry = valueType == Object.class || valueType instanceof ParameterizedType
                    ? key.named(name.toString())
                    : key;
            Object earlier = result.put(value(name, keyType, FREE, place), value(child, valueType, entry, place));
            InvalidSetting.require(earlier == null, place, "this entry is given twice", "Remove one");
        });
        return Collections.unmodifiableMap(result);
    }

    private static Map<?, ?> asMap(Object node, String path) {
        if (node instanceof Map<?, ?> map) {
            return map;
        }
        throw new InvalidSetting(
                path,
                "found " + describe(node) + " where keys and values are needed",
                "Write them as 'key: value', one on each line");
    }

    /** For values whose type only a rule service knows: numbers and flags are told by their look. */
    private Object untyped(Object node, Key key, String path) {
        if (node instanceof List<?>) {
            return list(node, Object.class, key, path);
        }
        if (node instanceof Map<?, ?>) {
            return map(node, String.class, Object.class, FREE, path);
        }
        String text = node.toString();
        if (text.equals("true") || text.equals("false")) {
            return Boolean.valueOf(text);
        }
        OptionalDouble number = Decimals.parse(text);
        number = number.isPresent() ? number : Amounts.withUnit(text, key.name());
        return number.isPresent() ? (Object) number.getAsDouble() : text;
    }

    private static Object scalar(Object node, Class<?> type, Key key, String path) {
        if (node instanceof List<?> || node instanceof Map<?, ?>) {
            throw new InvalidSetting(
                    path,
                    "found " + describe(node) + " where one value is needed",
                    "Give a single value, in quotes if it holds brackets or a colon");
        }
        // A free-form section has had its numbers read already, and 2020 must not become "2020.0".
        String text = node instanceof Double number ? Decimals.plain(number) : node.toString();
        String lower = Decimals.typed(text).toLowerCase(Locale.ROOT);
        if (type == String.class) {
            // Text may stand for a number, as where a stock's key asks for a parameter.
            OptionalDouble amount = Amounts.withUnit(text, key.name());
            return amount.isPresent() ? Decimals.plain(amount.getAsDouble()) : text;
        }
        if (type.isEnum()) {
            List<String> names = Stream.of(type.getEnumConstants())
                    .map(constant -> Names.of((Enum<?>) constant))
                    .toList();
            InvalidSetting.requireOneOf(lower, names, path, "choice");
            return type.getEnumConstants()[names.indexOf(lower)];
        }
        if (type == boolean.class || type == Boolean.class) {
            return switch (lower) {
                case "true", "yes", "on" -> true;
                case "false", "no", "off" -> false;
                default ->
                    throw new InvalidSetting(path, "'" + text + "' is neither true nor false", "Write true or false");
            };
        }
        return number(lower, type, key, path);
    }

    private static Object number(String text, Class<?> type, Key key, String path) {
        double number = Amounts.parse(text, key.name())
                .orElseThrow(
                        () -> new InvalidSetting(path, "'" + text + "' is not a number", Amounts.cure(key.name())));
        if (number < key.min() || number > key.max()) {
            throw new InvalidSetting(path, text + " is out of range", KeyHints.outOfRange(number, key));
        }
        if (type == double.class || type == Double.class) {
            return number;
        }
        try {
            java.math.BigDecimal whole = new java.math.BigDecimal(text);
            return type == long.class ? (Object) whole.longValueExact() : (Object) whole.intValueExact();
        } catch (ArithmeticException | NumberFormatException e) {
            throw new InvalidSetting(path, text + " is not a whole number, or is too large", "Give a whole number");
        }
    }

    private static String describe(Object node) {
        if (node instanceof Map<?, ?>) {
            return "keys and values";
        }
        return node instanceof List<?> ? "a list" : "'" + StringUtils.abbreviate(node.toString(), 60) + "'";
    }
}
