package org.crabmse.study.stock;

import java.util.List;
import org.crabmse.population.ControlRule;
import org.crabmse.population.Numbers;
import org.crabmse.population.StockYear;
import org.jspecify.annotations.Nullable;

/** A stock's reference points, status and limits in one year, under one {@link Convention}. */
public record Standing(Convention convention, ControlRule rule, double recruitsMillions, ControlRule.Limit limit) {
    /** In the assessment year. */
    public static Standing of(History history, Convention convention) {
        return of(new HistoricalState(history, history.stock().referencePoints().rateAverage()), convention);
    }

    public static Standing of(PopulationState population, Convention convention) {
        return ReferenceLevels.of(population, convention).standing(population.july());
    }

    public static Standing of(Convention convention, ControlRule rule, double recruitsMillions, List<Numbers> july) {
        return new ReferenceLevels(convention, rule, recruitsMillions, convention.bMsyKt(rule, recruitsMillions))
                .standing(july);
    }

    /** Spawning biomass at the coming mating over BMSY, if the OFL is taken. */
    public double status() {
        return limit.projectedKt() / limit.bMsyKt();
    }

    /**
     * The deaths above which the year counts as overfishing: the OFL, or bycatch that no manager could keep under. GMACS's
     * equation puts the OFL of a closed fishery a little below the very bycatch that it allows for.
     *
     * @param july the crab on 1 July
     * @param trueYear the coming year, if its bycatch is not the average that the OFL allows for
     */
    public double overfishingKt(List<Numbers> july, @Nullable StockYear trueYear) {
        double kt = limit.oflKt();
        if (kt == 0 || convention.tier() == 5) {
            return kt;
        }
        if (rule.slope().equation() == ControlRule.OflEquation.GMACS) {
            kt = Math.max(kt, rule.year().catchCurve(july).deathsKt(0));
        }
        return trueYear == null ? kt : Math.max(kt, trueYear.catchCurve(july).deathsKt(0));
    }

    public double abcKt() {
        return convention.abcShare() * limit.oflKt();
    }

    public double msstKt() {
        return convention.msstShare() * limit.bMsyKt();
    }

    public double unfishedKt() {
        return recruitsMillions * rule.stock().unfishedKt();
    }

    /** All fishing deaths at equilibrium under FMSY. */
    public double msyKt() {
        return recruitsMillions
                * rule.stock()
                        .year()
                        .atEquilibrium()
                        .catchCurve(rule.stock().july(rule.fMsy()))
                        .deathsKt(rule.fMsy());
    }
}
