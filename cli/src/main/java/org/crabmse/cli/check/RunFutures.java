package org.crabmse.cli.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.crabmse.events.Observation;
import org.crabmse.events.Outcome;
import org.crabmse.events.Trajectory;
import org.crabmse.metrics.circumstances.Future;
import org.crabmse.metrics.results.TrajectoryTable;
import org.crabmse.operatingmodel.RepeatedSampling;
import org.crabmse.study.Study;
import org.crabmse.study.input.InputException;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.SeriesHistory;

/** Reads the futures of a run's folder. */
final class RunFutures {
    /** More would sharpen no p-value that anyone acts on. */
    private static final int MOST_REPLICATES = 999;

    private RunFutures() {}

    /** By cell, up to the last year to be fished. Trajectories that failed before then are left out. */
    static Map<Integer, List<Future>> read(Path folder, Study study, int lastFished, Predicate<String> rules)
            throws IOException {
        int years = Math.min(lastFished, study.lastYear()) - study.firstYear() + 1;
        RepeatedSampling sampling = new RepeatedSampling(study);
        Map<String, List<SampledSeries>> series = new HashMap<>();
        Map<Integer, List<Future>> futures = new HashMap<>();
        TrajectoryTable.read(folder, study, MOST_REPLICATES, (cell, all) -> {
            Trajectory trajectory = all.get(0).trajectory();
            if (all.size() >= years && rules.test(trajectory.rule())) {
                List<Outcome> first = all.subList(0, years);
                List<Observation> data = sampling.after(first)
                        .orElseThrow(() -> new InputException(
                                folder,
                                "this version of crab-mse does not reproduce the run's simulated years, so it cannot simulate their surveys",
                                "Run the study again"));
                List<SampledSeries> sampled = series.computeIfAbsent(
                        trajectory.scenario(),
                        name -> SeriesHistory.of(
                                        study.on(study.scenario(name).stock()).stock())
                                .series());
                futures.computeIfAbsent(cell, key -> new ArrayList<>()).add(new Future(first, data, sampled));
            }
        });
        return futures;
    }
}
