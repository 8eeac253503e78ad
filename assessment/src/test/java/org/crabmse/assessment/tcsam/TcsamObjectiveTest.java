package org.crabmse.assessment.tcsam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.crabmse.assessment.TestStocks;
import org.crabmse.assessment.model.NewDeviation;
import org.crabmse.assessment.model.Objective;
import org.crabmse.assessment.model.ParameterVector;
import org.crabmse.assessment.model.YearData;
import org.crabmse.assessment.tcsam.dynamics.TcsamPopulation;
import org.crabmse.assessment.tcsam.parameters.TcsamParameters;
import org.crabmse.population.FishingPattern;
import org.crabmse.population.Numbers;
import org.crabmse.population.RateAverage;
import org.crabmse.population.Sex;
import org.crabmse.population.Tier3;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Stock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TcsamObjectiveTest {
    static Stream<Stock> stocks() {
        return Stream.concat(
                OptionStocks.all(),
                Stream.of(
                        TestStocks.tanner(),
                        TestStocks.small(),
                        TestStocks.malesOnly(),
                        TestStocks.tabled(),
                        TestStocks.tabledPlain(),
                        TestStocks.timed(0.7, 0.5, 0.2),
                        TestStocks.timed(0.4, 0.9, 0.2),
                        TestStocks.timed(0.4, 0.1, 0.4)));
    }

    static Stream<Stock> stocksAndOtherLikelihoods() {
        return Stream.concat(stocks(), Stream.of(OptionStocks.dirichletAndOgive()));
    }

    /** Every process's adjoint is reached through the parameters that drive it. */
    @ParameterizedTest
    @MethodSource("stocksAndOtherLikelihoods")
    void theGradientAgreesWithDifferencesForEveryParameter(Stock stock) {
        TcsamModel model = new TcsamModel(stock, 3);
        TcsamObjective objective = new TcsamObjective(model);
        model.append(repeatLastData(stock, List.of()));
        model.append(repeatLastData(stock, List.of(stock.fleets().get(0).name())));
        model.append(repeatLastData(stock, List.of()));
        ParameterVector parameters = model.parameters();
        double[] theta = parameters.values();
        moveAtRandom(parameters);
        double[] gradient = new double[parameters.size()];
        objective.gradient(model, gradient);
        for (TcsamParameters.Block block : model.schedule.parameters.blocks()) {
            for (int position : block.definition().phase() > 0 ? block.positions() : new int[0]) {
                double at = theta[position];
                double step = 1e-5 * parameters.stepLimit(position);
                theta[position] = at + step;
                double up = objective.value(model);
                theta[position] = at - step;
                double difference = (up - objective.value(model)) / (2 * step);
                theta[position] = at;
                assertThat(gradient[position])
                        .as(block.name())
                        .isCloseTo(
                                difference,
                                within(2e-6 * Math.abs(difference) + 1e-4 / parameters.stepLimit(position)));
            }
        }
    }

    /** The histories are the plain population model's own predictions. */
    @ParameterizedTest
    @MethodSource("stocks")
    void theTunedPredictionsMeetDataMadeByThePlainModel(Stock stock) {
        TcsamModel model = new TcsamModel(stock, 0);
        assertThat(model.newObjective().components(model))
                .filteredOn(
                        part -> part.group().equals("fisheries") || part.group().equals("surveys"))
                .isNotEmpty()
                .allSatisfy(part -> assertThat(part.value()).as(part.name()).isCloseTo(0, within(1e-5)));
    }

    @ParameterizedTest
    @MethodSource("stocks")
    void theTunedDynamicsAgreeWithThePlainInEveryYear(Stock stock) {
        TcsamModel model = new TcsamModel(stock, 0);
        Objective objective = model.newObjective();
        assertAgreesWithPlain(model, objective);
        moveAtRandom(model.parameters());
        assertAgreesWithPlain(model, objective);
    }

    private static void assertAgreesWithPlain(TcsamModel model, Objective objective) {
        Stock stock = model.fittedStock();
        objective.project(model);
        TcsamPopulation tuned = (TcsamPopulation) objective.population(model);
        History plain = new History(stock);
        for (Sex sex : stock.sexes()) {
            double[][] growth = plain.model()
                    .biology(stock.lastYear())
                    .get(sex.ordinal())
                    .molt()
                    .growth();
            for (int bin = 0; bin < growth.length; bin++) {
                assertThat(tuned.biology().get(sex.ordinal()).molt().growth()[bin])
                        .containsExactly(growth[bin], within(1e-8));
            }
            for (int year = stock.firstYear(); year <= stock.lastYear(); year++) {
                Numbers actual = tuned.july(year + 1).get(sex.ordinal());
                Numbers expected = plain.july(year + 1).get(sex.ordinal());
                assertThat(actual.immatureNew()).containsExactly(expected.immatureNew(), within(1e-6));
                assertThat(actual.matureNew()).containsExactly(expected.matureNew(), within(1e-6));
                assertThat(actual.matureOld()).containsExactly(expected.matureOld(), within(1e-6));
                assertThat(tuned.meanMatingBiomassKt(sex, new int[] {year}))
                        .isCloseTo(plain.matingBiomassKt(sex, year), within(1e-6));
            }
        }
        FishingPattern pattern =
                FishingPattern.recent(tuned::gear, stock.patternSpan(stock.lastYear()), RateAverage.MEAN);
        int year = stock.assessmentYear();
        assertThat(new Tier3(tuned.biology(), pattern)
                        .limit(tuned.july(year), 100)
                        .oflKt())
                .isCloseTo(
                        plain.tier3(RateAverage.MEAN)
                                .limit(plain.july(year), 100)
                                .oflKt(),
                        within(1e-6));
    }

    @Test
    void anObjectiveRemembersNothingOfAnotherModelEvenOneThatOverflowed() {
        TcsamModel model = new TcsamModel(TestStocks.small(), 1);
        double[] first = new double[model.parameters().values().length];
        double[] again = first.clone();
        TcsamObjective objective = new TcsamObjective(model);
        objective.gradient(model, first);
        TcsamModel other = model.copy();
        other.append(repeatLastData(model.stock(), List.of()));
        other.parameters().values()[TestStocks.position(other, "log_recruits")] = 1e6;
        objective.gradient(other, again.clone());
        assertThat(objective.value(other)).isNaN();
        objective.gradient(model, again);
        assertThat(again).containsExactly(first);
    }

    @ParameterizedTest
    @MethodSource("stocksAndOtherLikelihoods")
    void theShortCutForNewDeviationsIsRightAndLeavesNothingBehind(Stock stock) {
        TcsamModel model = new TcsamModel(stock, 1);
        List<NewDeviation> added = model.append(repeatLastData(stock, List.of()));
        moveAtRandom(model.parameters());
        int size = model.parameters().size();
        double[] whole = new double[size];
        double[] newest = new double[size];
        double[] found = new double[size];
        Objective objective = model.newObjective();
        objective.gradient(model, whole);
        objective.newestYearGradient(model, 0, 0, newest);

        objective.newDeviationsGradient(model, found);
        assertThat(added)
                .isNotEmpty()
                .allSatisfy(deviation ->
                        assertThat(deviation.slope(found)).isCloseTo(deviation.slope(newest), within(1e-8)));
        objective.newestYearGradient(model, 0, 0, found);
        assertThat(found).containsExactly(newest);
        objective.newDeviationsGradient(model, found);
        objective.gradient(model, found);
        assertThat(found).containsExactly(whole);
    }

    /** Each estimated value moves a little towards the middle of its range. */
    private static void moveAtRandom(ParameterVector parameters) {
        double[] theta = parameters.values();
        Random random = new Random(7);
        for (int position : parameters.free()) {
            theta[position] += 0.04
                    * parameters.stepLimit(position)
                    * random.nextDouble()
                    * (theta[position] > (parameters.lower(position) + parameters.upper(position)) / 2 ? -1 : 1);
        }
    }

    private static YearData repeatLastData(Stock stock, List<String> closed) {
        return new YearData(
                closed,
                stock.data().totals().stream()
                        .map(series -> new YearData.Total(
                                series.label(),
                                series.rows().get(series.rows().size() - 1).value(),
                                0.2))
                        .toList(),
                stock.data().sizes().stream()
                        .map(series -> new YearData.Sizes(
                                series.label(),
                                50,
                                series.rows().get(series.rows().size() - 1).counts()))
                        .toList());
    }
}
