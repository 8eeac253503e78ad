package org.crabmse.assessment;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.assessment.model.Objective;

/** What every family promises of its gradient once C2 has compiled it. */
public final class WarmGradients {
    private WarmGradients() {}

    /** It allocates nothing, and has the bits of the first. */
    public static void assertFreeAndRepeatable(AssessmentModel model) {
        Objective objective = model.newObjective();
        double[] cold = new double[model.parameters().size()];
        double[] warm = cold.clone();
        objective.gradient(model, cold);
        assertThat(allocatedWhenWarm(() -> objective.gradient(model, warm))).isZero();
        assertThat(warm).containsExactly(cold);
    }

    /** In bytes. Vectors are objects until C2 has compiled their kernel, and never after. */
    private static long allocatedWhenWarm(Runnable work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = 1;
        for (int round = 0; allocated > 0 && round < 2000; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 20; i++) {
                work.run();
            }
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
        }
        return allocated;
    }
}
