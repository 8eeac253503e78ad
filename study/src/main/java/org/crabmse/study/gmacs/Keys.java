package org.crabmse.study.gmacs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crabmse.study.input.Names;
import org.jspecify.annotations.Nullable;

/** Part of a stock file, built key by key, so that an imported stock meets every check that a written one does. */
final class Keys {
    /** More than GMACS prints, and few enough to drop the noise of our arithmetic. */
    private static final MathContext DIGITS = new MathContext(10);

    private final Map<String, Object> tree = new LinkedHashMap<>();

    Map<String, Object> tree() {
        return tree;
    }

    /** Null leaves the key out. */
    Keys with(String key, @Nullable Object value) {
        if (value != null) {
            tree.put(key, plain(value));
        }
        return this;
    }

    /** Adds to a list. */
    Keys add(String key, Keys item) {
        List<Object> items = new ArrayList<>((List<?>) tree.getOrDefault(key, List.of()));
        items.add(item.tree);
        tree.put(key, items);
        return this;
    }

    private static Object plain(Object value) {
        if (value instanceof Keys keys) {
            return keys.tree;
        }
        if (value instanceof Double number) {
            return Double.isFinite(number)
                    ? (Object) new BigDecimal(number).round(DIGITS).doubleValue()
                    : "" + number;
        }
        if (value instanceof double[] numbers) {
            return plain(Arrays.stream(numbers).boxed().toList());
        }
        if (value instanceof List<?> items) {
            return items.stream().map(Keys::plain).toList();
        }
        return value instanceof Enum<?> constant ? Names.of(constant) : value.toString();
    }
}
