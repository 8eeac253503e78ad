package org.crabmse.study;

import org.crabmse.population.ControlRule;
import org.crabmse.population.Mean;
import org.crabmse.population.RateAverage;
import org.crabmse.population.StockRecruit;
import org.crabmse.population.YieldCurve;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.HistoricalState;
import org.crabmse.study.stock.History;
import org.jspecify.annotations.Nullable;

/**
 * The level of a scenario's recruitment.
 *
 * @param relation absent if recruitment does not depend on the spawners
 * @param scaleMillions unfished recruitment, or else the mean
 * @param atBmsyMillions the recruitment at equilibrium under FMSY
 */
public record TrueProductivity(
        @Nullable StockRecruit relation, double scaleMillions, double unfishedKt, double atBmsyMillions) {
    /**
     * Throws {@link InvalidSetting} if a default cannot be found. A curve belongs to the stock, so its scale and default
     * steepness come from the history's reference points, whatever the scenario does to mortality and whatever the currency.
     */
    public static TrueProductivity of(
            Scenario.Recruitment settings, History history, Convention convention, RateAverage average) {
        Convention own = convention.inOwnMeasure(history);
        return of(settings, history, own, new HistoricalState(history, average).controlRule(own));
    }

    /** The same, given those reference points. */
    public static TrueProductivity of(
            Scenario.Recruitment settings, History history, Convention convention, ControlRule usual) {
        ControlRule rule = convention.withMaleShare(
                usual, history.recruits(settings.pastYears(history.stock())).maleShare());
        double mean = settings.meanMillions() != null
                ? settings.meanMillions()
                : Mean.of(history.recruitsMillions(settings.pastYears(history.stock())))
                        .value();
        StockRecruit.Curve curve = settings.curve().orElse(null);
        if (curve == null) {
            return new TrueProductivity(null, mean, mean * rule.stock().unfishedKt(), mean);
        }
        StockRecruit relation = settings.steepness() != null
                ? StockRecruit.ofSteepness(curve, settings.steepness())
                : new YieldCurve(rule.stock(), convention.countedYield())
                        .withMsyAt(rule.fMsy(), curve)
                        .orElseThrow(() -> new InvalidSetting(
                                "recruitment",
                                "the default steepness is the one at which FMSY equals the tier's proxy for it, and this stock has no such value",
                                "Give the steepness"));
        double share = relation.equilibriumRecruits(rule.msyShare());
        InvalidSetting.require(
                share > 0 || settings.unfishedMillions() != null,
                "recruitment.steepness",
                "at this steepness the stock would die out at the tier's proxy for FMSY, so the curve cannot be scaled to mean recruitment",
                "Give unfished_millions, or raise the steepness");
        double unfished = settings.unfishedMillions() != null ? settings.unfishedMillions() : mean / share;
        return new TrueProductivity(
                relation, unfished, unfished * rule.stock().unfishedKt(), share > 0 ? unfished * share : unfished);
    }

    public double expectedMillions(double spawningKt) {
        return relation == null ? scaleMillions : scaleMillions * relation.recruits(spawningKt / unfishedKt);
    }
}
