package org.crabmse.assessment.gmacs.tape;

import org.crabmse.assessment.kernel.rows.RowMultiples;
import org.crabmse.assessment.kernel.rows.RowProducts;

/** Sums and products of rows, which are the kernels'. {@link Row} gives the order of each one's inputs. */
enum RowAlgebra implements Operation {
    PRODUCT {
        @Override
        public void forward(double[] m, Step step) {
            RowProducts.KERNEL.product(m, step.in()[0], step.in()[1], step.out(), step.length());
        }

        @Override
        public void backward(double[] m, double[] bar, Step step) {
            RowProducts.KERNEL.productBackward(m, bar, step.in()[0], step.in()[1], step.out(), step.length());
        }
    },
    TRIPLE {
        @Override
        public void forward(double[] m, Step step) {
            int[] in = step.in();
            RowProducts.KERNEL.triple(m, in[0], in[1], in[2], step.out(), step.length());
        }

        @Override
        public void backward(double[] m, double[] bar, Step step) {
            int[] in = step.in();
            RowProducts.KERNEL.tripleBackward(m, bar, in[0], in[1], in[2], step.out(), step.length());
        }
    },
    /** Keeps the sum before its factor. */
    DOT {
        @Override
        public void forward(double[] m, Step step) {
            int[] in = step.in();
            double sum = RowProducts.KERNEL.dot(m, in[0], in[1], step.padded());
            m[step.out()] = sum * m[in[2]];
            m[step.out() + 1] = sum;
        }

        @Override
        public void backward(double[] m, double[] bar, Step step) {
            int[] in = step.in();
            double outBar = bar[step.out()];
            bar[in[2]] += outBar * m[step.out() + 1];
            RowProducts.KERNEL.dotBackward(m, bar, outBar * m[in[2]], in[0], in[1], step.padded());
        }
    },
    SUM {
        @Override
        public void forward(double[] m, Step step) {
            RowMultiples.KERNEL.addMultiple(m, step.in()[0], 1, step.in()[1], step.out(), step.length());
        }

        @Override
        public void backward(double[] m, double[] bar, Step step) {
            passOn(bar, step, step.in()[0]);
            passOn(bar, step, step.in()[1]);
        }
    },
    MULTIPLE {
        @Override
        public void forward(double[] m, Step step) {
            RowMultiples.KERNEL.multiple(m, m[step.in()[1]], step.in()[0], step.out(), step.length());
        }

        @Override
        public void backward(double[] m, double[] bar, Step step) {
            multipleBackward(m, bar, step);
        }
    },
    ADDED_MULTIPLE {
        @Override
        public void forward(double[] m, Step step) {
            int[] in = step.in();
            RowMultiples.KERNEL.addMultiple(m, in[2], m[in[1]], in[0], step.out(), step.length());
        }

        @Override
        public void backward(double[] m, double[] bar, Step step) {
            passOn(bar, step, step.in()[2]);
            multipleBackward(m, bar, step);
        }
    };

    private static void passOn(double[] bar, Step step, int input) {
        int result = step.out();
        RowMultiples.KERNEL.addMultiple(bar, input, 1, result, input, step.length());
    }

    private static void multipleBackward(double[] m, double[] bar, Step step) {
        int[] in = step.in();
        double factorBar = RowMultiples.KERNEL.multipleBackward(m, bar, m[in[1]], in[0], step.out(), step.length());
        bar[in[1]] += factorBar;
    }
}
