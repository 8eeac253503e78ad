package org.crabmse.operatingmodel.sampling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.crabmse.events.Observation;
import org.crabmse.operatingmodel.random.ReplicateDraws;
import org.crabmse.population.ProjectedYear;
import org.crabmse.study.Scenario;
import org.crabmse.study.Study;
import org.crabmse.study.stock.SampledSeries;

/** The data that reach the managers of one trajectory: drawn, then spoilt, then delayed. Years must come in order. */
public final class DataReports {
    /** What arrives on one 1 July. */
    public record Rows(List<Observation.TotalDatum> totals, List<Observation.SizeDatum> sizes) {
        public static final Rows NONE = new Rows(List.of(), List.of());
    }

    private final ScenarioSampling shared;
    private final int replicate;
    private final DataFaults faults;

    /** By the fished year after which they arrive. */
    private final Map<Integer, Rows> onTheirWay = new HashMap<>();

    /** The anomaly is the environmental index less its centre, by year. */
    public DataReports(
            Study study, Scenario scenario, ScenarioSampling shared, int replicate, IntToDoubleFunction anomaly) {
        this.shared = shared;
        this.replicate = replicate;
        faults = new DataFaults(
                scenario.sampling(),
                shared,
                new ReplicateDraws(study.settings().seed(), replicate),
                study.firstYear(),
                anomaly);
    }

    public Rows after(int yearFished, List<ProjectedYear> sexes) {
        DataSimulator simulator = shared.after(yearFished);
        Rows drawn =
                new Rows(simulator.totals(sexes, replicate, yearFished), simulator.sizes(sexes, replicate, yearFished));
        if (faults.none()) {
            return drawn;
        }
        for (SamplingPlan.Total planned : simulator.plan().totals()) {
            SampledSeries series = planned.series();
            int year = series.yearOf(yearFished);
            for (Observation.TotalDatum row : drawn.totals()) {
                if (row.series().equals(series.label()) && !faults.lost(series, year)) {
                    int late = faults.yearsLate(series, year);
                    double value = DataSimulator.sixDigits(row.value() * faults.factor(planned, sexes, year));
                    due(yearFished + late)
                            .totals()
                            .add(new Observation.TotalDatum(
                                    row.series(), value, planned.cv(value), late == 0 ? null : late));
                }
            }
        }
        for (SamplingPlan.Sizes planned : simulator.plan().sizes()) {
            SampledSeries series = planned.series();
            int year = series.yearOf(yearFished);
            for (Observation.SizeDatum row : drawn.sizes()) {
                if (row.series().equals(series.label()) && !faults.lost(series, year)) {
                    int late = faults.yearsLate(series, year);
                    double[] counts = faults.reweighted(series, row.counts(), year);
                    due(yearFished + late)
                            .sizes()
                            .add(new Observation.SizeDatum(
                                    row.series(), row.sampleSize(), counts, late == 0 ? null : late));
                }
            }
        }
        return Objects.requireNonNullElse(onTheirWay.remove(yearFished), Rows.NONE);
    }

    private Rows due(int yearFished) {
        return onTheirWay.computeIfAbsent(yearFished, year -> new Rows(new ArrayList<>(), new ArrayList<>()));
    }
}
