package org.crabmse.assessment.gmacs;

import java.util.LinkedHashMap;
import java.util.Map;
import org.crabmse.assessment.fit.Fitter;
import org.crabmse.assessment.gmacs.likelihood.Component;
import org.crabmse.study.gmacs.GmacsFitter;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ParameterList;
import org.crabmse.study.stock.GmacsAssessment;

/** Evaluates and fits a GMACS folder while it is being read. */
public final class FolderFitter implements GmacsFitter {
    @Override
    public Evaluation evaluate(GmacsInputs inputs, double[] values) {
        EvaluatedModel model = EvaluatedModel.of(inputs, values);
        Map<String, Double> terms = new LinkedHashMap<>();
        for (Map.Entry<Component, Double> term : model.components().entrySet()) {
            double weight = term.getKey().weight();
            terms.put(term.getKey().name(), weight == 0 ? 0 : weight * term.getValue());
        }
        return new Evaluation(model, model.objective(), terms);
    }

    @Override
    public Fit fit(GmacsInputs inputs) {
        // The units are judged from the fit, which does not depend on them.
        GmacsModel model = new GmacsModel(
                new GmacsAssessment(GmacsAssessment.Model.of(inputs), new ParameterList(inputs).startValues(), 1, 1),
                0);
        boolean converged = new Fitter(model).fitFromStart(model.newObjective()).converged();
        return new Fit(model.storedValues(), converged);
    }
}
