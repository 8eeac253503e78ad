package org.crabmse.cli;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import org.crabmse.cli.advise.AdviseCommand;
import org.crabmse.cli.advise.ReferencePointsCommand;
import org.crabmse.cli.assess.AssessCommand;
import org.crabmse.cli.audit.ArchiveCommand;
import org.crabmse.cli.audit.AuditCommand;
import org.crabmse.cli.audit.ExplainCommand;
import org.crabmse.cli.audit.ReplayCommand;
import org.crabmse.cli.check.CheckCommand;
import org.crabmse.cli.export.ExportAssessmentCommand;
import org.crabmse.cli.files.CompletionCommand;
import org.crabmse.cli.files.ImportCommand;
import org.crabmse.cli.files.InitCommand;
import org.crabmse.cli.files.SchemaCommand;
import org.crabmse.cli.files.ValidateCommand;
import org.crabmse.cli.run.CancelCommand;
import org.crabmse.cli.run.ExtendCommand;
import org.crabmse.cli.run.ReportCommand;
import org.crabmse.cli.run.ResumeCommand;
import org.crabmse.cli.run.RunCommand;
import org.crabmse.cli.run.ShortcutErrorsCommand;
import org.crabmse.cli.serve.BrokerCommand;
import org.crabmse.cli.serve.RuleHostCommand;
import org.crabmse.cli.serve.ServeCommand;
import org.crabmse.cli.terminal.CommandGroups;
import org.crabmse.cli.terminal.ExitStatus;
import org.crabmse.cli.terminal.Interruption;
import org.crabmse.cli.terminal.RunFailed;
import org.crabmse.cli.terminal.StandardStreams;
import org.crabmse.cli.terminal.WindowsArguments;
import org.crabmse.cli.tune.TuneCommand;
import org.crabmse.runtime.BrokerLog;
import org.crabmse.study.Version;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.TextFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The crab-mse command. Quarkus starts only for the commands that host services. */
@QuarkusMain
@Command(
        name = "crab-mse",
        description = "Tests harvest rules for Alaska's crab fisheries on a simulated stock.",
        version = "crab-mse " + Version.CURRENT,
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {
            RunCommand.class,
            ResumeCommand.class,
            ExtendCommand.class,
            CancelCommand.class,
            AssessCommand.class,
            ReferencePointsCommand.class,
            AdviseCommand.class,
            TuneCommand.class,
            CheckCommand.class,
            ShortcutErrorsCommand.class,
            ValidateCommand.class,
            InitCommand.class,
            ImportCommand.class,
            AuditCommand.class,
            ExplainCommand.class,
            ExportAssessmentCommand.class,
            ReplayCommand.class,
            ArchiveCommand.class,
            ReportCommand.class,
            ServeCommand.class,
            RuleHostCommand.class,
            BrokerCommand.class,
            SchemaCommand.class,
            CompletionCommand.class
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:done", "1:the run or check failed", "2:the command or its input is wrong"})
public final class Main {

    @Option(
            names = "--stop-at-end-of-input",
            scope = CommandLine.ScopeType.INHERIT,
            order = Integer.MAX_VALUE,
            description = "Stop as at Ctrl-C when standard input is closed.")
    boolean stopAtEndOfInput;

    private Main() {}

    public static void main(String[] args) {
        // The broker starts before Quarkus sets up logging, and would otherwise format every debug line.
        System.setProperty("logging.initial-configurator.min-level", "900");
        // The broker halts the process when it cannot write, and its log may be on the same disk.
        org.apache.kafka.common.utils.Exit.setHaltProcedure((status, message) -> {
            System.err.println(
                    "crab-mse: the broker could not go on; the disk may be full. Free some space, then resume the run or start it again.");
            Runtime.getRuntime().halt(ExitStatus.FAILED);
        });
        System.exit(execute(
                StandardStreams.out(),
                StandardStreams.err(),
                WindowsArguments.restored(args, System.getenv(WindowsArguments.VARIABLE))));
    }

    /** Runs a command, and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        Main main = new Main();
        int status = CommandGroups.shownIn(new CommandLine(main))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setExecutionStrategy(parsed -> {
                    if (main.stopAtEndOfInput) {
                        Interruption.atEndOfInput();
                    }
                    return new CommandLine.RunLast().execute(parsed);
                })
                .setParameterExceptionHandler((wrong, unused) -> {
                    err.println("crab-mse: " + wrong.getMessage());
                    CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
                    err.println(
                            "See '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                    return ExitStatus.WRONG_INPUT;
                })
                .setExecutionExceptionHandler((thrown, command, parsed) -> report(thrown, err))
                .execute(args);
        out.flush();
        err.flush();
        return status;
    }

    private static int report(Exception thrown, PrintWriter err) {
        if (thrown instanceof InputException || thrown instanceof RunFailed || thrown instanceof BrokerLog.Damaged) {
            err.println("crab-mse: " + thrown.getMessage());
        } else if (thrown instanceof IOException io) {
            err.println("crab-mse: " + (io instanceof FileSystemException named ? named.getFile() + ": " : "")
                    + TextFiles.reason(io) + ". Check the folder's permissions and free space.");
        } else if (System.getenv("CRAB_MSE_DEBUG") != null) {
            thrown.printStackTrace(err);
        } else {
            err.println("crab-mse: unexpected error: " + thrown + ". Set CRAB_MSE_DEBUG=1 to see where.");
        }
        return thrown instanceof InputException ? ExitStatus.WRONG_INPUT : ExitStatus.FAILED;
    }
}
