package org.crabmse.events;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Anything that services send each other. Each kind has one {@link Topic}. */
public interface Message {
    /** Rises only for a change that older readers could not ignore. */
    int SCHEMA_VERSION = 1;

    /** The id of the study's run. */
    String studyId();

    /** Messages with one key stay in order. */
    default String key() {
        return studyId();
    }

    @JsonProperty("schema_version")
    default int schemaVersion() {
        return SCHEMA_VERSION;
    }

    @JsonProperty("schema_version")
    default void requireSchemaVersion(int version) {
        if (version > SCHEMA_VERSION) {
            throw new IllegalArgumentException("schema version " + version + " needs a newer crab-mse");
        }
    }
}
