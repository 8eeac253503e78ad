package org.crabmse.cli.hosting;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import org.crabmse.cli.programs.ProgramOptions;
import org.crabmse.study.input.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How the broker and the services run on this machine. None of these changes a result. */
public final class LocalOptions {
    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many threads do the computing (default: one for each processor).")
    public int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--partitions",
            paramLabel = "N",
            description = "How many partitions each new Kafka topic has (default: 1).")
    int partitions = 1;

    @Option(
            names = "--broker-port",
            paramLabel = "PORT",
            description =
                    "The port on 127.0.0.1 for this command's own Kafka broker, so that you can connect a rule service to it.")
    int brokerPort;

    @Option(
            names = "--rule-service",
            paramLabel = "COMMAND",
            description =
                    "Start a rule service of your own, with KAFKA_BOOTSTRAP_SERVERS set. May be repeated. See docs/tasks/rule-services.md.")
    List<String> ruleServices = new ArrayList<>();

    @Mixin
    public ProgramOptions programs = new ProgramOptions();

    public void check() {
        programs.types();
        within("--threads", threads, 1, 1024);
        within("--partitions", partitions, 1, 256);
        within("--broker-port", brokerPort, 0, 65535);
        requireFree("--broker-port", "127.0.0.1", brokerPort);
    }

    public boolean outsideServices() {
        return brokerPort != 0 || !ruleServices.isEmpty();
    }

    public static void within(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException(
                    "option " + option, value + " is out of range", "Give a value from " + least + " to " + most);
        }
    }

    /** Returns the port, or for 0 one that is free. */
    public static int requireFree(String option, String host, int port) {
        try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getAllByName(host)[0])) {
            return probe.getLocalPort();
        } catch (IOException e) {
            throw new InputException(
                    "option " + option,
                    host + ":" + port + " cannot be opened (" + e.getMessage() + ")",
                    "Give another port or address");
        }
    }
}
