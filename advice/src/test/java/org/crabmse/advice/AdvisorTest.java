package org.crabmse.advice;

import static java.lang.StrictMath.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.crabmse.events.Estimates;
import org.crabmse.population.RateAverage;
import org.crabmse.study.Management;
import org.crabmse.study.input.Binder;
import org.crabmse.study.stock.Federal;
import org.crabmse.study.stock.HistoricalState;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.PopulationState;
import org.crabmse.study.stock.StockReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a stock of two bins, whose figures can be worked out by hand. */
class AdvisorTest {
    private static final double M = 0.2;
    private static final double RECRUITS = 10;

    /** Recruits arrive mature in the large bin, weigh 2 kg and never molt. All are kept, and the fishery opens the year. */
    private static final String STOCK = """
            name: by hand
            first_year: 1700
            assessment_year: 2000
            size_edges_mm: [50, 100, 150]
            sexes: [male]
            timing: {fishery: 0, mating: 0.5}
            weights: [{kg: [1, 2]}]
            tables: {large: [0, 1], all: [1, 1], none: [0, 0]}
            recruitment: [{log_millions: [%s], sizes: large}]
            natural_mortality: [{per_year: [%s]}]
            fixed_growth: [{rows: [[1], [1]], terminal_molt: false}]
            maturity: [{chance: large}]
            fleets: [{name: pots, periods: [{log_rate: [-1], selectivity: large, retention: all, handling_mortality: 0.2}]}]
            """.formatted(StrictMath.log(RECRUITS), M);

    /** F35 solves exp(-F) / (1 - exp(-F - M)) = 0.35 / (1 - exp(-M)). */
    private static final double F35 = StrictMath.log((1 - exp(-M)) / 0.35 + exp(-M));

    private static final double B35_KT = 0.35 * 2 * RECRUITS * exp(-M / 2) / (1 - exp(-M));
    private static final double JULY_KT = 2 * RECRUITS / (1 - exp(-M - exp(-1)));
    private static final Offset<Double> CLOSE = within(1e-8);

    private History history;
    private PopulationState population;

    @BeforeEach
    void readTheStock(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("stock.yaml"), STOCK);
        history = new History(StockReader.read("stock.yaml", folder));
        population = new HistoricalState(history, RateAverage.MEAN);
    }

    @Test
    void givesTheReferencePointsOfTheirClosedForm() {
        Estimates estimates = advisor(null).advise(population, 0);
        assertThat(estimates.f35()).isCloseTo(F35, CLOSE);
        assertThat(estimates.b35Kt()).isCloseTo(B35_KT, CLOSE);
        assertThat(estimates.mmbJulyKt()).isCloseTo(JULY_KT, CLOSE);
        assertThat(estimates.mmbKt()).isCloseTo(JULY_KT * exp(-M / 2), CLOSE);
        assertThat(estimates.mmbAverageKt()).isLessThan(JULY_KT * exp(-M / 2 - exp(-1)));
        assertThat(estimates.requireDetail().retainedKg()).isCloseTo(2, CLOSE);
        assertThat(estimates.requireDetail().legalMillions()).isCloseTo(JULY_KT / 2, CLOSE);
    }

    @Test
    void aLargeStockIsFishedAtF35AndASmallOneNotAtAll() {
        Advisor advisor = advisor(null);
        PerceivedStock seen = advisor.perceive(population, 0);
        Estimates large = advisor.advise(seen.withCrab(3, 3));
        assertThat(large.oflKt()).isCloseTo(3 * JULY_KT * (1 - exp(-F35)), CLOSE);
        assertThat(large.requireDetail().oflRetainedKt()).isCloseTo(large.oflKt(), CLOSE);
        assertThat(large.abcKt()).isCloseTo(0.8 * large.oflKt(), CLOSE);
        assertThat(advisor.advise(seen.withLevels(10, 10)).oflKt()).isZero();
    }

    @Test
    void onTheSlopeTheRateFollowsTheBiomassThatItLeaves() {
        Advisor advisor = advisor(null);
        Estimates low = advisor.advise(advisor.perceive(population, 0).withCrab(0.6, 0.6));
        double status = 0.6 * JULY_KT * exp(-M / 2 - low.oflRate()) / B35_KT;
        assertThat(status).isBetween(0.3, 0.9);
        assertThat(low.oflRate()).isCloseTo(F35 * (status - 0.1) / 0.9, within(1e-3));
    }

    @Test
    void aRulesOwnTierReplacesTheStocks() {
        Federal tier4 = Binder.bind(Map.of("tier", 4, "gamma", 2, "years", "1990-1999"), Federal.class);
        Estimates estimates = advisor(tier4).advise(population, 0);
        assertThat(estimates.f35()).isCloseTo(2 * M, CLOSE);
        assertThat(estimates.b35Kt()).isCloseTo(JULY_KT * exp(-M / 2 - exp(-1)), CLOSE);
    }

    private Advisor advisor(Federal ofRule) {
        return new Advisor(Management.USUAL, history, ofRule, true);
    }
}
