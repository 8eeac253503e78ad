package org.crabmse.assessment.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crabmse.testing.Fixtures.shared;

import java.nio.file.Path;
import org.crabmse.assessment.ModelFamilies;
import org.crabmse.assessment.diagnostics.AssessmentPlan;
import org.crabmse.assessment.diagnostics.StockReferencePoints;
import org.crabmse.study.stock.StockReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The objectives are those in the first lines of TCSAM02's pin files. */
class LaterAssessmentsIT {
    @ParameterizedTest
    @CsvSource({"tanner-2021, 6089.241409", "tanner-2023, 3142.769944"})
    void aFitFromTheStartValuesReachesThePinAndHasStandardErrors(String set, double objective) {
        AssessmentResults results = AssessmentResults.fit(
                ModelFamilies.modelOf(
                        StockReader.readAtStart(shared("data/" + set).toString(), Path.of(""))),
                AssessmentPlan.ONE_FIT,
                new StockReferencePoints(),
                step -> {});

        assertThat(results.converged()).isTrue();
        assertThat(results.objective()).isCloseTo(objective, within(1e-4));
        assertThat(results.checks().warnings()).isEmpty();
    }
}
