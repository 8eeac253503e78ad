package org.crabmse.assessment;

import org.crabmse.assessment.diagnostics.DerivedQuantities;
import org.crabmse.assessment.diagnostics.ManagementQuantities;
import org.crabmse.assessment.diagnostics.StandardErrors;
import org.crabmse.assessment.diagnostics.StockReferencePoints;
import org.crabmse.assessment.fit.Fitter;
import org.crabmse.assessment.fit.Hessian;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.assessment.model.Objective;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.Federal;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockFits;

/** Fits a stock of any family while a study is being read. */
public final class FamilyFits implements StockFits {
    private static final double MOST_SIGMA = 3;

    @Override
    public Stock assessedIn(Stock stock, int assessmentYear) {
        ModelFamilies.requireSupported(stock, "Remove the key, or give the assessment's own folder");
        AssessmentModel model = ModelFamilies.hindcastOf(stock, stock.assessmentYear() - assessmentYear);
        InvalidSetting.require(
                new Fitter(model).fitAll(model.newObjective()).converged(),
                "",
                "the assessment does not converge on the data known in " + assessmentYear,
                "Choose another year");
        return model.fittedStock();
    }

    @Override
    public double oflSigma(Stock stock, Federal settings) {
        ModelFamilies.requireSupported(stock);
        AssessmentModel model = ModelFamilies.modelOf(stock);
        Objective objective = model.newObjective();
        InvalidSetting.require(
                new Fitter(model).fitAll(objective).converged(), "", "its fit does not converge", "Give ofl_sigma");
        DerivedQuantities quantities = new ManagementQuantities(new StockReferencePoints(settings));
        DerivedQuantities.Key ofl = new DerivedQuantities.Key("ofl_kt", null);
        double se = StandardErrors.of(model, objective, Hessian.at(model, objective), quantities)
                .derived()
                .getOrDefault(ofl, Double.NaN);
        // By the delta method, the SD of a log is the CV.
        double sigma = se / quantities.of(model, objective).getOrDefault(ofl, Double.NaN);
        InvalidSetting.require(
                sigma > 0 && sigma <= MOST_SIGMA, "", "its OFL has no usable standard error", "Give ofl_sigma");
        return sigma;
    }
}
