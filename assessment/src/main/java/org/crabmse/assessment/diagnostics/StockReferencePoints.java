package org.crabmse.assessment.diagnostics;

import java.util.Optional;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.assessment.model.FittedPopulation;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.Federal;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Standing;
import org.crabmse.study.stock.Stock;

/** Reference points by the settings in the stock's own file. */
public final class StockReferencePoints implements ReferencePointSource {
    private final Federal replaced;

    public StockReferencePoints() {
        this(Federal.UNSET);
    }

    /** Except where these settings give another. */
    public StockReferencePoints(Federal replaced) {
        this.replaced = replaced;
    }

    @Override
    public Standing of(History history) {
        return Standing.of(history, new Convention(history, replaced));
    }

    @Override
    public Optional<Standing> of(AssessmentModel model, FittedPopulation fitted) {
        return convention(model).map(convention -> standing(convention, model.stock(), fitted));
    }

    private Optional<Convention> convention(AssessmentModel model) {
        try {
            return Optional.of(new Convention(model.stock(), () -> new History(model.fittedStock()), replaced));
        } catch (InvalidSetting e) {
            return Optional.empty();
        }
    }

    private static Standing standing(Convention convention, Stock stock, FittedPopulation fitted) {
        return Standing.of(fitted.state(stock.referencePoints().rateAverage()), convention);
    }
}
