package org.crabmse.cli.audit;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.crabmse.cli.programs.ProgramOptions;
import org.crabmse.cli.programs.RulePrograms;
import org.crabmse.cli.terminal.ExitStatus;
import org.crabmse.cli.terminal.ProgressBar;
import org.crabmse.cli.terminal.StandardStreams;
import org.crabmse.metrics.results.FolderCheck;
import org.crabmse.metrics.results.Manifest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "audit",
        description = "Recomputes a run from its record, and fails on any difference.",
        sortOptions = false)
public final class AuditCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Mixin
    SourceOptions source = new SourceOptions();

    @Mixin
    ProgramOptions programs = new ProgramOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        FolderCheck check = source.checkFolder();
        // The first runs have no checksums, and their audits ask for no file that is absent.
        if (!check.sound() && Manifest.read(check.folder()).files() != null) {
            spec.commandLine().getOut().println("The audit failed.\n" + check.describe());
            return ExitStatus.FAILED;
        }
        if (!check.sound()) {
            spec.commandLine().getErr().println("Warning: " + check.describe());
        }
        return source.open(opened -> {
            try (Recording recording = Recording.of(opened);
                    RulePrograms rules = programs.open();
                    ProgressBar bar = new ProgressBar(spec.commandLine().getErr(), StandardStreams.errIsTerminal())) {
                Audit.Verdict verdict = new Audit(recording, rules).run(bar::show);
                verdict.lines().forEach(spec.commandLine().getOut()::println);
                return verdict.passed() ? 0 : ExitStatus.FAILED;
            }
        });
    }
}
