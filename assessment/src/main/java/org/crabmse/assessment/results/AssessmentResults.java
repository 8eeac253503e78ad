package org.crabmse.assessment.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.crabmse.assessment.ModelFamilies;
import org.crabmse.assessment.diagnostics.AssessedPast;
import org.crabmse.assessment.diagnostics.AssessmentChecks;
import org.crabmse.assessment.diagnostics.AssessmentPlan;
import org.crabmse.assessment.diagnostics.AssessmentUncertainty;
import org.crabmse.assessment.diagnostics.DerivedQuantities;
import org.crabmse.assessment.diagnostics.JitteredFits;
import org.crabmse.assessment.diagnostics.ManagementQuantities;
import org.crabmse.assessment.diagnostics.ParameterEstimate;
import org.crabmse.assessment.diagnostics.ReferencePointSource;
import org.crabmse.assessment.fit.FitResult;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.assessment.model.Objective;
import org.crabmse.assessment.model.ObjectiveComponent;
import org.crabmse.study.output.OutputFiles;
import org.crabmse.study.stock.History;
import org.jspecify.annotations.Nullable;

/** One assessment: the fitted stock, its headline figures and how far they can be trusted. */
public final class AssessmentResults {
    private final History history;
    private final AssessedPast past;
    private final List<ObjectiveComponent> components;
    private final List<ParameterEstimate> estimates;
    private final AssessmentSummary summary;
    private final AssessmentUncertainty uncertainty;
    private final AssessmentChecks checks;
    private final @Nullable FitResult fit;

    private AssessmentResults(
            AssessmentModel model,
            @Nullable FitResult fit,
            AssessmentChecks checks,
            ReferencePointSource referencePoints) {
        this.fit = fit;
        this.checks = checks;
        Objective objective = model.newObjective();
        history = new History(model.fittedStock());
        past = ModelFamilies.pastOf(history);
        components = objective.components(model);
        estimates = ParameterEstimate.of(model, objective);
        summary = new AssessmentSummary(
                past,
                referencePoints.of(history),
                components,
                model.parameters().free().length,
                fit,
                checks);
        uncertainty = new AssessmentUncertainty(
                model,
                objective,
                estimates,
                new ManagementQuantities(referencePoints),
                checks.errors(),
                checks.sample());
    }

    /** At the model's present values, with no fit. */
    public static AssessmentResults evaluate(AssessmentModel model, ReferencePointSource referencePoints) {
        return new AssessmentResults(model, null, AssessmentChecks.only(List.of()), referencePoints);
    }

    /**
     * Fits copies of the model from its present values, and checks the best fit as planned if it converged.
     *
     * @param progress is told of each step that can take minutes
     */
    public static AssessmentResults fit(
            AssessmentModel start,
            AssessmentPlan plan,
            ReferencePointSource referencePoints,
            Consumer<String> progress) {
        DerivedQuantities quantities = new ManagementQuantities(referencePoints);
        List<JitteredFits.JitteredFit> fits =
                JitteredFits.run(start, plan.jitter(), plan.jitterShare(), plan.seed(), quantities);
        JitteredFits.JitteredFit best = JitteredFits.best(fits);
        AssessmentModel model = start.at(best.values());
        AssessmentChecks checks = best.converged()
                ? AssessmentChecks.of(model, fits, plan, quantities, progress)
                : AssessmentChecks.only(fits);
        return new AssessmentResults(model, best.fit(), checks, referencePoints);
    }

    /** Of the fitted stock. */
    public History history() {
        return history;
    }

    public AssessedPast past() {
        return past;
    }

    /** Absent if the model was only evaluated. */
    public @Nullable FitResult fitResult() {
        return fit;
    }

    public boolean converged() {
        return fit != null && fit.converged();
    }

    public List<ParameterEstimate> estimates() {
        return estimates;
    }

    public AssessmentSummary summary() {
        return summary;
    }

    public AssessmentUncertainty uncertainty() {
        return uncertainty;
    }

    public AssessmentChecks checks() {
        return checks;
    }

    public double objective() {
        return AssessmentSummary.objective(components);
    }

    /** Writes the result tables into a folder that exists. */
    public void write(Path folder) throws IOException {
        summary.write(folder.resolve("summary.csv"));
        OutputFiles.writeCsv(
                folder.resolve("components.csv"),
                "group,component,value",
                row -> components.forEach(part -> row.text(part.group())
                        .text(part.name())
                        .number(part.value())
                        .end()));
        ParameterEstimate.write(estimates, folder.resolve("parameters.csv"));
        new HistoryTables(past).write(folder);
        if (fit != null) {
            uncertainty.write(folder);
        }
        checks.write(folder);
    }
}
