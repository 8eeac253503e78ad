package org.crabmse.operatingmodel.truth;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.crabmse.assessment.ModelFamilies;
import org.crabmse.assessment.PastMortality;
import org.crabmse.operatingmodel.random.ReplicateDraws;
import org.crabmse.population.Numbers;
import org.crabmse.population.StockYear;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.truth.DieOffs;
import org.crabmse.study.truth.MortalityChange;
import org.crabmse.study.truth.MortalityFactors;
import org.crabmse.study.truth.StruckCrab;
import org.jspecify.annotations.Nullable;

/** A scenario's die-offs and resampled natural mortality. Draws are keyed by replicate and year, so all rules share them. */
public final class PassingMortality {
    /** What passes in each year of one trajectory, given its crab on 1 July. Years must come in order. */
    public interface Course {
        Course NONE = (year, july) -> null;

        @Nullable
        MortalityFactors in(int year, List<Numbers> july);
    }

    private final @Nullable DieOffs events;
    private final StruckCrab struck;
    private final double referenceKt;

    /** For each past year that may be drawn, or else for the usual year: without a die-off, and with one. */
    private final List<@Nullable MortalityFactors> calm = new ArrayList<>();

    private final List<MortalityFactors> dying = new ArrayList<>();

    private PassingMortality(MortalityChange change, History history, StockYear usual) {
        Stock stock = history.stock();
        events = change.events();
        struck = new StruckCrab(change, history);
        referenceKt = events != null && events.densityAtKt() != null ? events.densityAtKt() : struck.lastBiomassKt();
        Years years = change.resampleYears();
        if (years == null) {
            calm.add(null);
        } else {
            PastMortality past = ModelFamilies.mortalityOf(history);
            for (int year : years.between(stock.firstYear(), stock.lastYear())) {
                calm.add(new MortalityFactors(stock, (sex, maturity, bin) -> {
                    double own = usual.asPulse().sexes().get(sex.ordinal()).naturalMortality(maturity, bin);
                    return change.covers(sex, maturity) && own > 0 ? past.in(sex, maturity, year)[bin] / own : 1;
                }));
            }
        }
        double factor = events == null ? 1 : events.factor();
        for (MortalityFactors base : calm) {
            dying.add(new MortalityFactors(
                    stock,
                    (sex, maturity, bin) -> (base == null ? 1 : base.of(sex, maturity, bin))
                            * (struck.includes(sex, maturity, bin) ? factor : 1)));
        }
    }

    /** Absent if the scenario has neither. */
    public static @Nullable PassingMortality of(
            @Nullable MortalityChange change, History history, ScenarioYears years) {
        return change == null || (change.events() == null && change.resampleYears() == null)
                ? null
                : new PassingMortality(change, history, years.usual());
    }

    /** Takes each year's environmental index, less its centre. No die-off is under way before the first year. */
    public Course course(ReplicateDraws random, IntToDoubleFunction anomaly) {
        return new Course() {
            private int yearsLeft;

            @Override
            public @Nullable MortalityFactors in(int year, List<Numbers> july) {
                yearsLeft = Math.max(0, yearsLeft - 1);
                if (events != null
                        && random.of(year, "die-off").uniform()
                                < events.chance(
                                        year,
                                        () -> anomaly.applyAsDouble(year),
                                        () -> struck.biomassKt(july) / referenceKt)) {
                    yearsLeft = events.years();
                }
                int drawn = (int) (random.of(year, "past mortality").uniform() * calm.size());
                return yearsLeft > 0 ? dying.get(drawn) : calm.get(drawn);
            }
        };
    }
}
