package org.crabmse.operatingmodel;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.advice.Advisor;
import org.crabmse.advice.FemaleIndex;
import org.crabmse.events.LastSeason;
import org.crabmse.operatingmodel.random.AutocorrelatedFactor;
import org.crabmse.operatingmodel.random.ReplicateDraws;
import org.crabmse.operatingmodel.sampling.ScenarioSampling;
import org.crabmse.operatingmodel.truth.PassingMortality;
import org.crabmse.operatingmodel.truth.ScenarioYears;
import org.crabmse.operatingmodel.truth.TrueHistory;
import org.crabmse.population.ProjectedYear;
import org.crabmse.population.Spawning;
import org.crabmse.population.StockYear;
import org.crabmse.study.LargeMales;
import org.crabmse.study.LegalMales;
import org.crabmse.study.Levers;
import org.crabmse.study.Management;
import org.crabmse.study.RuleGear;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Scenario;
import org.crabmse.study.Study;
import org.crabmse.study.TrueProductivity;
import org.crabmse.study.gmacs.GmacsFuture;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.History;
import org.crabmse.study.truth.Noise;
import org.jspecify.annotations.Nullable;

/**
 * What the trajectories of one scenario share, for one set of true parameters and one rule's levers.
 *
 * @param beforeStart what managers know of the season before the first
 * @param femaleCv that of the history's last survey index of females
 * @param advisors by a rule's own federal settings
 */
record ScenarioModel(
        Study study,
        Scenario scenario,
        History history,
        LastSeason beforeStart,
        ScenarioYears years,
        RuleGear gear,
        @Nullable PassingMortality passing,
        Convention convention,
        TrueProductivity productivity,
        Noise recruitmentNoise,
        Supplier<RecruitSource> recruits,
        InitialState initialState,
        ScenarioSampling data,
        LegalMales legalMales,
        CpueModel cpue,
        double femaleCv,
        @Nullable Spawning largeMales,
        Map<Map<String, Object>, Advisor> advisors) {
    static ScenarioModel of(
            Study study,
            Scenario scenario,
            History history,
            @Nullable GmacsFuture gmacs,
            LastSeason beforeStart,
            Levers levers) {
        Management management = study.settings().management();
        RuleGear gear = new RuleGear(history, levers);
        // Every rule starts from the same crab, and has the same scale of CPUE.
        ScenarioYears years =
                new ScenarioYears(history, scenario, management.rateAverage(), gmacs, UnaryOperator.identity());
        Convention convention = new Convention(history, management.federal());
        Scenario.Recruitment recruitment = scenario.recruitment();
        double pastSigma = Math.sqrt(new Variance()
                .evaluate(Arrays.stream(history.recruits(recruitment.pastYears(history.stock()))
                                .followed())
                        .filter(millions -> millions > 0)
                        .map(FastMath::log)
                        .toArray()));
        return new ScenarioModel(
                study,
                scenario,
                history,
                beforeStart,
                levers.equals(Levers.NONE)
                        ? years
                        : new ScenarioYears(history, scenario, management.rateAverage(), gmacs, gear::applied),
                gear,
                PassingMortality.of(scenario.mortalityChange(), history, years),
                convention,
                TrueProductivity.of(recruitment, history, convention, management.rateAverage()),
                new Noise(
                        1,
                        Objects.requireNonNullElse(recruitment.sigma(), pastSigma),
                        Objects.requireNonNullElse(recruitment.autocorrelation(), 0.0)),
                RecruitSource.of(recruitment, history),
                InitialState.of(
                        history,
                        scenario.start(),
                        () -> years.firstLevels(study.settings(), convention),
                        years.expectedFirst()),
                new ScenarioSampling(study, scenario, history, gmacs == null ? null : gear.sampled(gmacs)),
                LegalMales.of(levers.appliedTo(management), history.model()),
                CpueModel.of(scenario.cpue(), years.usual(), years.past().july().get(0)),
                new FemaleIndex(study.stock()).cvIn(study.firstYear()),
                LargeMales.of(study)
                        .map(large -> large.measure(history.stock()))
                        .orElse(null),
                new ConcurrentHashMap<>());
    }

    /** A replicate's stock at the start. */
    TrueHistory newHistory(ReplicateDraws random, RecruitmentProcess recruitment) {
        double[] factors = initialState().factors(random);
        return new TrueHistory(
                study.settings(),
                years(),
                crab -> crab.times(factors),
                new AutocorrelatedFactor(years().noise(), random, "natural mortality")::factor,
                passing() == null ? PassingMortality.Course.NONE : passing().course(random, recruitment::anomaly));
    }

    /** At mating, in the measure that BMSY is in. */
    double spawningKt(StockYear year, List<ProjectedYear> sexes) {
        return convention
                .spawning()
                .biomassKt(
                        year::weights,
                        sexes.stream().map(ProjectedYear::atMating).toList());
    }

    Advisor advisor(RuleSpec rule) {
        return advisors.computeIfAbsent(
                Objects.requireNonNullElse(rule.federal(), Map.of()), key -> Advisor.of(study, history, rule));
    }
}
