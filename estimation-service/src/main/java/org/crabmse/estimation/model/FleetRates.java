package org.crabmse.estimation.model;

import java.util.List;
import org.crabmse.population.Gear;
import org.crabmse.study.stock.Series;
import org.jspecify.annotations.Nullable;

/** One fleet's rates on one sex: capture C, retention r, and deaths C (r + h (1 - r)). */
final class FleetRates {
    private final ShapedRate capture;
    private final @Nullable ShapedRate retention;
    private final Yearly handling;
    private final Table retained;
    private final boolean handlingEstimated;
    private final int capacity;
    private @Nullable Table discarded;

    FleetRates(Curves curves, int capacity, boolean retains, boolean handlingEstimated) {
        this.capacity = capacity;
        this.handlingEstimated = handlingEstimated;
        capture = new ShapedRate(curves, capacity);
        retention = retains ? new ShapedRate(curves, capacity) : null;
        handling = new Yearly(capacity);
        retained = new Table(curves.values.length, capacity);
    }

    /** The rate behind a kind of data. Its adjoint is in logs. */
    Table rate(Series.Kind kind) {
        if (kind == Series.Kind.RETAINED) {
            return retained;
        }
        if (kind != Series.Kind.DISCARDED || retention == null) {
            return capture.table;
        }
        if (discarded == null) {
            discarded = new Table(retained.rows().length, capacity);
        }
        return discarded;
    }

    Gear gear(int year) {
        return new Gear(
                capture.scale.values[year],
                capture.curve(year, 1),
                retention == null
                        ? new double[retained.rows().length]
                        : retention.curve(year, retention.scale.values[year]),
                handling.values[year]);
    }

    /** Returns a bound on the death rate. */
    double prepare(Layout.Fishing fishing, double[] theta, Pass pass) {
        capture.prepare(fishing.capture(), theta, pass.from());
        double[] rates = capture.scale.values;
        int[] calibration = null;
        double calibrated = 0;
        for (Layout.EffortYear year : fishing.byEffort()) {
            if (year.year() >= pass.from()) {
                if (year.calibration() != calibration) {
                    calibration = year.calibration();
                    calibrated = Terms.sum(calibration, rates);
                }
                rates[year.year()] = year.effortShare() * calibrated;
            }
        }
        if (retention != null) {
            retention.prepare(fishing.retention(), theta, pass.from());
        }
        handling.forward(fishing.handling(), theta, pass.from());
        return capture.bound(pass.from(), pass.years());
    }

    /** Takes this fleet's deaths off the log of survival. */
    void forward(int bin, double[] logSurvival, int from, int to) {
        capture.forward(bin, from);
        double[] captured = capture.table.rows()[bin];
        double[] dying = handling.values;
        if (retention == null) {
            for (int year = from; year < to; year++) {
                logSurvival[year] -= dying[year] * captured[year];
            }
            return;
        }
        retention.forward(bin, from);
        double[] kept = retained.rows()[bin];
        Rows.product(captured, retention.table.rows()[bin], kept, from, to);
        for (int year = from; year < to; year++) {
            logSurvival[year] -= kept[year] + dying[year] * (captured[year] - kept[year]);
        }
        if (discarded != null) {
            double[] putBack = discarded.rows()[bin];
            for (int year = from; year < to; year++) {
                putBack[year] = captured[year] - kept[year];
            }
        }
    }

    void backward(int bin, double[] deathRateBar, int from, int to) {
        double[] captured = capture.table.rows()[bin];
        double[] captureLogBar = capture.table.bar();
        double[] dying = handling.values;
        for (int year = from; year < to; year++) {
            captureLogBar[year] += deathRateBar[year] * dying[year] * captured[year];
        }
        if (handlingEstimated) {
            double[] kept = retained.rows()[bin];
            for (int year = from; year < to; year++) {
                handling.logBar[year] += deathRateBar[year] * dying[year] * (captured[year] - kept[year]);
            }
        }
        if (retention != null) {
            retentionBackward(bin, retention.table.bar(), deathRateBar, from, to);
            retention.backward(bin, from);
        }
        capture.backward(bin, from);
    }

    void finish(Layout.Fishing fishing, double[] theta, double[] gradient, Pass pass) {
        double[] logBar = capture.scale.logBar;
        List<Layout.EffortYear> years = fishing.byEffort();
        int from = pass.backTo();
        double pending = 0;
        for (int i = 0; i < years.size(); i++) {
            int[] calibration = years.get(i).calibration();
            pending += logBar[years.get(i).year()];
            if (pending != 0 && (i + 1 == years.size() || years.get(i + 1).calibration() != calibration)) {
                double perRate = pending / Terms.sum(calibration, capture.scale.values);
                for (int year : calibration) {
                    logBar[year] += perRate * capture.scale.values[year];
                }
                from = Math.min(from, calibration[0]);
                pending = 0;
            }
        }
        capture.scale.backward(fishing.capture().scale(), theta, gradient, from);
        if (retention != null) {
            retention.scale.backward(fishing.retention().scale(), theta, gradient, pass.backTo());
        }
        if (handlingEstimated) {
            handling.backward(fishing.handling(), theta, gradient, pass.backTo());
        }
    }

    private void retentionBackward(int bin, double[] retentionLogBar, double[] deathRateBar, int from, int to) {
        double[] kept = retained.rows()[bin];
        double[] keptLogBar = retained.bar();
        double[] captureLogBar = capture.table.bar();
        double[] dying = handling.values;
        for (int year = from; year < to; year++) {
            double logBar = keptLogBar[year] + deathRateBar[year] * (1 - dying[year]) * kept[year];
            keptLogBar[year] = 0;
            retentionLogBar[year] = logBar;
            captureLogBar[year] += logBar;
        }
        if (discarded != null) {
            double[] putBack = discarded.rows()[bin];
            double[] logBar = discarded.bar();
            for (int year = from; year < to; year++) {
                captureLogBar[year] += logBar[year];
                retentionLogBar[year] -= putBack[year] > 0 ? logBar[year] * kept[year] / putBack[year] : 0;
                logBar[year] = 0;
            }
        }
    }
}
