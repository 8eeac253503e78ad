package org.crabmse.events;

import java.util.List;
import org.crabmse.study.input.Setting;

/** A rule service says, every few seconds, that it is alive and which types it serves. */
public record RuleOffer(
        @Setting("The service's name, which its replicas share")
        String service,

        @Setting("The rule types that it answers") List<String> types)
        implements Message {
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
