package org.crabmse.metrics.admission;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.crabmse.events.RuleOffer;
import org.crabmse.events.runtime.Stage;
import org.crabmse.hcr.RuleStage;
import org.crabmse.hcr.RuleTypes;
import org.crabmse.study.RuleSpec;
import org.jspecify.annotations.Nullable;

/** The rule types that services offer now. Time counts in ticks, so an absence of the broker does not. */
public final class RuleOffers {
    /** Services offer every 10 seconds. */
    private static final Duration ONE_ROUND = Duration.ofSeconds(15);

    private static final Duration SCHEMA_LIFE = Duration.ofMinutes(2);

    /**
     * A rule type that a study may name.
     *
     * @param schema the JSON Schema of its parameters, if its service announces one
     */
    public record Offered(
            String type, String service, @Nullable Map<String, Object> schema) {}

    private record Heard<T>(T value, Duration at) {}

    private final Duration longestAbsence;
    private final Map<String, Heard<String>> services = new TreeMap<>();
    private final Map<String, Heard<Map<String, Object>>> schemas = new HashMap<>();
    private Duration listened = Duration.ZERO;

    public RuleOffers(ServiceLimits limits) {
        longestAbsence = limits.longestAbsence();
    }

    public synchronized void note(RuleOffer offer) {
        for (String type : offer.types()) {
            services.put(type, new Heard<>(offer.service(), listened));
            Map<String, Object> schema =
                    offer.schemas() == null ? null : offer.schemas().get(type);
            if (schema != null) {
                schemas.put(type, new Heard<>(schema, listened));
            }
        }
    }

    public synchronized void tick() {
        listened = listened.plus(Stage.TICK);
        services.values().removeIf(heard -> listened.minus(heard.at()).compareTo(longestAbsence) > 0);
        schemas.values().removeIf(heard -> listened.minus(heard.at()).compareTo(SCHEMA_LIFE) > 0);
    }

    /** Whether it is clear if a service offers the type. Just after a start, its offer may be still to come. */
    public synchronized boolean settled(String type) {
        return services.containsKey(type) || listened.compareTo(ONE_ROUND) > 0;
    }

    /** By type. The built-in ones are always there, since a study waits for their service. */
    public synchronized Map<String, Offered> all() {
        Map<String, Offered> all = new TreeMap<>();
        services.forEach((type, service) -> {
            Heard<Map<String, Object>> schema = schemas.get(type);
            all.put(type, new Offered(type, service.value(), schema == null ? null : schema.value()));
        });
        RuleTypes.schemas().forEach((type, schema) -> all.put(type, new Offered(type, RuleStage.NAME, schema)));
        return all;
    }

    /**
     * Throws {@link InvalidSetting} if the rule's parameters do not fit the schema that its service announces.
     *
     * @param mustBeOffered whether to refuse a type that no service offers
     */
    public void check(RuleSpec rule, boolean mustBeOffered) {
        Map<String, Offered> all = all();
        Offered offered = all.get(rule.type());
        if (mustBeOffered) {
            RuleTypes.requireAmong(all.keySet(), rule);
        }
        if (offered != null && offered.schema() != null) {
            ParameterSchema.check(rule, offered.service(), offered.schema());
        }
    }
}
