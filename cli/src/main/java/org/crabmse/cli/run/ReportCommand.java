package org.crabmse.cli.run;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.crabmse.events.numerics.Numerics;
import org.crabmse.metrics.report.Report;
import org.crabmse.metrics.report.SlickExport;
import org.crabmse.metrics.results.FolderCheck;
import org.crabmse.metrics.results.FolderLock;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.study.input.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "report", description = "Writes a finished run's report again, or exports the run for Slick.")
public final class ReportCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(index = "0", paramLabel = "DIR", description = "The run's folder.")
    Path folder = Path.of("");

    @Option(
            names = "--slick",
            paramLabel = "FOLDER",
            description = "Write the tables that examples/slick.R reads, in place of the report.")
    @Nullable
    Path slick;

    @Override
    public Integer call() throws IOException {
        Manifest.readFinished(folder);
        PrintWriter err = spec.commandLine().getErr();
        if (slick != null) {
            Manifest manifest = FolderCheck.requireTables(folder);
            export(manifest, slick);
            err.println("Wrote " + slick);
            return 0;
        }
        try (Closeable lock = FolderLock.take(folder)) {
            Manifest manifest = Manifest.readFinished(folder);
            FolderCheck check = FolderCheck.of(folder, manifest);
            check.require(FolderCheck.Kind.TABLE);
            check.only(FolderCheck.Kind.PAGE)
                    .faults()
                    .forEach(fault -> err.println("Note: " + fault.name() + " " + fault.what() + "."));
            FolderCheck messages = check.only(FolderCheck.Kind.MESSAGES);
            if (!messages.sound()) {
                err.println(
                        "Warning: " + messages.cause() + ". The report does not need the messages, but an audit does.");
            }
            writePages(manifest);
        }
        err.println("Wrote " + folder.resolve(ResultFiles.SUMMARY) + " and " + folder.resolve(ResultFiles.REPORT));
        return 0;
    }

    /** A later version may draw the same figures otherwise, so the manifest follows its pages. */
    private void writePages(Manifest manifest) throws IOException {
        Report.write(folder, manifest, Numerics.CURRENT);
        if (manifest.files() != null) {
            Manifest now = manifest.withChecksums(
                    folder,
                    ResultFiles.ALL.stream()
                            .filter(name -> name.endsWith(".html"))
                            .toList());
            if (!manifest.files().equals(now.files())) {
                now.write(folder);
            }
        }
    }

    private void export(Manifest manifest, Path tables) throws IOException {
        if (SlickExport.FILES.stream().anyMatch(name -> Files.exists(tables.resolve(name)))) {
            throw new InputException(tables, "the folder holds such tables already", "Give --slick a new folder");
        }
        SlickExport.write(folder, manifest, Files.createDirectories(tables));
    }
}
