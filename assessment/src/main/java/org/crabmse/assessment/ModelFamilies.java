package org.crabmse.assessment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crabmse.assessment.diagnostics.AssessedPast;
import org.crabmse.assessment.diagnostics.OnePulsePast;
import org.crabmse.assessment.gmacs.GmacsModel;
import org.crabmse.assessment.gmacs.GmacsPast;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.assessment.model.YearData;
import org.crabmse.assessment.tcsam.TcsamModel;
import org.crabmse.study.Study;
import org.crabmse.study.gmacs.GmacsFuture;
import org.crabmse.study.gmacs.MortalityDeviations;
import org.crabmse.study.gmacs.inputs.EarlierYear;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.GmacsAssessment;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Stock;

/** The one place that chooses a stock's model family. */
public final class ModelFamilies {
    private ModelFamilies() {}

    /** The model of the stock's history, at the stock's values. Throws {@link InvalidSetting} if no family fits it. */
    public static AssessmentModel modelOf(Stock stock) {
        return modelOf(stock, 0);
    }

    /** The same, with room to append so many years. */
    public static AssessmentModel modelOf(Stock stock, int extraYears) {
        return stock.gmacs() == null ? new TcsamModel(stock, extraYears) : new GmacsModel(stock, extraYears);
    }

    /** The model that a study refits. Throws {@link InvalidSetting} if it cannot estimate what the study asks. */
    public static AssessmentModel refittedIn(Study study) {
        int extraYears = study.settings().years() - 1;
        Double sd = study.settings().management().mortalityDeviationSd();
        if (sd == null) {
            return modelOf(study.stock(), extraYears);
        }
        return new GmacsModel(
                study.stock(), extraYears, MortalityDeviations.of(study.stock().gmacs(), sd));
    }

    /** A peel of the stock's model that knows nothing of the years removed, so that a study can start from it. */
    static AssessmentModel hindcastOf(Stock stock, int years) {
        AssessmentModel peeled = modelOf(stock).peel(years);
        return asGmacs(peeled)
                .<AssessmentModel>map(known -> new GmacsModel(
                        known.with(EarlierYear.withoutLaterBlocks(known.inputs()), known.parameters()), 0))
                .orElse(peeled);
    }

    /** At the stock's values. */
    public static PastMortality mortalityOf(History history) {
        if (history.stock().gmacs() != null) {
            return new GmacsModel(history.stock(), 0).estimates()::naturalMortality;
        }
        return (sex, maturity, year) -> IntStream.range(
                        0, history.stock().bins().count())
                .mapToDouble(bin ->
                        history.seasons(year).get(sex.ordinal()).biology().naturalMortality(maturity, bin))
                .toArray();
    }

    /** The stock at other values of its model's parameters, which are given by name. */
    public static Stock stockAt(Stock stock, Map<String, double[]> values) {
        Stock changed = stock.withValues(values);
        return stock.gmacs() == null ? changed : modelOf(changed).fittedStock();
    }

    /** The rates that a stock's GMACS model gives new years, if it has one. See {@link GmacsFuture#of}. */
    public static Optional<GmacsFuture> futureOf(Stock stock, int bycatchYears, boolean femaleFactor) {
        if (stock.gmacs() == null) {
            return Optional.empty();
        }
        GmacsModel model = new GmacsModel(stock, GmacsFuture.YEARS_AHEAD);
        for (int year = 0; year < GmacsFuture.YEARS_AHEAD; year++) {
            model.append(new YearData(List.of(), List.of(), List.of()));
        }
        return Optional.of(GmacsFuture.of(stock, model.estimates(), bycatchYears, femaleFactor));
    }

    /** The past of a stock, at the stock's values. */
    public static AssessedPast pastOf(History history) {
        return history.stock().gmacs() == null ? new OnePulsePast(history) : new GmacsPast(history.stock());
    }

    /** The model as it stands, with any years that were appended, if it is one that GMACS can run. */
    public static Optional<GmacsAssessment> asGmacs(AssessmentModel model) {
        return model instanceof GmacsModel gmacs ? Optional.of(gmacs.assessment()) : Optional.empty();
    }

    public static boolean supports(Stock stock) {
        try {
            requireSupported(stock);
            return true;
        } catch (InvalidSetting e) {
            return false;
        }
    }

    /** Throws {@link InvalidSetting} for a stock that the population model can project but no family can fit. */
    public static void requireSupported(Stock stock) {
        if (stock.gmacs() == null) {
            TcsamModel.requireSupported(stock);
        }
    }

    /** The same, for a caller with another cure. */
    public static void requireSupported(Stock stock, String cure) {
        if (stock.gmacs() == null) {
            TcsamModel.requireSupported(stock, cure);
        }
    }

    /** Throws {@link InvalidSetting} unless the stock can be fitted, and refitted as years are added. */
    public static void requireRefittable(Stock stock) {
        requireSupported(stock);
        if (stock.gmacs() != null) {
            GmacsModel.requireContinuable(stock.gmacs().inputs());
        }
    }
}
