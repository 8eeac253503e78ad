package org.crabmse.study.gmacs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.crabmse.study.gmacs.files.GmacsRun;
import org.crabmse.study.gmacs.files.OutputFile;
import org.crabmse.study.gmacs.files.ParameterFile;
import org.crabmse.study.gmacs.files.PrintedFit;
import org.crabmse.study.gmacs.files.Row;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ParameterList;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.GmacsAssessment;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/** Makes one stock of a run: from what GMACS printed where there is an output, and otherwise from our own fit. */
final class RunReader {
    private static final String OTHER_MODEL =
            "our model of the input files does not give the objective in Gmacsall.out. "
                    + "Run GMACS again on these files, or remove its output so that they are fitted here;"
                    + " if the output is wrong about its version, give --gmacs-version.";

    private final GmacsRun run;
    private final GmacsLink link;
    private final @Nullable Integer revision;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    RunReader(GmacsRun run, GmacsLink link) {
        this.run = run;
        this.link = link;
        revision = link.gmacsVersion() == null ? null : GmacsRun.revisionOf(link.gmacsVersion(), "the GMACS version");
    }

    /** A finished run opens even if its model cannot be refitted, and the stock then says why. */
    Stock stock() {
        OutputFile output = run.output();
        if (output == null) {
            GmacsInputs inputs = inputsAlone(null);
            PossibleVersions.swappedCurves(inputs).ifPresent(warnings::add);
            GmacsFitter.Fit fit = fitter().fit(inputs);
            if (!fit.converged()) {
                throw new InputException(
                        run.folder(),
                        "there is no Gmacsall.out, and our fit from the start values did not converge",
                        "Look into it with 'crab-mse assess'");
            }
            return fitted(inputs, fit);
        }
        Assessment printed = Assessment.read(output, run.files());
        GmacsInputs inputs;
        PrintedFit fit;
        Optional<ObjectiveCheck> check;
        try {
            inputs = run.inputs(revision);
            fit = PrintedFit.of(output, inputs);
            check = GmacsFitter.installed().map(fitter -> checked(fitter, inputs, fit));
        } catch (InputException | InvalidSetting refusal) {
            if (revision != null) {
                throw refusal;
            }
            return build(printed, null, null, withoutFolder(refusal));
        }
        return check.isEmpty() || check.get().agrees()
                ? build(printed, check.map(ObjectiveCheck::inputs).orElse(inputs), fit.parameters(), null)
                : build(printed, null, null, OTHER_MODEL);
    }

    /** Where the folder lies must not reach a study's hash. */
    private static String withoutFolder(RuntimeException refusal) {
        return String.valueOf(refusal.getMessage()).replaceFirst("^.*?[/\\\\](?=[^/\\\\]+?(, line \\d+)?: )", "");
    }

    /** The model of the input files is what is assessed, whatever the output says of it. */
    Stock stockToAssess(FitStart start) {
        OutputFile output = run.output();
        GmacsInputs inputs = output == null ? inputsAlone(start.file()) : run.inputs(revision);
        PrintedFit printed = output == null ? null : printedFit(output, inputs, start);
        if (output == null || printed == null) {
            return unfitted(inputs, start);
        }
        ObjectiveCheck check = checked(fitter(), inputs, printed);
        double[] values = values(check.inputs(), start).orElse(printed.parameters());
        return build(
                check.agrees() ? Assessment.read(output, run.files()) : evaluated(inputs, printed.parameters()),
                check.inputs(),
                values,
                null);
    }

    /** An output of another model is in the way only if the fit would start from it. */
    private @Nullable PrintedFit printedFit(OutputFile output, GmacsInputs inputs, FitStart start) {
        try {
            return PrintedFit.of(output, inputs);
        } catch (InputException stale) {
            if (start.file() == null && !start.startValues()) {
                throw stale.followedBy("Or give --start-values or --parameters");
            }
            warnings.add(
                    "Gmacsall.out does not have the parameters of these input files, so our objective cannot be checked against it.");
            return null;
        }
    }

