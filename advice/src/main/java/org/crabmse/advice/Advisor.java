package org.crabmse.advice;

import java.util.List;
import org.crabmse.events.Estimates;
import org.crabmse.population.ControlRule;
import org.crabmse.population.Numbers;
import org.crabmse.population.StockYear;
import org.crabmse.population.Weights;
import org.crabmse.study.LegalMales;
import org.crabmse.study.Management;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Study;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.Federal;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.PopulationState;
import org.crabmse.study.stock.ReferenceLevels;
import org.crabmse.study.stock.Standing;
import org.jspecify.annotations.Nullable;

/** Turns a stock, true or estimated, into the quantities that rules use. */
public final class Advisor {
    private final LegalMales legalMales;
    private final Convention convention;
    private final Years averageYears;
    private final @Nullable DetailAdvisor details;

    /** Takes a rule's own federal settings, if it has any. Estimates of results format 1 are not detailed. */
    public Advisor(Management management, History history, @Nullable Federal ofRule, boolean detailed) {
        legalMales = LegalMales.of(management, history.model());
        convention = new Convention(history, management.federal(), ofRule);
        averageYears = management.averageYears(history.stock());
        details = detailed
                ? new DetailAdvisor(
                        management.legalShares(history.model()),
                        management.oldShellShare(),
                        StockFeature.lackedBy(history, management),
                        convention.spawning().firstBin() != null)
                : null;
    }

    /** For one rule of a study. */
    public static Advisor of(Study study, History history, RuleSpec rule) {
        return new Advisor(
                rule.boundLevers().appliedTo(study.settings().management()),
                history,
                rule.boundFederal(),
                study.detailed());
    }

    public Estimates advise(PopulationState population, double femaleCv) {
        return advise(perceive(population, femaleCv));
    }

    /** The step before {@link #advise(PerceivedStock)}, between which errors may be added. */
    public PerceivedStock perceive(PopulationState population, double femaleCv) {
        return new PerceivedStock(
                ReferenceLevels.of(population, convention),
                population.july(),
                population.lastJuly(),
                population.lastMating(),
                population.means(averageYears),
                population.maleCatchability(),
                femaleCv);
    }

    public Estimates advise(PerceivedStock stock) {
        Standing standing = stock.levels().standing(stock.july());
        ControlRule rule = standing.rule();
        ControlRule.Limit limit = standing.limit();
        StockYear year = rule.year();
        boolean lastSeason = legalMales.management().basis() == Management.Basis.LAST_SEASON;
        List<Numbers> july = lastSeason ? stock.lastJuly() : stock.july();
        List<Numbers> mating = lastSeason ? stock.lastMating() : year.atMating(july, 0);
        Weights males = year.weights(0);
        double oflRate = rule.rateTaking(stock.july(), limit);
        double oflLegalKt = Math.min(
                limit.oflKt(),
                year.catchCurve(stock.july().subList(0, 1)).maleDeathsKt(oflRate, legalMales.firstBin()));
        return new Estimates(
                males.matureBiomassKt(mating.get(0)),
                mating.size() > 1 ? year.weights(1).matureBiomassKt(mating.get(1)) : 0,
                stock.means().mmbKt(),
                stock.means().mfbKt(),
                legalMales.exploitableKt(males, july.get(0), mating.get(0)),
                legalMales.msyCatchKt(rule, july.get(0), stock.maleCatchability()),
                males.matureBiomassKt(stock.july().get(0)),
                limit.oflKt(),
                standing.abcKt(),
                convention.abcShare() * oflLegalKt,
                limit.bMsyKt(),
                rule.fMsy(),
                limit.fOfl(),
                limit.projectedKt(),
                details == null ? null : details.advise(stock, mating, standing, oflRate));
    }
}
