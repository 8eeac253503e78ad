package org.crabmse.cli.files;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crabmse.cli.programs.ProgramOptions;
import org.crabmse.cli.terminal.Notices;
import org.crabmse.study.FutureNotes;
import org.crabmse.study.Json;
import org.crabmse.study.Study;
import org.crabmse.study.gmacs.GmacsFolder;
import org.crabmse.study.input.YamlFile;
import org.crabmse.study.slips.FederalSlips;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.Fleet;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Standing;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "validate", description = "Checks a study or a stock for mistakes, without running it.")
public final class ValidateCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Mixin
    StudyOptions options = new StudyOptions();

    @Option(
            names = "--outside-rules",
            description = "Accept rule types that are not built in, because a rule service of yours will handle them.")
    boolean outsideRules;

    /** Only their types are read: no program is started. */
    @Mixin
    ProgramOptions programs = new ProgramOptions();

    @Option(
            names = "--resolved",
            description =
                    "Print the whole study as JSON, with its stock, files and grids written out. The REST API accepts this form.")
    boolean resolved;

    @Override
    public Integer call() {
        String name = options.file.toString();
        PrintWriter out = spec.commandLine().getOut();
        if (StockReader.isBundled(name, Path.of(""))
                || Files.isDirectory(options.file)
                || GmacsFolder.recognises(options.file)
                || isStock(YamlFile.read(options.file))) {
            Stock stock = options.overrides.gmacs.stock(name);
            History history = new History(stock);
            Convention convention = Convention.ofStock(history, name);
            Notices.stock(stock, name, spec.commandLine().getErr());
            Notices.future(FutureNotes.of(stock), spec.commandLine().getErr());
            FederalSlips.of(Standing.of(history, convention), "")
                    .ifPresent(slip ->
                            slip.raise(name, Notices.warner(spec.commandLine().getErr())));
            out.println(name + " is a valid stock: " + stock.firstYear() + " to " + stock.assessmentYear() + ", "
                    + stock.bins().count() + " size bins, fleets "
                    + stock.fleets().stream().map(Fleet::name).collect(Collectors.joining(", ")) + ".");
        } else {
            Study study =
                    options.read(outsideRules, programs, spec.commandLine().getErr());
            Notices.study(study, spec.commandLine().getErr());
            Notices.future(FutureNotes.of(study), spec.commandLine().getErr());
            out.println(
                    resolved
                            ? new String(
                                    Json.bytes(Posteriors.drawnFor(
                                            study, spec.commandLine().getErr())),
                                    StandardCharsets.UTF_8)
                            : name + " is a valid study: " + Notices.size(study) + ".");
        }
        return 0;
    }

    private static boolean isStock(YamlFile file) {
        return !file.has("rules")
                && Stream.of("size_edges_mm", "fleets", "assessment_year", "first_year", "gmacs")
                        .anyMatch(file::has);
    }
}
