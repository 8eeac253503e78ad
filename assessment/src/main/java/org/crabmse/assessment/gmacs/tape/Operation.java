package org.crabmse.assessment.gmacs.tape;

/**
 * One kind of step on a tape, with its adjoint. It holds no state, and equal operations on equal inputs give equal
 * results. It writes every cell of its result, and the padding of a row stays finite.
 */
public interface Operation {
    void forward(double[] m, Step step);

    /** Adds to the adjoints of the step's inputs. */
    void backward(double[] m, double[] bar, Step step);
}
