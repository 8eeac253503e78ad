package org.crabmse.metrics.performance;

import static org.crabmse.metrics.performance.Scores.chance;
import static org.crabmse.metrics.performance.Scores.mean;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.crabmse.events.Outcome;
import org.crabmse.population.Mean;
import org.crabmse.population.Sex;
import org.crabmse.study.Scoring;
import org.crabmse.study.input.Decimals;

/** The performance measures of Shipley (2020), Table 5, as a study defines them. */
final class CoreMetrics {
    /** The search for a catch is exact to well within this share. */
    static final double ROUNDING = 1e-9;

    private CoreMetrics() {}

    static List<Metric> of(MetricBaselines baselines) {
        Scoring scoring = baselines.study().settings().metrics();
        boolean july = scoring.biomass() == Scoring.Biomass.NEXT_JULY;
        boolean nextOfl = scoring.ofl() == Scoring.LimitYear.NEXT_YEAR;
        ToDoubleFunction<Outcome> ofl =
                year -> nextOfl ? year.stock().oflNextKt() : year.stock().oflKt();
        String whose = nextOfl ? "the following year's true " : "the true ";
        double abcShare = baselines.convention().abcShare();
        List<Metric> atMating = biomass(
                july ? "_mating" : "", "MMB at mating", year -> year.stock().mmbMatingKt(), baselines);
        List<Metric> scored = july
                ? biomass(
                        "", "MMB on the following 1 July", year -> year.stock().mmbNextJulyKt(), baselines)
                : atMating;
        List<Metric> all = new ArrayList<>(scored.subList(0, 1));
        all.add(chance(
                "p_catch_above_ofl",
                "Overfishing",
                "fishing deaths exceed " + whose + "OFL",
                Metric.Better.LOWER,
                year -> exceeds(year, ofl.applyAsDouble(year))));
        all.add(chance(
                "p_catch_above_abc",
                "Catch above ABC",
                "fishing deaths exceed " + whose + "ABC",
                Metric.Better.LOWER,
                year -> exceeds(year, abcShare * ofl.applyAsDouble(year))));
        all.addAll(scored.subList(1, 4));
        all.add(chance(
                "p_closure",
                "Fishery closed",
                "the directed fishery is closed",
                Metric.Better.LOWER,
                year -> year.quota().tacKt() == 0));
        all.add(mean(
                "mean_tac_kt",
                "Mean TAC",
                "kt",
                "Mean TAC, whether or not the fleet could catch it. Closed years count as 0",
                year -> year.quota().tacKt()));
        all.add(new Metric(
                "tac_aav",
                "Yearly TAC change",
                "ratio",
                "Mean change in the TAC from one year to the next, up or down, as a share of the earlier TAC. Changes from a closed year are left out",
                Metric.Better.LOWER,
                Metric.Over.MEAN,
                CoreMetrics::variation));
        for (double pounds : scoring.tacThresholdsMlb()) {
            String amount = Decimals.plain(pounds);
            all.add(chance(
                    "p_tac_above_" + amount + "mlb",
                    "TAC above " + amount + " million lb",
                    "the TAC exceeds " + amount + " million pounds",
                    Metric.Better.HIGHER,
                    year -> year.quota().tacKt() > pounds * Metrics.KT_PER_MILLION_POUNDS));
        }
        all.add(scored.get(4));
        all.add(mean(
                "mean_catch_kt",
                "Mean catch",
                "kt",
                "Mean retained catch of the directed fleet",
                year -> year.harvest().retainedKt()));
        if (july) {
            all.addAll(atMating);
        }
        return all.stream().map(metric -> metric.mainIf(true)).toList();
    }

    /** A catch that stopped at its limit misses it by rounding alone. */
    static boolean exceeds(Outcome year, double limitKt) {
        return year.harvest().totalMortalityKt() > limitKt * (1 + ROUNDING);
    }

    private static List<Metric> biomass(
            String suffix, String what, ToDoubleFunction<Outcome> mmb, MetricBaselines baselines) {
        boolean ofMeans = baselines.study().settings().metrics().median() == Scoring.Median.OF_MEANS;
        double averageKt = baselines.average(year -> baselines.history().matingBiomassKt(Sex.MALE, year));
        double msstShare = baselines.convention().msstShare();
        String bMsy = baselines.convention().bMsyName();
        String measure = baselines.convention().spawnersName();
        boolean ownMmb = baselines.convention().spawning().isMmb();
        String when = suffix.isEmpty() ? "" : ", at mating";
        ToDoubleFunction<Outcome> spawning = ownMmb ? mmb : Outcome::spawningKt;
        String spawners = ownMmb ? what : baselines.countsMmb() ? measure + " at mating" : "effective spawning biomass";
        return List.of(
                chance(
                        "p_overfished" + suffix,
                        "Stock overfished" + when,
                        spawners + " is below " + baselines.msstName(),
                        Metric.Better.LOWER,
                        year -> spawning.applyAsDouble(year) < year.stock().b35Kt() * msstShare),
                chance(
                        "p_mmb_below_bmsy" + suffix,
                        measure + " below " + bMsy + when,
                        spawners + " is below " + bMsy,
                        Metric.Better.LOWER,
                        year -> spawning.applyAsDouble(year) < year.stock().b35Kt()),
                new Metric(
                        "median_mmb" + suffix + "_kt",
                        "Median MMB" + when,
                        "kt",
                        "Median over replicates of each replicate's " + (ofMeans ? "mean " : "median ") + what,
                        Metric.Better.HIGHER,
                        Metric.Over.MEDIAN,
                        years -> ofMeans ? Scores.average(years, mmb) : Scores.median(years, mmb)),
                mean(
                        "mmb_over_bmsy" + suffix,
                        measure + " over " + bMsy + when,
                        "ratio",
                        "Mean ratio of " + spawners + " to " + bMsy,
                        year -> spawning.applyAsDouble(year) / year.stock().b35Kt()),
                chance(
                        "p_mmb_below_average" + suffix,
                        "MMB below average" + when,
                        what + " is below its long-term average at mating",
                        Metric.Better.LOWER,
                        year -> mmb.applyAsDouble(year) < averageKt));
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
