package org.crabmse.study.gmacs;

import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import org.crabmse.study.gmacs.inputs.GmacsInputs;

/**
 * What reading a GMACS folder asks of the model itself. The assessment library supplies it as a service, since that
 * library depends on this one.
 */
public interface GmacsFitter {
    /**
     * A model at some parameter values.
     *
     * @param terms the weighted parts of the objective, named catch_1, index_1, sizes_1, recruitment, sex_ratio, tags_1,
     *     increments_1, penalty_1, priors, initial_sizes and so on
     */
    record Evaluation(GmacsEstimates estimates, double objective, Map<String, Double> terms) {}

    /** The values are in the order of a .par file. */
    record Fit(double[] values, boolean converged) {}

    Evaluation evaluate(GmacsInputs inputs, double[] values);

    /** In phases, from the start values. */
    Fit fit(GmacsInputs inputs);

    /** Empty where this library is used without the assessment's. */
    static Optional<GmacsFitter> installed() {
        return ServiceLoader.load(GmacsFitter.class, GmacsFitter.class.getClassLoader())
                .findFirst();
    }
}
