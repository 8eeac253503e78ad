package org.crabmse.cli.files;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.crabmse.assessment.StarterStudy;
import org.crabmse.cli.terminal.GmacsVersionOption;
import org.crabmse.cli.terminal.Notices;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "init", description = "Writes a first study for a stock, with comments, for you to edit.")
public final class InitCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(
            arity = "0..1",
            paramLabel = "STOCK",
            description = "A GMACS or TCSAM02 folder, a stock YAML file, or a bundled stock (default: tanner).")
    @Nullable
    String argument;

    @Option(names = "--stock", paramLabel = "STOCK", description = "Another way to give STOCK.")
    @Nullable
    String option;

    @Option(
            names = "--to",
            paramLabel = "FILE",
            description = "A new file to write, or - for standard output (default: study.yaml).")
    Path to = Path.of("study.yaml");

    @Mixin
    GmacsVersionOption gmacs = new GmacsVersionOption();

    @Override
    public Integer call() throws IOException {
        if (argument != null && option != null && !argument.equals(option)) {
            throw new ParameterException(
                    spec.commandLine(), "two stocks are named, '" + argument + "' and '" + option + "'. Give one.");
        }
        String name = argument != null ? argument : Objects.requireNonNullElse(option, "tanner");
        PrintWriter err = spec.commandLine().getErr();
        Stock stock = gmacs.stock(name);
        Notices.stock(stock, name, err);
        FileKind.STUDY.write(
                new StarterStudy(stock, fromTheStudy(name)).text(),
                to,
                spec.commandLine().getOut(),
                err);
        if (gmacs.version() != null) {
            err.println(
                    "Note: a study does not keep --gmacs-version. Give it to each command, or name as the stock a file with the keys gmacs and gmacs_version.");
        }
        return 0;
    }

    /** A study finds its stock from its own folder, not from the working one. */
    private String fromTheStudy(String name) throws IOException {
        if (StockReader.isBundled(name, Path.of(""))) {
            return name.toLowerCase(Locale.ROOT);
        }
        if (Path.of(name).isAbsolute()) {
            return name;
        }
        Path stock = real(Path.of(name).toAbsolutePath());
        Path folder = real(to.toAbsolutePath().resolveSibling(""));
        if (!Objects.equals(stock.getRoot(), folder.getRoot())) {
            return stock.toString();
        }
        String relative = folder.relativize(stock).toString().replace(File.separatorChar, '/');
        return relative.isEmpty() || StockReader.BUNDLED.contains(relative) ? "./" + relative : relative;
    }

    /** Without links, out of which ".." would lead elsewhere. The path need not exist yet. */
    private static Path real(Path path) throws IOException {
        Path parent = path.getParent();
        if (Files.exists(path)) {
            return path.toRealPath();
        }
        return parent == null ? path : real(parent).resolve(path.getFileName()).normalize();
    }
}
