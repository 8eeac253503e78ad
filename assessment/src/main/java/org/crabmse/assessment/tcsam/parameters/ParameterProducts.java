package org.crabmse.assessment.tcsam.parameters;

import java.util.List;
import org.crabmse.assessment.scalar.RowOperations;
import org.crabmse.population.FastFunctions;

/** Products of parameters that hold for whole periods: natural mortalities, catchabilities and shares. */
public final class ParameterProducts {
    /** The positions that multiply, and those whose sum is added to the product's log. */
    record Product(List<Integer> positions, List<Integer> logOffsets) {}

    public final double[] values;
    public final double[] bar;

    private final int[][] positions;
    private final int[][] logOffsets;

    public ParameterProducts(List<Product> products) {
        positions =
                products.stream().map(product -> unboxed(product.positions())).toArray(int[][]::new);
        logOffsets =
                products.stream().map(product -> unboxed(product.logOffsets())).toArray(int[][]::new);
        values = new double[positions.length];
        bar = new double[positions.length];
    }

    public void forward(double[] theta) {
        for (int i = 0; i < values.length; i++) {
            values[i] = productWithout(positions[i], -1, theta) * offset(i, theta);
        }
    }

    public void backward(double[] theta, double[] gradient) {
        for (int i = 0; i < values.length; i++) {
            double productBar = bar[i] * offset(i, theta);
            for (int k = 0; k < positions[i].length; k++) {
                gradient[positions[i][k]] += productBar * productWithout(positions[i], k, theta);
            }
            for (int position : logOffsets[i]) {
                gradient[position] += bar[i] * values[i];
            }
            bar[i] = 0;
        }
    }

    private double offset(int i, double[] theta) {
        return logOffsets[i].length == 0 ? 1 : FastFunctions.exp(RowOperations.sumAt(logOffsets[i], theta));
    }

    private static int[] unboxed(List<Integer> positions) {
        return positions.stream().mapToInt(Integer::intValue).toArray();
    }

    private static double productWithout(int[] factors, int skipped, double[] theta) {
        double product = 1;
        for (int k = 0; k < factors.length; k++) {
            product *= k == skipped ? 1 : theta[factors[k]];
        }
        return product;
    }
}
