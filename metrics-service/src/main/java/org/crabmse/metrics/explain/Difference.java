package org.crabmse.metrics.explain;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.events.Message;
import org.crabmse.study.Json;
import org.crabmse.study.input.InvalidSetting;

/** Says where a recorded message departs from the recomputed one. Spelling, and fields that readers ignore, do not count. */
public final class Difference {
    private Difference() {}

    /** What may differ besides. */
    public interface Allowance {
        Allowance NONE = (path, recorded, recomputed) -> false;

        /** Asked of each field, and then of those inside it. Either value may be a missing node. */
        boolean allows(String path, JsonNode recorded, JsonNode recomputed);
    }

    /** Where two trees first differ, and what each has there. */
    public record Place(String path, String one, String other) {}

    public static Optional<String> between(Message recorded, Message recomputed) {
        return between(recorded, recomputed, Allowance.NONE);
    }

    public static Optional<String> between(Message recorded, Message recomputed, Allowance allowance) {
        return Arrays.equals(Json.bytes(recorded), Json.bytes(recomputed))
                ? Optional.empty()
                : first("", Json.MAPPER.valueToTree(recorded), Json.MAPPER.valueToTree(recomputed), allowance)
                        .map(place -> place.path() + " is recorded as " + place.one() + " and recomputed as "
                                + place.other());
    }

    /** The path is that of the trees themselves. */
    public static Optional<Place> first(String path, JsonNode recorded, JsonNode recomputed, Allowance allowance) {
        if (allowance.allows(path, recorded, recomputed)) {
            return Optional.empty();
        }
        if (recorded.isObject() && recomputed.isObject()) {
            return Stream.concat(recomputed.propertyStream(), recorded.propertyStream())
                    .map(Map.Entry::getKey)
                    .flatMap(
                            name -> first(
                                    InvalidSetting.child(path, name),
                                    recorded.path(name),
                                    recomputed.path(name),
                                    allowance)
                                    .stream())
                    .findFirst();
        }
        if (recorded.isArray() && recomputed.isArray()) {
            return IntStream.range(0, Math.max(recorded.size(), recomputed.size()))
                    .boxed()
                    .flatMap(i ->
                            first(InvalidSetting.item(path, i), recorded.path(i), recomputed.path(i), allowance)
                                    .stream())
                    .findFirst();
        }
        // Some tools write -0.0 as 0.
        boolean same = recorded.equals(recomputed)
                || (recorded.isNumber() && recomputed.isNumber() && recorded.asDouble() == recomputed.asDouble());
        return same ? Optional.empty() : Optional.of(new Place(path, show(recorded), show(recomputed)));
    }

    private static String show(JsonNode value) {
        return value.isMissingNode() ? "absent" : StringUtils.abbreviate(value.toString(), 100);
    }
}
