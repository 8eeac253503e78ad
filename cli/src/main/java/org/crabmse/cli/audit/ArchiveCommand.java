package org.crabmse.cli.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.crabmse.cli.terminal.RunFailed;
import org.crabmse.metrics.results.FolderCheck;
import org.crabmse.study.input.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "archive",
        description = "Saves a run's record as one file, for audit, explain and replay.",
        sortOptions = false)
public final class ArchiveCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FILE",
            description = "The new file: gzipped JSON Lines, or plain if it ends in .jsonl.")
    Path file = Path.of("");

    @Mixin
    SourceOptions source = new SourceOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (Files.exists(file)) {
            throw new InputException(file, "this exists already", "Give --to a new file");
        }
        FolderCheck check = source.checkFolder();
        // The archive vouches for the tables by their digests.
        if (!check.only(FolderCheck.Kind.TABLE, FolderCheck.Kind.MESSAGES).sound()) {
            throw new RunFailed("no archive was written. " + check.describe());
        }
        if (!check.sound()) {
            spec.commandLine().getErr().println("Warning: " + check.describe());
        }
        return source.open(opened -> {
            Files.createDirectories(file.toAbsolutePath().getParent());
            spec.commandLine().getErr().println(Archive.write(opened, file) + " messages are in " + file);
            return 0;
        });
    }
}
