package org.crabmse.cli.check;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.crabmse.cli.terminal.ExitStatus;
import org.crabmse.cli.terminal.GmacsVersionOption;
import org.crabmse.cli.terminal.OutputFolder;
import org.crabmse.events.Trajectory;
import org.crabmse.metrics.circumstances.Finding;
import org.crabmse.metrics.circumstances.JointRankTest;
import org.crabmse.metrics.circumstances.NewEvidence;
import org.crabmse.metrics.circumstances.NewSeries;
import org.crabmse.metrics.results.FolderCheck;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Study;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Tests whether a newer assessment lies within the range that a run simulated.",
        sortOptions = false)
public final class CheckCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(index = "0", paramLabel = "DIR", description = "The run's folder.")
    Path folder = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "STOCK",
            description = "The newer assessment: a GMACS or TCSAM02 folder, or a stock file.")
    String name = "";

    @Option(
            names = "--rule",
            paramLabel = "R",
            description =
                    "The rule that managers really followed. Other rules are ignored, and catches are compared too.")
    @Nullable
    String rule;

    @Option(
            names = "--with-estimates",
            description = "Also base the verdict on the estimates of biomass and recruitment.")
    boolean withEstimates;

    @Option(
            names = "--level",
            paramLabel = "P",
            description = "The chance of a false alarm that you accept (default: 0.05).")
    double level = 0.05;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the table and the plots go (default: under runs/).")
    @Nullable
    Path out;

    @Mixin
    GmacsVersionOption gmacs = new GmacsVersionOption();

    @Override
    public Integer call() throws IOException {
        if (!(level >= 0.001 && level <= 0.5)) {
            throw new InputException("option --level", level + " is out of range", "Give a value from 0.001 to 0.5");
        }
        Manifest.readFinished(folder);
        Study study = FolderCheck.requireTables(folder).study();
        requireRule(study);
        Stock newer = StockReader.readAs(name, Path.of(""), gmacs.version());
        if (newer.assessmentYear() <= study.firstYear()) {
            throw new InputException(
                    name,
                    "this assessment is of " + newer.assessmentYear() + ", and the run starts from that of "
                            + study.firstYear() + ", so it holds nothing new",
                    "Give a later assessment, or run a hindcast with hindcast_from in the study");
        }
        if (out != null) {
            OutputFolder.claim(out);
        }
        Map<String, NewEvidence> evidence = new LinkedHashMap<>();
        List<Finding> findings = new ArrayList<>();
        new TreeMap<>(RunFutures.read(folder, study, newer.assessmentYear(), each -> rule == null || rule.equals(each)))
                .forEach((cell, futures) -> {
                    Trajectory first = Trajectory.of("", study.settings(), cell);
                    String rival = study.scenario(first.scenario()).stock();
                    NewEvidence found = evidence.computeIfAbsent(rival, key -> evidence(study.on(key), newer));
                    findings.add(Finding.of(first.scenario(), first.rule(), found.series(), futures, counted()));
                });
        CheckReport report = new CheckReport(study, newer, List.copyOf(evidence.values()), findings, level);
        PrintWriter err = spec.commandLine().getErr();
        report.notes().forEach(note -> err.println("Note: " + note + "."));
        requireJudged(findings);
        Path results = out == null ? OutputFolder.fresh(study.settings().name() + "-check") : out;
        report.write(results);
        report.print(spec.commandLine().getOut());
        err.println("Every comparison and its plot are in " + results + ".");
        return report.stands() ? 0 : ExitStatus.FAILED;
    }

    private void requireRule(Study study) {
        try {
            if (rule != null) {
                InvalidSetting.requireOneOf(
                        rule,
                        study.settings().rules().stream().map(RuleSpec::name).toList(),
                        "",
                        "rule");
            }
        } catch (InvalidSetting e) {
            throw e.at("option --rule");
        }
    }

    private NewEvidence evidence(Study study, Stock newer) {
        try {
            return NewEvidence.of(study, newer);
        } catch (InvalidSetting e) {
            throw e.at(name);
        }
    }

    private Set<NewSeries.Kind> counted() {
        Set<NewSeries.Kind> kinds = EnumSet.of(NewSeries.Kind.INDEX);
        if (rule != null) {
            kinds.add(NewSeries.Kind.CATCH);
        }
        if (withEstimates) {
            kinds.add(NewSeries.Kind.ESTIMATE);
        }
        return kinds;
    }

    /** A test that cannot fail must not be reported as passed. */
    private void requireJudged(List<Finding> findings) {
        int fewest = JointRankTest.fewestFutures(level);
        if (findings.stream().allMatch(each -> each.futures() < fewest)) {
            throw new InputException(
                    folder,
                    "a check at the level " + Decimals.plain(level) + " needs at least " + fewest
                            + " replicates in trajectories.csv, and the run has fewer",
                    "Add replicates with 'crab-mse extend'; 100 or more are better");
        }
        if (findings.stream().noneMatch(each -> each.judged(level))) {
            throw new InputException(
                    name,
                    "it has no new value of a survey index that the run simulates, so the run cannot be judged",
                    withEstimates
                            ? "Give a later assessment of the run's own stock"
                            : "Give a later assessment of the run's own stock, or judge by its biomass and recruits with --with-estimates");
        }
    }
}
