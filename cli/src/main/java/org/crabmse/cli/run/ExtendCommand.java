package org.crabmse.cli.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.crabmse.cli.audit.EarlierRun;
import org.crabmse.cli.files.OverrideOptions;
import org.crabmse.cli.files.Posteriors;
import org.crabmse.cli.terminal.OutputFolder;
import org.crabmse.events.numerics.Numerics;
import org.crabmse.metrics.results.FolderCheck;
import org.crabmse.metrics.results.FolderLock;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.metrics.results.StudyExtension;
import org.crabmse.metrics.results.TrajectoryScores;
import org.crabmse.runtime.BrokerLog;
import org.crabmse.study.Json;
import org.crabmse.study.Study;
import org.crabmse.study.StudyCheck;
import org.crabmse.study.StudyFile;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.InvalidSetting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "extend", description = "Adds rules, scenarios or replicates to a finished run.", sortOptions = false)
public final class ExtendCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(index = "0", paramLabel = "DIR", description = "The finished run, which is left as it is.")
    Path from = Path.of("");

    @Option(
            names = "--study",
            paramLabel = "FILE",
            description = "The study file with the added rules or scenarios. Not needed to add replicates.")
    @Nullable
    Path file;

    @Option(
            names = "--out",
            paramLabel = "NEW",
            description = "Where the results go (default: a new folder under runs/).")
    @Nullable
    Path out;

    @Mixin
    OverrideOptions overrides = new OverrideOptions();

    @Option(
            names = "--in-process",
            description =
                    "Run without Kafka, and keep no record for audit, explain or replay, even if the old run has one.")
    boolean inProcess;

    @Mixin
    RunOptions options = new RunOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        options.checkLocal(inProcess);
        PrintWriter err = spec.commandLine().getErr();
        Study old = finishedStudy();
        StudyExtension extension = new StudyExtension(old, larger(old, err));
        Study study = extension.larger();
        BitSet kept = new BitSet();
        TrajectoryScores.completed(from).map(extension::number).forEach(kept::set);
        if (kept.cardinality() == study.trajectories()) {
            throw new InputException(
                    source(),
                    "the run has every trajectory of this study already",
                    "Add a rule, a scenario or replicates");
        }
        options.requireAnswers(study, number -> !kept.get(number));

        boolean recorded =
                options.kafka.clusterOf(from).isPresent() || BrokerLog.of(from).isPresent();
        boolean overKafka = !inProcess && (recorded || options.local.outsideServices());
        if (overKafka) {
            FolderCheck.of(from, Manifest.read(from)).require(FolderCheck.Kind.MESSAGES);
        }
        Path folder = out != null
                ? OutputFolder.claim(out)
                : OutputFolder.fresh(study.settings().name());
        try (Closeable lock = FolderLock.take(folder)) {
            if (overKafka && recorded) {
                EarlierRun.keep(from, options.kafka, folder);
            } else if (!inProcess) {
                err.println("Note: " + from
                        + " holds no messages (--in-process keeps none), so the larger run cannot be audited either.");
            }
            TrajectoryScores.carry(from, extension, folder);
            int failed = old.trajectories() - kept.cardinality();
            err.println("Keeping " + kept.cardinality() + " trajectories of " + from + ", and computing "
                    + (study.trajectories() - kept.cardinality())
                    + (failed == 0 ? "." : ", with the " + failed + " that failed there."));
            StudyRunner runner =
                    new StudyRunner(folder, options, spec.commandLine().getOut(), err);
            return overKafka ? runner.overLocalKafka(study, List.of()) : runner.inProcess(study, List.of());
        }
    }

    private Study finishedStudy() throws IOException {
        Manifest manifest = Manifest.readFinished(from);
        if (manifest.revision() != Numerics.CURRENT.revision()) {
            throw new InputException(
                    from,
                    "revision " + manifest.revision() + " of the numerics made this run, and this is revision "
                            + Numerics.CURRENT.revision() + ". Results of two revisions cannot be mixed",
                    "Run the larger study from the start");
        }
        FolderCheck.requireTables(from);
        if (manifest.files() == null || !manifest.files().containsKey(ResultFiles.SCORES)) {
            throw new InputException(
                    from, "the manifest lists no " + ResultFiles.SCORES, "Run the larger study from the start");
        }
        return manifest.study();
    }

    private Study larger(Study old, PrintWriter err) throws IOException {
        try {
            Study study = file != null ? overrides.read(file, true, err) : withMoreReplicates(old);
            ExtensionCheck.check(old, study);
            Study drawn = Posteriors.drawnFor(study, old, err);
            ExtensionCheck.checkDraws(old, drawn);
            return drawn;
        } catch (InvalidSetting e) {
            throw e.at(source());
        }
    }

    private Study withMoreReplicates(Study old) throws IOException {
        ObjectNode settings = Json.MAPPER.valueToTree(old.settings());
        settings.put(
                "replicates", overrides.replicatesAlone().orElse(old.settings().replicates()));
        Study study = old.withSettings(Json.MAPPER.treeToValue(settings, StudyFile.class));
        StudyCheck.check(study);
        return study;
    }

    private Object source() {
        return file != null ? file + ", as an extension of " + from : from;
    }
}
