package org.crabmse.study;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.study.input.Binder;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Limits;

/** Settings as maps of maps, before they are bound to records. */
public final class Trees {
    private Trees() {}

    /** A tree that holds one value, at a path like {@code recruitment.sigma}. */
    public static Map<String, Object> at(String path, Object value) {
        InvalidSetting.require(
                StringUtils.countMatches(path, '.') < Limits.YAML_DEPTH,
                "",
                "the key '" + StringUtils.abbreviate(path, 60) + "' nests deeper than " + Limits.YAML_DEPTH,
                "Correct it");
        int dot = path.indexOf('.');
        return dot < 0 ? Map.of(path, value) : Map.of(path.substring(0, dot), at(path.substring(dot + 1), value));
    }

    /** Maps are merged key by key, and anything else is replaced. */
    public static Map<String, Object> merged(Map<?, ?> base, Map<?, ?> changes) {
        Map<String, Object> result = new LinkedHashMap<>();
        base.forEach((key, value) -> result.put(key.toString(), value));
        changes.forEach((key, value) -> result.merge(
                key.toString(),
                value,
                (old, added) -> old instanceof Map<?, ?> a && added instanceof Map<?, ?> b ? merged(a, b) : added));
        return result;
    }

    static Map<?, ?> of(Record settings) {
        return Json.MAPPER.convertValue(settings, Map.class);
    }

    /** The settings with one key replaced. Throws {@link InvalidSetting} if the value does not suit it. */
    @SuppressWarnings("unchecked") // A record's class is final.
    public static <T extends Record> T changed(T settings, String path, Object value) {
        return Binder.bind(merged(of(settings), at(path, value)), (Class<T>) settings.getClass());
    }
}
