package org.crabmse.assessment.gmacs.tape;

/** One term of an objective. Its value is worked out only when asked for, since a gradient needs none. */
public interface Term {
    /** A term whose value is that of an expression. */
    static Term of(Scalar value) {
        return new Expression(value);
    }

    Cells[] inputs();

    /** How many cells of scratch it needs. */
    default int work() {
        return 0;
    }

    /** Each input starts at its entry of {@code in}. */
    double value(double[] m, int[] in, double[] work);

    /** Adds the weight times its slopes to the adjoints of its inputs. */
    void backward(double[] m, double[] bar, int[] in, double weight, double[] work);

    /** See {@link #of}. */
    record Expression(Scalar scalar) implements Term {
        @Override
        public Cells[] inputs() {
            return new Cells[] {scalar};
        }

        @Override
        public double value(double[] m, int[] in, double[] work) {
            return m[in[0]];
        }

        @Override
        public void backward(double[] m, double[] bar, int[] in, double weight, double[] work) {
            bar[in[0]] += weight;
        }
    }
}
