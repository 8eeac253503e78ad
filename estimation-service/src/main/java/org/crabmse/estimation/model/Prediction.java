package org.crabmse.estimation.model;

import org.jspecify.annotations.Nullable;

/**
 * Some crab of one sex, as one fleet or survey meets them in one year: scale x curve x numbers at each size.
 * Likelihoods read it and add to its adjoints.
 */
abstract class Prediction {
    double scale;
    double[] curve;
    double[] curveBar;
    double[] numbers;
    final double[] numbersBar;

    double millions;
    double biomassKt;
    double millionsBar;
    double biomassBar;

    /** The part that comes from single bins, and not through the totals. */
    double scaleLogBar;

    /** Whether a likelihood wants this year. */
    boolean wanted;

    private final AtSize nothing;

    Prediction(double[] numbers, double[] numbersBar) {
        this.numbers = numbers;
        this.numbersBar = numbersBar;
        nothing = new AtSize(numbers.length);
        curve = nothing.values();
        curveBar = nothing.bar();
    }

    abstract void forward(Layout layout, int year);

    abstract void backward(Layout layout, int year);

    /** With no curve, nothing is predicted. Also clears the adjoints. */
    final void begin(double newScale, @Nullable AtSize newCurve) {
        scale = newScale;
        curve = (newCurve == null ? nothing : newCurve).values();
        curveBar = (newCurve == null ? nothing : newCurve).bar();
        millionsBar = 0;
        biomassBar = 0;
        scaleLogBar = 0;
    }

    final double wholeScaleLogBar() {
        return scaleLogBar + millionsBar * millions + biomassBar * biomassKt;
    }
}
