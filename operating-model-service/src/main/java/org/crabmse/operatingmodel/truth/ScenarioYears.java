package org.crabmse.operatingmodel.truth;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.crabmse.population.ControlRule;
import org.crabmse.population.RateAverage;
import org.crabmse.population.StockYear;
import org.crabmse.study.Scenario;
import org.crabmse.study.StudyFile;
import org.crabmse.study.TrueFuture;
import org.crabmse.study.TrueShifts;
import org.crabmse.study.gmacs.GmacsFuture;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.HistoricalState;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.PopulationState;
import org.crabmse.study.stock.ReferenceLevels;
import org.crabmse.study.truth.MortalityChange;
import org.crabmse.study.truth.Noise;
import org.jspecify.annotations.Nullable;

/**
 * The forms that a year takes in one scenario, for any natural mortality and any shifts. Reference points average the fishing pattern as
 * the study says: in the first year over the history, and later over years that are all like the true future. A stock
 * that is assessed in GMACS keeps that program's averages, which take in the true future year by year.
 */
public final class ScenarioYears {
    private final HistoricalState past;
    private final double[] maleCatchability;
    private final Map<Years, PopulationState.LongTermMeans> means = new ConcurrentHashMap<>();
    private final @Nullable MortalityChange change;
    private final TrueShifts shifts;
    private final StockYear fished;
    private final Map<List<TrueShifts.Shift>, StockYear> shiftedYears = new ConcurrentHashMap<>();
    private final boolean followsGmacs;
    private final Conditions own;

    /** After 0, 1 ... simulated years. The last holds from then on. */
    private final List<Averages> averages = new ArrayList<>();

    private final Map<Key, Reference> references = new ConcurrentHashMap<>();

    private record Key(int yearsFished, Conditions conditions) {}

    /** @param gamma absent where the stock's holds */
    private record Averages(StockYear year, @Nullable Double gamma) {}

    /** A year behind reference points, with the FMSY that each convention has found for it. */
    record Reference(StockYear year, @Nullable Double gamma, Map<Convention, ControlRule> rules) {
        ControlRule rule(Convention convention) {
            return rules.computeIfAbsent(
                    convention, key -> gamma == null ? key.rule(year) : key.ruleWithOwnGamma(year, gamma));
        }
    }

    public ScenarioYears(
            History history,
            Scenario scenario,
            RateAverage average,
            @Nullable GmacsFuture gmacs,
            UnaryOperator<StockYear> levers) {
        past = new HistoricalState(history, average);
        maleCatchability = past.maleCatchability();
        change = scenario.mortalityChange();
        shifts = new TrueShifts(history, scenario);
        followsGmacs = gmacs != null;
        averages.add(new Averages(levers.apply(past.referenceYear()), null));
        MortalityRates stocks = MortalityRates.of(averages.get(0).year());
        MortalityRates usual =
                gmacs == null ? stocks : MortalityRates.of(gmacs.fished()).roundedAs(stocks);
        own = new Conditions(usual, List.of(), null);
        if (gmacs == null) {
            TrueFuture future = TrueFuture.of(history, scenario);
            fished = levers.apply(future.year(history.model(), scenario.fishery()));
            averages.add(new Averages(levers.apply(future.referenceYear(history.model(), average)), null));
        } else {
            fished = levers.apply(gmacs.fished())
                    .withNaturalMortality((sex, maturity) ->
                            TrueFuture.mortality(scenario, sex, maturity, usual.applyAsDouble(sex, maturity)));
            gmacs.references().forEach(each -> averages.add(new Averages(levers.apply(each.year()), each.gamma())));
        }
    }

    public HistoricalState past() {
        return past;
    }

    /** The true gears, with the stock's own natural mortality. */
    public StockYear usual() {
        return fished(own());
    }

    /** The first year as it is fished, with no random error in its natural mortality. */
    public StockYear expectedFirst() {
        return fished(conditions(past.year(), noise().bias()));
    }

    /** FMSY and BMSY by the study's yardstick in that year. */
    public ReferenceLevels firstLevels(StudyFile settings, Convention convention) {
        return ReferenceLevels.of(
                new TrueHistory(
                                settings,
                                this,
                                UnaryOperator.identity(),
                                year -> noise().bias(),
                                PassingMortality.Course.NONE)
                        .state(),
                convention);
    }

    public Noise noise() {
        return change == null ? Noise.NONE : change.noise();
    }

    /** Whether years are fished by the rates of a GMACS model, which its reference points only average. */
    public boolean followsGmacs() {
        return followsGmacs;
    }

    /** Those of the history's end. */
    Conditions own() {
        return own;
    }

    Conditions conditions(int year, double randomFactor) {
        MortalityRates level = MortalityRates.of(fished);
        return new Conditions(
                change == null ? level : level.times(change.trend(year) * randomFactor, change), shifts.in(year), null);
    }

    StockYear fished(Conditions conditions) {
        return conditions.completed(shiftedYears
                .computeIfAbsent(conditions.shifts(), key -> shifts.applied(fished, key))
                .withNaturalMortality(conditions.mortality()));
    }

    /** Random mortality never repeats, so it is not remembered. */
    Reference reference(int yearsFished, Conditions conditions) {
        Key key = new Key(Math.min(yearsFished, averages.size() - 1), conditions);
        return noise().sigma() == 0 || conditions.mortality().equals(own().mortality())
                ? references.computeIfAbsent(key, this::reference)
                : reference(key);
    }

    PopulationState.LongTermMeans means(Years years) {
        return means.computeIfAbsent(years, past::means);
    }

    double[] maleCatchability() {
        return maleCatchability;
    }

    /** GMACS's average of natural mortality moves in proportion to what the scenario does to the true one. */
    private Reference reference(Key key) {
        Averages basis = averages.get(key.yearsFished());
        MortalityRates mortality = key.conditions().mortality();
        return new Reference(
                key.conditions()
                        .completed(shifts.applied(basis.year(), key.conditions().shifts())
                                .withNaturalMortality(
                                        followsGmacs
                                                ? MortalityRates.of(basis.year())
                                                        .scaled(mortality, own.mortality())
                                                : mortality)),
                basis.gamma(),
                new ConcurrentHashMap<>());
    }
}
