package org.crabmse.metrics.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.crabmse.events.Estimates;
import org.crabmse.events.Outcome;
import org.crabmse.metrics.performance.LargeMaleMetrics;
import org.crabmse.metrics.performance.MetricBaselines;
import org.crabmse.population.Fate;
import org.crabmse.population.Season;
import org.crabmse.population.Sex;
import org.crabmse.study.LargeMales;
import org.crabmse.study.LegalMales;
import org.crabmse.study.Study;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.History;
import org.jspecify.annotations.Nullable;

/**
 * A quantity that is followed over the years.
 *
 * @param reference a level worth a line on its chart
 * @param past NaN where the history has no such quantity
 */
record Indicator(
        String name,
        String title,
        String unit,
        @Nullable Double reference,
        ToDoubleFunction<Outcome> value,
        IntToDoubleFunction past) {
    static List<Indicator> of(Study study) {
        MetricBaselines yardsticks = MetricBaselines.of(study);
        History history = yardsticks.history();
        // A recorded past has totals only.
        UnaryOperator<IntToDoubleFunction> projected =
                past -> study.stock().recorded() == null ? past : Indicator::none;
        LegalMales legal = LegalMales.of(study.settings().management(), history.model());
        double abcShare = yardsticks.convention().abcShare();
        IntToDoubleFunction discarded = year -> history.seasons(year).stream()
                .flatMapToDouble(season -> IntStream.range(0, season.fleets().size())
                        .mapToDouble(fleet -> season.caughtKt(fleet, Fate.DISCARDED)))
                .reduce(0, Double::sum);
        List<Indicator> all = new ArrayList<>(List.of(
                new Indicator("tac", "TAC", "kt", null, year -> year.quota().tacKt(), Indicator::none),
                new Indicator(
                        "catch",
                        "Retained catch",
                        "kt",
                        null,
                        year -> year.harvest().retainedKt(),
                        history::retainedKt),
                new Indicator(
                        "discards",
                        "Discards, all fleets",
                        "kt",
                        null,
                        year -> year.harvest().discardedKt(),
                        projected.apply(discarded)),
                new Indicator(
                        "mmb",
                        "Mature male biomass at mating",
                        "kt",
                        null,
                        year -> year.stock().mmbMatingKt(),
                        year -> history.matingBiomassKt(Sex.MALE, year)),
                new Indicator(
                        "legal",
                        "Exploitable legal males",
                        "kt",
                        null,
                        year -> year.stock().exploitableLegalKt(),
                        projected.apply(year -> {
                            Season males = history.seasons(year).get(0);
                            return legal.exploitableKt(males.biology().weights(), males.july(), males.atMating());
                        })),
                new Indicator(
                        "recruits",
                        "Recruitment",
                        "millions",
                        null,
                        year -> year.stock().recruitsMillions(),
                        history.model()::recruitsMillions),
                new Indicator(
                        "ofl", "True OFL", "kt", null, year -> year.stock().oflKt(), Indicator::none),
                ratio("deaths_over_ofl", "Fishing deaths over the true OFL", Indicator::pressure),
                ratio("deaths_over_abc", "Fishing deaths over the true ABC", year -> pressure(year) / abcShare),
                // A TAC leaves out discards and bycatch, so 1 is no limit for these two.
                new Indicator(
                        "tac_over_ofl",
                        "TAC over the true OFL",
                        "ratio",
                        null,
                        year -> year.quota().tacKt() / year.stock().oflKt(),
                        Indicator::none),
                new Indicator(
                        "tac_over_abc",
                        "TAC over the true ABC",
                        "ratio",
                        null,
                        year -> year.quota().tacKt() / (abcShare * year.stock().oflKt()),
                        Indicator::none),
                error("mmb_error", "MMB on 1 July", Estimates::mmbJulyKt, Outcome.TrueState::mmbJulyKt)));
        if (study.settings().estimator().hasReferencePoints()) {
            all.add(error("ofl_error", "OFL", Estimates::oflKt, Outcome.TrueState::oflKt));
            all.add(error("b35_error", yardsticks.convention().bMsyName(), Estimates::b35Kt, Outcome.TrueState::b35Kt));
        }
        if (study.stock().sexes().size() > 1) {
            all.add(
                    4,
                    new Indicator(
                            "mfb",
                            "Mature female biomass at mating",
                            "kt",
                            null,
                            year -> year.stock().mfbMatingKt(),
                            year -> history.matingBiomassKt(Sex.FEMALE, year)));
        }
        if (study.detailed()) {
            all.add(new Indicator(
                    "mma",
                    "Mature males at mating",
                    "millions",
                    null,
                    year -> detail(year).mmaMillions(),
                    history::matureMaleMillions));
            all.add(overBmsy(yardsticks.convention()));
        }
        LargeMales.of(study)
                .ifPresent(large -> all.add(
                        4,
                        new Indicator(
                                "large_males",
                                "Biomass at mating of " + large.describe(),
                                "kt",
                                null,
                                LargeMaleMetrics::biomassKt,
                                year -> history.spawningKt(large.measure(study.stock()), year))));
        if (yardsticks.convention().spawning().sexesCounted() > 1) {
            all.add(new Indicator(
                    "esb", "Effective spawning biomass", "kt", null, Outcome::spawningKt, history::spawningKt));
        }
        if (study.settings().scenarios().stream().anyMatch(scenario -> scenario.cpue() != null)) {
            all.add(new Indicator(
                    "cpue",
                    "Catch per unit of effort",
                    "crab a lift",
                    null,
                    year -> detail(year).cpue(),
                    Indicator::none));
            all.add(new Indicator(
                    "effort", "Effort", "pot lifts", null, year -> detail(year).effort(), Indicator::none));
        }
        return all;
    }

    /** Those of the report: also BMSY, the biomass that it is measured in, the status, and the error in the status. */
    static List<Indicator> charted(Study study) {
        MetricBaselines baselines = MetricBaselines.of(study);
        Convention convention = baselines.convention();
        List<Indicator> all = new ArrayList<>(of(study));
        if (all.stream().noneMatch(each -> each.name().equals(spawning(convention)))) {
            all.add(new Indicator(
                    spawning(convention),
                    convention.spawnersName() + " at mating",
                    "kt",
                    null,
                    Outcome::spawningKt,
                    year -> baselines.history().spawningKt(convention.spawning(), year)));
        }
        if (!study.detailed()) {
            all.add(overBmsy(convention));
        }
        all.add(new Indicator(
                "bmsy",
                "True " + convention.bMsyName(),
                "kt",
                null,
                year -> year.stock().b35Kt(),
                Indicator::none));
        if (study.settings().estimator().hasReferencePoints()) {
            all.add(error(
                    "status_error",
                    "status (MMB on 1 July over " + convention.bMsyName() + ")",
                    seen -> seen.mmbJulyKt() / Estimates.known(seen.b35Kt()),
                    truth -> truth.mmbJulyKt() / truth.b35Kt()));
        }
        return all;
    }

    /** The name of the indicator that is in the same measure as BMSY. */
    static String spawning(Convention convention) {
        return convention.spawning().isMmb() ? "mmb" : convention.spawning().sexesCounted() > 1 ? "esb" : "spawning";
    }

    private static Indicator overBmsy(Convention convention) {
        return ratio("over_bmsy", convention.spawnersName() + " over " + convention.bMsyName(), Indicator::status);
    }

    /** For a quantity that has no history. */
    static double none(int year) {
        return Double.NaN;
    }

    static double status(Outcome year) {
        return year.spawningKt() / year.stock().b35Kt();
    }

    private static Outcome.TrueDetail detail(Outcome year) {
        return Objects.requireNonNull(year.detail());
    }

    static double pressure(Outcome year) {
        return year.harvest().totalMortalityKt() / year.stock().oflKt();
    }

    private static Indicator ratio(String name, String title, ToDoubleFunction<Outcome> value) {
        return new Indicator(name, title, "ratio", 1.0, value, Indicator::none);
    }

    private static Indicator error(
            String name, String what, ToDoubleFunction<Estimates> estimate, ToDoubleFunction<Outcome.TrueState> truth) {
        return ratio(
                name,
                "Estimated over true " + what,
                year -> year.estimates() == null
                        ? Double.NaN
                        : Estimates.known(estimate.applyAsDouble(year.estimates()))
                                / truth.applyAsDouble(year.stock()));
    }
}
