package org.crabmse.cli.run;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.crabmse.cli.hosting.BrokerConnection;
import org.crabmse.cli.terminal.OutputFolder;
import org.crabmse.cli.terminal.RunFailed;
import org.crabmse.events.Progress;
import org.crabmse.events.numerics.Numerics;
import org.crabmse.metrics.results.FolderCheck;
import org.crabmse.metrics.results.FolderLock;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.metrics.results.TrajectoryJournal;
import org.crabmse.study.Study;
import org.crabmse.study.Version;
import org.crabmse.study.input.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "resume",
        description = "Finishes an interrupted run, keeping the work already done.",
        sortOptions = false)
public final class ResumeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(index = "0", paramLabel = "DIR", description = "The run's folder.")
    Path folder = Path.of("");

    @Mixin
    RunOptions options = new RunOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        options.check(false);
        PrintWriter err = spec.commandLine().getErr();
        StudyRunner runner = new StudyRunner(folder, options, spec.commandLine().getOut(), err);
        Manifest.read(folder);
        try (Closeable lock = FolderLock.take(folder)) {
            Manifest manifest = Manifest.read(folder);
            if (manifest.state() == Progress.State.DONE) {
                FolderCheck check = FolderCheck.of(folder, manifest);
                if (!check.sound()) {
                    throw new RunFailed("the run is finished already. " + check.describe());
                }
                err.println("The run is finished already.");
                return runner.report();
            }
            if (!manifest.study().hash().equals(manifest.hash())) {
                throw new InputException(
                        folder.resolve(Manifest.FILE),
                        "the study no longer matches its hash",
                        "Restore the file, or start a new run");
            }
            Optional<BrokerConnection> cluster = options.kafka.clusterOf(folder);
            Study study = manifest.study();
            if (cluster.isPresent() && !options.local.programs.types().isEmpty()) {
                throw RunOptions.programsElsewhere();
            }
            if (manifest.revision() < Numerics.CURRENT.revision()) {
                study = study.inTodaysFormat();
                err.println("Revision " + manifest.revision() + " of the numerics began this run, and this is revision "
                        + Numerics.CURRENT.revision()
                        + ". Results of two revisions cannot be mixed, so the whole study is run again.");
                if (cluster.isPresent()) {
                    return runner.submitAgain(cluster.get(), manifest);
                }
                // Before the manifest names today's revision, so that a crash leaves no old trajectory under it.
                options.requireAnswers(study, number -> true);
                Files.deleteIfExists(folder.resolve(ResultFiles.UNFINISHED));
                Files.deleteIfExists(folder.resolve(ResultFiles.EARLIER));
            } else if (!Version.CURRENT.equals(manifest.versions().get("crab_mse"))) {
                err.println("Warning: version " + manifest.versions().get("crab_mse") + " began this run, and "
                        + Version.CURRENT + " will finish it.");
            }
            if (cluster.isPresent()) {
                return runner.rejoin(cluster.get(), manifest);
            }
            BitSet ended = new BitSet();
            new TrajectoryJournal(folder, study.trajectories(), stored -> ended.set(stored.number())).close();
            options.requireAnswers(study, number -> !ended.get(number));
            return Files.isDirectory(folder.resolve(OutputFolder.KAFKA))
                    ? runner.overLocalKafka(study, manifest.studyIds())
                    : runner.inProcess(study, manifest.studyIds());
        }
    }
}
