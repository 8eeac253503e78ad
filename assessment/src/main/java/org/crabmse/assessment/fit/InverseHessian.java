package org.crabmse.assessment.fit;

import static org.crabmse.assessment.fit.StepArithmetic.dot;
import static org.crabmse.assessment.kernel.Workspace.ALIGNED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.crabmse.assessment.kernel.matrix.SymmetricMatrix;

/**
 * The curvature that a trajectory carries from fit to fit. A fit's updates are held as products of two vectors, and go
 * into the matrix together, before the next fit.
 *
 * <p>The matrix holds each growing deviation vector as annual values: deviation plus mean. A new year's move then
 * touches only two variables, so its update needs no pass over the matrix. Callers see deviations.
 */
final class InverseHessian {
    /** How many columns a sparse product gathers at a time. */
    private static final int GATHERED = 4;

    /** How many updates may stay pending from one fit to the next. */
    private static final int MOST_CARRIED = 32;

    /** The variables that are stored as annual values, by adding this mean. */
    private record Annual(int mean, int[] members) {}

    private final SymmetricMatrix stored;
    private final List<Annual> annuals = new ArrayList<>();

    /** By variable, its mean if it is stored as an annual value, and otherwise -1. */
    private int[] meanOf = {};

    private int size;
    private double[][] left = new double[32][];
    private double[][] right = new double[32][];
    private int pending;

