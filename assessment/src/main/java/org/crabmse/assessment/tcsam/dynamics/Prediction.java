package org.crabmse.assessment.tcsam.dynamics;

import static org.crabmse.assessment.kernel.Workspace.SPAN;

import org.crabmse.assessment.kernel.SampledCrab;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.assessment.tcsam.parameters.ParameterSchedule;

/** Some crab of one sex, as one fleet or survey meets them. Likelihoods read it and add to its adjoints. */
public abstract class Prediction extends SampledCrab {
    /** By year of the span. */
    public final double[] millions = new double[SPAN];

    public final double[] biomassKt = new double[SPAN];

    /** The part that comes from single bins, and not through the totals. */
    public final double[] scaleLogBar = new double[SPAN];

    /** Whether anything reads the biomass, which is otherwise 0. */
    public boolean weighed;

    final Workspace space;

    Prediction(Workspace space, double[] scales) {
        super(space, scales);
        this.space = space;
    }

    /** Looks up a year's curve. A year that no likelihood wants is skipped. */
    public final void bind(ParameterSchedule schedule, int year, boolean wanted) {
        curves[year] = wanted ? curveIn(schedule, year) : NONE;
    }

    /**
     * Predicts a span of years, and clears its adjoints.
     *
     * @param lead how many years of the sweep's own span come before it
     */
    public final void forward(int first, int count, int lead) {
        firstYear = first;
        years = count;
        sumOverBins(2 * lead * space.bins);
        for (int y = 0; y < count; y++) {
            double amount = scales[first + y] * space.sum(2 * y);
            millions[y] = curves[first + y] == NONE ? 0 : amount;
        }
        for (int y = 0; weighed && y < count; y++) {
            double amount = scales[first + y] * space.sum(2 * y + 1);
            biomassKt[y] = curves[first + y] == NONE ? 0 : amount;
        }
        for (int y = 0; y < count; y++) {
            millionsBar[y] = 0;
            biomassBar[y] = 0;
            scaleLogBar[y] = 0;
        }
    }

    /** For the span that was last predicted. */
    public abstract void backward();

    /** Whether a size composition keeps its ratios here. */
    final boolean measured() {
        return ratios != space.zeros;
    }

    final double wholeScaleLogBar(int y) {
        return scaleLogBar[y] + millionsBar[y] * millions[y] + biomassBar[y] * biomassKt[y];
    }

    /** None if nothing is caught or seen. */
    abstract int curveIn(ParameterSchedule schedule, int year);

    /** The first year's rows lie this far into those that hold the sweep's span. */
    abstract void sumOverBins(int offset);
}
