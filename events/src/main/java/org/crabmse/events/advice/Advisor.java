package org.crabmse.events.advice;

import java.util.List;
import java.util.stream.IntStream;
import org.crabmse.events.Estimates;
import org.crabmse.population.Biology;
import org.crabmse.population.CatchCurve;
import org.crabmse.population.Numbers;
import org.crabmse.population.Tier3;
import org.crabmse.population.Timing;
import org.crabmse.population.Weights;
import org.crabmse.study.LegalMales;
import org.crabmse.study.Management;
import org.crabmse.study.stock.StockModel;

/** Turns a stock, true or estimated, into the quantities that rules use. */
public record Advisor(LegalMales legalMales, double abcShare) {
    /** What an estimator believes on 1 July. Lists are by sex. */
    public record Belief(
            Tier3 tier3,
            List<Numbers> july,
            List<Numbers> lastJuly,
            List<Numbers> lastMating,
            Averages averages,
            double[] maleCatchability) {}

    /** Means over the years that the stock and the management name. */
    public record Averages(double recruitsMillions, double mmbKt, double mfbKt) {}

    public static Advisor of(Management management, StockModel model) {
        return new Advisor(
                LegalMales.of(management, model),
                model.stock().referencePoints().abcShare());
    }

    public Estimates advise(Belief belief) {
        Tier3 tier3 = belief.tier3();
        List<Biology> sexes = tier3.sexes();
        boolean lastSeason = legalMales.management().basis() == Management.Basis.LAST_SEASON;
        List<Numbers> july = lastSeason ? belief.lastJuly() : belief.july();
        List<Numbers> mating = lastSeason
                ? belief.lastMating()
                : IntStream.range(0, sexes.size())
                        .mapToObj(sex -> sexes.get(sex)
                                .before(
                                        Timing.Event.MATING,
                                        july.get(sex),
                                        tier3.pattern().deathRate(sex, 0)))
                        .toList();
        Weights males = sexes.get(0).weights();
        Tier3.Limit limit = tier3.limit(belief.july(), belief.averages().recruitsMillions());
        double oflLegalKt = new CatchCurve(sexes.subList(0, 1), belief.july(), tier3.pattern())
                .maleDeathsKt(limit.fOfl(), legalMales.firstBin());
        return new Estimates(
                males.matureBiomassKt(mating.get(0)),
                sexes.size() > 1 ? sexes.get(1).weights().matureBiomassKt(mating.get(1)) : 0,
                belief.averages().mmbKt(),
                belief.averages().mfbKt(),
                legalMales.exploitableKt(males, july.get(0), mating.get(0)),
                legalMales.msyCatchKt(tier3, july.get(0), belief.maleCatchability()),
                males.matureBiomassKt(belief.july().get(0)),
                limit.oflKt(),
                abcShare * limit.oflKt(),
                abcShare * oflLegalKt,
                limit.b35Kt(),
                tier3.f35(),
                limit.fOfl(),
                limit.projectedMmbKt());
    }
}
