package org.crabmse.runtime;

import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.events.Topic;
import org.crabmse.runtime.broker.SubmissionParts;

/**
 * A message as it is stored, well formed or not.
 *
 * @param line its line in an archive; 0 elsewhere
 */
public record RecordedMessage(Topic topic, int partition, long offset, String key, byte[] value, long line) {
    /** The study that the key names. */
    public String studyId() {
        return StringUtils.substringBefore(key, '/');
    }

    /** Empty for a part of a study, but for its last, which gives the whole. */
    Optional<RecordedMessage> joined(SubmissionParts parts) {
        return topic != Topic.STUDIES
                ? Optional.of(this)
                : parts.join(key, value).map(whole -> new RecordedMessage(topic, partition, offset, key, whole, line));
    }

    public String place() {
        return topic.topicName() + " partition " + partition + " offset " + offset
                + (line > 0 ? " (line " + line + " of the archive)" : "");
    }
}
