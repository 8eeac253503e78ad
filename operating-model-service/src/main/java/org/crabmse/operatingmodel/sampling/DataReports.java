package org.crabmse.operatingmodel.sampling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.crabmse.events.Observation;
import org.crabmse.operatingmodel.random.ReplicateDraws;
import org.crabmse.population.ProjectedYear;
import org.crabmse.study.Scenario;
import org.crabmse.study.Study;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.Stock;

/** The data that reach the managers of one trajectory: drawn, then spoilt, then delayed. Years must come in order. */
public final class DataReports {
    /** What arrives on one 1 July. */
    public record Rows(
            List<String> closedFleets, List<Observation.TotalDatum> totals, List<Observation.SizeDatum> sizes) {}

    private final ScenarioSampling shared;
    private final int replicate;
    private final String directed;
    private final DataFaults faults;
    private final ProvisionalCatches provisional;

    /** By the fished year after which they arrive. */
    private final Map<Integer, Rows> onTheirWay = new HashMap<>();

    /** The anomaly is the environmental index less its centre, by year. */
    public DataReports(
            Study study, Scenario scenario, ScenarioSampling shared, int replicate, IntToDoubleFunction anomaly) {
        this.shared = shared;
        this.replicate = replicate;
        directed = study.stock().fleets().get(Stock.DIRECTED).name();
        provisional = shared.provisionalCatches();
        faults = new DataFaults(
                scenario.sampling(),
                shared,
                new ReplicateDraws(study.settings().seed(), replicate),
                study.firstYear(),
                anomaly);
    }

    public Rows after(int yearFished, double tacKt, List<ProjectedYear> sexes) {
        DataSimulator simulator = shared.after(yearFished);
        Rows drawn = new Rows(
                shared.closedFleets(sexes),
                simulator.totals(sexes, replicate, yearFished),
                simulator.sizes(sexes, replicate, yearFished));
        if (faults.none()) {
            return drawn;
        }
        Rows arrived = due(yearFished);
        arrived.closedFleets().addAll(drawn.closedFleets());
        List<SamplingPlan.Total> awaited = sendTotals(simulator.plan(), drawn, yearFished, sexes);
        sendSizes(simulator.plan(), drawn, yearFished);
        onTheirWay.remove(yearFished);
        provisional.add(yearFished, tacKt, arrived.totals());
        for (SamplingPlan.Total planned : awaited) {
            double value = DataSimulator.sixDigits(provisional.of(planned.series(), yearFished));
            arrived.totals().add(new Observation.TotalDatum(planned.series().label(), value, planned.cv(value)));
        }
        return arrived;
    }

    /** Returns the catches that are late. A bycatch fleet of which nothing is seen is taken not to have fished. */
    private List<SamplingPlan.Total> sendTotals(
            SamplingPlan plan, Rows drawn, int yearFished, List<ProjectedYear> sexes) {
        List<SamplingPlan.Total> awaited = new ArrayList<>();
        Map<String, Boolean> unseenFleets = new LinkedHashMap<>();
        for (Observation.TotalDatum row : drawn.totals()) {
            SamplingPlan.Total planned = find(plan.totals(), SamplingPlan.Total::series, row.series());
            SampledSeries series = planned.series();
            int year = series.yearOf(yearFished);
            boolean unseen = faults.unseen(planned, sexes, year);
            unseenFleets.merge(series.source(), unseen && !series.source().equals(directed), Boolean::logicalAnd);
            if (!unseen && !faults.lost(series, year)) {
                int late = faults.yearsLate(series, year);
                double value = DataSimulator.sixDigits(row.value() * faults.factor(planned, sexes, year));
                due(yearFished + late)
                        .totals()
                        .add(new Observation.TotalDatum(
                                row.series(), value, planned.cv(value), late == 0 ? null : late));
                if (late > 0 && series.kind() != Series.Kind.INDEX) {
                    awaited.add(planned);
                }
            }
        }
        unseenFleets.keySet().stream()
                .filter(unseenFleets::get)
                .forEach(due(yearFished).closedFleets()::add);
        return awaited;
    }

    private void sendSizes(SamplingPlan plan, Rows drawn, int yearFished) {
        for (Observation.SizeDatum row : drawn.sizes()) {
            SampledSeries series =
                    find(plan.sizes(), SamplingPlan.Sizes::series, row.series()).series();
            int year = series.yearOf(yearFished);
            if (!faults.lost(series, year)) {
                int late = faults.yearsLate(series, year);
                double[] counts = faults.reweighted(series, row.counts(), year);
                due(yearFished + late)
                        .sizes()
                        .add(new Observation.SizeDatum(
                                row.series(), row.sampleSize(), counts, late == 0 ? null : late));
            }
        }
    }

    private Rows due(int yearFished) {
        return onTheirWay.computeIfAbsent(
                yearFished, year -> new Rows(new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
    }

    private static <T> T find(List<T> planned, Function<T, SampledSeries> series, String label) {
        return planned.stream()
                .filter(each -> series.apply(each).label().equals(label))
                .findFirst()
                .orElseThrow();
    }
}
