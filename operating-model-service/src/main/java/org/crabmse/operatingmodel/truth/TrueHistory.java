package org.crabmse.operatingmodel.truth;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.crabmse.population.ControlRule;
import org.crabmse.population.Numbers;
import org.crabmse.population.ProjectedYear;
import org.crabmse.population.StockYear;
import org.crabmse.study.StudyFile;
import org.crabmse.study.Yardstick;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.HistoricalState;
import org.crabmse.study.stock.PopulationState;
import org.crabmse.study.stock.RecruitSeries;
import org.crabmse.study.stock.Recruits;
import org.jspecify.annotations.Nullable;

/**
 * What has happened to one trajectory's stock so far. The true reference points, and the managers who see the truth, read
 * this and never the scenario's keys.
 */
public final class TrueHistory {
    private final ScenarioYears years;
    private final Yardstick yardstick;
    private final int prevailingYears;
    private final IntToDoubleFunction mortalityNoise;
    private final PassingMortality.Course passing;
    private final RecruitRecord recruits;
    private final @Nullable MeanBiomassRecord meanBiomass;
    private int year;
    private List<Numbers> july;
    private List<Numbers> lastJuly;
    private List<Numbers> lastMating;
    private Conditions conditions;
    private Conditions lastConditions;

    /** Takes what the start does to the history's crab, and the random factor on each year's natural mortality. */
    public TrueHistory(
            StudyFile settings,
            ScenarioYears years,
            UnaryOperator<Numbers> start,
            IntToDoubleFunction mortalityNoise,
            PassingMortality.Course passing) {
        this.passing = passing;
        this.years = years;
        yardstick = Yardstick.of(settings);
        prevailingYears = Yardstick.prevailingYears(settings);
        this.mortalityNoise = mortalityNoise;
        HistoricalState past = years.past();
        recruits = new RecruitRecord(past.history(), yardstick == Yardstick.START ? 0 : settings.years());
        meanBiomass =
                years.followsGmacs() && yardstick == Yardstick.HISTORY ? new MeanBiomassRecord(past.history()) : null;
        year = past.year();
        july = past.july().stream().map(start).toList();
        lastJuly = past.lastJuly().stream().map(start).toList();
        lastMating = past.lastMating().stream().map(start).toList();
        lastConditions = years.own();
        conditions = drawn();
    }

    public List<Numbers> july() {
        return july;
    }

    /** How the crab will live and the fleets fish until the next 1 July. */
    public StockYear comingYear() {
        return years.fished(conditions);
    }

    /** Moves on to the next 1 July. */
    public void add(List<ProjectedYear> sexes, Recruits yearClass) {
        lastJuly = july;
        july = sexes.stream().map(ProjectedYear::next).toList();
        lastMating = sexes.stream().map(ProjectedYear::atMating).toList();
        if (yardstick != Yardstick.START) {
            recruits.add(yearClass);
        }
        if (meanBiomass != null) {
            meanBiomass.add(sexes.get(0).matingBiomassKt());
        }
        year++;
        lastConditions = conditions;
        conditions = drawn();
    }

    private Conditions drawn() {
        return years.conditions(year, mortalityNoise.applyAsDouble(year)).with(passing.in(year, july));
    }

    /** By the study's yardstick. It holds until the next year is added. */
    public PopulationState state() {
        return state(lastConditions, conditions);
    }

    /** The same, for managers who are told of no shift, and who may keep the stock's own natural mortality too. */
    public PopulationState assumedState(boolean knowsMortality) {
        return knowsMortality
                ? state(lastConditions.unshifted(), conditions.unshifted())
                : state(years.own(), years.own());
    }

    private PopulationState state(Conditions last, Conditions now) {
        int fished = year - years.past().year();
        ScenarioYears.Reference coming = years.reference(fished, now);
        return new State(
                switch (yardstick) {
                    // Assessments keep passing mortality out of BMSY, which would else fall with the stock.
                    case HISTORY -> years.reference(fished, last.with(null));
                    case START -> years.reference(0, years.own());
                    case PREVAILING -> coming;
                },
                coming.year());
    }

    private final class State implements PopulationState {
        private final ScenarioYears.Reference reference;
        private final StockYear coming;

        State(ScenarioYears.Reference reference, StockYear coming) {
            this.reference = reference;
            this.coming = coming;
        }

        @Override
        public StockYear referenceYear() {
            return reference.year();
        }

        @Override
        public ControlRule controlRule(Convention convention) {
            return reference.rule(convention).in(coming);
        }

        @Override
        public List<Numbers> july() {
            return july;
        }

        @Override
        public List<Numbers> lastJuly() {
            return lastJuly;
        }

        @Override
        public List<Numbers> lastMating() {
            return lastMating;
        }

        @Override
        public RecruitSeries recruits() {
            return recruits.series();
        }

        @Override
        public Recruits meanRecruits() {
            return yardstick == Yardstick.PREVAILING ? recruits.recent(prevailingYears) : recruits.mean();
        }

        @Override
        public LongTermMeans means(Years over) {
            return years.means(over);
        }

        @Override
        public OptionalDouble ownMeanMmbKt() {
            return meanBiomass == null ? OptionalDouble.empty() : OptionalDouble.of(meanBiomass.meanKt());
        }

        @Override
        public double[] maleCatchability() {
            return years.maleCatchability();
        }
    }
}
