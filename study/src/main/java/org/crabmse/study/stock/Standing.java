package org.crabmse.study.stock;

import java.util.List;
import org.crabmse.population.CatchCurve;
import org.crabmse.population.ControlRule;
import org.crabmse.population.Numbers;

/** A stock's reference points, status and limits in one year, under one {@link Convention}. */
public record Standing(Convention convention, ControlRule rule, double recruitsMillions, ControlRule.Limit limit) {
    /** In the assessment year. */
    public static Standing of(History history, Convention convention) {
        Stock stock = history.stock();
        return of(
                convention,
                convention.rule(
                        history.model().biology(stock.lastYear()),
                        history.pattern(
                                stock.lastYear(), stock.referencePoints().rateAverage())),
                convention.recruitsMillions(history),
                history.july(stock.assessmentYear()));
    }

    public static Standing of(Convention convention, ControlRule rule, double recruitsMillions, List<Numbers> july) {
        return new Standing(
                convention,
                rule,
                recruitsMillions,
                convention.limit(rule, july, convention.bMsyKt(rule, recruitsMillions)));
    }

    /** Spawning biomass at the coming mating over BMSY, if the OFL is taken. */
    public double status() {
        return limit.projectedKt() / limit.bMsyKt();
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
                * new CatchCurve(rule.sexes(), rule.stock().july(rule.fMsy()), rule.pattern()).deathsKt(rule.fMsy());
    }
}
