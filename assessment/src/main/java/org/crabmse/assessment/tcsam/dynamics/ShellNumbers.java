package org.crabmse.assessment.tcsam.dynamics;

import static org.crabmse.assessment.kernel.Workspace.SPAN;

import org.crabmse.assessment.kernel.Molt;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.population.Shell;

/** The crab of one sex and shell state on each 1 July of a span of years. Every immature crab has a new shell. */
final class ShellNumbers {
    /** Two rows for each year of the span: the immature, and the mature. */
    final int rows;

    final int bar;

    private final Workspace space;
    private final Dynamics dynamics;
    private final boolean old;
    private final int scratch;

    ShellNumbers(Workspace space, Dynamics dynamics, Shell shell) {
        this.space = space;
        this.dynamics = dynamics;
        old = shell == Shell.OLD;
        rows = space.rows(2 * SPAN);
        bar = space.rows(2 * SPAN);
        scratch = space.rows(1);
    }

    /** Fills the rows of year y of the span, and clears their adjoint. */
    void forward(int year, int y) {
        int bins = space.bins;
        int july = dynamics.july + 2 * year * bins;
        int young = rows + 2 * y * bins;
        if (old) {
            dynamics.newShell(year, scratch);
            System.arraycopy(space.cells, july + bins, space.cells, young + bins, bins);
            Molt.KERNEL.addRow(space, -1, scratch, young + bins);
        } else {
            System.arraycopy(space.cells, july, space.cells, young, bins);
            dynamics.newShell(year, young + bins);
        }
        space.clear(bar + 2 * y * bins, 2);
    }

    /** Adds to the two rows of that 1 July's adjoint, and to that of its new shell crab. */
    void backward(int year, int y, int julyBar) {
        int bins = space.bins;
        int youngBar = bar + 2 * y * bins;
        int row = old ? bins : 0;
        Molt.KERNEL.addRow(space, 1, youngBar + row, julyBar + row);
        dynamics.addNewShellBar(year, old ? -1 : 1, youngBar + bins);
    }
}
