package org.crabmse.assessment.tcsam.likelihood;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crabmse.assessment.model.ObjectiveComponent;
import org.crabmse.assessment.tcsam.dynamics.Prediction;
import org.crabmse.assessment.tcsam.parameters.ParameterSchedule;
import org.crabmse.study.stock.Series;

/** The series that are compared at one moment of the year: the surveys on 1 July, or the catches. */
public final class LikelihoodGroup {
    /** Series that share predictions. They are taken together, while their rows are in the cache. */
    private static final class Source {
        final Likelihood[] likelihoods;
        final Prediction[] predictions;

        /** By prediction, the series that read it. */
        final Likelihood[][] readers;

        /** By year. */
        final boolean[] observed;

        /** The years that were last predicted. */
        int firstYear;

        int years;

        Source(List<Likelihood> series, int capacity) {
            likelihoods = series.toArray(Likelihood[]::new);
            predictions = series.stream()
                    .flatMap(likelihood -> Stream.of(likelihood.predictions()))
                    .distinct()
                    .toArray(Prediction[]::new);
            readers = Stream.of(predictions)
                    .map(prediction -> series.stream()
                            .filter(likelihood ->
                                    List.of(likelihood.predictions()).contains(prediction))
                            .toArray(Likelihood[]::new))
                    .toArray(Likelihood[][]::new);
            observed = new boolean[capacity];
        }

        void bind(ParameterSchedule schedule, ObservedData data, int year) {
            observed[year] = anyObserved(likelihoods, data, year);
            for (int i = 0; i < predictions.length; i++) {
                predictions[i].bind(schedule, year, observed[year] && anyObserved(readers[i], data, year));
            }
        }

        boolean hasData(int spanFirst, int spanYears) {
            for (int year = spanFirst; year < spanFirst + spanYears; year++) {
                if (observed[year]) {
                    return true;
                }
            }
            return false;
        }

        /** Predicts the part of a span from its first datum to its last. Returns whether there is any. */
        boolean predict(int spanFirst, int spanYears) {
            int end = spanFirst + spanYears;
            firstYear = spanFirst;
            while (firstYear < end && !observed[firstYear]) {
                firstYear++;
            }
            while (end > firstYear && !observed[end - 1]) {
                end--;
            }
            years = end - firstYear;
            for (int i = 0; years > 0 && i < predictions.length; i++) {
                predictions[i].forward(firstYear, years, firstYear - spanFirst);
            }
            return years > 0;
        }
    }

    private final List<Likelihood> likelihoods;
    private final Source[] sources;

    /** Those whose kind of series passes the test. */
    public LikelihoodGroup(List<Likelihood> all, Predicate<Series.Kind> kind, int capacity) {
        likelihoods = all.stream()
                .filter(likelihood -> kind.test(likelihood.series().kind()))
                .toList();
        sources = likelihoods.stream()
                .collect(Collectors.groupingBy(
                        likelihood -> likelihood.series().source(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(series -> new Source(series, capacity))
                .toArray(Source[]::new);
    }

    /** Finds the series that have a datum in a year, and the curves that they need. */
    public void bind(ParameterSchedule schedule, ObservedData data, int year) {
        for (Source source : sources) {
            source.bind(schedule, data, year);
        }
    }

    public boolean hasData(int firstYear, int years) {
        for (Source source : sources) {
            if (source.hasData(firstYear, years)) {
                return true;
            }
        }
        return false;
    }

    public void addValue(ObservedData data, int firstYear, int years) {
        for (Source source : sources) {
            if (source.predict(firstYear, years)) {
                for (Likelihood likelihood : source.likelihoods) {
                    likelihood.addValue(data, source.firstYear, source.years);
                }
            }
        }
    }

    public void backward(ObservedData data, int firstYear, int years) {
        for (Source source : sources) {
            if (source.predict(firstYear, years)) {
                for (Likelihood likelihood : source.likelihoods) {
                    likelihood.backward(data, source.firstYear, source.years);
                }
                for (Prediction prediction : source.predictions) {
                    prediction.backward();
                }
            }
        }
    }

    public void report(Consumer<ObjectiveComponent> out) {
        for (Likelihood likelihood : likelihoods) {
            likelihood.report(out);
        }
    }

    private static boolean anyObserved(Likelihood[] likelihoods, ObservedData data, int year) {
        for (Likelihood likelihood : likelihoods) {
            if (likelihood.observed(data, year)) {
                return true;
            }
        }
        return false;
    }
}
