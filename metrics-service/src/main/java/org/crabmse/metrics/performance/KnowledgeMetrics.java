package org.crabmse.metrics.performance;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.events.Estimates;
import org.crabmse.events.Outcome;
import org.jspecify.annotations.Nullable;

/** How well managers knew the stock, and whether they declared its state rightly. Szuwalski and Punt (2013), equation 7. */
final class KnowledgeMetrics {
    /** Whether a state held, and whether managers declared it. */
    private record Verdict(boolean holds, boolean declared) {}

    /** The verdict on one of a trajectory's years; null if there is none. */
    private interface Judge {
        @Nullable
        Verdict on(List<Outcome> years, int index);
    }

    private KnowledgeMetrics() {}

    static List<Metric> of(MetricBaselines baselines) {
        double msstShare = baselines.convention().msstShare();
        return Stream.of(
                        errors(
                                "mmb",
                                "MMB on 1 July",
                                Estimates::mmbJulyKt,
                                year -> year.stock().mmbJulyKt()),
                        errors(
                                "bmsy",
                                "BMSY",
                                Estimates::b35Kt,
                                year -> year.stock().b35Kt()),
                        errors(
                                "fmsy",
                                "FMSY",
                                Estimates::f35,
                                year -> year.stock().f35()),
                        errors("ofl", "the OFL", Estimates::oflKt, Outcome::oflToEstimateKt),
                        verdicts(
                                "overfished",
                                "Wrongly declared overfished",
                                "the stock was overfished at the last mating",
                                (years, i) -> {
                                    Estimates stock = years.get(i).estimates();
                                    return i == 0 || stock == null || !stock.modelled() || stock.detail() == null
                                            ? null
                                            : new Verdict(
                                                    years.get(i - 1).spawningKt()
                                                            < msstShare
                                                                    * years.get(i)
                                                                            .stock()
                                                                            .b35Kt(),
                                                    stock.detail().lastSpawningKt()
                                                            < stock.detail().msstKt());
                                }),
                        verdicts(
                                "overfishing",
                                "Overfishing wrongly declared",
                                "fishing deaths exceeded the OFL",
                                (years, i) -> {
                                    Outcome year = years.get(i);
                                    return year.estimates() == null
                                                    || !year.estimates().modelled()
                                            ? null
                                            : new Verdict(
                                                    CoreMetrics.exceeds(
                                                            year, year.stock().oflKt()),
                                                    CoreMetrics.exceeds(
                                                            year,
                                                            year.estimates().oflKt()));
                                }))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Metric> errors(
            String name, String what, ToDoubleFunction<Estimates> estimate, ToDoubleFunction<Outcome> truth) {
        ToDoubleFunction<Outcome> error = year -> year.estimates() == null || truth.applyAsDouble(year) == 0
                ? Double.NaN
                : Estimates.known(estimate.applyAsDouble(year.estimates())) / truth.applyAsDouble(year) - 1;
        return List.of(
                new Metric(
                        "mare_" + name,
                        "Error in " + name.toUpperCase(Locale.ROOT),
                        "ratio",
                        "Median over replicates of each replicate's median absolute relative error in the estimate of "
                                + what,
                        Metric.Better.LOWER,
                        Metric.Over.MEDIAN,
                        years -> Scores.median(years, year -> Math.abs(error.applyAsDouble(year)))),
                new Metric(
                        "mmre_" + name,
                        "Bias in " + name.toUpperCase(Locale.ROOT),
                        "ratio",
                        "Mean over replicates of each replicate's median relative error in the estimate of " + what,
                        Metric.Better.NEITHER,
                        Metric.Over.MEAN,
                        years -> Scores.median(years, error)));
    }

    private static List<Metric> verdicts(String state, String falseAlarm, String event, Judge judge) {
        String title = StringUtils.capitalize(state);
        return List.of(
                share(
                        "p_" + state + "_declared",
                        title + ", and declared",
                        event + ", and managers said so",
                        Metric.Better.NEITHER,
                        judge,
                        new Verdict(true, true)),
                share(
                        "p_" + state + "_missed",
                        title + ", not declared",
                        event + ", and managers did not say so",
                        Metric.Better.LOWER,
                        judge,
                        new Verdict(true, false)),
                share(
                        "p_" + state + "_false_alarm",
                        falseAlarm,
                        "managers wrongly said that " + event,
                        Metric.Better.LOWER,
                        judge,
                        new Verdict(false, true)));
    }

    private static Metric share(
            String name, String title, String event, Metric.Better better, Judge judge, Verdict counted) {
        return new Metric(
                name, title, "probability", "Share of years in which " + event, better, Metric.Over.MEAN, years -> {
                    double hits = 0;
                    int judged = 0;
                    for (int i = 0; i < years.size(); i++) {
                        Verdict verdict = judge.on(years, i);
                        judged += verdict == null ? 0 : 1;
                        hits += counted.equals(verdict) ? 1 : 0;
                    }
                    return hits / judged;
                });
    }
}
