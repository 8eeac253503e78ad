package org.crabmse.assessment.gmacs;

import java.util.List;
import org.crabmse.assessment.gmacs.tape.Node;
import org.crabmse.assessment.gmacs.tape.TapeMemory;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.assessment.model.FittedPopulation;
import org.crabmse.assessment.model.Objective;
import org.crabmse.assessment.model.ObjectiveComponent;
import org.crabmse.study.gmacs.inputs.GmacsInputs;

/**
 * The objective of any {@link GmacsModel}, and its gradient. It replays the model's tape, between the two parts that tie
 * all years together: recruits before it, and the {@code YearlyTerms} after it. A warm gradient allocates nothing.
 */
public final class GmacsObjective implements Objective {
    private final TapeMemory memory = new TapeMemory();
    private double[] inputs = {};
    private double[] inputsBar = {};

    GmacsObjective() {}

    @Override
    public void project(AssessmentModel model) {
        RecordedModel recorded = load(model);
        memory.forward(recorded.tape, inputs, recorded.processes().parameters().fixed());
    }

    @Override
    public double valueAsProjected(AssessmentModel model) {
        return memory.value() + recorded(model).yearly.addAll(inputs, inputsBar);
    }

    @Override
    public List<ObjectiveComponent> components(AssessmentModel model) {
        project(model);
        return estimates(model).terms().entrySet().stream()
                .filter(term -> term.getKey().weight() != 0 && term.getValue() != 0)
                .map(term -> new ObjectiveComponent(
                        term.getKey().group(),
                        term.getKey().name(),
                        term.getKey().weight() * term.getValue()))
                .toList();
    }

    @Override
    public void gradient(AssessmentModel model, double[] gradient) {
        project(model);
        memory.backward(inputsBar);
        finish(model, gradient);
    }

    @Override
    public void newestYearGradient(AssessmentModel model, int yearsChanged, int yearsBack, double[] gradient) {
        RecordedModel recorded = load(model);
        GmacsInputs files = recorded.processes().inputs();
        // The newest recruit deviation may lag behind the last year.
        int newest = Math.min(
                        files.dimensions().lastYear(),
                        files.controls().recruitment().deviationYears().last())
                - files.dimensions().firstYear();
        // A new logit or female deviation moves past years a little, so all that are swept back are projected again.
        memory.forwardFrom(Node.stageOfYear(Math.max(0, newest - Math.max(yearsChanged, yearsBack))), inputs);
        memory.backward(
                recorded.terms.newest(), Node.stageOfYear(Math.max(0, newest - yearsBack)), yearsBack > 0, inputsBar);
        finish(model, gradient);
    }

    @Override
    public FittedPopulation population(AssessmentModel model) {
        return new GmacsPopulation(model.stock(), estimates(model));
    }

    /** The model as it was last projected; valid until the next projection. */
    public EvaluatedModel estimates(AssessmentModel model) {
        return new EvaluatedModel(recorded(model), memory, inputs);
    }

    private RecordedModel load(AssessmentModel model) {
        RecordedModel recorded = recorded(model);
        if (inputs.length != recorded.inputCount) {
            inputs = new double[recorded.inputCount];
            inputsBar = new double[recorded.inputCount];
        }
        System.arraycopy(
                model.parameters().values(), 0, inputs, 0, model.parameters().size());
        recorded.recruits().forward(inputs);
        return recorded;
    }

    private void finish(AssessmentModel model, double[] gradient) {
        RecordedModel recorded = recorded(model);
        recorded.yearly.addAll(inputs, inputsBar);
        recorded.recruits().backward(inputs, inputsBar);
        System.arraycopy(inputsBar, 0, gradient, 0, model.parameters().size());
    }

    private static RecordedModel recorded(AssessmentModel model) {
        return ((GmacsModel) model).recorded();
    }
}
