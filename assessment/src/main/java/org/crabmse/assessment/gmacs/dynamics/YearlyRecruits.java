package org.crabmse.assessment.gmacs.dynamics;

import org.crabmse.assessment.gmacs.parameters.GmacsParameters;
import org.crabmse.assessment.scalar.RowOperations;
import org.crabmse.population.FastFunctions;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.InitialNumbers;
import org.crabmse.study.gmacs.inputs.RecruitmentControls;

/**
 * Each year's recruits by sex: S exp(mu + deviation) share, where S is the number of sexes and the male share is the
 * logistic of a logit. Estimated logits are used less their mean, which moves with every new year. So recruits are not on
 * the tape: they are written among its inputs, after the parameters.
 */
public final class YearlyRecruits {
    private final int sexes;
    private final int years;
    private final int firstInput;
    private final int logLevel;
    private final int[] deviations;
    private final int[] logits;
    private final int meanLogit;
    private final int firstDeviation;
    private final boolean centred;

    public YearlyRecruits(GmacsInputs inputs, GmacsParameters parameters) {
        RecruitmentControls controls = inputs.controls().recruitment();
        sexes = inputs.dimensions().sexes();
        years = inputs.dimensions().years().length();
        firstInput = parameters.vector().values().length;
        boolean unfished = inputs.controls().initial().state() == InitialNumbers.State.UNFISHED;
        logLevel = parameters.position((unfished ? controls.logUnfished() : controls.logMean()).name());
        deviations = parameters.recruitDeviations();
        logits = parameters.logits();
        meanLogit = parameters.meanLogit();
        firstDeviation = controls.deviationYears().first() - inputs.dimensions().firstYear();
        centred = parameters.vector().estimated(logits[0]);
    }

    /** Among the tape's inputs. Years count from 0. */
    public int position(int sex, int year) {
        return firstInput + year * sexes + sex;
    }

    /** The position of a year's deviation, or -1 where it has none. */
    public int deviation(int year) {
        int k = year - firstDeviation;
        return k >= 0 && k < deviations.length ? deviations[k] : -1;
    }

    private double centre(double[] inputs) {
        return centred ? RowOperations.sumAt(logits, inputs) / logits.length - inputs[meanLogit] : 0;
    }

    public void forward(double[] inputs) {
        double centre = centre(inputs);
        for (int year = 0; year < years; year++) {
            int deviation = deviation(year);
            double all = sexes * FastFunctions.exp(inputs[logLevel] + (deviation < 0 ? 0 : inputs[deviation]));
            if (sexes == 1) {
                inputs[position(0, year)] = all;
            } else {
                double odds = deviation < 0 ? 1 : FastFunctions.exp(centre - inputs[logits[year - firstDeviation]]);
                inputs[position(0, year)] = all / (1 + odds);
                inputs[position(1, year)] = inputs[position(0, year)] * odds;
            }
        }
    }

    /** Passes the recruits' adjoints on to their parameters. */
    public void backward(double[] inputs, double[] bar) {
        double centreBar = 0;
        double levelBar = 0;
        for (int year = 0; year < years; year++) {
            int male = position(0, year);
            int deviation = deviation(year);
            double logBar = bar[male] * inputs[male] + (sexes == 1 ? 0 : bar[male + 1] * inputs[male + 1]);
            levelBar += logBar;
            if (deviation >= 0) {
                bar[deviation] += logBar;
            }
            if (deviation >= 0 && centred) {
                double logitBar = (bar[male] - bar[male + 1])
                        * (inputs[male] * inputs[male + 1] / (inputs[male] + inputs[male + 1]));
                bar[logits[year - firstDeviation]] += logitBar;
                centreBar -= logitBar;
            }
        }
        bar[logLevel] += levelBar;
        bar[meanLogit] -= centreBar;
        for (int k = 0; centred && k < logits.length; k++) {
            bar[logits[k]] += centreBar / logits.length;
        }
    }
}
