package org.crabmse.cli.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.crabmse.cli.hosting.KafkaOptions;
import org.crabmse.events.Progress;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.study.input.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "cancel", description = "Cancels a run that was sent to a deployment.")
public final class CancelCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(index = "0", paramLabel = "DIR", description = "The run's folder.")
    Path folder = Path.of("");

    @Mixin
    KafkaOptions kafka = new KafkaOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        String id = Manifest.read(folder).lastStudyId();
        kafka.clusterOf(folder)
                .orElseThrow(
                        () -> new InputException(folder, "this run did not go to a deployment", "Stop it with Ctrl-C"))
                .using(List.of(), client -> {
                    List<String> attempts = client.attempts(id);
                    client.publish(Progress.ending(
                            attempts.get(attempts.size() - 1), Progress.State.CANCELLED, "it was cancelled"));
                    return id;
                });
        spec.commandLine().getErr().println("Study " + id + " is cancelled, unless it had ended.");
        return 0;
    }
}
