package org.crabmse.cli.hosting;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.crabmse.cli.programs.ProgramHost;
import org.crabmse.cli.programs.RulePrograms;
import org.crabmse.cli.terminal.RunFailed;
import org.crabmse.events.Topic;
import org.crabmse.runtime.ClientSettings;
import org.crabmse.runtime.StudyClient;
import org.crabmse.runtime.broker.KafkaNames;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.TextFiles;
import org.jspecify.annotations.Nullable;

/** A broker, and the client settings that reach it. It is no record, so that it never prints them. */
public final class BrokerConnection {
    private static final Pattern ADDRESS = Pattern.compile("(\\w+://)?[^\\s,/@]+:\\d{1,5}");

    /** Work with a client. */
    public interface Work<T> {
        T with(StudyClient client) throws IOException, InterruptedException;
    }

    private final String address;
    private final KafkaNames names;
    private final Map<String, Object> settings = new HashMap<>();

    private BrokerConnection(String address, KafkaNames names) {
        this.names = names;
        this.address = address;
    }

    public static BrokerConnection at(String address, @Nullable Path clientConfig) {
        return at(address, clientConfig, KafkaNames.PLAIN);
    }

    static BrokerConnection at(String address, @Nullable Path clientConfig, KafkaNames names) {
        if (!Stream.of(address.split(",", -1))
                .allMatch(one -> ADDRESS.matcher(one.strip()).matches())) {
            throw new InputException(
                    "option --bootstrap-server",
                    "'" + address + "' is not an address",
                    "Give HOST:PORT, such as localhost:9092");
        }
        BrokerConnection cluster = new BrokerConnection(address, names);
        if (clientConfig != null) {
            cluster.settings.putAll(properties(clientConfig));
        }
        cluster.settings.put("bootstrap.servers", address);
        return cluster;
    }

    /** A file in the form that Kafka's own tools take. */
    public static Map<String, String> properties(Path file) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(TextFiles.read(file)));
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(
                    file, "this is not a file of properties", "Write 'key=value' lines, and double each backslash");
        }
        return properties.stringPropertyNames().stream()
                .collect(Collectors.toMap(
                        key -> key, key -> properties.getProperty(key).strip()));
    }

    public String address() {
        return address;
    }

    /** Starts a host for each program. */
    public List<ProgramHost> serve(RulePrograms programs, int threads) {
        return ProgramHost.start(programs, settings, names, threads);
    }

    /** With a client setting for each KAFKA_ variable, as the services have, unless it is set already. */
    BrokerConnection with(Map<String, String> environment) {
        environment.forEach((name, value) -> {
            if (name.startsWith("KAFKA_")) {
                settings.putIfAbsent(
                        name.substring("KAFKA_".length())
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '.'),
                        value);
            }
        });
        return this;
    }

    KafkaNames names() {
        return names;
    }

    public <T> T using(List<Topic> followed, Work<T> work) throws IOException, InterruptedException {
        try (StudyClient client = new StudyClient(settings, names, followed)) {
            return work.with(client);
        } catch (KafkaException e) {
            throw new RunFailed(
                    "Kafka at " + address + " could not be used (" + ClientSettings.reason(settings, e)
                            + "). "
                            + (ExceptionUtils.indexOfType(e, AuthorizationException.class) >= 0
                                    ? "Check --topic-prefix, and ask for the ACLs in docs/kafka.md."
                                    : "Check that the deployment is running, its address, --topic-prefix and --client-config."));
        }
    }
}
