package org.crabmse.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DynamicsTest {
    private static final SizeBins BINS = new SizeBins(new double[] {40, 50, 60, 72, 85, 100, 120, 140});

    static Stream<Biology> lifeHistories() {
        List<Timing> timings = List.of(
                new Timing(0.6, 0.6, 0.6),
                new Timing(0.3, 0.6, 0.9),
                new Timing(0.8, 0.5, 0.1),
                new Timing(0.4, 0.1, 0.7));
        return timings.stream().flatMap(timing -> Stream.of(biology(timing, true), biology(timing, false)));
    }

    @ParameterizedTest
    @MethodSource("lifeHistories")
    void equilibriumIsWhereALongProjectionEnds(Biology biology) {
        List<Gear> fleets = fleets(0.5);
        Numbers july = Numbers.empty(BINS.count());
        for (int year = 0; year < 300; year++) {
            july = biology.project(july, fleets, 1).next();
        }
        Numbers solved = Equilibrium.perRecruit(biology, Gear.totalDeathRate(fleets, BINS.count()));
        for (Maturity maturity : Maturity.values()) {
            for (Shell shell : Shell.values()) {
                assertThat(solved.of(maturity, shell)).containsExactly(july.of(maturity, shell), within(1e-12));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("lifeHistories")
    void capturedIsRetainedPlusDiscardedAndDeadIsRetainedPlusHandled(Biology biology) {
        Numbers july = Equilibrium.perRecruit(biology, new double[BINS.count()]);
        Season season = biology.project(july, fleets(0.7), 1);
        double dead = 0;
        for (int fleet = 0; fleet < 2; fleet++) {
            double retained = season.caughtKt(fleet, Fate.RETAINED);
            double discarded = season.caughtKt(fleet, Fate.DISCARDED);
            assertThat(season.caughtKt(fleet, Fate.CAPTURED))
                    .isPositive()
                    .isCloseTo(retained + discarded, within(1e-14));
            assertThat(season.caughtKt(fleet, Fate.DEAD))
                    .isCloseTo(retained + fleets(1).get(fleet).handlingMortality() * discarded, within(1e-14));
            dead += season.caughtKt(fleet, Fate.DEAD);
        }
        CatchCurve.Point point = new CatchCurve(List.of(biology), List.of(july), pattern()).at(0.7);
        assertThat(point.deathsKt()).isCloseTo(dead, within(1e-13));
        assertThat(point.retainedKt()).isCloseTo(season.caughtKt(0, Fate.RETAINED), within(1e-13));
    }

    @ParameterizedTest
    @MethodSource("lifeHistories")
    void f35LeavesThirtyFivePercentOfUnfishedBiomass(Biology biology) {
        Tier3 tier3 = new Tier3(List.of(biology), pattern());
        Numbers july = Equilibrium.perRecruit(biology, pattern().deathRate(0, tier3.f35()));
        assertThat(biology.project(july, fleets(tier3.f35()), 1).matingBiomassKt() / tier3.b100Kt(1))
                .isCloseTo(0.35, within(1e-9));
        assertThat(tier3.limit(List.of(july), 0.9).fOfl()).isEqualTo(tier3.f35());
        assertThat(tier3.limit(List.of(july), 2).fOfl()).isStrictlyBetween(0.0, tier3.f35());
        assertThat(tier3.limit(List.of(july), 50).fOfl()).isZero();
    }

    @Test
    void catchSlopesAgreeWithDifferences() {
        Biology biology = biology(new Timing(0.6, 0.6, 0.6), true);
        CatchCurve curve = new CatchCurve(
                List.of(biology), List.of(Equilibrium.perRecruit(biology, new double[BINS.count()])), pattern());
        assertThat(curve.at(0.5).retainedSlope())
                .isCloseTo((curve.at(0.50001).retainedKt() - curve.at(0.49999).retainedKt()) / 2e-5, within(1e-8));
        assertThat(curve.at(0.5).deathsSlope())
                .isCloseTo((curve.at(0.50001).deathsKt() - curve.at(0.49999).deathsKt()) / 2e-5, within(1e-8));
    }

    @Test
    void aDirectedFleetClosedInAllRecentYearsKeepsItsLastOpenGear() {
        FishingPattern.Past past = (sex, fleet, year) -> fleet == 0 && year > 2003
                ? Gear.closed(BINS.count())
                : fleets(0.3).get(fleet);
        FishingPattern pattern =
                FishingPattern.recent(past, new FishingPattern.Span(1, 2, 0, 2000, 2020, 5), RateAverage.MEAN);
        assertThat(pattern.deathRate(0, 1)).containsExactly(pattern().deathRate(0, 1), within(1e-12));
    }

    private static Biology biology(Timing timing, boolean terminal) {
        double[] kg = {0.05, 0.1, 0.2, 0.3, 0.5, 0.8, 1.3};
        Molt molt = new Molt(
                new double[] {1, 1, 0.9, 0.8, 0.7, 0.5, 0.3},
                new GammaGrowth(40, 52, 120, 140, 1.5, 3).matrix(BINS),
                new double[] {0, 0.05, 0.1, 0.3, 0.6, 1, 1},
                terminal);
        return new Biology(timing, new Weights(kg, kg), 0.25, 0.2, molt, new double[] {0.6, 0.3, 0.1, 0, 0, 0, 0});
    }

    private static List<Gear> fleets(double directedRate) {
        double[] selectivity = {0.01, 0.05, 0.2, 0.5, 0.8, 0.95, 1};
        return List.of(
                new Gear(directedRate, selectivity, new double[] {0, 0, 0, 0.1, 0.6, 1, 1}, 0.3),
                new Gear(0.02, selectivity, new double[7], 0.8));
    }

    private static FishingPattern pattern() {
        return new FishingPattern(List.of(fleets(1)), 0);
    }
}
