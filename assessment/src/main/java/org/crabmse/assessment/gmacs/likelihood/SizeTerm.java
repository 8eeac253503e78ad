package org.crabmse.assessment.gmacs.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.crabmse.assessment.gmacs.tape.Cells;
import org.crabmse.assessment.gmacs.tape.Row;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.assessment.gmacs.tape.Term;
import org.crabmse.assessment.kernel.ElementaryFunctions;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.assessment.kernel.rows.SampleSlopes;

/**
 * The likelihood of one sample of sizes, with observed shares o, predicted shares p = x / total, and the effective size
 * t = dispersion x sample size. This class gathers x, and passes its adjoint on.
 */
abstract class SizeTerm implements Term {
    /** Where x starts in the scratch. The slopes g follow it, and then what a likelihood needs. */
    static final int X = Workspace.LANES + Workspace.ALIGNED;

    /** GMACS adds it to predicted shares. */
    static final double LEAST_SHARE = 1e-8;

    final SizeSample sample;
    final double[] observed;
    final double sampleSize;
    final int count;
    final int g;
    final boolean estimatesDispersion;

    private final Scalar dispersion;
    private final int padded;
    private final boolean pools;
    private final double inverseSum;

    SizeTerm(SizeSample sample, double sampleSize, Scalar dispersion) {
        this.sample = sample;
        this.sampleSize = sampleSize;
        this.dispersion = dispersion;
        observed = sample.observed();
        count = observed.length;
        g = X + count;
        estimatesDispersion = !dispersion.fixed();
        padded = sample.padded();
        pools = sample.tables().stream()
                .anyMatch(
                        table -> table.low() > 0 || table.high() < table.crab().size() - 1);
        inverseSum = 1 / sample.sum();
    }

    @Override
    public final Cells[] inputs() {
        List<Cells> inputs = new ArrayList<>(List.of(dispersion));
        sample.tables().forEach(table -> Collections.addAll(inputs, table.crab(), table.curve()));
        return inputs.toArray(new Cells[0]);
    }

    @Override
    public final int work() {
        return shapes() + 4 * gammas();
    }

    /** Writes x, and returns the total. */
    final double gather(double[] m, int[] in, double[] work) {
        double total = 0;
        for (int k = 1, at = X; k < in.length; k += 2, at += padded) {
            total += SampleSlopes.KERNEL.select(m, in[k], in[k + 1], work, at, padded);
        }
        for (int k = 0; pools && k < sample.tables().size(); k++) {
            SizeSample.Table table = sample.tables().get(k);
            table.pool(work, X + k * padded, table.crab().size());
        }
        return total * inverseSum;
    }

    /** The adjoint of x is (g - mean) x factor. The mean, of g weighted by p, comes of dividing by the total. */
    final void scatter(double[] m, double[] bar, int[] in, double[] work, double mean, double factor) {
        for (int k = 0; pools && k < sample.tables().size(); k++) {
            SizeSample.Table table = sample.tables().get(k);
            int at = g + k * padded;
            Arrays.fill(work, at, at + table.low(), work[at + table.low()]);
            Arrays.fill(work, at + table.high(), at + padded, work[at + table.high()]);
        }
        for (int k = 1, at = g; k < in.length; k += 2, at += padded) {
            SampleSlopes.KERNEL.selectBackward(m, bar, in[k], in[k + 1], work, at, mean, factor, padded);
        }
    }

    /** Where a likelihood writes the values whose log-gamma it needs, with 1 for those that it does not. */
    final int shapes() {
        return g + 2 * count;
    }

    /** The most of those: two for each cell, and two more. */
    final int gammas() {
        return 2 * count + Workspace.LANES;
    }

    /** Works out the log-gamma and digamma of so many values. */
    final void findGammas(double[] work, int values) {
        int from = shapes();
        Arrays.fill(work, from + values, from + Row.padded(values), 1);
        ElementaryFunctions.KERNEL.logGamma(
                work, from, from + gammas(), from + 2 * gammas(), from + 3 * gammas(), Row.padded(values));
    }

    final double logGamma(double[] work, int value) {
        return work[shapes() + gammas() + value];
    }

    final double digamma(double[] work, int value) {
        return work[shapes() + 2 * gammas() + value];
    }
}
