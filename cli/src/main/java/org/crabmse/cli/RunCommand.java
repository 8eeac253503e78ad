package org.crabmse.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.crabmse.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description = "Runs a study, prints its metrics and writes the result files.",
        sortOptions = false)
final class RunCommand implements Callable<Integer> {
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

    @Mixin
    RunOptions runOptions = new RunOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        runOptions.check();
        Study study = studyOptions.read();
        Path folder = out != null
                ? OutputFolder.claim(out)
                : OutputFolder.fresh(study.settings().name());
        return new StudyRunner(
                        runOptions,
                        spec.commandLine().getOut(),
                        spec.commandLine().getErr())
                .run(study, folder);
    }
}
