package org.crabmse.assessment;

import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.assessment.model.ParameterVector;
import org.crabmse.study.Study;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.Stock;

/** What one trajectory's refits keep from year to year, for a stock of any family. It errs on the high side. */
public final class RefitMemory {
    /** The vectors of a fit, and the updates that wait to be added to its curvature. */
    private static final int VECTORS = 64;

    private RefitMemory() {}

    /** Bytes in the last of so many fished years. Throws {@link InvalidSetting} if no family fits the stock. */
    public static long bytes(Stock stock, int years) {
        return bytes(ModelFamilies.modelOf(stock, years - 1), years);
    }

    /** The same for a study, whose refits may estimate more. */
    public static long bytes(Study study) {
        return bytes(ModelFamilies.refittedIn(study), study.settings().years());
    }

    private static long bytes(AssessmentModel model, int years) {
        Stock stock = model.stock();
        ParameterVector parameters = model.parameters();
        // All the room that the model keeps for later years counts as estimated parameters.
        long count = (long) parameters.free().length + parameters.values().length - parameters.size();
        long sizeData = (long) (stock.assessmentYear() - stock.firstYear() + years)
                * stock.bins().count()
                * stock.sexes().size()
                * (stock.fleets().size() + stock.surveys().size());
        return Double.BYTES * (count * (count + 1) / 2 + VECTORS * count + sizeData) + model.equationBytes(years - 1);
    }
}