    /** Reads the lower triangle alone. */
    InverseHessian(double[][] rows) {
        stored = new SymmetricMatrix();
        grow(rows.length);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                stored.addPair(i, j, i == j ? rows[i][i] / 2 : rows[i][j]);
            }
        }
    }

    private InverseHessian(InverseHessian other) {
        stored = other.stored.copy();
        annuals.addAll(other.annuals);
        meanOf = other.meanOf.clone();
        size = other.size;
        left = other.left.clone();
        right = other.right.clone();
        pending = other.pending;
    }

    InverseHessian copy() {
        return new InverseHessian(this);
    }

    /** J H J': the same curvature in other variables, whose steps are J times these. It takes many passes. */
    InverseHessian transformed(UnaryOperator<double[]> jacobian) {
        double[][] rows = new double[size][];
        Arrays.setAll(rows, i -> jacobian.apply(column(i)));
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                double above = rows[j][i];
                rows[j][i] = rows[i][j];
                rows[i][j] = above;
            }
        }
        Arrays.setAll(rows, i -> jacobian.apply(rows[i]));
        return new InverseHessian(rows);
    }

    /** Settles the updates, and adds rows of zeros. */
    void grow(int newSize) {
        settle();
        meanOf = Arrays.copyOf(meanOf, newSize);
        Arrays.fill(meanOf, size, newSize, -1);
        size = newSize;
        stored.grow(size);
    }

    /** Stores this variable as an annual value from now on. No update may be pending. */
    void storeWithMean(int variable, int mean) {
        if (meanOf[variable] >= 0) {
            return;
        }
        meanOf[variable] = mean;
        int group = 0;
        while (group < annuals.size() && annuals.get(group).mean() != mean) {
            group++;
        }
        if (group == annuals.size()) {
            annuals.add(new Annual(mean, new int[0]));
        }
        int[] old = annuals.get(group).members();
        int[] members = Arrays.copyOf(old, old.length + 1);
        members[old.length] = variable;
        annuals.set(group, new Annual(mean, members));
        double[] ofMean = storedColumn(mean);
        ofMean[ALIGNED + variable] += ofMean[ALIGNED + mean] / 2;
        stored.addCross(variable, ofMean);
    }

    double[] times(double[] v) {
        double[] product = stepFromStored(stored.times(gradientAsStored(v)));
        addPending(0, v, product);
        return product;
    }

    /** Products with several vectors that are 0 in most of the same places. No update may be pending. */
    double[][] timesSparse(double[][] vectors) {
        double[][] gradients = new double[vectors.length][];
        Arrays.setAll(gradients, v -> gradientAsStored(vectors[v]));
        double[][] out = new double[vectors.length][];
        Arrays.setAll(out, v -> stored.vector());
        double[][] columns = new double[GATHERED][];
        Arrays.setAll(columns, k -> stored.vector());
        double[][] weights = new double[vectors.length][GATHERED];
        int count = 0;
        BitSet used = new BitSet(size);
        for (double[] gradient : gradients) {
            for (int i = 0; i < gradient.length; i++) {
                if (gradient[i] != 0) {
                    used.set(i);
                }
            }
        }
        for (int i = used.nextSetBit(0); i >= 0; i = used.nextSetBit(i + 1)) {
            for (int v = 0; v < gradients.length; v++) {
                weights[v][count] = gradients[v][i];
            }
            stored.column(i - ALIGNED, columns[count++]);
            if (count == GATHERED || i == used.length() - 1) {
                for (int v = 0; v < gradients.length; v++) {
                    if (anyNonzero(weights[v], count)) {
                        StepArithmetic.addCombination(weights[v], columns, 0, count, out[v]);
                    }
                }
                count = 0;
            }
        }
        Arrays.setAll(out, v -> stepFromStored(out[v]));
        return out;
    }

    /** Of a variable as it is stored, without the pending updates. */
    double variance(int index) {
        return stored.diagonal(index);
    }

    double[] column(int index) {
        double[] ofStored = storedColumn(index);
        if (meanOf[index] >= 0) {
            StepArithmetic.add(-1, storedColumn(meanOf[index]), ofStored);
        }
        double[] column = stepFromStored(ofStored);
        updateColumn(0, index, column);
        return column;
    }

    /** Counts the updates that are pending, for {@link #addPending} and {@link #updateColumn}. */
    int mark() {
        return pending;
    }

    /** Brings a product with v up to date with the updates since the mark. */
    void addPending(int mark, double[] v, double[] product) {
        double[] weights = new double[pending];
        for (int k = mark; k < pending; k++) {
            weights[k] = dot(left[k], v);
        }
        StepArithmetic.addCombination(weights, right, mark, pending, product);
    }

    /** Brings a column up to date with the updates since the mark. */
    void updateColumn(int mark, int index, double[] column) {
        double[] weights = new double[pending];
        for (int k = mark; k < pending; k++) {
            weights[k] = left[k][index];
        }
        StepArithmetic.addCombination(weights, right, mark, pending, column);
    }

    /** The BFGS update that makes H y = s. Takes H y as it is now; s must not be changed afterwards. */
    void updateRankTwo(double[] s, double[] y, double[] hy) {
        double rho = 1 / dot(s, y);
        double[] u = StepArithmetic.combination(0.5 * rho * (1 + rho * dot(y, hy)), s, -rho, hy);
        hold(s, u);
        hold(u, s);
    }

    /** The symmetric rank-one update that makes H y = s. The caller must know that it keeps H positive definite. */
    void updateRankOne(double[] s, double[] y, double[] hy) {
        double[] miss = StepArithmetic.difference(s, hy);
        hold(StepArithmetic.times(1 / dot(miss, y), miss), miss);
    }

    /** Adds y y' / sy to the Hessian itself, by the Sherman-Morrison formula. */
    void addCurvature(double sy, double[] y, double[] hy) {
        hold(StepArithmetic.times(-1 / (sy + dot(y, hy)), hy), hy);
    }

    /**
     * A few updates wait until the matrix next grows. By then other trajectories may have pushed it out of the cache, and
     * their arithmetic hides the wait for memory.
     */
    void settleIfMany() {
        if (pending > MOST_CARRIED) {
            settle();
        }
    }

    /** Adds the pending updates to the matrix. */
    void settle() {
        List<double[]> storedLeft = new ArrayList<>();
        List<double[]> storedRight = new ArrayList<>();
        for (int k = 0; k < pending; k++) {
            boolean mirrored = k > 0 && rankTwo(k - 1);
            storedLeft.add(mirrored ? storedRight.get(k - 1) : stepAsStored(left[k]));
            storedRight.add(mirrored ? storedLeft.get(k - 1) : stepAsStored(right[k]));
        }
        stored.addProducts(storedLeft, storedRight);
        keepPending(0);
    }

    /** Adds only the updates that need no pass over the matrix, so that products have fewer to catch up with. */
    void settleSparse() {
        double[][] crosses = new double[size][];
        int kept = 0;
        for (int k = 0; k < pending; ) {
            double[] step = rankTwo(k) ? stepAsStored(left[k]) : null;
            if (step != null && sparse(step)) {
                addToCrosses(step, stepAsStored(right[k]), crosses);
                k += 2;
            } else {
                left[kept] = left[k];
                right[kept++] = right[k++];
            }
        }
        keepPending(kept);
        for (int i = 0; i < size; i++) {
            if (crosses[i] != null) {
                stored.addCross(i, crosses[i]);
            }
        }
    }

    /** Whether this update and the next are a b' and b a'. */
    private boolean rankTwo(int k) {
        return k + 1 < pending && left[k] == right[k + 1] && right[k] == left[k + 1];
    }

    private void keepPending(int count) {
        Arrays.fill(left, count, pending, null);
        Arrays.fill(right, count, pending, null);
        pending = count;
    }

    /** a b' + b a' changes only the rows and columns in which a is not 0. */
    private static void addToCrosses(double[] a, double[] b, double[][] crosses) {
        for (int i = 0; i < crosses.length; i++) {
            if (a[ALIGNED + i] != 0) {
                if (crosses[i] == null) {
                    crosses[i] = new double[b.length];
                }
                StepArithmetic.add(a[ALIGNED + i], b, crosses[i]);
            }
        }
    }

    private double[] storedColumn(int index) {
        return stored.column(index, stored.vector());
    }

    private double[] stepAsStored(double[] step) {
        return addMeans(1, stored.vector(step), ALIGNED);
    }

    private double[] stepFromStored(double[] step) {
        return addMeans(-1, Arrays.copyOfRange(step, ALIGNED, ALIGNED + size), 0);
    }

    private double[] addMeans(int sign, double[] step, int first) {
        for (Annual group : annuals) {
            double shift = sign * step[first + group.mean()];
            for (int member : group.members()) {
                step[first + member] += shift;
            }
        }
        return step;
    }

    private double[] gradientAsStored(double[] gradient) {
        double[] padded = stored.vector(gradient);
        for (Annual group : annuals) {
            padded[ALIGNED + group.mean()] -= StepArithmetic.sumAt(group.members(), gradient);
        }
        return padded;
    }

    private static boolean anyNonzero(double[] values, int count) {
        for (int i = 0; i < count; i++) {
            if (values[i] != 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean sparse(double[] vector) {
        int allowed = vector.length / 20;
        for (int i = 0; i < vector.length && allowed >= 0; i++) {
            allowed -= vector[i] == 0 ? 0 : 1;
        }
        return allowed >= 0;
    }

    private void hold(double[] a, double[] b) {
        if (pending == left.length) {
            left = Arrays.copyOf(left, 2 * pending);
            right = Arrays.copyOf(right, 2 * pending);
        }
        left[pending] = a;
        right[pending++] = b;
    }
}