    /** Units are judged by the stock's size, of which start values say little. So results that rest on them follow a fit. */
    private Stock unfitted(GmacsInputs inputs, FitStart start) {
        PossibleVersions.swappedCurves(inputs).ifPresent(warnings::add);
        if (start.fit() && start.file() == null) {
            return fitted(inputs, fitter().fit(inputs));
        }
        double[] values = values(inputs, start).orElseGet(() -> new ParameterList(inputs).startValues());
        try {
            return build(evaluated(inputs, values), inputs, values, null);
        } catch (InputException implausible) {
            return build(evaluated(inputs, fitter().fit(inputs).values()), inputs, values, null);
        }
    }

    private Stock fitted(GmacsInputs inputs, GmacsFitter.Fit fit) {
        notes.add("The estimates are those of our own fit, in phases from the start values.");
        return build(evaluated(inputs, fit.values()), inputs, fit.values(), null);
    }

    private static Optional<double[]> values(GmacsInputs inputs, FitStart start) {
        return start.file() != null
                ? Optional.of(ParameterFile.read(start.file(), inputs))
                : start.startValues() ? Optional.of(new ParameterList(inputs).startValues()) : Optional.empty();
    }

    private ObjectiveCheck checked(GmacsFitter fitter, GmacsInputs inputs, PrintedFit printed) {
        ObjectiveCheck check = ObjectiveCheck.of(fitter, inputs, printed, revision == null);
        (check.agrees() ? notes : warnings).add(check.verdict());
        return check;
    }

    /** A .par file states its objective, which can tell the version. */
    private GmacsInputs inputsAlone(@Nullable Path parameters) {
        GmacsInputs latest = run.inputs(revision);
        if (revision != null) {
            return latest;
        }
        PossibleVersions versions = new PossibleVersions(run.files(), latest);
        OptionalDouble stated = parameters == null ? OptionalDouble.empty() : ParameterFile.statedObjective(parameters);
        if (parameters != null && stated.isPresent()) {
            Optional<GmacsInputs> agreeing =
                    versions.giving(stated.getAsDouble(), ParameterFile.read(parameters, latest), fitter());
            if (agreeing.isPresent()) {
                notes.add("Read as those of GMACS 2.20." + agreeing.get().revision()
                        + ", the files give the objective that the parameter file states.");
                return agreeing.get();
            }
            warnings.add("no version of GMACS gives the objective that the parameter file states, "
                    + Decimals.plain(stated.getAsDouble()) + ", from these files.");
        }
        versions.warning().ifPresent(warnings::add);
        return latest;
    }

    private Assessment evaluated(GmacsInputs inputs, double[] values) {
        return Assessment.of(inputs, fitter().evaluate(inputs, values).estimates());
    }

    private Stock build(
            Assessment assessment, @Nullable GmacsInputs inputs, double @Nullable [] values, @Nullable String refusal) {
        String name = Objects.requireNonNullElseGet(link.name(), () -> stockName(inputs));
        try {
            Units units = Units.of(assessment, link.biomassUnit(), link.numbersUnit());
            GmacsAssessment model = inputs == null || values == null
                    ? null
                    : new GmacsAssessment(
                            GmacsAssessment.Model.of(run.files(), inputs), values, units.kt(1), units.millions(1));
            return new StockBuilder(assessment, units)
                    .remarking(notes, warnings, refusal)
                    .build(name.isBlank() ? "gmacs" : name, model);
        } catch (InvalidSetting e) {
            OutputFile output = run.output();
            throw output == null
                    ? e.at(run.folder())
                    : output.fault("its values make no valid stock (" + e.getMessage() + ")", Row.RERUN);
        }
    }

    private String stockName(@Nullable GmacsInputs inputs) {
        OutputFile output = run.output();
        return output != null
                ? String.join(" ", output.general("Stock being assessed").words())
                : Objects.requireNonNull(inputs).run().stockName();
    }

    private GmacsFitter fitter() {
        return GmacsFitter.installed()
                .orElseThrow(() -> new InputException(
                        run.folder(),
                        "this GMACS folder has no Gmacsall.out, and the library that would fit it is missing",
                        "Add the assessment library to the class path"));
    }
}
