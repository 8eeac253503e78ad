package org.crabmse.assessment.tcsam;

import org.crabmse.assessment.TestStocks;
import org.crabmse.assessment.WarmGradients;
import org.junit.jupiter.api.Test;

/** The gradient as users run it: under C2, and on vectors where the machine has them. */
class GradientC2Test {
    @Test
    void aWarmGradientAllocatesNothingAndHasTheBitsOfAColdOne() {
        WarmGradients.assertFreeAndRepeatable(new TcsamModel(TestStocks.tanner(), 0));
    }
}
