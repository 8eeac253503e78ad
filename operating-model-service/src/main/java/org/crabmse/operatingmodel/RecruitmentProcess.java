package org.crabmse.operatingmodel;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.operatingmodel.random.AutocorrelatedFactor;
import org.crabmse.operatingmodel.random.ReplicateDraws;
import org.crabmse.population.Numbers;
import org.crabmse.study.Scenario;
import org.crabmse.study.TrueProductivity;
import org.crabmse.study.stock.Recruits;
import org.crabmse.study.truth.Driver;
import org.crabmse.study.truth.Regime;
import org.jspecify.annotations.Nullable;

/** Turns one trajectory's spawners, regimes and environment into recruits. Years must come in order. */
final class RecruitmentProcess {
    private final Scenario.Recruitment settings;
    private final ScenarioModel model;
    private final ReplicateDraws random;
    private final RecruitSource drawn;
    private final AutocorrelatedFactor error;
    private final int lagYears;
    private final @Nullable EnvironmentalIndex environment;

    /** From the year whose offspring recruit first. */
    private final List<Double> spawningKt = new ArrayList<>();

    private final List<Double> julyFemalesKt = new ArrayList<>();

    /** One year's recruits, and the environmental index behind them if there is one. */
    record YearClass(Recruits crab, @Nullable Double environment) {}

    RecruitmentProcess(ScenarioModel model, ReplicateDraws random) {
        this.model = model;
        this.random = random;
        settings = model.scenario().recruitment();
        drawn = model.recruits().get();
        error = new AutocorrelatedFactor(model.recruitmentNoise(), random, "recruitment");
        lagYears = Objects.requireNonNullElse(
                settings.lagYears(), model.convention().lagYears());
        int first = model.study().firstYear() + 1 - lagYears;
        Driver driver = settings.driver();
        environment = driver == null
                ? null
                : new EnvironmentalIndex(
                        driver,
                        random,
                        first - driver.yearsBack(),
                        // The last outcome holds the following year's OFL.
                        model.study().lastYear() + 1);
        for (int year = first; needsSpawners() && year < model.study().firstYear(); year++) {
            spawningKt.add(model.initialState().pastSpawningKt(year));
            julyFemalesKt.add(model.initialState().pastJulyFemalesKt(year));
        }
    }

    /** Takes the stock on 1 July, and its spawning biomass at the coming mating. */
    YearClass next(int year, List<Numbers> july, DoubleSupplier spawners) {
        if (needsSpawners()) {
            spawningKt.add(spawners.getAsDouble());
            julyFemalesKt.add(july.size() > 1 ? model.years().usual().weights(1).matureBiomassKt(july.get(1)) : 0);
        }
        int elapsed = year - model.study().firstYear();
        TrueProductivity productivity = model.productivity();
        double level = settings.parametric()
                ? productivity.expectedMillions(needsSpawners() ? spawningKt.get(elapsed) : 0)
                : productivity.scaleMillions();
        double expected = level * regimeFactor(elapsed);
        Driver driver = settings.driver();
        Driver.HighPhase phase = driver == null ? null : driver.highPhase();
        Double index = null;

        if (driver != null && environment != null) {
            int spawned = year + 1 - lagYears;
            index = environment.in(spawned);
            expected = phase != null && environment.mean(spawned, phase.windowYears()) > phase.above()
                    ? phase.millions()
                            * FastMath.pow(
                                    (phase.julyFemales() ? julyFemalesKt : spawningKt).get(elapsed) / phase.atKt(),
                                    phase.power())
                    : expected * FastMath.exp(driver.slope() * (index - driver.centre()));
        }
        expected = Math.min(expected, Objects.requireNonNullElse(settings.mostMillions(), Double.POSITIVE_INFINITY));

        Recruits source = drawn.next(year, random.of(year, "recruitment"));
        return new YearClass(
                source.times(
                        settings.parametric()
                                ? expected * error.factor(year)
                                : expected == level ? 1 : expected / level),
                index);
    }

    /** The environmental index of a simulated year, less its centre. */
    double anomaly(int year) {
        return Objects.requireNonNull(environment).in(year)
                - Objects.requireNonNull(settings.driver()).centre();
    }

    private boolean needsSpawners() {
        return settings.curve().isPresent()
                || (settings.driver() != null && settings.driver().highPhase() != null);
    }

    private double regimeFactor(int elapsed) {
        List<Regime> regimes = Objects.requireNonNullElse(settings.regimes(), List.of());
        int left =
                elapsed % Math.max(1, regimes.stream().mapToInt(Regime::years).sum());
        for (Regime regime : regimes) {
            left -= regime.years();
            if (left < 0) {
                return regime.factor();
            }
        }
        return 1;
    }
}
