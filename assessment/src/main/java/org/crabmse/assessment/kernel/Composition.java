package org.crabmse.assessment.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static org.crabmse.assessment.kernel.Lanes.SPECIES;
import static org.crabmse.assessment.kernel.Lanes.WIDTH;
import static org.crabmse.assessment.kernel.Workspace.LANES;

import jdk.incubator.vector.DoubleVector;

/**
 * The multinomial likelihood of sizes, over a span of years. With predicted(j) = scale x curve(j) x numbers(j):
 *
 * <pre>
 * value    = -sum over j of counts(j) ln(predicted(j) + floor)
 * ratio(j) = counts(j) / (predicted(j) + floor)
 * </pre>
 *
 * The ratio is minus the adjoint of predicted(j), and {@link Totals} carries it on. Counts, ratios and cells are a row
 * for each year.
 */
public class Composition {
    public static final Composition KERNEL = KernelPath.VECTOR ? new Vectors() : new Composition();

    Composition() {}

    /** Writes the ratios of crab that make up a row by themselves, and leaves ratio . predicted as sum y. */
    public void compare(Workspace space, SampledCrab span, double[] counts, int firstCount, double[] floors) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int y = 0; y < span.years; y++) {
            int curve = span.curves[span.firstYear + y];
            if (curve == SampledCrab.NONE) {
                continue;
            }
            int crab = span.crab + 2 * y * bins;
            int ratios = span.ratios + y * bins;
            int observed = firstCount + y * bins;
            double scale = span.scales[span.firstYear + y];
            double floor = floors[y];
            for (int lane = 0; lane < LANES; lane++) {
                double sum = 0;
                for (int block = 0; block < bins; block += LANES) {
                    int j = block + lane;
                    double predicted = scale * m[curve + j] * m[crab + j];
                    double ratio = counts[observed + j] / (predicted + floor);
                    m[ratios + j] = ratio;
                    sum += ratio * predicted;
                }
                m[space.sums + LANES * y + lane] = sum;
            }
        }
    }

    /** Adds the predicted crab to the cells, for a row that is the sum of several. */
    public void add(Workspace space, SampledCrab span, int cells) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int y = 0; y < span.years; y++) {
            int curve = span.curves[span.firstYear + y];
            if (curve == SampledCrab.NONE) {
                continue;
            }
            int crab = span.crab + 2 * y * bins;
            int row = cells + y * bins;
            double scale = span.scales[span.firstYear + y];
            for (int j = 0; j < bins; j++) {
                m[row + j] += scale * m[curve + j] * m[crab + j];
            }
        }
    }

    /** Replaces cells, which hold the floor too, by their ratios. */
    public void divide(Workspace space, int years, double[] counts, int firstCount, int cells) {
        double[] m = space.cells;
        int count = years * space.bins;
        for (int j = 0; j < count; j++) {
            m[cells + j] = counts[firstCount + j] / m[cells + j];
        }
    }

    /** Leaves ratio . predicted as sum y, for one of the terms of such a row. */
    public void addBackward(Workspace space, SampledCrab span) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int y = 0; y < span.years; y++) {
            int curve = span.curves[span.firstYear + y];
            if (curve == SampledCrab.NONE) {
                continue;
            }
            int crab = span.crab + 2 * y * bins;
            int ratios = span.ratios + y * bins;
            double scale = span.scales[span.firstYear + y];
            for (int lane = 0; lane < LANES; lane++) {
                double sum = 0;
                for (int block = 0; block < bins; block += LANES) {
                    int j = block + lane;
                    sum += m[ratios + j] * m[curve + j] * m[crab + j];
                }
                m[space.sums + LANES * y + lane] = scale * sum;
            }
        }
    }

    /** Leaves counts . ln(cells / total) as sum y, and spoils the cells. */
    public final void logLikelihood(
            Workspace space, int years, double[] counts, int firstCount, int cells, double[] totals) {
        toShares(space, years, cells, totals);
        ElementaryFunctions.KERNEL.log(space.cells, cells, years * space.bins);
        weigh(space, years, counts, firstCount, cells);
    }

    void toShares(Workspace space, int years, int cells, double[] totals) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int y = 0; y < years; y++) {
            double inverse = 1 / totals[y];
            for (int j = 0; j < bins; j++) {
                m[cells + y * bins + j] *= inverse;
            }
        }
    }

    void weigh(Workspace space, int years, double[] counts, int firstCount, int cells) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int y = 0; y < years; y++) {
            int row = y * bins;
            for (int lane = 0; lane < LANES; lane++) {
                double sum = 0;
                for (int block = 0; block < bins; block += LANES) {
                    int j = block + lane;
                    sum += counts[firstCount + row + j] * m[cells + row + j];
                }
                m[space.sums + LANES * y + lane] = sum;
            }
        }
    }

    private static final class Vectors extends Composition {
        @Override
        public void compare(Workspace space, SampledCrab span, double[] counts, int firstCount, double[] floors) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int y = 0; y < span.years; y++) {
                int curve = span.curves[span.firstYear + y];
                if (curve == SampledCrab.NONE) {
                    continue;
                }
                int crab = span.crab + 2 * y * bins;
                int ratios = span.ratios + y * bins;
                int observed = firstCount + y * bins;
                double scale = span.scales[span.firstYear + y];
                double floor = floors[y];
                for (int lane = 0; lane < LANES; lane += WIDTH) {
                    DoubleVector sum = zero(SPECIES);
                    for (int block = 0; block < bins; block += LANES) {
                        int j = block + lane;
                        DoubleVector predicted =
                                fromArray(SPECIES, m, curve + j).mul(scale).mul(fromArray(SPECIES, m, crab + j));
                        DoubleVector ratio =
                                fromArray(SPECIES, counts, observed + j).div(predicted.add(floor));
                        ratio.intoArray(m, ratios + j);
                        sum = sum.add(ratio.mul(predicted));
                    }
                    sum.intoArray(m, space.sums + LANES * y + lane);
                }
            }
        }

        @Override
        public void add(Workspace space, SampledCrab span, int cells) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int y = 0; y < span.years; y++) {
                int curve = span.curves[span.firstYear + y];
                if (curve == SampledCrab.NONE) {
                    continue;
                }
                int crab = span.crab + 2 * y * bins;
                int row = cells + y * bins;
                double scale = span.scales[span.firstYear + y];
                for (int j = 0; j < bins; j += WIDTH) {
                    fromArray(SPECIES, m, row + j)
                            .add(fromArray(SPECIES, m, curve + j).mul(scale).mul(fromArray(SPECIES, m, crab + j)))
                            .intoArray(m, row + j);
                }
            }
        }

        @Override
        public void divide(Workspace space, int years, double[] counts, int firstCount, int cells) {
            double[] m = space.cells;
            int count = years * space.bins;
            for (int j = 0; j < count; j += WIDTH) {
                fromArray(SPECIES, counts, firstCount + j)
                        .div(fromArray(SPECIES, m, cells + j))
                        .intoArray(m, cells + j);
            }
        }

        @Override
        public void addBackward(Workspace space, SampledCrab span) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int y = 0; y < span.years; y++) {
                int curve = span.curves[span.firstYear + y];
                if (curve == SampledCrab.NONE) {
                    continue;
                }
                int crab = span.crab + 2 * y * bins;
                int ratios = span.ratios + y * bins;
                double scale = span.scales[span.firstYear + y];
                for (int lane = 0; lane < LANES; lane += WIDTH) {
                    DoubleVector sum = zero(SPECIES);
                    for (int block = 0; block < bins; block += LANES) {
                        int j = block + lane;
                        sum = sum.add(fromArray(SPECIES, m, ratios + j)
                                .mul(fromArray(SPECIES, m, curve + j))
                                .mul(fromArray(SPECIES, m, crab + j)));
                    }
                    sum.mul(scale).intoArray(m, space.sums + LANES * y + lane);
                }
            }
        }

        @Override
        void toShares(Workspace space, int years, int cells, double[] totals) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int y = 0; y < years; y++) {
                double inverse = 1 / totals[y];
                for (int j = 0; j < bins; j += WIDTH) {
                    fromArray(SPECIES, m, cells + y * bins + j).mul(inverse).intoArray(m, cells + y * bins + j);
                }
            }
        }

        @Override
        void weigh(Workspace space, int years, double[] counts, int firstCount, int cells) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int y = 0; y < years; y++) {
                int row = y * bins;
                for (int lane = 0; lane < LANES; lane += WIDTH) {
                    DoubleVector sum = zero(SPECIES);
                    for (int block = 0; block < bins; block += LANES) {
                        int j = block + lane;
                        sum = sum.add(fromArray(SPECIES, counts, firstCount + row + j)
                                .mul(fromArray(SPECIES, m, cells + row + j)));
                    }
                    sum.intoArray(m, space.sums + LANES * y + lane);
                }
            }
        }
    }
}
