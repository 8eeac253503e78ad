package org.crabmse.assessment.tcsam.likelihood;

import java.util.function.Consumer;
import org.crabmse.assessment.model.ObjectiveComponent;
import org.crabmse.assessment.scalar.RowOperations;
import org.crabmse.assessment.tcsam.parameters.TcsamParameters;
import org.crabmse.population.FastFunctions;
import org.crabmse.study.stock.Parameter;

/** The priors and penalties that a {@link Parameter} declares. Each method returns its value and adds to the gradient. */
public final class Priors {

    private Priors() {}

    public static void gradient(TcsamParameters parameters, double[] gradient) {
        for (TcsamParameters.Block block : parameters.penalised()) {
            Parameter definition = block.definition();
            if (definition.prior() != null) {
                prior(definition.prior(), block.positions(), parameters.vector().values(), gradient);
            }
            if (definition.sumPenalty() > 0) {
                sum(block, parameters.vector().values(), gradient);
            }
            if (definition.smoothness() > 0) {
                smoothness(block, parameters.vector().values(), gradient);
            }
        }
    }

    public static void report(TcsamParameters parameters, double[] scratch, Consumer<ObjectiveComponent> out) {
        double[] theta = parameters.vector().values();
        for (TcsamParameters.Block block : parameters.penalised()) {
            Parameter definition = block.definition();
            if (definition.prior() != null) {
                out.accept(new ObjectiveComponent(
                        "priors", block.name(), prior(definition.prior(), block.positions(), theta, scratch)));
            }
            if (definition.sumPenalty() > 0) {
                out.accept(new ObjectiveComponent("penalties", "sum " + block.name(), sum(block, theta, scratch)));
            }
            if (definition.smoothness() > 0) {
                out.accept(new ObjectiveComponent(
                        "penalties", "smoothness " + block.name(), smoothness(block, theta, scratch)));
            }
        }
    }

    private static double prior(Parameter.Prior prior, int[] positions, double[] theta, double[] gradient) {
        if (prior.family() != Parameter.Distribution.NORMAL) {
            return valueByValue(prior, positions, theta, gradient);
        }
        double precision = prior.weight() / (prior.sd() * prior.sd());
        int first = prior.randomWalk() ? 1 : 0;
        int end = positions.length + (prior.finalZero() ? 1 : 0);
        double squares = 0;
        double mean = prior.mean();
        if (prior.randomWalk()) {
            squares = walk(prior, precision, positions, theta, gradient);
        } else {
            for (int position : positions) {
                double residual = theta[position] - mean;
                squares += residual * residual;
                gradient[position] += precision * residual;
            }
            squares += prior.finalZero() ? mean * mean : 0;
        }
        return 0.5 * precision * squares
                + prior.weight() * (end - first) * (PriorDensity.HALF_LN_2PI + FastFunctions.log(prior.sd()));
    }

    /** Returns the sum of the squared residuals of the steps. */
    private static double walk(
            Parameter.Prior prior, double precision, int[] positions, double[] theta, double[] gradient) {
        double mean = prior.mean();
        double squares = 0;
        double arriving = 0;
        for (int i = 0; i < positions.length; i++) {
            boolean last = i == positions.length - 1;
            double leaving =
                    last && !prior.finalZero() ? 0 : (last ? 0 : theta[positions[i + 1]]) - theta[positions[i]] - mean;
            squares += leaving * leaving;
            gradient[positions[i]] += precision * (arriving - leaving);
            arriving = leaving;
        }
        return squares;
    }

    private static double valueByValue(Parameter.Prior prior, int[] positions, double[] theta, double[] gradient) {
        double sum = prior.finalZero() ? PriorDensity.of(prior, 0).value() : 0;
        for (int position : positions) {
            PriorDensity density = PriorDensity.of(prior, theta[position]);
            sum += density.value();
            gradient[position] += prior.weight() * density.slope();
        }
        return prior.weight() * sum;
    }

    private static double sum(TcsamParameters.Block block, double[] theta, double[] gradient) {
        double sum = RowOperations.sumAt(block.positions(), theta);
        double weight = block.definition().sumPenalty();
        for (int position : block.positions()) {
            gradient[position] += 2 * weight * sum;
        }
        return weight * sum * sum;
    }

    private static double smoothness(TcsamParameters.Block block, double[] theta, double[] gradient) {
        int[] at = block.positions();
        double weight = block.definition().smoothness();
        double squares = 0;
        for (int i = 2; i < at.length; i++) {
            double bend = theta[at[i]] - 2 * theta[at[i - 1]] + theta[at[i - 2]];
            squares += bend * bend;
            gradient[at[i]] += weight * bend;
            gradient[at[i - 1]] -= 2 * weight * bend;
            gradient[at[i - 2]] += weight * bend;
        }
        return 0.5 * weight * squares;
    }
}
