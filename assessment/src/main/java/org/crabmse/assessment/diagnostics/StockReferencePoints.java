package org.crabmse.assessment.diagnostics;

import java.util.Optional;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.assessment.model.FittedPopulation;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Standing;
import org.crabmse.study.stock.Stock;

/** Reference points by the settings in the stock's own file. */
public final class StockReferencePoints implements ReferencePointSource {
    @Override
    public Standing of(History history) {
        return Standing.of(history, new Convention(history));
    }

    @Override
    public Optional<Standing> of(AssessmentModel model, FittedPopulation fitted) {
        return convention(model).map(convention -> standing(convention, model.stock(), fitted));
    }

    private static Optional<Convention> convention(AssessmentModel model) {
        try {
            return Optional.of(new Convention(model.stock(), () -> new History(model.fittedStock())));
        } catch (InvalidSetting e) {
            return Optional.empty();
        }
    }

    private static Standing standing(Convention convention, Stock stock, FittedPopulation fitted) {
        return Standing.of(fitted.state(stock.referencePoints().rateAverage()), convention);
    }
}
