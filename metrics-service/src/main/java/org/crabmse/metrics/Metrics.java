package org.crabmse.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.crabmse.events.Outcome;
import org.crabmse.population.Mean;
import org.crabmse.population.Sex;
import org.crabmse.study.Scoring;
import org.crabmse.study.Study;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.stock.History;

/** The performance measures of Shipley (2020), Table 5, as a study defines them. */
public final class Metrics {
    public static final double KT_PER_MILLION_POUNDS = 0.45359237;

    private Metrics() {}

    public static List<Metric> of(Study study) {
        Scoring scoring = study.settings().metrics();
        boolean july = scoring.biomass() == Scoring.Biomass.NEXT_JULY;
        boolean nextOfl = scoring.ofl() == Scoring.LimitYear.NEXT_YEAR;
        ToDoubleFunction<Outcome> ofl =
                year -> nextOfl ? year.stock().oflNextKt() : year.stock().oflKt();
        String whose = nextOfl ? "the following year's true " : "the true ";
        double abcShare = study.stock().referencePoints().abcShare();
        double averageKt = new History(study.stock())
                .meanMatingBiomassKt(Sex.MALE, study.settings().management().averageYears(study.stock()));
        List<Metric> atMating = biomass(
                july ? "_mating" : "", "MMB at mating", year -> year.stock().mmbMatingKt(), scoring, averageKt);
        List<Metric> scored = july
                ? biomass(
                        "", "MMB on the following 1 July", year -> year.stock().mmbNextJulyKt(), scoring, averageKt)
                : atMating;

        List<Metric> all = new ArrayList<>(scored.subList(0, 1));
        all.add(chance(
                "p_catch_above_ofl",
                "fishing deaths exceed " + whose + "OFL",
                Metric.Better.LOWER,
                year -> year.harvest().totalMortalityKt() > ofl.applyAsDouble(year) * (1 + 1e-9)));
        all.add(chance(
                "p_catch_above_abc",
                "fishing deaths exceed " + whose + "ABC",
                Metric.Better.LOWER,
                year -> year.harvest().totalMortalityKt() > abcShare * ofl.applyAsDouble(year) * (1 + 1e-9)));
        all.addAll(scored.subList(1, 4));
        all.add(chance(
                "p_closure",
                "the directed fishery is closed",
                Metric.Better.LOWER,
                year -> year.quota().tacKt() == 0));
        all.add(mean(
                "mean_tac_kt",
                "kt",
                "Mean TAC, with closed years as 0",
                year -> year.quota().tacKt()));
        all.add(new Metric(
                "tac_aav",
                "ratio",
                "Mean change in the TAC from one year to the next, as a share of the first; pairs that begin with a closure are left out",
                Metric.Better.LOWER,
                Metric.Over.MEAN,
                Metrics::variation));
        for (double pounds : scoring.tacThresholdsMlb()) {
            String amount = Decimals.plain(pounds);
            all.add(chance(
                    "p_tac_above_" + amount + "mlb",
                    "the TAC exceeds " + amount + " million pounds",
                    Metric.Better.HIGHER,
                    year -> year.quota().tacKt() > pounds * KT_PER_MILLION_POUNDS));
        }
        all.add(scored.get(4));
        all.add(mean(
                "mean_catch_kt",
                "kt",
                "Mean retained catch",
                year -> year.harvest().retainedKt()));
        if (july) {
            all.addAll(atMating);
        }
        return all;
    }

    private static List<Metric> biomass(
            String suffix, String what, ToDoubleFunction<Outcome> mmb, Scoring scoring, double averageKt) {
        boolean ofMeans = scoring.median() == Scoring.Median.OF_MEANS;
        ToDoubleFunction<List<Outcome>> centre = years -> ofMeans
                ? average(years, mmb)
                : Metric.median(years.stream().mapToDouble(mmb).sorted().toArray());
        return List.of(
                chance(
                        "p_overfished" + suffix,
                        what + " is below half of B35",
                        Metric.Better.LOWER,
                        year -> mmb.applyAsDouble(year) < year.stock().b35Kt() / 2),
                chance(
                        "p_mmb_below_bmsy" + suffix,
                        what + " is below B35",
                        Metric.Better.LOWER,
                        year -> mmb.applyAsDouble(year) < year.stock().b35Kt()),
                new Metric(
                        "median_mmb" + suffix + "_kt",
                        "kt",
                        "Median over replicates of each one's " + (ofMeans ? "mean " : "median ") + what,
                        Metric.Better.HIGHER,
                        Metric.Over.MEDIAN,
                        centre),
                mean(
                        "mmb_over_bmsy" + suffix,
                        "ratio",
                        "Mean of " + what + " over B35",
                        year -> mmb.applyAsDouble(year) / year.stock().b35Kt()),
                chance(
                        "p_mmb_below_average" + suffix,
                        what + " is below the long-term mean at mating",
                        Metric.Better.LOWER,
                        year -> mmb.applyAsDouble(year) < averageKt));
    }

    private static Metric chance(String name, String event, Metric.Better better, Predicate<Outcome> happens) {
        return new Metric(
                name,
                "probability",
                "Share of years in which " + event,
                better,
                Metric.Over.MEAN,
                years -> average(years, year -> happens.test(year) ? 1 : 0));
    }

    private static Metric mean(String name, String unit, String definition, ToDoubleFunction<Outcome> value) {
        return new Metric(
                name, unit, definition, Metric.Better.HIGHER, Metric.Over.MEAN, years -> average(years, value));
    }

    private static double average(List<Outcome> years, ToDoubleFunction<Outcome> value) {
        double sum = 0;
        for (Outcome year : years) {
            sum += value.applyAsDouble(year);
        }
        return sum / years.size();
    }

    /** Shipley (2020), equation 13. */
    private static double variation(List<Outcome> years) {
        Mean mean = Mean.of();
        for (int i = 1; i < years.size(); i++) {
            double before = years.get(i - 1).quota().tacKt();
            if (before > 0) {
                mean = mean.plus(Math.abs(years.get(i).quota().tacKt() - before) / before);
            }
        }
        return mean.value();
    }
}
