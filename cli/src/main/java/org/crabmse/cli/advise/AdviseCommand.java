package org.crabmse.cli.advise;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.crabmse.assessment.ModelFamilies;
import org.crabmse.assessment.fit.Fitter;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.cli.files.PathsFromOption;
import org.crabmse.cli.programs.ProgramOptions;
import org.crabmse.cli.programs.RulePrograms;
import org.crabmse.cli.terminal.AmountOption;
import org.crabmse.cli.terminal.GmacsVersionOption;
import org.crabmse.cli.terminal.Notices;
import org.crabmse.cli.terminal.OutputFolder;
import org.crabmse.cli.terminal.RunFailed;
import org.crabmse.hcr.RuleTypes;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.StudyReader;
import org.crabmse.study.StudySlips;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.YamlFile;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "advise",
        description = "Prints this year's TAC under each rule of a study, with the reasons.",
        sortOptions = false)
public final class AdviseCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "STUDY", description = "The study's YAML file, for its rules and management.")
    Path file = Path.of("");

    @Option(
            names = "--stock",
            paramLabel = "STOCK",
            description = "A GMACS or TCSAM02 folder, a stock YAML file, or a bundled stock such as tanner.")
    @Nullable
    String stock;

    @Option(
            names = "--rules",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            description = "Use only these rules of the study.")
    List<String> rules = new ArrayList<>();

    @Option(
            names = "--last-tac-kt",
            converter = AmountOption.class,
            paramLabel = "X",
            description =
                    "Last season's TAC, in kt or with a unit (default: the study's management.last_tac_kt, or else last season's retained catch).")
    @Nullable
    Double lastTacKt;

    @Option(names = "--past", description = "Also print what each rule would have set in past years.")
    boolean past;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write the result files there.")
    @Nullable
    Path out;

    @Mixin
    ProgramOptions programs = new ProgramOptions();

    @Mixin
    GmacsVersionOption gmacs = new GmacsVersionOption();

    @Mixin
    PathsFromOption paths = new PathsFromOption();

    @Override
    public Integer call() throws IOException {
        AmountOption.values(spec, "--last-tac-kt", "last_tac_kt").forEach(kt -> lastTacKt = kt);
        if (lastTacKt != null && lastTacKt < 0) {
            throw new InputException(
                    "option --last-tac-kt",
                    "this is negative or not a number",
                    "Give 0 or more, in thousands of tonnes");
        }
        PrintWriter err = spec.commandLine().getErr();
        Study study = StudyReader.readForAdvice(
                YamlFile.read(file),
                paths.placeOf(file),
                stock,
                gmacs.version(),
                rules,
                read -> RuleTypes.check(read, !programs.types().isEmpty(), rules),
                Notices.warner(err));
        programs.requireFor(study.settings().rules());
        if (lastTacKt != null) {
            new StudySlips(study)
                    .scale()
                    .ofCatch("", lastTacKt)
                    .ifPresent(slip -> slip.raise("option --last-tac-kt", Notices.warner(err)));
        }
        if (out != null) {
            OutputFolder.claim(out);
        }
        Notices.stock(study.stock(), study.settings().management(), err);
        Notices.advice(study, err);
        RuleAdvice advice;
        try (RulePrograms answering = programs.open()) {
            advice = new RuleAdvice(study, asAssessed(study, err), lastTacKt, answering);
        }
        advice.print(spec.commandLine().getOut());
        if (past && advice.hasPast()) {
            advice.printPast(spec.commandLine().getOut());
        }
        if ((past || out != null) && !advice.hasPast()) {
            err.println("Note: the stock has no numbers at size for past years, so there is no advice for them.");
        }
        if (out != null) {
            advice.write(out);
            err.println("Results are in " + out + ".");
        }
        if (!advice.unusable().isEmpty()) {
            throw new RunFailed("the TAC is negative or not a number under " + String.join(", ", advice.unusable())
                    + ". Check the reasons above.");
        }
        return 0;
    }

    /** Managers who refit begin a run by fitting the history, and so must their advice. */
    private static Stock asAssessed(Study study, PrintWriter err) {
        if (!study.settings().estimator().needs(StudyFile.Estimator.Need.REFIT)
                || !ModelFamilies.supports(study.stock())) {
            return study.stock();
        }
        err.println(
                "Note: the advice rests on a fit to the stock's data, as a run's first year does. With 'estimator: perfect' it takes the stock's parameters as they stand.");
        AssessmentModel model = ModelFamilies.modelOf(study.stock());
        if (!new Fitter(model).fitAll(model.newObjective()).converged()) {
            throw new RunFailed(
                    "the assessment does not converge on the stock's history. Look into it with 'crab-mse assess'.");
        }
        return model.fittedStock();
    }
}
