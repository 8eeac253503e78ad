package org.crabmse.cli.hosting;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.commons.lang3.SystemUtils;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.crabmse.cli.terminal.RunFailed;

/** A real Kafka broker and its KRaft controller inside this process, on loopback. */
public final class EmbeddedBroker implements AutoCloseable {
    private static final String HOST = "127.0.0.1";

    private static final String CENTURY_MS = "" + Duration.ofDays(36_500).toMillis();

    /**
     * Kafka renames a segment's files to delete or compact them. Windows refuses that for a mapped index, and the broker
     * then halts the process (KAFKA-1194). Topics of older folders ask for deletion, so the broker itself must not do it.
     */
    static final Map<String, String> NEVER_DELETE = Map.of(
            "log.initial.task.delay.ms", CENTURY_MS,
            "log.retention.check.interval.ms", CENTURY_MS,
            "log.cleaner.enable", "false",
            "metadata.max.retention.ms", CENTURY_MS,
            "metadata.max.retention.bytes", "" + Long.MAX_VALUE);

    private final KafkaRaftServer server;
    private final int port;

    /**
     * Starts on a new or existing log folder.
     *
     * @param port 0 for any free one
     * @param overrides broker settings that replace the defaults
     */
    public EmbeddedBroker(Path folder, int port, Map<String, String> overrides) {
        try {
            int controllerPort;
            try (ServerSocket first = free(0);
                    ServerSocket second = free(port)) {
                controllerPort = first.getLocalPort();
                this.port = second.getLocalPort();
            }
            String directory = withoutComma(
                            Files.createDirectories(folder).toAbsolutePath(),
                            Path.of("").toAbsolutePath())
                    .toString();
            if (!Files.exists(folder.resolve("meta.properties"))) {
                format(directory);
            }
            Properties settings = settings(this.port, controllerPort);
            settings.put("log.dirs", directory);
            settings.putAll(SystemUtils.IS_OS_WINDOWS ? NEVER_DELETE : Map.of());
            settings.putAll(overrides);
            server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
            server.startup();
        } catch (RunFailed explained) {
            throw explained;
        } catch (Exception e) {
            throw new RunFailed("the Kafka broker did not start in " + folder + "; --in-process runs without it", e);
        }
    }

    public String address() {
        return HOST + ":" + port;
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }

    /**
     * Kafka splits its folder setting at commas, so such a path is given from the working folder, or else reached through
     * a link. Windows lets few users make links, and a OneDrive folder often has a comma.
     */
    static Path withoutComma(Path folder, Path working) throws IOException {
        if (!folder.toString().contains(",")) {
            return folder;
        }
        if (folder.startsWith(working) && !working.relativize(folder).toString().contains(",")) {
            return Path.of(".").resolve(working.relativize(folder));
        }
        Path holder = Files.createTempDirectory("crab-mse");
        holder.toFile().deleteOnExit();
        Path link = holder.resolve("kafka");
        link.toFile().deleteOnExit();
        try {
            if (!link.toString().contains(",") && Files.isDirectory(Files.createSymbolicLink(link, folder))) {
                return link;
            }
        } catch (FileSystemException noRightToLink) {
            // The cure is the same.
        }
        throw new RunFailed("the Kafka broker cannot use " + folder
                + ", whose path has a comma. Move the folder to a path with none, or run with --in-process.");
    }

    private static ServerSocket free(int port) throws IOException {
        return new ServerSocket(port, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    }

    private static void format(String directory) throws Exception {
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
                .setNodeId(1)
                .setClusterId(Uuid.randomUuid().toString())
                .addDirectory(directory)
                .setMetadataLogDirectory(directory)
                .setControllerListenerName("CONTROLLER")
                .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                .run();
    }

    private static Properties settings(int port, int controllerPort) {
        Properties settings = new Properties();
        settings.put("node.id", "1");
        settings.put("process.roles", "broker,controller");
        settings.put("listeners", "CLIENT://" + HOST + ":" + port + ",CONTROLLER://" + HOST + ":" + controllerPort);
        settings.put("listener.security.protocol.map", "CLIENT:PLAINTEXT,CONTROLLER:PLAINTEXT");
        settings.put("inter.broker.listener.name", "CLIENT");
        settings.put("controller.listener.names", "CONTROLLER");
        settings.put("controller.quorum.voters", "1@" + HOST + ":" + controllerPort);
        settings.put("offsets.topic.num.partitions", "1");
        settings.put("offsets.topic.replication.factor", "1");
        settings.put("group.initial.rebalance.delay.ms", "0");
        settings.put("auto.create.topics.enable", "false");
        settings.put("num.network.threads", "1");
        settings.put("num.io.threads", "2");
        settings.put("log.cleaner.dedupe.buffer.size", "2097152");
        settings.put("log.index.size.max.bytes", "4194304");
        settings.put("controlled.shutdown.enable", "false");
        return settings;
    }
}
