package org.crabmse.assessment.gmacs;

import org.crabmse.assessment.WarmGradients;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The gradient as users run it: under C2, and on vectors where the machine has them. */
class GmacsGradientC2Test {
    @ParameterizedTest
    @ValueSource(strings = {"EAG", "BBRKC", "snow-2024"})
    void aWarmGradientAllocatesNothingAndHasTheBitsOfAColdOne(String name) {
        WarmGradients.assertFreeAndRepeatable(new GmacsModel(PublishedRuns.of(name), 0));
    }
}
