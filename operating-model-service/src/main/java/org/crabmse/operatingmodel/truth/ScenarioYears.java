package org.crabmse.operatingmodel.truth;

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
 * the study says: in the first year over the history, and later over years that are all like the true future.
 */
public final class ScenarioYears {
    private final HistoricalState past;
    private final double[] maleCatchability;
    private final Map<Years, PopulationState.LongTermMeans> means = new ConcurrentHashMap<>();
    private final @Nullable MortalityChange change;
    private final TrueShifts shifts;
    private final StockYear fished;
    private final Map<List<TrueShifts.Shift>, StockYear> shiftedYears = new ConcurrentHashMap<>();
    private final StockYear first;
    private final StockYear later;
    private final Map<Key, Reference> references = new ConcurrentHashMap<>();

    private record Key(boolean firstYear, Conditions conditions) {}

    /** A year behind reference points, with the FMSY that each convention has found for it. */
    record Reference(StockYear year, Map<Convention, ControlRule> rules) {
        ControlRule rule(Convention convention) {
            return rules.computeIfAbsent(convention, key -> key.rule(year));
        }
    }

    public ScenarioYears(History history, Scenario scenario, RateAverage average) {
        past = new HistoricalState(history, average);
        maleCatchability = past.maleCatchability();
        change = scenario.mortalityChange();
        shifts = new TrueShifts(history, scenario);
        TrueFuture future = TrueFuture.of(history, scenario);
        fished = future.year(history.model(), scenario.fishery());
        first = past.referenceYear();
        later = future.referenceYear(history.model(), average);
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
                new TrueHistory(settings, this, UnaryOperator.identity(), year -> noise().bias()).state(), convention);
    }

    public Noise noise() {
        return change == null ? Noise.NONE : change.noise();
    }

    /** Those of the history's end. */
    Conditions own() {
        return new Conditions(MortalityRates.of(first), List.of());
    }

    Conditions conditions(int year, double randomFactor) {
        MortalityRates level = MortalityRates.of(fished);
        return new Conditions(
                change == null ? level : level.times(change.trend(year) * randomFactor, change), shifts.in(year));
    }

    StockYear fished(Conditions conditions) {
        return shiftedYears
                .computeIfAbsent(conditions.shifts(), key -> shifts.applied(fished, key))
                .withNaturalMortality(conditions.mortality());
    }

    /** Random mortality never repeats, so it is not remembered. */
    Reference reference(boolean firstYear, Conditions conditions) {
        Key key = new Key(firstYear, conditions);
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

    private Reference reference(Key key) {
        return new Reference(
                shifts.applied(key.firstYear() ? first : later, key.conditions().shifts())
                        .withNaturalMortality(key.conditions().mortality()),
                new ConcurrentHashMap<>());
    }
}
