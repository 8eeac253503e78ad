package org.crabmse.assessment.gmacs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crabmse.assessment.model.Objective;
import org.crabmse.assessment.model.ObjectiveComponent;
import org.crabmse.assessment.model.ParameterLabel;
import org.crabmse.assessment.model.ParameterVector;
import org.crabmse.assessment.model.YearData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Made-up models, which between them have every option. */
class GmacsOptionsTest {
    /** By seed of {@link RandomModel}. The values are from a separate program, in Python, given the models' files. */
    private static final double[][] OBJECTIVES = {
        {3, 525.4415229},
        {5, 1009.0435827},
        {6, 3992.7714701},
        {7, 2171.4767413},
        {8, 2644.7202329},
        {9, 1697.0875514},
        {10, 401240.1011825},
        {11, 975.7897827},
        {12, 1665.1835250},
        {13, 262.2811657},
        {14, 367268.4560424},
        {15, 1593.1573558},
        {16, 303745.4059969},
        {19, 1968.1440298},
        {20, 659.1642341},
        {23, 3095.7731528},
        {25, 2950.1327444},
        {28, 463770.6436916},
        {29, 407980.9956629},
        {30, 2906.2457453},
        {32, 1817.4420229},
        {33, 553.1963771},
        {34, 617.3051679},
        {35, 6863.8085799},
        {36, 721.8590808},
        {37, 1414.8067802},
        {39, 1166.2406557},
        {40, 544.8559609},
        {41, 1094.7650949},
        {42, 66595.1195585}
    };

    static IntStream seeds() {
        return Arrays.stream(OBJECTIVES).mapToInt(pair -> (int) pair[0]);
    }

    static IntStream someSeeds() {
        return seeds().limit(12);
    }

    @Test
    void theObjectiveIsThatOfASeparateProgram() {
        for (double[] pair : OBJECTIVES) {
            GmacsModel model = new GmacsModel(RandomModel.of((int) pair[0]), 0);
            Objective objective = model.newObjective();
            double allowed = 1e-6 + 1e-8 * Math.abs(pair[1]);
            assertThat(model.estimates().objective()).as("seed %s", pair[0]).isCloseTo(pair[1], within(allowed));
            assertThat(objective.value(model)).isCloseTo(pair[1], within(allowed));
            assertThat(objective.components(model).stream()
                            .mapToDouble(ObjectiveComponent::value)
                            .sum())
                    .isCloseTo(pair[1], within(allowed));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theGradientIsThatOfFiniteDifferences(int seed) {
        GmacsModel model = new GmacsModel(RandomModel.of(seed), 0);
        Objective objective = model.newObjective();
        ParameterVector parameters = model.parameters();
        double[] theta = parameters.values();
        int[] free = parameters.free(Integer.MAX_VALUE);
        // Off the logits' mean of 0, so that the terms which hold it have slopes.
        Arrays.stream(free).forEach(i -> theta[i] += 1e-3 * parameters.stepLimit(i));
        double[] gradient = gradient(model);
        double rounding = 1e-7 * Math.abs(objective.value(model));
        for (int i : free) {
            double value = theta[i];
            double step = 1e-6 * parameters.stepLimit(i);
            theta[i] = value + step;
            double up = objective.value(model);
            theta[i] = value - step;
            double slope = (up - objective.value(model)) / (2 * step);
            theta[i] = value;
            assertThat(gradient[i])
                    .as("position %d", i)
                    .isCloseTo(slope, within(1e-5 * Math.abs(slope) + rounding / parameters.stepLimit(i)));
        }
    }

    @ParameterizedTest
    @MethodSource("someSeeds")
    void appendedYearsGiveTheModelThatTheirInputsWould(int seed) {
        GmacsModel history = new GmacsModel(RandomModel.of(seed), 4);
        double before = history.newObjective().value(history);
        SimulatedYears years = new SimulatedYears(history, true, seed);
        GmacsModel model = history.copy();
        Objective objective = model.newObjective();
        YearData lost = years.next(false);
        YearData closed = years.next(true);
        YearData prompt = years.next(false);
        YearData late = new YearData(
                prompt.closedFleets(),
                Stream.concat(
                                prompt.totals().stream(),
                                lost.totals().stream()
                                        .map(row -> new YearData.Total(row.series(), row.value(), row.cv(), 2)))
                        .toList(),
                Stream.concat(
                                prompt.sizes().stream(),
                                lost.sizes().stream()
                                        .map(row ->
                                                new YearData.Sizes(row.series(), row.sampleSize(), row.counts(), 2)))
                        .toList());
        for (YearData year : List.of(new YearData(List.of(), List.of(), List.of()), closed, late, years.next(false))) {
            model.append(year)
                    .forEach(added -> model.parameters().values()[added.position()] = added.mean() < 0 ? 0.01 : 0);
            GmacsModel afresh = new GmacsModel(model.assessment(), 0);
            double value = afresh.newObjective().value(afresh);
            assertThat(objective.value(model)).isCloseTo(value, within(1e-10 * Math.abs(value)));
            assertThat(model.parameters().free())
                    .hasSameSizeAs(afresh.parameters().free());
            double[] gradient = gradient(model);
            double[] expected = gradient(afresh);
            for (ParameterLabel label : afresh.labels()) {
                if (afresh.parameters().estimated(label.position())) {
                    double slope = expected[label.position()];
                    assertThat(gradient[
                                    model.recorded().processes().parameters().position(label.name())])
                            .as(label.name())
                            .isCloseTo(slope, within(1e-7 * (1 + Math.abs(slope))));
                }
            }
        }
        assertThat(objective.value(history))
                .as("the original, in the copy's scratch")
                .isEqualTo(before);
        assertThatThrownBy(() -> model.append(closed)).hasMessageContaining("no room");
    }

    @ParameterizedTest
    @MethodSource("someSeeds")
    void theNewestYearsGradientIsWhatItsDataAddToThePriors(int seed) {
        GmacsModel without = new GmacsModel(RandomModel.of(seed), 1);
        GmacsModel with = without.copy();
        with.append(new SimulatedYears(without, true, seed).next(false));
        without.append(new YearData(List.of(), List.of(), List.of()));
        double[] all = gradient(with);
        double[] old = gradient(without);
        double[] newest = new double[all.length];
        Objective objective = with.newObjective();
        objective.gradient(with, newest);
        objective.newestYearGradient(with, 0, 20, newest);
        double[] prior = with.priorGradient();
        for (int i : with.parameters().free()) {
            assertThat(newest[i]).isCloseTo(all[i] - old[i] + prior[i], within(1e-8 * (1 + Math.abs(all[i]))));
        }
    }

    @Test
    void aFixedValueThatIsChangedTakesEffect() {
        GmacsModel model = new GmacsModel(RandomModel.of(seeds().findFirst().orElseThrow()), 0);
        Objective objective = model.newObjective();
        double before = objective.value(model);
        model.labels().stream()
                .filter(label -> !model.parameters().estimated(label.position()))
                .forEach(label -> model.parameters().values()[label.position()] *= 1.01);
        GmacsModel afresh = new GmacsModel(model.assessment(), 0);
        assertThat(objective.value(model))
                .isNotEqualTo(before)
                .isCloseTo(afresh.estimates().objective(), within(1e-7));
    }

    private static double[] gradient(GmacsModel model) {
        double[] gradient = new double[model.parameters().size()];
        model.newObjective().gradient(model, gradient);
        return gradient;
    }
}
