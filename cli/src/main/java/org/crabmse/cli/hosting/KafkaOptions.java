package org.crabmse.cli.hosting;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.crabmse.runtime.broker.KafkaNames;
import org.crabmse.study.input.InputException;
import org.crabmse.study.output.OutputFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The way to a running deployment. */
public final class KafkaOptions {
    private static final String NOTE = "deployment.properties";

    @Option(
            names = "--bootstrap-server",
            paramLabel = "HOST:PORT",
            description = "Use the deployment (the services on a server or a cluster) whose Kafka is at this address.")
    @Nullable
    public String server;

    @Option(
            names = "--client-config",
            paramLabel = "FILE",
            description = "A file of Kafka client properties, such as the deployment's SASL and TLS settings.")
    @Nullable
    Path clientConfig;

    @Option(
            names = "--topic-prefix",
            paramLabel = "PREFIX",
            description = "The deployment's MSE_TOPIC_PREFIX, if it has one.")
    @Nullable
    String prefix;

    /** The deployment that the options name. */
    public Optional<BrokerConnection> cluster() {
        if (server == null && (clientConfig != null || prefix != null)) {
            throw new InputException(
                    prefix != null ? "option --topic-prefix" : "option --client-config",
                    "there is no deployment to use it on",
                    "Add --bootstrap-server");
        }
        return Optional.ofNullable(server).map(address -> BrokerConnection.at(address, clientConfig, names("")));
    }

    /** The deployment that the options name, or else a service's environment. */
    public BrokerConnection clusterOr(Map<String, String> environment) {
        String address = server != null ? server : environment.get("KAFKA_BOOTSTRAP_SERVERS");
        if (address == null) {
            throw new InputException(
                    "the command", "it needs a deployment", "Give --bootstrap-server, or set KAFKA_BOOTSTRAP_SERVERS");
        }
        return BrokerConnection.at(address, clientConfig, names(environment.getOrDefault("MSE_TOPIC_PREFIX", "")))
                .with(environment);
    }

    /** The deployment that a folder's run went to, at the options' address if they give one. */
    public Optional<BrokerConnection> clusterOf(Path folder) {
        if (!remote(folder)) {
            if (server != null) {
                throw new InputException(folder, "this run did not go to a deployment", "Leave out --bootstrap-server");
            }
            return Optional.empty();
        }
        return Optional.of(BrokerConnection.at(
                server != null ? server : note(folder).getOrDefault("bootstrap.servers", ""),
                clientConfig,
                names(note(folder).getOrDefault("topic.prefix", ""))));
    }

    /** Only the address and the prefix are kept: the client's settings may be secret. */
    public static void remember(BrokerConnection cluster, Path folder) throws IOException {
        OutputFiles.writeText(
                folder.resolve(NOTE),
                "bootstrap.servers=" + cluster.address() + "\ntopic.prefix="
                        + cluster.names().prefix() + "\nsubmitted.ms="
                        + Instant.now().toEpochMilli() + "\n");
    }

    public static boolean remote(Path folder) {
        return Files.exists(folder.resolve(NOTE));
    }

    public static Instant submitted(Path folder) {
        return Instant.ofEpochMilli(
                org.apache.commons.lang3.math.NumberUtils.toLong(note(folder).get("submitted.ms")));
    }

    private KafkaNames names(String otherwise) {
        String chosen = prefix != null ? prefix : otherwise;
        try {
            return new KafkaNames(chosen);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "option --topic-prefix",
                    "'" + chosen + "' cannot begin the name of a topic",
                    String.valueOf(e.getMessage()));
        }
    }

    private static Map<String, String> note(Path folder) {
        return BrokerConnection.properties(folder.resolve(NOTE));
    }
}
