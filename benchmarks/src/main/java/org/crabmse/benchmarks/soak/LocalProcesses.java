package org.crabmse.benchmarks.soak;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The broker and the four services as processes on loopback, each as cheap to start as a JVM can be. */
final class LocalProcesses implements AutoCloseable {
    static final String BROKER = "broker";
    static final List<String> ALL = List.of(BROKER, "operating-model", "estimation", "hcr", "metrics");

    private final Path root;
    private final Path folder;
    private final Map<String, Integer> ports = new HashMap<>();
    private final Map<String, Process> running = new ConcurrentHashMap<>();
    private Duration cpu = Duration.ZERO;

    LocalProcesses(Path root, Path folder) throws IOException {
        this.root = root;
        this.folder = folder;
        List<ServerSocket> held = new ArrayList<>();
        for (String name : ALL) {
            ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
            held.add(socket);
            ports.put(name, socket.getLocalPort());
        }
        for (ServerSocket socket : held) {
            socket.close();
        }
        Files.writeString(
                folder.resolve("broker.properties"),
                "group.min.session.timeout.ms=1000\nbroker.session.timeout.ms=3000\nbroker.heartbeat.interval.ms=500\n");
    }

    String address(String name) {
        return "127.0.0.1:" + ports.get(name);
    }

    /** A process that is stopped gently leaves an archive of its classes, which spares later starts much of their work. */
    void start(String name) throws IOException {
        Path archive = folder.resolve(name + ".jsa");
        String sharing = (Files.exists(archive) ? "-XX:SharedArchiveFile=" : "-XX:ArchiveClassesAtExit=") + archive;
        ProcessBuilder builder = name.equals(BROKER)
                ? java(
                        "cli",
                        sharing,
                        "broker",
                        "kafka",
                        "--port",
                        "" + ports.get(name),
                        "--config",
                        "broker.properties")
                : java(name + "-service", sharing);
        builder.environment()
                .putAll(Map.of(
                        "KAFKA_BOOTSTRAP_SERVERS", address(BROKER),
                        "KAFKA_SESSION_TIMEOUT_MS", "3000",
                        "KAFKA_HEARTBEAT_INTERVAL_MS", "500",
                        "QUARKUS_HTTP_PORT", "" + ports.get(name),
                        "MSE_PARTITIONS", "3"));
        running.put(name, logged(builder, name).start());
    }

    /** As kill -9. */
    void kill(String name) throws InterruptedException {
        remove(name).destroyForcibly().waitFor();
    }

    void stopGently(String name) throws InterruptedException {
        Process process = remove(name);
        process.destroy();
        if (!process.waitFor(10, TimeUnit.MINUTES)) {
            process.destroyForcibly().waitFor();
            throw new IllegalStateException(name + " did not stop; see " + log(name));
        }
    }

    /** Runs crab-mse to its end, and returns what it printed on standard output. */
    String command(String... arguments) throws IOException, InterruptedException {
        Path out = folder.resolve("command.out");
        ProcessBuilder builder = logged(java("cli", "-Xshare:auto", arguments), "commands")
                .redirectErrorStream(false)
                .redirectError(ProcessBuilder.Redirect.appendTo(log("commands").toFile()))
                .redirectOutput(out.toFile());
        if (builder.start().waitFor() != 0) {
            throw new IllegalStateException("crab-mse " + String.join(" ", arguments) + " failed; see "
                    + log("commands") + "\n" + Files.readString(out));
        }
        return Files.readString(out);
    }

    void requireAllAlive() {
        running.forEach((name, process) -> {
            if (!process.isAlive()) {
                throw new IllegalStateException(
                        name + " ended by itself with status " + process.exitValue() + "; see " + log(name));
            }
        });
    }

    /** Of the processes that were killed or stopped. */
    Duration cpu() {
        return cpu;
    }

    @Override
    public void close() {
        running.values().forEach(process -> process.destroyForcibly().onExit().join());
    }

    private Process remove(String name) {
        Process process = Objects.requireNonNull(running.remove(name));
        cpu = cpu.plus(process.info().totalCpuDuration().orElse(Duration.ZERO));
        return process;
    }

    private ProcessBuilder java(String module, String sharing, String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                                Stream.of(
                                        Path.of(System.getProperty("java.home"), "bin", "java")
                                                .toString(),
                                        "-XX:TieredStopAtLevel=1",
                                        "-XX:+UseSerialGC",
                                        "-Xms128m",
                                        "-Xmx1g",
                                        "-XX:-UsePerfData",
                                        "-Xlog:disable",
                                        sharing,
                                        "-jar",
                                        root.resolve(module + "/target/quarkus-app/quarkus-run.jar")
                                                .toString()),
                                Stream.of(arguments))
                        .toList())
                .directory(folder.toFile());
        builder.environment().keySet().removeIf(key -> key.matches("(KAFKA|MSE|QUARKUS)_.*"));
        return builder;
    }

    private ProcessBuilder logged(ProcessBuilder builder, String name) {
        return builder.redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log(name).toFile()));
    }

    private Path log(String name) {
        return folder.resolve(name + ".log");
    }
}
