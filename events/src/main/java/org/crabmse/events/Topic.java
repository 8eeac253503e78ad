package org.crabmse.events;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crabmse.study.input.Names;
import org.jspecify.annotations.Nullable;

/** The Kafka topics, and the JSON on each. */
public enum Topic {
    STUDIES(Submission.class),
    STARTS(Start.class),
    OBSERVATIONS(Observation.class),
    ASSESSMENTS(Assessment.class),
    DECISIONS(Decision.class),
    OUTCOMES(Outcome.class),
    FAILURES(Failure.class),
    PROGRESS(Progress.class),
    RULES(RuleOffer.class);

    private static final Map<Class<?>, Topic> BY_TYPE =
            Stream.of(values()).collect(Collectors.toMap(Topic::type, topic -> topic));
    private static final Map<String, Topic> BY_NAME =
            Stream.of(values()).collect(Collectors.toMap(Topic::topicName, topic -> topic));

    private final Class<? extends Message> type;
    private final String topicName = "mse." + Names.of(this);

    Topic(Class<? extends Message> type) {
        this.type = type;
    }

    public static Topic of(Message message) {
        return Objects.requireNonNull(BY_TYPE.get(message.getClass()));
    }

    public static Topic named(String name) {
        return Objects.requireNonNull(BY_NAME.get(name), name);
    }

    public String topicName() {
        return topicName;
    }

    public Class<? extends Message> type() {
        return type;
    }

    /** Whether it is keyed by trajectory and may have many partitions. The others have one, which every replica reads. */
    public boolean partitioned() {
        return TrajectoryMessage.class.isAssignableFrom(type);
    }

    public Message read(byte @Nullable [] json) throws IOException {
        Message message = json == null ? null : MessageJson.read(json, type);
        if (message == null) {
            throw new IOException("the message is empty");
        }
        return message;
    }

    /** Empty if the message is malformed. */
    public Optional<Message> tryRead(byte @Nullable [] json) {
        try {
            return Optional.of(read(json));
        } catch (IOException malformed) {
            return Optional.empty();
        }
    }
}
