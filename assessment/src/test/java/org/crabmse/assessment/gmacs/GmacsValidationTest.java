package org.crabmse.assessment.gmacs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.study.gmacs.inputs.ObservedData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the results of GMACS itself, for the published runs. */
class GmacsValidationTest {
    @ParameterizedTest
    @CsvSource({"snow-2024, -22379.990801", "snow-2025, -19197.428529"})
    void theLaterSnowCrabRunsHaveTheirPublishedObjectives(String name, double objective) {
        assertThat(new GmacsModel(PublishedRuns.of(name), 0).estimates().objective())
                .isCloseTo(objective, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"SMBKC", "EAG", "BBRKC", "snow", "Tanner"})
    void componentsPredictionsAndYearsAreGmacssAtTheFitAndAwayFromIt(String name) throws IOException {
        for (String point : List.of("fitted", "perturbed")) {
            EvaluatedModel model = PublishedRuns.at(name, point);
            int column = point.equals("fitted") ? 0 : 1;
            Map<String, Double> terms = new HashMap<>(Map.of("objective", model.objective()));
            model.components().forEach((component, value) -> terms.put(component.name(), value));
            for (String[] row : PublishedRuns.table(name, "objective_components.csv")) {
                assertThat(terms.get(row[0]))
                        .as("%s %s", point, row[0])
                        .isCloseTo(
                                Double.parseDouble(row[2 + column]),
                                within(1e-6 + column * 1e-8 * Math.abs(model.objective())));
            }
            for (String[] row : PublishedRuns.table(name, "predicted.csv")) {
                assertClose(predicted(model, row[0], Integer.parseInt(row[1]) - 1), row[3 + column], 1e-7);
            }
            for (String[] row : PublishedRuns.table(name, "years.csv")) {
                int year = Integer.parseInt(row[1]);
                if (row[0].equals(point) && year <= model.lastYear()) {
                    assertClose(model.matureBiomass(year), row[2], 1e-7);
                    assertClose(model.recruits(Sex.MALE, year), row[3], 1e-7);
                    assertClose(allCrab(model, year), row[5], 1e-7);
                }
            }
        }
    }

    /** Of males in the last year and one class: M, molting, G(class, class + 1), recruits in class 1, and fleet 1's curves. */
    @ParameterizedTest
    @CsvSource({
        "SMBKC,  1, 0.23, 0.7746171, 0.7794, 1, 1, 6.35097e-4, 1642584, 0.3171619, 29968.04055",
        "EAG,    9, 0.22, 0.3620189, 0.0946873, 0.2035598, 0.8659112, 0.9932004, 9318.824, 0.1510233, 19431.85939",
        "BBRKC,  9, 0.2377612, 0.954899, 0.003662326, 0.2666946, 0.3589002, 3.053055e-6, 4.217068e7, 6.668501e-7, 527886.9104",
        "snow,   9, 0.2929825, 1, 0.0067706, 0.322393, 2.297675e-4, 3.273528e-7, 8015557, 5.274394e-10, 246036.382",
        "Tanner, 9, 0.2577025, 1, 1.421575e-6, 0.2993202, 0.00117264, 1.307466e-9, 2063.225, 5.811732e-13, 81815229.2"
    })
    void eachStepHasItsKnownValue(ArgumentsAccessor row) {
        EvaluatedModel model = PublishedRuns.at(row.getString(0), "fitted");
        int i = row.getInteger(1);
        int year = model.lastYear();
        GmacsModel start = new GmacsModel(PublishedRuns.of(row.getString(0)).atStartValues(), 0);
        double[] steps = {
            model.naturalMortality(Sex.MALE, Maturity.MATURE, year)[i],
            model.molting(Sex.MALE, year)[i],
            model.growth(Sex.MALE, year)[i][i + 1],
            model.recruitSizes(Sex.MALE)[0],
            model.selectivity(Sex.MALE, 0, year)[i],
            model.retention(Sex.MALE, 0, year)[i],
            allCrab(model, year + 1),
            model.predictedShares(0, 0)[i],
            start.newObjective().value(start)
        };
        for (int step = 0; step < steps.length; step++) {
            assertClose(steps[step], row.getString(2 + step), 1e-5);
        }
    }

    private static double predicted(EvaluatedModel model, String component, int row) {
        ObservedData data = model.inputs().data();
        return component.startsWith("index")
                ? model.predicted(data.indices().get(row))
                : model.predicted(data.catches()
                        .get(Integer.parseInt(component.substring("catch_".length())) - 1)
                        .get(row));
    }

    private static double allCrab(EvaluatedModel model, int year) {
        return Arrays.stream(Sex.values(), 0, model.inputs().dimensions().sexes())
                .map(sex -> model.numbers(sex, year))
                .mapToDouble(crab -> crab.total(Maturity.MATURE) + crab.total(Maturity.IMMATURE))
                .sum();
    }

    private static void assertClose(double actual, String expected, double share) {
        assertThat(actual).isCloseTo(Double.parseDouble(expected), withinPercentage(100 * share));
    }
}
