package org.crabmse.estimation.model;

import java.util.List;

/** Products of parameters that hold for whole periods: natural mortalities, catchabilities and shares. */
final class Factors {
    final double[] values;
    final double[] bar;

    private final int[][] positions;

    Factors(List<List<Integer>> products) {
        positions = products.stream()
                .map(product -> product.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        values = new double[positions.length];
        bar = new double[positions.length];
    }

    void forward(double[] theta) {
        for (int i = 0; i < values.length; i++) {
            values[i] = productWithout(positions[i], -1, theta);
        }
    }

    void backward(double[] theta, double[] gradient) {
        for (int i = 0; i < values.length; i++) {
            for (int k = 0; k < positions[i].length; k++) {
                gradient[positions[i][k]] += bar[i] * productWithout(positions[i], k, theta);
            }
            bar[i] = 0;
        }
    }

    private static double productWithout(int[] factors, int skipped, double[] theta) {
        double product = 1;
        for (int k = 0; k < factors.length; k++) {
            product *= k == skipped ? 1 : theta[factors[k]];
        }
        return product;
    }
}
