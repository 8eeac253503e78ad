package org.crabmse.advice;

import java.util.List;
import org.crabmse.events.StockDetail;
import org.crabmse.population.ControlRule;
import org.crabmse.population.Gear;
import org.crabmse.population.Maturity;
import org.crabmse.population.Mean;
import org.crabmse.population.Numbers;
import org.crabmse.population.PerRecruit;
import org.crabmse.population.Spawning;
import org.crabmse.population.StockYear;
import org.crabmse.population.Weights;
import org.crabmse.study.input.Names;
import org.crabmse.study.stock.Standing;
import org.jspecify.annotations.Nullable;

/** Works out the {@link StockDetail} of an {@link Advisor}'s estimates. */
final class DetailAdvisor {
    /** A closed fishery has no catch to weigh, so a retained crab is described at this rate at least. */
    private static final double LOWEST_RATE = 0.01;

    /** What depends on the control rule alone, and so may serve many years. */
    private record AtMsy(PerRecruit stock, double tmbOverSpawning, double matureRate, Gear unitGear) {}

    private final double[] legalShares;
    private final double oldShellShare;
    private final List<String> lacks;
    private volatile @Nullable AtMsy latest;

    DetailAdvisor(double[] legalShares, double oldShellShare, List<StockFeature> lacking, boolean hasCurrency) {
        lacks = StockFeature.underCurrency(lacking.stream().map(Names::of).toList(), hasCurrency);
        this.legalShares = legalShares;
        this.oldShellShare = oldShellShare;
    }

    /** At {@code oflRate} all fishing deaths come to the OFL. */
    StockDetail advise(PerceivedStock stock, List<Numbers> mating, Standing standing, double oflRate) {
        ControlRule rule = standing.rule();
        ControlRule.Limit limit = standing.limit();
        StockYear year = rule.year();
        AtMsy atMsy = atMsy(rule);
        Weights weights = year.weights(0);
        List<Numbers> julyMales = stock.july().subList(0, 1);
        Numbers july = julyMales.get(0);
        Numbers males = mating.get(0);
        MaleTotals totals = MaleTotals.of(legalShares, weights, july, males);
        double rate = Math.max(LOWEST_RATE, oflRate);
        StockYear.Retained retained = year.retained(july, rate);
        double lost = year.atMating(julyMales, 0).get(0).total(Maturity.MATURE)
                - year.atMating(julyMales, rate).get(0).total(Maturity.MATURE);
        double oflRetainedKt = rate == oflRate
                ? retained.kt()
                : year.catchCurve(julyMales).at(oflRate).retainedKt();
        Spawning spawning = rule.stock().spawning();
        return new StockDetail(
                spawning.biomassKt(year::weights, mating),
                spawning.biomassKt(year::weights, stock.lastMating()),
                standing.msstKt(),
                males.total(Maturity.MATURE),
                stock.means().mmaMillions(),
                mating.size() > 1 ? mating.get(1).total(Maturity.MATURE) : 0,
                totals.oldShellKt(),
                july.total(Maturity.MATURE),
                matureKt(rule, stock.july()),
                atMsy.tmbOverSpawning() * limit.bMsyKt(),
                atMsy.matureRate(),
                totals.legalMillions(),
                totals.exploitableMillions(oldShellShare),
                totals.legalKt(),
                totals.legalOldKt(),
                MaleTotals.selectedKt(legalShares, weights, males, atMsy.unitGear()),
                retained.millions() > 0 ? retained.kt() / retained.millions() : 0,
                retained.millions() > 0 ? lost / retained.millions() : 0,
                oflRetainedKt,
                standing.convention().abcShare() * oflRetainedKt,
                stock.femaleCv(),
                Mean.of(july.matureOld()).sum(),
                totals.legalOldMillions(),
                lacks);
    }

    // Equilibria are told apart by identity: comparing their contents would cost more than it saves.
    @SuppressWarnings("ReferenceEquality")
    private AtMsy atMsy(ControlRule rule) {
        AtMsy known = latest;
        if (known == null || known.stock() != rule.stock()) {
            List<Numbers> july = rule.stock().july(rule.fMsy());
            double retainedKt =
                    rule.stock().year().catchCurve(july).at(rule.fMsy()).retainedKt();
            known = new AtMsy(
                    rule.stock(),
                    matureKt(rule, july) / rule.bMsyKt(1),
                    retainedKt / rule.year().weights(0).matureBiomassKt(july.get(0)),
                    rule.year().directedGear(1));
            latest = known;
        }
        return known;
    }

    private static double matureKt(ControlRule rule, List<Numbers> july) {
        double sum = 0;
        for (int sex = 0; sex < july.size(); sex++) {
            sum += rule.year().weights(sex).matureBiomassKt(july.get(sex));
        }
        return sum;
    }
}
