package org.crabmse.assessment.gmacs.dynamics;

import java.util.ArrayList;
import java.util.List;
import org.crabmse.assessment.gmacs.tape.Row;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.population.Shell;

/**
 * The crab of one sex, by size class.
 *
 * @param states by maturity state, with the shells together. No rate depends on shell
 * @param shells new and old, where the model has both. They are worked out only if something asks for them
 */
public record Crab(List<Row> states, List<Row> shells) {
    /** From the rows of a model's cells, which has at most two for a sex. */
    static Crab of(List<Row> cells, boolean twoShells) {
        return twoShells ? new Crab(List.of(cells.get(0).plus(cells.get(1))), cells) : new Crab(cells, List.of());
    }

    public Row all() {
        return states.size() == 1 ? states.get(0) : states.get(0).plus(states.get(1));
    }

    /** With one shell state, all crab are new shell. */
    public Row of(Shell shell) {
        if (shells.isEmpty()) {
            return shell == Shell.NEW ? all() : Row.filled(all().size(), 0);
        }
        return shells.get(shell == Shell.NEW ? 0 : 1);
    }

    /** After each state's chances of surviving, of which there are at most two. */
    Crab surviving(List<List<Row>> byState) {
        if (byState.get(0).isEmpty()) {
            return this;
        }
        List<Row> left = new ArrayList<>(2);
        for (int state = 0; state < states.size(); state++) {
            left.add(surviving(states.get(state), byState.get(state)));
        }
        List<Row> leftShells = new ArrayList<>(2);
        for (Row shell : shells) {
            leftShells.add(surviving(shell, byState.get(0)));
        }
        return new Crab(left, leftShells);
    }

    /** Recruits are new shell, and immature where there are two states. */
    Crab withRecruits(Scalar recruits, Row sizes) {
        Row joined = states.get(states.size() - 1).plus(recruits, sizes);
        return new Crab(
                states.size() == 1 ? List.of(joined) : List.of(states.get(0), joined),
                shells.isEmpty() ? shells : List.of(shells.get(0).plus(recruits, sizes), shells.get(1)));
    }

    private static Row surviving(Row crab, List<Row> chances) {
        return chances.size() == 1 ? crab.times(chances.get(0)) : crab.times(chances.get(0), chances.get(1));
    }
}
