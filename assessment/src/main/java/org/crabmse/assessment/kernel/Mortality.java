package org.crabmse.assessment.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static org.crabmse.assessment.kernel.Lanes.SPECIES;
import static org.crabmse.assessment.kernel.Lanes.WIDTH;
import static org.crabmse.assessment.kernel.Workspace.LANES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/**
 * Fishing mortality at size over a span of years, and what follows from it.
 *
 * <pre>
 * F(j)        = sum over fleets of rate x dead(j)
 * survival(j) = exp(-F(j))
 * exposure(j) = (1 - survival(j)) / F(j)
 * </pre>
 */
public class Mortality {
    public static final Mortality KERNEL = KernelPath.VECTOR ? new Vectors() : new Mortality();

    /** Fleets are taken this many at a time, to share the loads and stores of F. */
    public static final int FLEETS = 4;

    /** Below this a short series is exact, and far cheaper than exp and a division. Most bins are. */
    private static final double SMALL_RATE = 0.5;

    private static final ElementaryFunctions ONE_BY_ONE = new ElementaryFunctions();

    Mortality() {}

    /**
     * Adds four fleets, from {@code fleet} on, to a row of F for each year. The first four need no cleared rows.
     *
     * @param dead by fleet and year, the curve of deaths
     * @param rates by fleet and year
     */
    public void add(
            Workspace space, int firstYear, int years, int[][] dead, double[][] rates, int fleet, int deathRate) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int y = 0; y < years; y++) {
            int year = firstYear + y;
            int row = deathRate + y * bins;
            int earlier = fleet == 0 ? space.zeros : row;
            int a = dead[fleet][year];
            int b = dead[fleet + 1][year];
            int c = dead[fleet + 2][year];
            int d = dead[fleet + 3][year];
            double rateA = rates[fleet][year];
            double rateB = rates[fleet + 1][year];
            double rateC = rates[fleet + 2][year];
            double rateD = rates[fleet + 3][year];
            for (int j = 0; j < bins; j++) {
                m[row + j] = m[earlier + j]
                        + ((rateA * m[a + j] + rateB * m[b + j]) + (rateC * m[c + j] + rateD * m[d + j]));
            }
        }
    }

    /** Adds to the curves' adjoints, and leaves those of the rates as sum number 4 y + fleet. */
    public void addBackward(
            Workspace space, int firstYear, int years, int[][] dead, double[][] rates, int fleet, int deathRateBar) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int y = 0; y < years; y++) {
            int year = firstYear + y;
            int row = deathRateBar + y * bins;
            int sums = space.sums + FLEETS * LANES * y;
            int a = dead[fleet][year];
            int b = dead[fleet + 1][year];
            int c = dead[fleet + 2][year];
            int d = dead[fleet + 3][year];
            double rateA = rates[fleet][year];
            double rateB = rates[fleet + 1][year];
            double rateC = rates[fleet + 2][year];
            double rateD = rates[fleet + 3][year];
            for (int lane = 0; lane < LANES; lane++) {
                double barA = 0;
                double barB = 0;
                double barC = 0;
                double barD = 0;
                for (int block = 0; block < bins; block += LANES) {
                    int j = block + lane;
                    double bar = m[row + j];
                    barA += bar * m[a + j];
                    barB += bar * m[b + j];
                    barC += bar * m[c + j];
                    barD += bar * m[d + j];
                    m[a + bins + j] += bar * rateA;
                    m[b + bins + j] += bar * rateB;
                    m[c + bins + j] += bar * rateC;
                    m[d + bins + j] += bar * rateD;
                }
                m[sums + lane] = barA;
                m[sums + LANES + lane] = barB;
                m[sums + 2 * LANES + lane] = barC;
                m[sums + 3 * LANES + lane] = barD;
            }
        }
    }

    /** Turns rows of F into the survival, the exposure, and the exposure's slope in F. */
    public final void survive(Workspace space, int years, int deathRate, int survival, int exposure, int slope) {
        int count = years * space.bins;
        bySeries(space.cells, count, deathRate, survival, exposure, slope);
        byExponential(space.cells, count, deathRate, survival, exposure, slope, space.sums);
    }

    /** The series is that of h = (1 - exposure) / F. */
    void bySeries(double[] m, int count, int deathRate, int survival, int exposure, int slope) {
        for (int j = 0; j < count; j++) {
            double f = m[deathRate + j];
            double f2 = f * f;
            double f4 = f2 * f2;
            double low = (1.0 / 2 + f * (-1.0 / 6)) + f2 * (1.0 / 24 + f * (-1.0 / 120));
            double high = (1.0 / 720 + f * (-1.0 / 5040)) + f2 * (1.0 / 40320 + f * (-1.0 / 362880));
            double top = (1.0 / 3628800 + f * (-1.0 / 39916800)) + f2 * (1.0 / 479001600 + f * (-1.0 / 6227020800L));
            double h = low + f4 * (high + f4 * top);
            double mean = 1 - f * h;
            m[survival + j] = 1 - f * mean;
            m[exposure + j] = mean;
            m[slope + j] = h - mean;
        }
    }

    /** Corrects the bins whose F is beyond the series. */
    void byExponential(double[] m, int count, int deathRate, int survival, int exposure, int slope, int scratch) {
        for (int j = 0; j < count; j++) {
            if (m[deathRate + j] > SMALL_RATE) {
                ONE_BY_ONE.exp(0, -1, m, deathRate + j, m, scratch, 1);
                double f = m[deathRate + j];
                double alive = m[scratch];
                double inverse = 1 / f;
                double mean = (1 - alive) * inverse;
                m[survival + j] = alive;
                m[exposure + j] = mean;
                m[slope + j] = (alive - mean) * inverse;
            }
        }
    }

    private static final class Vectors extends Mortality {
        @Override
        public void add(
                Workspace space, int firstYear, int years, int[][] dead, double[][] rates, int fleet, int deathRate) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int y = 0; y < years; y++) {
                int year = firstYear + y;
                int row = deathRate + y * bins;
                int earlier = fleet == 0 ? space.zeros : row;
                int a = dead[fleet][year];
                int b = dead[fleet + 1][year];
                int c = dead[fleet + 2][year];
                int d = dead[fleet + 3][year];
                double rateA = rates[fleet][year];
                double rateB = rates[fleet + 1][year];
                double rateC = rates[fleet + 2][year];
                double rateD = rates[fleet + 3][year];
                for (int j = 0; j < bins; j += WIDTH) {
                    fromArray(SPECIES, m, earlier + j)
                            .add(fromArray(SPECIES, m, a + j)
                                    .mul(rateA)
                                    .add(fromArray(SPECIES, m, b + j).mul(rateB))
                                    .add(fromArray(SPECIES, m, c + j)
                                            .mul(rateC)
                                            .add(fromArray(SPECIES, m, d + j).mul(rateD))))
                            .intoArray(m, row + j);
                }
            }
        }

        @Override
        public void addBackward(
                Workspace space,
                int firstYear,
                int years,
                int[][] dead,
                double[][] rates,
                int fleet,
                int deathRateBar) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int y = 0; y < years; y++) {
                int year = firstYear + y;
                int row = deathRateBar + y * bins;
                int sums = space.sums + FLEETS * LANES * y;
                int a = dead[fleet][year];
                int b = dead[fleet + 1][year];
                int c = dead[fleet + 2][year];
                int d = dead[fleet + 3][year];
                double rateA = rates[fleet][year];
                double rateB = rates[fleet + 1][year];
                double rateC = rates[fleet + 2][year];
                double rateD = rates[fleet + 3][year];
                for (int lane = 0; lane < LANES; lane += WIDTH) {
                    DoubleVector barA = zero(SPECIES);
                    DoubleVector barB = zero(SPECIES);
                    DoubleVector barC = zero(SPECIES);
                    DoubleVector barD = zero(SPECIES);
                    for (int block = 0; block < bins; block += LANES) {
                        int j = block + lane;
                        DoubleVector bar = fromArray(SPECIES, m, row + j);
                        barA = barA.add(bar.mul(fromArray(SPECIES, m, a + j)));
                        barB = barB.add(bar.mul(fromArray(SPECIES, m, b + j)));
                        barC = barC.add(bar.mul(fromArray(SPECIES, m, c + j)));
                        barD = barD.add(bar.mul(fromArray(SPECIES, m, d + j)));
                        fromArray(SPECIES, m, a + bins + j).add(bar.mul(rateA)).intoArray(m, a + bins + j);
                        fromArray(SPECIES, m, b + bins + j).add(bar.mul(rateB)).intoArray(m, b + bins + j);
                        fromArray(SPECIES, m, c + bins + j).add(bar.mul(rateC)).intoArray(m, c + bins + j);
                        fromArray(SPECIES, m, d + bins + j).add(bar.mul(rateD)).intoArray(m, d + bins + j);
                    }
                    barA.intoArray(m, sums + lane);
                    barB.intoArray(m, sums + LANES + lane);
                    barC.intoArray(m, sums + 2 * LANES + lane);
                    barD.intoArray(m, sums + 3 * LANES + lane);
                }
            }
        }

        @Override
        void bySeries(double[] m, int count, int deathRate, int survival, int exposure, int slope) {
            for (int j = 0; j < count; j += WIDTH) {
                DoubleVector f = fromArray(SPECIES, m, deathRate + j);
                DoubleVector f2 = f.mul(f);
                DoubleVector f4 = f2.mul(f2);
                DoubleVector low = f.mul(-1.0 / 6)
                        .add(1.0 / 2)
                        .add(f2.mul(f.mul(-1.0 / 120).add(1.0 / 24)));
                DoubleVector high = f.mul(-1.0 / 5040)
                        .add(1.0 / 720)
                        .add(f2.mul(f.mul(-1.0 / 362880).add(1.0 / 40320)));
                DoubleVector top = f.mul(-1.0 / 39916800)
                        .add(1.0 / 3628800)
                        .add(f2.mul(f.mul(-1.0 / 6227020800L).add(1.0 / 479001600)));
                DoubleVector h = low.add(f4.mul(high.add(f4.mul(top))));
                DoubleVector mean = broadcast(SPECIES, 1.0).sub(f.mul(h));
                broadcast(SPECIES, 1.0).sub(f.mul(mean)).intoArray(m, survival + j);
                mean.intoArray(m, exposure + j);
                h.sub(mean).intoArray(m, slope + j);
            }
        }

        @Override
        void byExponential(double[] m, int count, int deathRate, int survival, int exposure, int slope, int scratch) {
            for (int j = 0; j < count; j += WIDTH) {
                if (broadcast(SPECIES, SMALL_RATE)
                        .lt(fromArray(SPECIES, m, deathRate + j))
                        .anyTrue()) {
                    ElementaryFunctions.KERNEL.exp(0, -1, m, deathRate + j, m, scratch, WIDTH);
                    DoubleVector f = fromArray(SPECIES, m, deathRate + j);
                    DoubleVector alive = fromArray(SPECIES, m, scratch);
                    DoubleVector inverse = broadcast(SPECIES, 1.0).div(f);
                    DoubleVector mean = broadcast(SPECIES, 1.0).sub(alive).mul(inverse);
                    VectorMask<Double> large = broadcast(SPECIES, SMALL_RATE).lt(f);
                    fromArray(SPECIES, m, survival + j).blend(alive, large).intoArray(m, survival + j);
                    fromArray(SPECIES, m, exposure + j).blend(mean, large).intoArray(m, exposure + j);
                    fromArray(SPECIES, m, slope + j)
                            .blend(alive.sub(mean).mul(inverse), large)
                            .intoArray(m, slope + j);
                }
            }
        }
    }
}
