package org.crabmse.assessment.tcsam.likelihood;

import static org.crabmse.assessment.kernel.Workspace.SPAN;

import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.assessment.kernel.Composition;
import org.crabmse.assessment.kernel.Tails;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.assessment.tcsam.dynamics.Prediction;
import org.crabmse.assessment.tcsam.dynamics.SexModel;

/** A multinomial size composition: the sum over years and cells of n o ln((o + 0.001) / (p + 0.001)). */
final class MultinomialLikelihood extends SizeLikelihood {
    /** By year of the span. The kernels work in crab and not in shares, so the offset is times the total. */
    private final double[] floors = new double[SPAN];

    private final int masks;

    /** By prediction of a part: the crab of the low tail at 2 y, and of the high tail at 2 y + 1. */
    private final double[][] tailCrab;

    /** The same for the whole part, with the floor. */
    private final double[] tailCells = new double[2 * SPAN];

    MultinomialLikelihood(ObservedData data, int index, List<SexModel> sexes, Workspace space) {
        super(data, index, sexes, space);
        boolean hasTails = data.sizes[index].hasTails;
        masks = hasTails ? Tails.masks(space) : space.zeros;
        tailCrab = new double[hasTails ? predictions().length : 0][2 * SPAN];
    }

    @Override
    public void backward(ObservedData data, int firstYear, int years) {
        ObservedSizes observed = data.sizes[index];
        if (parts.length == 1 && parts[0].length == 1 && !observed.hasTails) {
            backwardOfOne(observed, parts[0][0]);
            return;
        }
        setFloors(observed, firstYear, years);
        int firstCount = observed.row(firstYear);
        for (int part = 0; part < parts.length; part++) {
            double[] counts = observed.parts[part].counts;
            if (parts[part].length == 1) {
                Composition.KERNEL.compare(space, parts[part][0], counts, firstCount, floors);
                takeSums(parts[part][0]);
            } else {
                predictOnFloors(part, years);
                Composition.KERNEL.divide(space, years, counts, firstCount, cells[part]);
                predictBackward(part);
            }
            if (observed.hasTails) {
                tailsBackward(observed.parts[part], part, firstYear, years);
            }
        }
        addUpBackward(observed, firstYear, years);
    }

    @Override
    public void addValue(ObservedData data, int firstYear, int years) {
        ObservedSizes observed = data.sizes[index];
        setFloors(observed, firstYear, years);
        for (int part = 0; part < parts.length; part++) {
            ObservedSizes.Part rows = observed.parts[part];
            if (observed.hasTails) {
                gatherTails(rows, part, firstYear, years);
            }
            predictOnFloors(part, years);
            Composition.KERNEL.logLikelihood(space, years, rows.counts, observed.row(firstYear), cells[part], totals);
            for (int y = 0; y < years; y++) {
                int year = firstYear + y;
                if (observed.sampled[year] && totals[y] != 0) {
                    sums[part] += rows.saturated[year] - space.sum(y);
                    if (observed.hasTails) {
                        sums[part] -= rows.lowCount[year] * FastMath.log(tailCells[2 * y] / totals[y])
                                + rows.highCount[year] * FastMath.log(tailCells[2 * y + 1] / totals[y]);
                    }
                }
            }
        }
    }

    /** The same in fewer passes over the years, for the usual series, whose total is that of its one prediction. */
    private void backwardOfOne(ObservedSizes observed, Prediction prediction) {
        double[] millions = prediction.millions;
        int years = prediction.years;
        for (int y = 0; y < years; y++) {
            floors[y] = floor(millions[y]);
        }
        Composition.KERNEL.compare(
                space, prediction, observed.parts[0].counts, observed.row(prediction.firstYear), floors);
        for (int y = 0; y < years; y++) {
            double sum = space.sum(y);
            if (millions[y] != 0) {
                prediction.scaleLogBar[y] -= sum;
                prediction.millionsBar[y] += sum / millions[y];
            }
        }
    }

    /** A year with nothing predicted adds nothing: an infinite floor makes its ratios 0. */
    private static double floor(double total) {
        return total == 0 ? Double.POSITIVE_INFINITY : ObservedSizes.OFFSET * total;
    }

    private void setFloors(ObservedSizes observed, int firstYear, int years) {
        addUp(observed, firstYear, years);
        for (int y = 0; y < years; y++) {
            floors[y] = floor(totals[y]);
        }
    }

    private void predictOnFloors(int part, int years) {
        for (int y = 0; y < years; y++) {
            space.fill(cells[part] + y * space.bins, 1, floors[y]);
        }
        predict(part);
    }

    private void gatherTails(ObservedSizes.Part rows, int part, int firstYear, int years) {
        for (int tail = 0; tail < 2 * years; tail++) {
            tailCells[tail] = floors[tail / 2];
        }
        for (int i = 0; i < parts[part].length; i++) {
            Prediction prediction = parts[part][i];
            Tails.KERNEL.sums(space, prediction, masks, rows.low, rows.high);
            for (int tail = 0; tail < 2 * years; tail++) {
                int year = firstYear + tail / 2;
                tailCrab[i][tail] =
                        prediction.curves[year] == Prediction.NONE ? 0 : prediction.scales[year] * space.sum(tail);
                tailCells[tail] += tailCrab[i][tail];
            }
        }
    }

    /** The rows hold no counts in the tails, so their ratios there are 0 until each bin gets its tail's. */
    private void tailsBackward(ObservedSizes.Part rows, int part, int firstYear, int years) {
        gatherTails(rows, part, firstYear, years);
        for (int y = 0; y < years; y++) {
            int year = firstYear + y;
            if (rows.kept[year]) {
                double low = rows.lowCount[year] / tailCells[2 * y];
                double high = rows.highCount[year] / tailCells[2 * y + 1];
                Tails.KERNEL.spread(
                        space, masks, rows.low[year], low, rows.high[year], high, cells[part] + y * space.bins);
                for (int i = 0; i < parts[part].length; i++) {
                    double sum = low * tailCrab[i][2 * y] + high * tailCrab[i][2 * y + 1];
                    parts[part][i].scaleLogBar[y] -= sum;
                    totalLogBar[y] += sum;
                }
            }
        }
    }
}
