package org.crabmse.estimation.model;

/** A yearly scale times a curve over size: a capture rate, a retention or a catchability. Its adjoint is in logs. */
final class ShapedRate {
    /** Below this many years a run is not worth a vector loop of its own. */
    private static final int SHORT_RUN = 8;

    final Yearly scale;
    final Table table;

    private final Curves curves;
    private final int[] laneOfYear;

    /** Stretches of years: one long run, or several short ones together, marked by a lane of -1. */
    private final int[] stretchEnd;

    private final int[] stretchLane;
    private int stretches;
    private double curveBound;

    ShapedRate(Curves curves, int capacity) {
        this.curves = curves;
        scale = new Yearly(capacity);
        table = new Table(curves.values.length, capacity);
        laneOfYear = new int[capacity];
        stretchEnd = new int[capacity];
        stretchLane = new int[capacity];
    }

    void prepare(Layout.Shaped shaped, double[] theta, int from) {
        scale.forward(shaped.scale(), theta, from);
        Schedule<Layout.CurveUse> schedule = shaped.curve();
        stretches = 0;
        curveBound = 0;
        for (int run = 0; run < schedule.runs(); run++) {
            int lane = schedule.item(run).lane();
            boolean isShort = schedule.end(run) - schedule.start(run) < SHORT_RUN;
            curveBound = curves.bound(lane) > curveBound ? curves.bound(lane) : curveBound;
            for (int year = schedule.start(run); year < schedule.end(run); year++) {
                laneOfYear[year] = lane;
            }
            if (!isShort || stretches == 0 || stretchLane[stretches - 1] >= 0) {
                stretchLane[stretches++] = isShort ? -1 : lane;
            }
            stretchEnd[stretches - 1] = schedule.end(run);
        }
    }

    /** No value in these years is larger. */
    double bound(int from, int to) {
        return curveBound * scale.largest(from, to);
    }

    double[] curve(int year, double factor) {
        double[] curve = new double[curves.values.length];
        for (int j = 0; j < curve.length; j++) {
            curve[j] = factor * curves.values[j][laneOfYear[year]];
        }
        return curve;
    }

    void forward(int bin, int from) {
        double[] row = table.rows()[bin];
        double[] atBin = curves.values[bin];
        int start = from;
        for (int stretch = 0; stretch < stretches; stretch++) {
            int end = stretchEnd[stretch];
            if (end <= from) {
                continue;
            }
            if (stretchLane[stretch] >= 0) {
                scaled(atBin[stretchLane[stretch]], row, start, end);
            } else {
                gathered(atBin, row, start, end);
            }
            start = end;
        }
    }

    void backward(int bin, int from) {
        double[] logBar = table.bar();
        double[] curveLogBar = curves.logBar[bin];
        int start = from;
        for (int stretch = 0; stretch < stretches; stretch++) {
            int end = stretchEnd[stretch];
            if (end <= from) {
                continue;
            }
            if (stretchLane[stretch] >= 0) {
                curveLogBar[stretchLane[stretch]] += Rows.sum(logBar, start, end);
            } else {
                for (int year = start; year < end; year++) {
                    curveLogBar[laneOfYear[year]] += logBar[year];
                }
            }
            start = end;
        }
        drain(logBar, scale.logBar, from, start);
    }

    private void scaled(double value, double[] row, int from, int to) {
        double[] yearly = scale.values;
        for (int year = from; year < to; year++) {
            row[year] = value * yearly[year];
        }
    }

    private void gathered(double[] atBin, double[] row, int from, int to) {
        double[] yearly = scale.values;
        for (int year = from; year < to; year++) {
            row[year] = atBin[laneOfYear[year]] * yearly[year];
        }
    }

    private static void drain(double[] source, double[] target, int from, int to) {
        for (int year = from; year < to; year++) {
            target[year] += source[year];
            source[year] = 0;
        }
    }
}
