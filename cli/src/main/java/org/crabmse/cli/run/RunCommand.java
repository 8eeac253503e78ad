package org.crabmse.cli.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.crabmse.cli.files.Posteriors;
import org.crabmse.cli.files.StudyOptions;
import org.crabmse.cli.hosting.BrokerConnection;
import org.crabmse.cli.terminal.OutputFolder;
import org.crabmse.metrics.results.FolderLock;
import org.crabmse.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description = "Runs a study, and writes its summary, report and result tables.",
        sortOptions = false)
public final class RunCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the results go (default: a new folder under runs/).")
    @Nullable
    Path out;

    @Mixin
    StudyOptions studyOptions = new StudyOptions();

    @Option(
            names = "--in-process",
            description =
                    "Run without Kafka. The results are the same and come sooner, but no record is kept for audit, explain or replay.")
    boolean inProcess;

    @Mixin
    RunOptions runOptions = new RunOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        runOptions.check(inProcess);
        Optional<BrokerConnection> cluster = runOptions.kafka.cluster();
        Study study = Posteriors.drawnFor(
                studyOptions.read(
                        runOptions.outsideServices(),
                        runOptions.local.programs,
                        spec.commandLine().getErr()),
                spec.commandLine().getErr());
        if (cluster.isPresent()) {
            // The folder is claimed only once the broker has answered.
            return cluster.get()
                    .using(
                            RemoteRun.FOLLOWED,
                            client -> inNewFolder(study, runner -> runner.submit(cluster.get(), client, study)));
        }
        return inNewFolder(
                study,
                runner -> inProcess ? runner.inProcess(study, List.of()) : runner.overLocalKafka(study, List.of()));
    }

    private interface Way {
        int run(StudyRunner runner) throws IOException, InterruptedException;
    }

    private int inNewFolder(Study study, Way way) throws IOException, InterruptedException {
        Path folder = out != null
                ? OutputFolder.claim(out)
                : OutputFolder.fresh(study.settings().name());
        try (Closeable lock = FolderLock.take(folder)) {
            return way.run(new StudyRunner(
                    folder,
                    runOptions,
                    spec.commandLine().getOut(),
                    spec.commandLine().getErr()));
        }
    }
}
