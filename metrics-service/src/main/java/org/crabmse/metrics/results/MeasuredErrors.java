package org.crabmse.metrics.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.crabmse.events.Estimates;
import org.crabmse.events.Outcome;
import org.crabmse.events.Trajectory;
import org.crabmse.metrics.performance.EstimationError;
import org.crabmse.study.Management;
import org.crabmse.study.Study;
import org.crabmse.study.stock.Currency;

/**
 * The errors of one scenario's estimates, measured in a finished run. The bias is NaN for what the run did not estimate.
 *
 * @param sexes between the errors in males and in females
 */
public record MeasuredErrors(
        String scenario,
        int replicates,
        EstimationError biomass,
        EstimationError reference,
        EstimationError females,
        EstimationError.Correlation sexes) {
    /** A replicate's rules count as one, and so do a posterior draw's replicates. */
    private static final class Cluster {
        final EstimationError.Sums biomass = new EstimationError.Sums();
        final EstimationError.Sums reference = new EstimationError.Sums();
        final EstimationError.Sums females = new EstimationError.Sums();
        final EstimationError.PairSums sexes = new EstimationError.PairSums();

        void add(Study study, List<Outcome> years) {
            double[] males = ratios(study, years, Estimates::mmbJulyKt, Outcome.TrueState::mmbJulyKt, 0);
            boolean lastSeason = study.settings().management().basis() == Management.Basis.LAST_SEASON;
            double[] mfb = ratios(study, years, Estimates::mfbKt, Outcome.TrueState::mfbMatingKt, lastSeason ? 1 : 0);
            biomass.add(males);
            reference.add(ratios(study, years, Estimates::b35Kt, Outcome.TrueState::b35Kt, 0));
            females.add(mfb);
            sexes.add(males, mfb);
        }
    }

    /** By scenario, from the replicates in trajectories.csv. Rules that read the survey or have their own currency are left out. */
    public static List<MeasuredErrors> of(Path folder, Study study) throws IOException {
        Map<String, Map<Integer, Cluster>> byScenario = new LinkedHashMap<>();
        TrajectoryTable.read(folder, study, study.recordedReplicates(), (cell, years) -> {
            Trajectory trajectory = years.get(0).trajectory();
            if (study.rule(trajectory.rule()).readsSurvey(study.settings().estimator())
                    || !Objects.equals(
                            study.currencyFromMm(study.rule(trajectory.rule())),
                            Currency.fromMm(
                                    study.stock(), study.settings().management().federal()))) {
                return;
            }
            byScenario
                    .computeIfAbsent(trajectory.scenario(), key -> new TreeMap<>())
                    .computeIfAbsent(
                            (trajectory.replicate() - 1)
                                    % study.independentReplicates(study.scenario(trajectory.scenario())),
                            key -> new Cluster())
                    .add(study, years);
        });
        return byScenario.entrySet().stream()
                .map(each -> of(each.getKey(), each.getValue().values()))
                .toList();
    }

    private static MeasuredErrors of(String scenario, Collection<Cluster> clusters) {
        return new MeasuredErrors(
                scenario,
                clusters.size(),
                EstimationError.of(clusters.stream().map(each -> each.biomass).toList()),
                EstimationError.of(clusters.stream().map(each -> each.reference).toList()),
                EstimationError.of(clusters.stream().map(each -> each.females).toList()),
                EstimationError.Correlation.of(
                        clusters.stream().map(each -> each.sexes).toList()));
    }

    /** Years between assessments repeat an old estimate, so they are left out. An estimate may be of an earlier year's truth. */
    private static double[] ratios(
            Study study,
            List<Outcome> years,
            ToDoubleFunction<Estimates> estimate,
            ToDoubleFunction<Outcome.TrueState> truth,
            int yearsBack) {
        int every =
                study.assessEveryYears(study.scenario(years.get(0).trajectory().scenario()));
        return IntStream.range(0, years.size())
                .mapToDouble(i -> {
                    Estimates stock = years.get(i).estimates();
                    return stock == null
                                    || years.get(i).year() < study.firstScoredYear()
                                    || i % every != 0
                                    || i < yearsBack
                            ? Double.NaN
                            : estimate.applyAsDouble(stock)
                                    / truth.applyAsDouble(
                                            years.get(i - yearsBack).stock());
                })
                .toArray();
    }
}
