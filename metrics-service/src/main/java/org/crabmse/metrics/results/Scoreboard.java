package org.crabmse.metrics.results;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.crabmse.events.Outcome;
import org.crabmse.events.Trajectory;
import org.crabmse.metrics.performance.Metric;
import org.crabmse.metrics.performance.MetricBaselines;
import org.crabmse.metrics.performance.RebuildingCourse;
import org.crabmse.study.RebuildingPlan;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.jspecify.annotations.Nullable;

/** Each ended trajectory's scores, and the counts for the manifest. */
public final class Scoreboard {
    /** One line of metrics.csv. Values that do not exist are NaN. */
    public record Line(
            String scenario, String rule, String metric, double value, double mcSe, String unit, int replicates) {}

    private final Study study;
    private final StudyFile settings;
    private final int cells;
    private final List<Metric> metrics;
    private final double[] @Nullable [] scores;
    private final Map<Incident.Kind, Integer> incidents = new EnumMap<>(Incident.Kind.class);
    private long fits;

    /** By trajectory; empty for a study with no rebuilding plan. */
    private final @Nullable RebuildingCourse[] courses;

    private final @Nullable MetricBaselines baselines;

    public Scoreboard(Study study, List<Metric> metrics) {
        this.study = study;
        settings = study.settings();
        cells = study.cells();
        this.metrics = metrics;
        scores = new double[study.trajectories()][];
        baselines = settings.metrics().rebuilding() == null ? null : MetricBaselines.of(study);
        courses = new RebuildingCourse[baselines == null ? 0 : study.trajectories()];
    }

    public synchronized void add(TrajectoryJournal.Summary summary) {
        scores[summary.number()] = summary.scores();
        fits += summary.fits();
        if (summary.rebuilding() != null) {
            courses[summary.number()] = summary.rebuilding();
        }
        summary.incidents().forEach(incident -> incidents.merge(incident.kind(), 1, Integer::sum));
    }

    public synchronized Manifest.Counts counts() {
        return new Manifest.Counts(
                fits,
                count(Incident.Kind.RESTARTED_FIT),
                count(Incident.Kind.FAILED_FIT),
                count(Incident.Kind.INVALID_TAC),
                count(Incident.Kind.MISSED_CATCH),
                count(Incident.Kind.FAILED_TRAJECTORY));
    }

    public List<Metric> metrics() {
        return metrics;
    }

    /** See {@link Study#cells}. */
    public int cells() {
        return cells;
    }

    /** One score for each replicate; NaN if it failed, has not ended or has no such score. */
    public synchronized double[] scores(int cell, int metric) {
        double[] byReplicate = new double[settings.replicates()];
        for (int replicate = 0; replicate < byReplicate.length; replicate++) {
            double[] all = scores[replicate * cells() + cell];
            byReplicate[replicate] = all == null || all.length == 0 ? Double.NaN : all[metric];
        }
        return byReplicate;
    }

    /** Of a whole trajectory; absent for a study with no rebuilding plan. */
    public @Nullable RebuildingCourse course(List<Outcome> years) {
        RebuildingPlan plan = settings.metrics().rebuilding();
        return plan == null || baselines == null ? null : RebuildingCourse.of(plan, baselines, years);
    }

    /** One for each replicate. */
    synchronized List<@Nullable RebuildingCourse> courses(int cell) {
        List<@Nullable RebuildingCourse> byReplicate = new ArrayList<>();
        for (int number = cell; number < courses.length; number += cells) {
            byReplicate.add(courses[number]);
        }
        return byReplicate;
    }

    /** The metrics over the trajectories that have ended so far. */
    public List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        for (int cell = 0; cell < cells(); cell++) {
            Trajectory first = Trajectory.of("", settings, cell);
            int independent = study.independentReplicates(
                    settings.scenarios().get(cell / settings.rules().size()));
            for (int m = 0; m < metrics.size(); m++) {
                Metric metric = metrics.get(m);
                Metric.Summary summary = metric.summarise(scores(cell, m), independent);
                lines.add(new Line(
                        first.scenario(),
                        first.rule(),
                        metric.name(),
                        summary.value(),
                        summary.standardError(),
                        metric.unit(),
                        summary.replicates()));
            }
        }
        return lines;
    }

    private int count(Incident.Kind kind) {
        return incidents.getOrDefault(kind, 0);
    }
}
