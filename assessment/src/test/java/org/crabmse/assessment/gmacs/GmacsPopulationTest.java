package org.crabmse.assessment.gmacs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crabmse.testing.Fixtures.number;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.commons.csv.CSVRecord;
import org.crabmse.assessment.model.YearData;
import org.crabmse.population.RateAverage;
import org.crabmse.study.gmacs.GmacsFolder;
import org.crabmse.study.gmacs.GmacsStock;
import org.crabmse.study.gmacs.files.ParameterFile;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.GmacsAssessment;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Standing;
import org.crabmse.study.stock.Stock;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Validation: the reference points of a fit against those that GMACS printed. */
class GmacsPopulationTest {
    /** In percent. GMACS prints nine digits, and its own search for F35 stops at about as many. */
    private static final double ALLOWED = 1e-4;

    /** Both ways of asking: of the estimates as a refit does, and of the stock that is written from them. */
    @ParameterizedTest
    @ValueSource(strings = {"SMBKC", "EAG", "BBRKC", "snow", "Tanner"})
    void referencePointsAreGmacsAtTheFitAndAwayFromIt(String name) throws IOException {
        Stock stock = GmacsFolder.read(Fixtures.shared("data/gmacs/" + name));
        GmacsAssessment gmacs = Objects.requireNonNull(stock.gmacs());
        Convention convention = new Convention(new History(stock));
        for (CSVRecord printed : Fixtures.csv(Fixtures.shared("expected/gmacs/" + name + "/reference_points.csv"))) {
            double[] values = ParameterFile.read(
                    Fixtures.shared("expected/gmacs/" + name + "/" + printed.get("parameters") + ".par"),
                    gmacs.inputs());
            EvaluatedModel estimates = EvaluatedModel.of(gmacs.inputs(), values);
            History written = new History(GmacsStock.of(name, gmacs.withParameters(values), estimates));
            // Our rate is that on the most selected size.
            double scale = Standing.of(written, new Convention(written))
                    .rule()
                    .year()
                    .directedGear(1)
                    .rate();
            for (Standing ours :
                    List.of(standing(stock, estimates, convention), Standing.of(written, new Convention(written)))) {
                assertThat(ours.unfishedKt()).isCloseTo(number(printed, "unfished_mmb_kt"), withinPercentage(ALLOWED));
                assertThat(ours.limit().bMsyKt()).isCloseTo(number(printed, "bmsy_kt"), withinPercentage(ALLOWED));
                assertThat(ours.rule().fMsy() * scale).isCloseTo(number(printed, "fmsy"), withinPercentage(ALLOWED));
                assertThat(ours.status()).isCloseTo(number(printed, "mmb_over_bmsy"), withinPercentage(ALLOWED));
                assertThat(ours.limit().fOfl() * scale).isCloseTo(number(printed, "fofl"), withinPercentage(ALLOWED));
                assertThat(ours.limit().oflKt()).isCloseTo(number(printed, "ofl_kt"), withinPercentage(ALLOWED));
            }
        }
    }

    /** EAG's year of growth is the last, and its gear is averaged over the last 12: GMACS would have no F35 at all. */
    @Test
    void closuresLeaveF35WhereOpenYearsWouldPutIt() {
        Stock stock = GmacsFolder.read(Fixtures.shared("data/gmacs/EAG"));
        assertThat(f35After(stock, List.of("Directed_Fishery")))
                .isCloseTo(f35After(stock, List.of()), withinPercentage(1e-6))
                .isBetween(0.5, 0.6);
    }

    private static double f35After(Stock stock, List<String> closed) {
        GmacsModel model = new GmacsModel(stock, 15);
        for (int year = 0; year < 15; year++) {
            model.append(new YearData(closed, List.of(), List.of()));
        }
        return standing(stock, model.estimates(), new Convention(new History(stock)))
                .rule()
                .fMsy();
    }

    private static Standing standing(Stock stock, EvaluatedModel estimates, Convention convention) {
        return Standing.of(new GmacsPopulation(stock, estimates).state(RateAverage.MEAN), convention);
    }
}
