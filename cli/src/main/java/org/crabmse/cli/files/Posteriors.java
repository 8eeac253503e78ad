package org.crabmse.cli.files;

import java.io.PrintWriter;
import org.crabmse.assessment.ParameterDraws;
import org.crabmse.assessment.mcmc.Posterior;
import org.crabmse.study.Study;
import org.crabmse.study.Uncertainty;

/** Gives a study the draws that its parameter uncertainty asks for. They then travel with it, so no service samples. */
public final class Posteriors {
    private Posteriors() {}

    /** The same for a study of the same stock and seed as another, whose draws it takes if it needs just so many. */
    public static Study drawnFor(Study study, Study other, PrintWriter err) {
        Uncertainty uncertainty = study.settings().parameterUncertainty();
        return uncertainty != null
                        && other.draws() != null
                        && other.draws().size() == new ParameterDraws(study, uncertainty).count()
                ? study.withDraws(other.draws())
                : drawnFor(study, err);
    }

    public static Study drawnFor(Study study, PrintWriter err) {
        Uncertainty uncertainty = study.settings().parameterUncertainty();
        if (uncertainty == null) {
            return study;
        }
        ParameterDraws draws = new ParameterDraws(study, uncertainty);
        boolean mcmc = uncertainty.method() == Uncertainty.Method.MCMC;
        err.println("Drawing " + draws.count() + " sets of true parameters from the assessment's posterior"
                + (mcmc ? "; MCMC can take minutes." : ", by a normal approximation."));
        Posterior.Sample sample = draws.sample();
        if (!sample.diagnostics().converged()) {
            err.println("Warning: the chains have " + sample.diagnostics().summary()
                    + ". The draws may understate the uncertainty; see 'crab-mse assess --posterior'.");
        } else if (mcmc) {
            // Chains draw from the normal too, but their mixing says nothing of how good an approximation it is.
            err.println("The chains " + sample.diagnostics().summary() + ".");
        }
        return study.withDraws(sample.draws());
    }
}
