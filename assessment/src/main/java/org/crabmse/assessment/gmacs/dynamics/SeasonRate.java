package org.crabmse.assessment.gmacs.dynamics;

import java.util.List;
import org.crabmse.assessment.gmacs.tape.Cells;
import org.crabmse.assessment.gmacs.tape.Node;
import org.crabmse.assessment.gmacs.tape.Operation;
import org.crabmse.assessment.gmacs.tape.Row;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.assessment.gmacs.tape.Step;
import org.crabmse.assessment.kernel.rows.RowMultiples;
import org.crabmse.assessment.kernel.rows.SeasonRates;

/** A season's rate by size class: the sum of each factor times its row, such as d M and each fleet's F times its curve. */
public record SeasonRate(List<Scalar> factors, List<Row> rows, Node results) {
    static SeasonRate of(List<Scalar> factors, List<Row> rows) {
        Cells[] inputs = new Cells[2 * rows.size()];
        for (int k = 0; k < rows.size(); k++) {
            inputs[2 * k] = factors.get(k);
            inputs[2 * k + 1] = rows.get(k);
        }
        int size = rows.get(0).size();
        return new SeasonRate(factors, rows, new Node(new Sum(), size, 2 * Row.padded(size), Row.padded(size), inputs));
    }

    /** exp(-Z). */
    public Row survival() {
        return new Row(results, 0, rows.get(0).size());
    }

    /** (1 - exp(-Z)) / Z. */
    public Row exposure() {
        int size = rows.get(0).size();
        return new Row(results, Row.padded(size), size);
    }

    /** The rate over a share of the season. */
    public SeasonRate times(double share) {
        return of(factors.stream().map(factor -> factor.times(share)).toList(), rows);
    }

    /** Z. */
    Row total() {
        Row total = rows.get(0).times(factors.get(0));
        for (int k = 1; k < rows.size(); k++) {
            total = total.plus(factors.get(k), rows.get(k));
        }
        return total;
    }

    private record Sum() implements Operation {
        @Override
        public void forward(double[] m, Step step) {
            int[] in = step.in();
            int count = step.length() / 2;
            int rate = step.out() + step.length();
            RowMultiples.KERNEL.multiple(m, m[in[0]], in[1], rate, count);
            for (int k = 2; k < in.length; k += 2) {
                RowMultiples.KERNEL.addMultiple(m, rate, m[in[k]], in[k + 1], rate, count);
            }
            SeasonRates.KERNEL.forward(m, step.out(), count);
        }

        @Override
        public void backward(double[] m, double[] bar, Step step) {
            int[] in = step.in();
            int count = step.length() / 2;
            int rate = step.out() + step.length();
            SeasonRates.KERNEL.backward(m, bar, step.out(), count);
            for (int k = 0; k < in.length; k += 2) {
                bar[in[k]] += RowMultiples.KERNEL.multipleBackward(m, bar, m[in[k]], in[k + 1], rate, count);
            }
        }
    }
}
