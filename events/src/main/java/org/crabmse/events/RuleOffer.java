package org.crabmse.events;

import java.util.List;
import java.util.Map;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** A rule service says, every few seconds, that it is alive and which types it serves. */
public record RuleOffer(
        @Setting("The service's name, which its replicas share")
        String service,

        @Setting("The rule types that it answers") List<String> types,

        @Setting("For any of those types, a JSON Schema of its parameters. It holds for two minutes") @Nullable
        Map<String, Map<String, Object>> schemas)
        implements Message {
    public RuleOffer(String service, List<String> types) {
        this(service, types, null);
    }

    /** An offer belongs to no study. */
    @Override
    public String studyId() {
        return "";
    }

    @Override
    public String key() {
        return service;
    }
}
