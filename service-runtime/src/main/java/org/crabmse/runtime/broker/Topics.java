package org.crabmse.runtime.broker;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.CreateTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.crabmse.events.Topic;

/** Creates a deployment's missing topics, and checks those that exist. It never changes one. */
public record Topics(Admin admin, KafkaNames names) {
    private static final String HOUR_MS = "3600000";
    private static final int USUAL_REPLICAS = 3;

    /** Topics that this client may not describe are hidden, whether or not they exist. */
    private record Listing(Map<Topic, TopicDescription> found, List<Topic> missing, List<Topic> hidden) {}

    /**
     * All but the rule services' offers are kept for ever, since they are the audit trail. Nothing else is set, as managed
     * clusters forbid much.
     *
     * @param replicas by default one on each broker up to three, or the cluster's own default if that is more
     */
    public void create(int partitions, Optional<Short> replicas) throws ExecutionException, InterruptedException {
        List<Topic> missing = list().missing();
        if (missing.isEmpty()) {
            return;
        }
        try {
            Optional<Short> copies = replicas.isPresent() ? replicas : usualReplicas(missing.get(0));
            List<NewTopic> wanted = missing.stream()
                    .map(topic -> newTopic(topic, partitions, copies))
                    .toList();
            for (Future<Void> created : admin.createTopics(wanted).values().values()) {
                unless(TopicExistsException.class, created);
            }
        } catch (ExecutionException e) {
            if (KafkaRefusal.mayPass(e)) {
                throw e;
            }
            throw new KafkaRefusal(
                    "Kafka refused to create " + named(missing) + " ("
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage()
                            + "). Check MSE_PARTITIONS and MSE_REPLICATION, or have an administrator make them as docs/kafka.md says");
        }
    }

    /**
     * Returns warnings, and throws {@link KafkaRefusal} with every fault.
     *
     * @param created whether missing topics have been created, so that the broker may only be slow to show them
     */
    public List<String> check(boolean created) throws ExecutionException, InterruptedException {
        Listing listing = list();
        if (listing.hidden().size() == Topic.values().length) {
            throw new KafkaRefusal("Kafka lets this service see none of the topics " + names.prefix()
                    + "mse.*. Check MSE_TOPIC_PREFIX, and grant the ACLs in docs/kafka.md");
        }
        if (!listing.missing().isEmpty()) {
            String problem = "Kafka has no topic " + named(listing.missing());
            throw created
                    ? new UnknownTopicOrPartitionException(problem + " yet")
                    : new KafkaRefusal(problem + ". Check MSE_TOPIC_PREFIX, and have an administrator make what is"
                            + " missing as docs/kafka.md says, or set MSE_CREATE_TOPICS=true");
        }
        TopicCheck check = new TopicCheck(brokers());
        List<Topic> unchecked = new ArrayList<>(listing.hidden());
        var configs = admin.describeConfigs(
                        listing.found().keySet().stream().map(this::resource).toList())
                .values();
        for (Map.Entry<Topic, TopicDescription> found : listing.found().entrySet()) {
            Topic topic = found.getKey();
            Optional<Config> config =
                    unless(TopicAuthorizationException.class, Objects.requireNonNull(configs.get(resource(topic))));
            if (config.isEmpty()) {
                unchecked.add(topic);
            }
            check.add(topic, found.getValue(), config.orElse(new Config(List.of())));
        }
        if (!check.faults().isEmpty()) {
            throw new KafkaRefusal(
                    "the topics are not as docs/kafka.md asks:\n  " + String.join(".\n  ", check.faults()));
        }
        List<String> warnings = new ArrayList<>(check.warnings());
        if (!unchecked.isEmpty()) {
            warnings.add(
                    "the settings of " + named(unchecked) + " were not checked. Grant Describe and DescribeConfigs");
        }
        return warnings;
    }

    private Listing list() throws ExecutionException, InterruptedException {
        Listing listing = new Listing(new EnumMap<>(Topic.class), new ArrayList<>(), new ArrayList<>());
        var answers = admin.describeTopics(
                        Stream.of(Topic.values()).map(names::topic).toList())
                .topicNameValues();
        for (Topic topic : Topic.values()) {
            try {
                listing.found()
                        .put(
                                topic,
                                Objects.requireNonNull(answers.get(names.topic(topic)))
                                        .get());
            } catch (ExecutionException e) {
                if (e.getCause() instanceof UnknownTopicOrPartitionException) {
                    listing.missing().add(topic);
                } else if (e.getCause() instanceof TopicAuthorizationException) {
                    listing.hidden().add(topic);
                } else {
                    throw e;
                }
            }
        }
        return listing;
    }

    /** Kafka's own default is one copy, however many brokers there are. A trial creation shows the cluster's. */
    private Optional<Short> usualReplicas(Topic trial) throws ExecutionException, InterruptedException {
        int wanted = Math.min(USUAL_REPLICAS, brokers());
        if (wanted == 1) {
            return Optional.empty();
        }
        Future<Integer> clusters = admin.createTopics(
                        List.of(newTopic(trial, 1, Optional.empty())), new CreateTopicsOptions().validateOnly(true))
                .replicationFactor(names.topic(trial));
        try {
            return Optional.of((short) Math.max(wanted, clusters.get()));
        } catch (ExecutionException untold) {
            return Optional.of((short) wanted);
        }
    }

    private int brokers() throws ExecutionException, InterruptedException {
        return Math.max(1, admin.describeCluster().nodes().get().size());
    }

    private NewTopic newTopic(Topic topic, int partitions, Optional<Short> replicas) {
        return new NewTopic(names.topic(topic), Optional.of(topic.partitioned() ? partitions : 1), replicas)
                .configs(Map.of("retention.ms", topic == Topic.RULES ? HOUR_MS : "-1"));
    }

    private ConfigResource resource(Topic topic) {
        return new ConfigResource(ConfigResource.Type.TOPIC, names.topic(topic));
    }

    private String named(List<Topic> topics) {
        return topics.stream().map(names::topic).collect(Collectors.joining(", "));
    }

    /** Empty if the answer is that error. */
    private static <T> Optional<T> unless(Class<? extends Exception> error, Future<T> answer)
            throws ExecutionException, InterruptedException {
        try {
            return Optional.ofNullable(answer.get());
        } catch (ExecutionException e) {
            if (error.isInstance(e.getCause())) {
                return Optional.empty();
            }
            throw e;
        }
    }
}
