package org.crabmse.assessment.tcsam.dynamics;

import static org.crabmse.assessment.kernel.Workspace.SPAN;

import org.crabmse.assessment.kernel.Exposure;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.assessment.tcsam.dynamics.NaturalMortality.Leg;
import org.crabmse.population.Maturity;
import org.crabmse.study.stock.Group;
import org.jspecify.annotations.Nullable;

/** The {@link Exposure} of some crab of one sex, over a span of years. */
final class ExposedNumbers {
    final int rows;
    final int bar;

    private final SexModel sex;
    private final Workspace space;
    private final Group crab;

    /** By year. Crab that are left out of the group have a survival of 0. */
    private final int[] youngLegs;

    private final int[] oldLegs;

    /** Absent if the group has both shell states. */
    private final @Nullable ShellNumbers ofShell;

    ExposedNumbers(SexModel sex, Workspace space, Group crab, int capacity) {
        this.sex = sex;
        this.space = space;
        this.crab = crab;
        rows = space.rows(2 * SPAN);
        bar = space.rows(2 * SPAN);
        youngLegs = new int[capacity];
        oldLegs = new int[capacity];
        ofShell = crab.shell() == null ? null : new ShellNumbers(space, sex.dynamics, crab.shell());
    }

    void bind(int year) {
        youngLegs[year] = crab.has(Maturity.IMMATURE) ? sex.dynamics.youngM[year].leg(Leg.TO_FISHERY) : space.idle;
        oldLegs[year] = crab.has(Maturity.MATURE) ? sex.dynamics.oldM[year].leg(Leg.TO_FISHERY) : space.idle;
    }

    void forward(int firstYear, int years) {
        int row = firstYear * space.bins;
        for (int y = 0; ofShell != null && y < years; y++) {
            ofShell.forward(firstYear + y, y);
        }
        Exposure.KERNEL.forward(
                space, firstYear, years, youngLegs, oldLegs, numbers(row), sex.kg, sex.fishing.exposure + row, rows);
    }

    void backward(int firstYear, int years) {
        int row = firstYear * space.bins;
        Exposure.KERNEL.backward(
                space,
                firstYear,
                years,
                youngLegs,
                oldLegs,
                numbers(row),
                sex.kg,
                sex.fishing.exposure + row,
                sex.fishing.exposureSlope + row,
                bar,
                ofShell == null ? sex.dynamics.beforeFisheryBar : ofShell.bar,
                sex.fishing.deathRateBar);
        for (int y = 0; ofShell != null && y < years; y++) {
            ofShell.backward(firstYear + y, y, sex.dynamics.julyBar + 2 * y * space.bins);
        }
    }

    private int numbers(int row) {
        return ofShell == null ? sex.dynamics.beforeFishery + 2 * row : ofShell.rows;
    }
}
