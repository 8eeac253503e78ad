package org.crabmse.estimation.model;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The series that are compared at one moment of the year: the surveys on 1 July, or the catches. */
final class Comparison {
    private final Likelihood[] likelihoods;
    private final Prediction[] predictions;
    private final boolean[] observed;

    Comparison(List<Likelihood> likelihoods) {
        this.likelihoods = likelihoods.toArray(Likelihood[]::new);
        predictions = likelihoods.stream()
                .flatMap(likelihood -> Stream.of(likelihood.predictions()))
                .distinct()
                .toArray(Prediction[]::new);
        observed = new boolean[likelihoods.size()];
    }

    /** Finds the series that have a datum this year, and returns whether any has. */
    boolean select(Model model, int year) {
        boolean any = false;
        for (Prediction prediction : predictions) {
            prediction.wanted = false;
        }
        for (int i = 0; i < likelihoods.length; i++) {
            observed[i] = likelihoods[i].observed(model, year);
            any |= observed[i];
            if (observed[i]) {
                for (Prediction prediction : likelihoods[i].predictions()) {
                    prediction.wanted = true;
                }
            }
        }
        return any;
    }

    void addValue(Model model, int year) {
        predict(model, year);
        for (int i = 0; i < likelihoods.length; i++) {
            if (observed[i]) {
                likelihoods[i].addValue(model, year);
            }
        }
    }

    void backward(Model model, int year) {
        predict(model, year);
        for (int i = 0; i < likelihoods.length; i++) {
            if (observed[i]) {
                likelihoods[i].backward(model, year);
            }
        }
        for (Prediction prediction : predictions) {
            if (prediction.wanted) {
                prediction.backward(model.layout, year);
            }
        }
    }

    void report(Consumer<Component> out) {
        for (Likelihood likelihood : likelihoods) {
            likelihood.report(out);
        }
    }

    private void predict(Model model, int year) {
        for (Prediction prediction : predictions) {
            if (prediction.wanted) {
                prediction.forward(model.layout, year);
            }
        }
    }
}
