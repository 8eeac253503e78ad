package org.crabmse.cli.serve;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.cli.hosting.LocalDeployment;
import org.crabmse.cli.hosting.LocalOptions;
import org.crabmse.cli.terminal.Interruption;
import org.crabmse.cli.terminal.RunFailed;
import org.crabmse.metrics.api.ApiGuard;
import org.crabmse.metrics.results.FolderLock;
import org.crabmse.study.input.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "serve",
        description = "Serves a web page and a REST API for running studies, until Ctrl-C.",
        sortOptions = false)
public final class ServeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "DIR",
            description = "A run, or a folder of runs, to show. New studies go to DIR/served (default: runs).")
    Path shown = Path.of("runs");

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "The port of the page and the API (default: 8080; 0 picks a free one).")
    int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on (default: 127.0.0.1). For any other, set MSE_API_TOKEN.")
    String host = "127.0.0.1";

    @Mixin
    LocalOptions options = new LocalOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        options.check();
        LocalOptions.within("--port", port, 0, 65535);
        ApiGuard.objection(host, Optional.ofNullable(StringUtils.stripToNull(System.getenv("MSE_API_TOKEN"))))
                .ifPresent(why -> {
                    throw new InputException("serve", why, "See docs/operations.md");
                });
        int open = LocalOptions.requireFree("--port", host, port);
        Path folder = shown.resolve("served");
        PrintWriter err = spec.commandLine().getErr();
        try (Closeable lock = FolderLock.take(Files.createDirectories(folder));
                Interruption interruption = new Interruption();
                LocalDeployment deployment = new LocalDeployment(folder, options)) {
            Map<String, String> settings = Map.of(
                    "mse.past-runs-uri",
                    shown.toUri().toString(),
                    "mse.results-uri",
                    folder.toUri().toString(),
                    "quarkus.http.host",
                    host,
                    "quarkus.http.port",
                    "" + open);
            return deployment.hosting(settings, () -> {
                err.println("The page is at http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + open
                        + "/, its API under /api, and Kafka at " + deployment.address() + ". Ctrl-C stops them.");
                Set<String> told = new HashSet<>();
                while (!interruption.asked()) {
                    deployment.ruleServicesEnded().forEach(ended -> {
                        if (told.add(ended) && !interruption.asked()) {
                            err.println("Warning: " + ended
                                    + ". Studies that need it will fail, and can be resumed once it runs again.");
                        }
                    });
                    deployment
                            .diskTrouble()
                            .filter(why -> !interruption.asked())
                            .ifPresent(why -> {
                                throw new RunFailed(
                                        "the services stopped: " + why + ". Studies go on when serve starts again.");
                            });
                    Thread.sleep(200);
                }
                return 0;
            });
        }
    }
}
