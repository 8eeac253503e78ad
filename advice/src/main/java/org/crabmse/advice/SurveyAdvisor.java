package org.crabmse.advice;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.crabmse.events.Estimates;
import org.crabmse.events.StockDetail;
import org.crabmse.population.ControlRule;
import org.crabmse.population.Maturity;
import org.crabmse.population.Mean;
import org.crabmse.population.Numbers;
import org.crabmse.population.Sex;
import org.crabmse.population.Spawning;
import org.crabmse.population.Weights;
import org.crabmse.study.LegalMales;
import org.crabmse.study.Management;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Study;
import org.crabmse.study.SurveyDesign;
import org.crabmse.study.input.Names;
import org.crabmse.study.stock.Currency;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.StockModel;
import org.jspecify.annotations.Nullable;

/**
 * Turns the survey's own numbers into the quantities that rules use. Nothing is projected, so the crab "at mating" are those of the
 * survey. What only a model gives comes from the assessment, if there is one.
 */
public final class SurveyAdvisor {
    /** An assessment's estimates, and the FMSY and the gears behind them. */
    public record Assessed(Estimates estimates, ControlRule rule) {}

    private final Study study;
    private final StockModel stockModel;
    private final SurveyRecord past;
    private final LegalMales legalMales;
    private final double[] legalShares;

    /** The survey's numbers have its catchability in them already. */
    private final double[] noScaling;

    private final List<Weights> weights;
    private final Spawning spawning;
    private final List<Numbers> average;
    private final List<String> lacks;

    public SurveyAdvisor(Study study, History history) {
        this.study = study;
        stockModel = history.model();
        Management management = study.settings().management();
        past = new SurveyRecord(SurveyDesign.of(study), history);
        legalMales = LegalMales.of(management, history.model());
        legalShares = management.legalShares(history.model());
        noScaling = DoubleStream.generate(() -> 1).limit(legalShares.length).toArray();
        weights = history.expected().weights();
        spawning = study.stock().referencePoints().spawning();
        average = past.meanOver(management.averageYears(study.stock()));
        lacks = StockFeature.lackedIn(study, history).stream().map(Names::of).toList();
    }

    private SurveyAdvisor(SurveyAdvisor shared, RuleSpec rule) {
        study = shared.study;
        past = shared.past;
        stockModel = shared.stockModel;
        Management management = rule.boundLevers().appliedTo(study.settings().management());
        legalMales = LegalMales.of(management, stockModel);
        legalShares = management.legalShares(stockModel);
        noScaling = shared.noScaling;
        weights = shared.weights;
        spawning = Currency.of(study.stock(), study.currencyFromMm(rule));
        average = shared.average;
        lacks = StockFeature.underCurrency(shared.lacks, spawning.firstBin() != null);
    }

    /** With the currency and the legal size of one of the study's rules. */
    public SurveyAdvisor of(RuleSpec rule) {
        return new SurveyAdvisor(this, rule);
    }

    /** The history's surveys up to this year, for one trajectory to add to. */
    public SurveyRecord recordUpTo(int year) {
        return new SurveyRecord(past, year);
    }

    public Estimates advise(SurveyRecord surveys, @Nullable Assessed assessed) {
        List<Numbers> crab = surveys.latest();
        Numbers males = crab.get(0);
        ToDoubleFunction<ToDoubleFunction<Estimates>> model =
                figure -> assessed == null ? Estimates.UNKNOWN : figure.applyAsDouble(assessed.estimates());
        return new Estimates(
                matureKt(crab, Sex.MALE),
                matureKt(crab, Sex.FEMALE),
                matureKt(average, Sex.MALE),
                matureKt(average, Sex.FEMALE),
                legalMales.exploitableKt(weights.get(0), males, males),
                assessed == null ? Estimates.UNKNOWN : legalMales.msyCatchKt(assessed.rule(), males, noScaling),
                matureKt(crab, Sex.MALE),
                model.applyAsDouble(Estimates::oflKt),
                model.applyAsDouble(Estimates::abcKt),
                model.applyAsDouble(Estimates::abcLegalKt),
                model.applyAsDouble(Estimates::b35Kt),
                model.applyAsDouble(Estimates::f35),
                model.applyAsDouble(Estimates::oflRate),
                model.applyAsDouble(Estimates::projectedMmbKt),
                detail(crab, surveys.femaleCv(), assessed));
    }

    private StockDetail detail(List<Numbers> crab, double femaleCv, @Nullable Assessed assessed) {
        Numbers males = crab.get(0);
        MaleTotals totals = MaleTotals.of(legalShares, weights.get(0), males, males);
        ToDoubleFunction<ToDoubleFunction<StockDetail>> model = figure -> assessed == null
                ? Estimates.UNKNOWN
                : figure.applyAsDouble(assessed.estimates().requireDetail());
        return new StockDetail(
                spawning.biomassKt(weights::get, crab),
                model.applyAsDouble(StockDetail::lastSpawningKt),
                model.applyAsDouble(StockDetail::msstKt),
                males.total(Maturity.MATURE),
                average.get(0).total(Maturity.MATURE),
                crab.size() > 1 ? crab.get(1).total(Maturity.MATURE) : 0,
                totals.oldShellKt(),
                males.total(Maturity.MATURE),
                matureKt(crab, Sex.MALE) + matureKt(crab, Sex.FEMALE),
                model.applyAsDouble(StockDetail::tmbMsyKt),
                model.applyAsDouble(StockDetail::msyMatureRate),
                totals.legalMillions(),
                totals.exploitableMillions(legalMales.management().oldShellShare()),
                totals.legalKt(),
                totals.legalOldKt(),
                assessed == null
                        ? Estimates.UNKNOWN
                        : MaleTotals.selectedKt(
                                legalShares,
                                weights.get(0),
                                males,
                                assessed.rule().year().directedGear(1)),
                totals.legalMillions() > 0 ? totals.legalKt() / totals.legalMillions() : 0,
                model.applyAsDouble(StockDetail::matureLostPerRetained),
                model.applyAsDouble(StockDetail::oflRetainedKt),
                model.applyAsDouble(StockDetail::abcRetainedKt),
                femaleCv,
                Mean.of(males.matureOld()).sum(),
                totals.legalOldMillions(),
                lacks);
    }

    private double matureKt(List<Numbers> crab, Sex sex) {
        return sex.ordinal() < crab.size() ? weights.get(sex.ordinal()).matureBiomassKt(crab.get(sex.ordinal())) : 0;
    }
}
