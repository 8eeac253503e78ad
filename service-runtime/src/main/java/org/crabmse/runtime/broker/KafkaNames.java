package org.crabmse.runtime.broker;

import org.crabmse.events.Topic;

/** A deployment's topics on the broker. The prefix, which its groups have too, lets deployments share a cluster. */
public record KafkaNames(String prefix) {
    public static final KafkaNames PLAIN = new KafkaNames("");

    /** Throws {@link IllegalArgumentException}, with the cure, for a prefix that Kafka would refuse. */
    public KafkaNames {
        if (!prefix.matches("[A-Za-z0-9._-]{0,200}")) {
            throw new IllegalArgumentException("Use at most 200 letters, digits, dots, hyphens and underscores");
        }
    }

    public String topic(Topic topic) {
        return prefix + topic.topicName();
    }

    /** The topic behind a name on the broker, whatever its prefix. */
    public static Topic topicOf(String name) {
        return Topic.named(name.substring(name.lastIndexOf("mse.")));
    }
}
