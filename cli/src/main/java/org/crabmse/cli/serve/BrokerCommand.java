package org.crabmse.cli.serve;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.crabmse.cli.hosting.BrokerConnection;
import org.crabmse.cli.hosting.EmbeddedBroker;
import org.crabmse.cli.hosting.LocalOptions;
import org.crabmse.cli.terminal.Interruption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "broker", description = "Runs only a Kafka broker, until Ctrl-C, for services that you start yourself.")
public final class BrokerCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(index = "0", paramLabel = "DIR", description = "The folder for the broker's messages.")
    Path folder = Path.of("");

    @Option(names = "--port", paramLabel = "PORT", description = "The port on 127.0.0.1 (default: 9092).")
    int port = 9092;

    @Option(names = "--config", paramLabel = "FILE", description = "Broker properties that replace the defaults.")
    @Nullable
    Path config;

    @Override
    public Integer call() throws InterruptedException {
        LocalOptions.within("--port", port, 0, 65535);
        LocalOptions.requireFree("--port", "127.0.0.1", port);
        Map<String, String> overrides = config == null ? Map.of() : BrokerConnection.properties(config);
        try (Interruption interruption = new Interruption();
                EmbeddedBroker broker = new EmbeddedBroker(folder, port, overrides)) {
            spec.commandLine().getErr().println("Kafka is at " + broker.address() + ". Ctrl-C stops it.");
            interruption.await();
        }
        return 0;
    }
}
