package org.crabmse.study.tcsam02;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crabmse.study.input.InvalidSetting;

/** Where in the files each part of the stock was read, so that a fault found later can name its line. */
final class Places {
    private final Map<String, String> byPath = new HashMap<>();

    /** The path is that of the stock file's keys, as an {@link InvalidSetting} has it. */
    void mark(String path, Tokens in) {
        byPath.put(path, in.place());
    }

    /** Marks the item that a list has just gained. */
    void markLast(String path, List<?> list, Tokens in) {
        mark(InvalidSetting.item(path, list.size() - 1), in);
    }

    /** The place of the smallest marked part that holds this path. */
    Optional<String> of(String path) {
        String part = path;
        while (!part.isEmpty() && !byPath.containsKey(part)) {
            part = part.substring(0, Math.max(0, Math.max(part.lastIndexOf('.'), part.lastIndexOf('['))));
        }
        return Optional.ofNullable(byPath.get(part));
    }
}
