package org.crabmse.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The seasonal year against its equations worked by hand, and each of its shortcuts against plain projection. */
class SeasonalYearTest {
    private static final double[] ONES = {1, 1, 1};
    private static final List<Numbers> JULY = List.of(new Numbers(
            new double[] {9, 4, 0}, new double[] {2, 1, 0}, new double[] {0, 3, 5}, new double[] {0, 1, 2}));

    /** Ten mature males of 2 kg meet M = 0.1 and a capture rate of 0.8, of which a quarter is kept and half the rest die. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oneSeasonFollowsTheCatchEquation(boolean instantaneous) {
        SeasonalYear year = year(new SeasonalCalendar(
                new double[] {0.5, 0.5}, new boolean[] {instantaneous, false}, 1, 1, 1, List.of(fishing(0, 0)), null));
        List<Numbers> july = List.of(new Numbers(new double[3], new double[3], new double[] {0, 0, 10}, new double[3]));
        double byDeaths = (1 - StrictMath.exp(-0.6)) / 0.6;
        double byContacts = (1 - StrictMath.exp(-0.9)) / 0.9;
        double exposure = instantaneous ? byContacts : byDeaths;
        ProjectedYear males = year.project(july, 0.8, 0).get(0);
        assertThat(males.caughtKt(0, Fate.RETAINED)).isCloseTo(20 * 0.2 * exposure, within(1e-12));
        assertThat(males.deathsKt(0)).isCloseTo(20 * 0.5 * exposure, within(1e-12));
        assertThat(males.matingBiomassKt()).isCloseTo(20 * (1 - 0.6 * exposure), within(1e-12));
        assertThat(year.oflKt(july, 0.8, ControlRule.OflEquation.GMACS))
                .isCloseTo(20 * 0.5 * (instantaneous ? byDeaths : byContacts), within(1e-12));
    }

    /** The directed fleet fishes in two seasons, with mating, the molt and recruitment in several orders around them. */
    @ParameterizedTest
    @CsvSource({"3, 3, 3, false", "1, 0, 3, false", "2, 1, 2, true", "0, 3, 2, true"})
    void shortcutsAgreeWithProjection(int mating, int growth, int recruitment, boolean instantaneous) {
        Function<Integer, SeasonalYear> settlingIn = years -> year(new SeasonalCalendar(
                new double[] {0.1, 0.3, 0.2, 0.4},
                new boolean[] {instantaneous, false, instantaneous, false},
                mating,
                growth,
                recruitment,
                List.of(fishing(0, 0, 2), fishing(1, 1)),
                years));
        SeasonalYear year = settlingIn.apply(null);
        ProjectedYear males = year.project(JULY, 1.3, 7).get(0);
        CatchFunction curve = year.catchCurve(JULY);
        CatchCurve.Point point = curve.at(1.3);
        assertThat(point.retainedKt()).isCloseTo(males.caughtKt(0, Fate.RETAINED), within(1e-12));
        assertThat(point.deathsKt()).isCloseTo(males.deathsKt(0) + males.deathsKt(1), within(1e-12));
        assertThat(year.spawningKt(Spawning.MMB, JULY, 1.3)).isCloseTo(males.matingBiomassKt(), within(1e-12));
        CatchCurve.Point above = curve.at(1.3001);
        CatchCurve.Point below = curve.at(1.2999);
        assertThat(point.retainedSlope())
                .isCloseTo((above.retainedKt() - below.retainedKt()) / 2e-4, withinPercentage(1e-4));
        assertThat(point.deathsSlope()).isCloseTo((above.deathsKt() - below.deathsKt()) / 2e-4, withinPercentage(1e-4));

        List<Numbers> july = List.of(Numbers.empty(3));
        for (int years = 1; years <= 300; years++) {
            july = List.of(year.project(july, 1.3, 1).get(0).next());
            if (years == 5) {
                assertSame(settlingIn.apply(7).equilibrium(1, 1.3), july);
            }
        }
        assertSame(year.equilibrium(1, 1.3), july);
    }

    @Test
    void theRateThatTakesGmacsOflIsBelowFofl() {
        SeasonalYear year = year(new SeasonalCalendar(
                new double[] {0.5, 0.5}, new boolean[2], 1, 1, 1, List.of(fishing(0, 0), fishing(1, 0)), null));
        ControlRule rule = ControlRule.atRate(
                new PerRecruit(year, Spawning.MMB),
                1.5,
                new ControlRule.Slope(0.1, 0.25, true, ControlRule.Search.GMACS, ControlRule.OflEquation.GMACS));
        ControlRule.Limit open = rule.limit(JULY, 1);
        double rate = rule.rateTaking(JULY, open);
        ProjectedYear males = year.project(JULY, rate, 0).get(0);
        assertThat(rate).isLessThan(open.fOfl());
        assertThat(males.deathsKt(0) + males.deathsKt(1)).isCloseTo(open.oflKt(), within(1e-10));

        ControlRule.Limit closed = rule.limit(JULY, 1000);
        double bycatchKt = year.project(JULY, 0, 0).get(0).deathsKt(1);
        assertThat(rule.rateTaking(JULY, closed)).isZero();
        assertThat(closed.oflKt()).isLessThan(bycatchKt);
    }

    private static void assertSame(List<Numbers> solved, List<Numbers> projected) {
        for (Maturity maturity : Maturity.values()) {
            for (Shell shell : Shell.values()) {
                assertThat(solved.get(0).of(maturity, shell))
                        .containsExactly(projected.get(0).of(maturity, shell), within(1e-10));
            }
        }
    }

    private static SeasonalCalendar.Fishing fishing(int fleet, Integer... seasons) {
        return new SeasonalCalendar.Fishing(
                fleet, 0, List.of(seasons), List.of(seasons), List.of(seasons), ONES, ONES, ONES);
    }

    private static SeasonalYear year(SeasonalCalendar calendar) {
        double[] kg = {0.5, 1, 2};
        Molt molt = new Molt(
                new double[] {0.9, 0.6, 0.3},
                new double[][] {{0.2, 0.7, 0.1}, {0.4, 0.6}, {1}},
                new double[] {0, 0.5, 1},
                false);
        Biology males =
                new Biology(new Timing(0.5, 0.5, 0.5), new Weights(kg, kg), 0.3, 0.2, molt, new double[] {0.8, 0.2, 0});
        List<Gear> fleets = List.of(
                new Gear(1, new double[] {0.1, 0.6, 1}, new double[] {0, 0.1, 0.25}, 0.5),
                new Gear(0.05, ONES, new double[3], 0.8));
        return new SeasonalYear(new PulseYear(List.of(males), new FishingPattern(List.of(fleets), 0)), calendar);
    }
}
