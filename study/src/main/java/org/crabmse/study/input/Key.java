package org.crabmse.study.input;

import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One component of a record, as a key in a file or message. */
public record Key(String name, Type type, String help, String otherwise, boolean nullable, double min, double max) {
    private static final ClassValue<List<Key>> KEYS = new ClassValue<>() {
        @Override
        protected List<Key> computeValue(Class<?> type) {
            return Stream.of(type.getRecordComponents()).map(Key::of).toList();
        }
    };

    public static List<Key> allOf(Class<?> record) {
        return KEYS.get(record);
    }

    Key named(String other) {
        return new Key(other, type, help, otherwise, nullable, min, max);
    }

    public boolean required() {
        return !nullable && otherwise.isEmpty();
    }

    /** The help without its links into the manual, for messages, comments and schemas. */
    public String plainHelp() {
        return help.replaceAll("\\[([^]]+)]\\([^)]+\\.md[^)]*\\)", "$1");
    }

    /** The range in words, or nothing if any number will do. */
    public String range() {
        if (Double.isInfinite(max)) {
            return Double.isInfinite(min) ? "" : Decimals.plain(min) + " or more";
        }
        return Double.isInfinite(min)
                ? "at most " + Decimals.plain(max)
                : "from " + Decimals.plain(min) + " to " + Decimals.plain(max);
    }

    private static Key of(RecordComponent component) {
        Setting setting = component.getAnnotation(Setting.class);
        String name = Names.key(component.getName());
        boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        return setting == null
                ? new Key(
                        name,
                        component.getGenericType(),
                        "",
                        "",
                        nullable,
                        Double.NEGATIVE_INFINITY,
                        Double.POSITIVE_INFINITY)
                : new Key(
                        name,
                        component.getGenericType(),
                        setting.value(),
                        setting.otherwise(),
                        nullable,
                        setting.min(),
                        setting.max());
    }
}
