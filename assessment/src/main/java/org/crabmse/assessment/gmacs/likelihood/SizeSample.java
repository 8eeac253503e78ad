package org.crabmse.assessment.gmacs.likelihood;

import java.util.List;
import org.crabmse.assessment.gmacs.tape.Row;

/**
 * One sample of sizes, whose tables lie side by side, each padded as a row of the model is.
 *
 * @param observed in that layout
 * @param sum what the predicted shares are scaled to sum to
 */
public record SizeSample(List<Table> tables, double[] observed, double sum) {
    /**
     * One table's prediction is crab x curve. Classes below {@code low} and above {@code high} are pooled into those two,
     * and stay among its columns as zeros.
     */
    public record Table(Row crab, Row curve, int columns, int low, int high) {
        /** Of so many cells, from an offset on. */
        public void pool(double[] cells, int at, int count) {
            for (int j = 0; j < low; j++) {
                cells[at + low] += cells[at + j];
                cells[at + j] = 0;
            }
            for (int j = high + 1; j < count; j++) {
                cells[at + high] += cells[at + j];
                cells[at + j] = 0;
            }
        }
    }

    /** Of each table. */
    int padded() {
        return observed.length / tables.size();
    }

    /** Whether a cell of the layout is one of the sample's. */
    public boolean holds(int cell) {
        return cell % padded() < tables.get(cell / padded()).columns();
    }

    int cells() {
        int cells = 0;
        for (Table table : tables) {
            cells += table.columns();
        }
        return cells;
    }
}
