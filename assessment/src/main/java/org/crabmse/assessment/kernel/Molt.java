package org.crabmse.assessment.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static org.crabmse.assessment.kernel.Lanes.SPECIES;
import static org.crabmse.assessment.kernel.Lanes.WIDTH;
import static org.crabmse.assessment.kernel.Workspace.LANES;

import jdk.incubator.vector.DoubleVector;

/**
 * Molters grow and may mature for good; then all crab live through a leg of the year, and recruits join them. With G
 * the growth matrix, phi the chance of maturing and s natural survival:
 *
 * <pre>
 * grown(j)     = sum over i up to j of G(i, j) molters(i)
 * immature'(j) = s(j) (1 - phi(j)) grown(j) + recruits x sizes(j)
 * mature'(j)   = s(j) (phi(j) grown(j) + mature(j))
 * </pre>
 *
 * {@link BandedGrowthMatrix} calls the methods for growth, which each take one strip of G's diagonals.
 */
public class Molt {
    public static final Molt KERNEL = KernelPath.VECTOR ? new Vectors() : new Molt();

    static final int STRIP = 12;

    Molt() {}

    /** Lays a strip's rows out for the products, so that the diagonals of eight bins lie together. */
    void arrange(Workspace space, int chance, int firstDiagonal, int leaving, int arriving) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int k = 0; k < STRIP; k++) {
            int diagonal = chance + (firstDiagonal + k) * bins;
            for (int j = 0; j < bins; j++) {
                int at = STRIP * (j & -LANES) + (j & (LANES - 1)) + k * LANES;
                m[leaving + at] = m[diagonal + j];
                m[arriving + at] = m[diagonal + j - firstDiagonal - k];
            }
        }
    }

    /** Adds a strip's share to the row {@code earlier}. Zeros lie before the molters. */
    void grow(Workspace space, int arriving, int molters, int earlier, int grown) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int j = 0; j < bins; j++) {
            int at = arriving + STRIP * (j & -LANES) + (j & (LANES - 1));
            double near = (m[at] * m[molters + j] + m[at + LANES] * m[molters + j - 1])
                    + (m[at + 2 * LANES] * m[molters + j - 2] + m[at + 3 * LANES] * m[molters + j - 3]);
            double middle = (m[at + 4 * LANES] * m[molters + j - 4] + m[at + 5 * LANES] * m[molters + j - 5])
                    + (m[at + 6 * LANES] * m[molters + j - 6] + m[at + 7 * LANES] * m[molters + j - 7]);
            double far = (m[at + 8 * LANES] * m[molters + j - 8] + m[at + 9 * LANES] * m[molters + j - 9])
                    + (m[at + 10 * LANES] * m[molters + j - 10] + m[at + 11 * LANES] * m[molters + j - 11]);
            m[grown + j] = (m[earlier + j] + near) + (middle + far);
        }
    }

    /** Zeros lie after the adjoint of the grown. */
    void growBackward(Workspace space, int leaving, int grownBar, int earlier, int moltersBar) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int j = 0; j < bins; j++) {
            int at = leaving + STRIP * (j & -LANES) + (j & (LANES - 1));
            double near = (m[at] * m[grownBar + j] + m[at + LANES] * m[grownBar + j + 1])
                    + (m[at + 2 * LANES] * m[grownBar + j + 2] + m[at + 3 * LANES] * m[grownBar + j + 3]);
            double middle = (m[at + 4 * LANES] * m[grownBar + j + 4] + m[at + 5 * LANES] * m[grownBar + j + 5])
                    + (m[at + 6 * LANES] * m[grownBar + j + 6] + m[at + 7 * LANES] * m[grownBar + j + 7]);
            double far = (m[at + 8 * LANES] * m[grownBar + j + 8] + m[at + 9 * LANES] * m[grownBar + j + 9])
                    + (m[at + 10 * LANES] * m[grownBar + j + 10] + m[at + 11 * LANES] * m[grownBar + j + 11]);
            m[moltersBar + j] = (m[earlier + j] + near) + (middle + far);
        }
    }

    /** Adds to the adjoints of half a strip, which stay in registers over years whose rows are {@code stride} apart. */
    void chanceBackward(Workspace space, int years, int stride, int molters, int grownBar, int chanceBar) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int j = 0; j < bins; j++) {
            double bar0 = m[chanceBar + j];
            double bar1 = m[chanceBar + bins + j];
            double bar2 = m[chanceBar + 2 * bins + j];
            double bar3 = m[chanceBar + 3 * bins + j];
            double bar4 = m[chanceBar + 4 * bins + j];
            double bar5 = m[chanceBar + 5 * bins + j];
            for (int y = 0; y < years; y++) {
                int at = grownBar + y * stride + j;
                double crab = m[molters + y * stride + j];
                bar0 += crab * m[at];
                bar1 += crab * m[at + 1];
                bar2 += crab * m[at + 2];
                bar3 += crab * m[at + 3];
                bar4 += crab * m[at + 4];
                bar5 += crab * m[at + 5];
            }
            m[chanceBar + j] = bar0;
            m[chanceBar + bins + j] = bar1;
            m[chanceBar + 2 * bins + j] = bar2;
            m[chanceBar + 3 * bins + j] = bar3;
            m[chanceBar + 4 * bins + j] = bar4;
            m[chanceBar + 5 * bins + j] = bar5;
        }
    }

    /** Writes the two rows of {@code next}. The legs are those of {@link Survival}. */
    public void mature(
            Workspace space,
            int grown,
            int old,
            int maturing,
            int youngLeg,
            int oldLeg,
            double recruits,
            int sizes,
            int next) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int j = 0; j < bins; j++) {
            double crab = m[grown + j];
            double matured = m[maturing + j] * crab;
            m[next + j] = m[youngLeg + j] * (crab - matured) + recruits * m[sizes + j];
            m[next + bins + j] = m[oldLeg + j] * (matured + m[old + j]);
        }
    }

    /** Writes the adjoints of the grown and of the crab that were mature, and adds to those of phi and the legs. */
    public void matureBackward(
            Workspace space,
            int grown,
            int maturing,
            int youngLeg,
            int oldLeg,
            int next,
            int nextBar,
            int grownBar,
            int oldBar) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int j = 0; j < bins; j++) {
            double crab = m[grown + j];
            double phi = m[maturing + j];
            double matureBar = m[nextBar + bins + j];
            double asYoung = m[youngLeg + j] * m[nextBar + j];
            double asOld = m[oldLeg + j] * matureBar;
            double gain = asOld - asYoung;
            m[grownBar + j] = asYoung + phi * gain;
            m[oldBar + j] = asOld;
            m[maturing + bins + j] += gain * crab;
            m[youngLeg + bins + j] += asYoung * (crab - phi * crab);
            m[oldLeg + bins + j] += matureBar * m[next + bins + j];
        }
    }

    /**
     * Over a span of years, adds to the adjoint of the recruits' sizes, and leaves that of their number as sum y.
     *
     * @param nextBar two rows for each year
     */
    public void recruitBackward(
            Workspace space, int firstYear, int years, double[] recruits, int[] sizes, int nextBar) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int y = 0; y < years; y++) {
            int row = nextBar + 2 * y * bins;
            int shares = sizes[firstYear + y];
            double number = recruits[firstYear + y];
            for (int lane = 0; lane < LANES; lane++) {
                double sum = 0;
                for (int block = 0; block < bins; block += LANES) {
                    int j = block + lane;
                    double bar = m[row + j];
                    sum += bar * m[shares + j];
                    m[shares + bins + j] += bar * number;
                }
                m[space.sums + LANES * y + lane] = sum;
            }
        }
    }

    /** The new shell part of the mature, s(j) phi(j) grown(j), for the data that tell shell states apart. */
    public void newShell(Workspace space, int grown, int maturing, int leg, int newShell) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int j = 0; j < bins; j++) {
            m[newShell + j] = m[leg + j] * m[maturing + j] * m[grown + j];
        }
    }

    /** Adds to the adjoints of the grown, of phi and of the leg. */
    public void newShellBackward(Workspace space, int grown, int maturing, int leg, int newShellBar, int grownBar) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int j = 0; j < bins; j++) {
            double maturedBar = m[leg + j] * m[newShellBar + j];
            double phi = m[maturing + j];
            double phiBar = maturedBar * m[grown + j];
            m[grownBar + j] += maturedBar * phi;
            m[maturing + bins + j] += phiBar;
            m[leg + bins + j] += phiBar * phi;
        }
    }

    /** Adds a multiple of one row to another. */
    public void addRow(Workspace space, double factor, int row, int sum) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int j = 0; j < bins; j++) {
            m[sum + j] += factor * m[row + j];
        }
    }

    private static final class Vectors extends Molt {
        @Override
        void arrange(Workspace space, int chance, int firstDiagonal, int leaving, int arriving) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int k = 0; k < STRIP; k++) {
                int diagonal = chance + (firstDiagonal + k) * bins;
                for (int j = 0; j < bins; j += WIDTH) {
                    int at = STRIP * (j & -LANES) + (j & (LANES - 1)) + k * LANES;
                    fromArray(SPECIES, m, diagonal + j).intoArray(m, leaving + at);
                    fromArray(SPECIES, m, diagonal + j - firstDiagonal - k).intoArray(m, arriving + at);
                }
            }
        }

        @Override
        void grow(Workspace space, int arriving, int molters, int earlier, int grown) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int j = 0; j < bins; j += WIDTH) {
                int at = arriving + STRIP * (j & -LANES) + (j & (LANES - 1));
                DoubleVector near = fromArray(SPECIES, m, at)
                        .mul(fromArray(SPECIES, m, molters + j))
                        .add(fromArray(SPECIES, m, at + LANES).mul(fromArray(SPECIES, m, molters + j - 1)))
                        .add(fromArray(SPECIES, m, at + 2 * LANES)
                                .mul(fromArray(SPECIES, m, molters + j - 2))
                                .add(fromArray(SPECIES, m, at + 3 * LANES)
                                        .mul(fromArray(SPECIES, m, molters + j - 3))));
                DoubleVector middle = fromArray(SPECIES, m, at + 4 * LANES)
                        .mul(fromArray(SPECIES, m, molters + j - 4))
                        .add(fromArray(SPECIES, m, at + 5 * LANES).mul(fromArray(SPECIES, m, molters + j - 5)))
                        .add(fromArray(SPECIES, m, at + 6 * LANES)
                                .mul(fromArray(SPECIES, m, molters + j - 6))
                                .add(fromArray(SPECIES, m, at + 7 * LANES)
                                        .mul(fromArray(SPECIES, m, molters + j - 7))));
                DoubleVector far = fromArray(SPECIES, m, at + 8 * LANES)
                        .mul(fromArray(SPECIES, m, molters + j - 8))
                        .add(fromArray(SPECIES, m, at + 9 * LANES).mul(fromArray(SPECIES, m, molters + j - 9)))
                        .add(fromArray(SPECIES, m, at + 10 * LANES)
                                .mul(fromArray(SPECIES, m, molters + j - 10))
                                .add(fromArray(SPECIES, m, at + 11 * LANES)
                                        .mul(fromArray(SPECIES, m, molters + j - 11))));
                fromArray(SPECIES, m, earlier + j)
                        .add(near)
                        .add(middle.add(far))
                        .intoArray(m, grown + j);
            }
        }

        @Override
        void growBackward(Workspace space, int leaving, int grownBar, int earlier, int moltersBar) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int j = 0; j < bins; j += WIDTH) {
                int at = leaving + STRIP * (j & -LANES) + (j & (LANES - 1));
                DoubleVector near = fromArray(SPECIES, m, at)
                        .mul(fromArray(SPECIES, m, grownBar + j))
                        .add(fromArray(SPECIES, m, at + LANES).mul(fromArray(SPECIES, m, grownBar + j + 1)))
                        .add(fromArray(SPECIES, m, at + 2 * LANES)
                                .mul(fromArray(SPECIES, m, grownBar + j + 2))
                                .add(fromArray(SPECIES, m, at + 3 * LANES)
                                        .mul(fromArray(SPECIES, m, grownBar + j + 3))));
                DoubleVector middle = fromArray(SPECIES, m, at + 4 * LANES)
                        .mul(fromArray(SPECIES, m, grownBar + j + 4))
                        .add(fromArray(SPECIES, m, at + 5 * LANES).mul(fromArray(SPECIES, m, grownBar + j + 5)))
                        .add(fromArray(SPECIES, m, at + 6 * LANES)
                                .mul(fromArray(SPECIES, m, grownBar + j + 6))
                                .add(fromArray(SPECIES, m, at + 7 * LANES)
                                        .mul(fromArray(SPECIES, m, grownBar + j + 7))));
                DoubleVector far = fromArray(SPECIES, m, at + 8 * LANES)
                        .mul(fromArray(SPECIES, m, grownBar + j + 8))
                        .add(fromArray(SPECIES, m, at + 9 * LANES).mul(fromArray(SPECIES, m, grownBar + j + 9)))
                        .add(fromArray(SPECIES, m, at + 10 * LANES)
                                .mul(fromArray(SPECIES, m, grownBar + j + 10))
                                .add(fromArray(SPECIES, m, at + 11 * LANES)
                                        .mul(fromArray(SPECIES, m, grownBar + j + 11))));
                fromArray(SPECIES, m, earlier + j)
                        .add(near)
                        .add(middle.add(far))
                        .intoArray(m, moltersBar + j);
            }
        }

        @Override
        void chanceBackward(Workspace space, int years, int stride, int molters, int grownBar, int chanceBar) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int j = 0; j < bins; j += WIDTH) {
                DoubleVector bar0 = fromArray(SPECIES, m, chanceBar + j);
                DoubleVector bar1 = fromArray(SPECIES, m, chanceBar + bins + j);
                DoubleVector bar2 = fromArray(SPECIES, m, chanceBar + 2 * bins + j);
                DoubleVector bar3 = fromArray(SPECIES, m, chanceBar + 3 * bins + j);
                DoubleVector bar4 = fromArray(SPECIES, m, chanceBar + 4 * bins + j);
                DoubleVector bar5 = fromArray(SPECIES, m, chanceBar + 5 * bins + j);
                for (int y = 0; y < years; y++) {
                    int at = grownBar + y * stride + j;
                    DoubleVector crab = fromArray(SPECIES, m, molters + y * stride + j);
                    bar0 = bar0.add(crab.mul(fromArray(SPECIES, m, at)));
                    bar1 = bar1.add(crab.mul(fromArray(SPECIES, m, at + 1)));
                    bar2 = bar2.add(crab.mul(fromArray(SPECIES, m, at + 2)));
                    bar3 = bar3.add(crab.mul(fromArray(SPECIES, m, at + 3)));
                    bar4 = bar4.add(crab.mul(fromArray(SPECIES, m, at + 4)));
                    bar5 = bar5.add(crab.mul(fromArray(SPECIES, m, at + 5)));
                }
                bar0.intoArray(m, chanceBar + j);
                bar1.intoArray(m, chanceBar + bins + j);
                bar2.intoArray(m, chanceBar + 2 * bins + j);
                bar3.intoArray(m, chanceBar + 3 * bins + j);
                bar4.intoArray(m, chanceBar + 4 * bins + j);
                bar5.intoArray(m, chanceBar + 5 * bins + j);
            }
        }

        @Override
        public void mature(
                Workspace space,
                int grown,
                int old,
                int maturing,
                int youngLeg,
                int oldLeg,
                double recruits,
                int sizes,
                int next) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int j = 0; j < bins; j += WIDTH) {
                DoubleVector crab = fromArray(SPECIES, m, grown + j);
                DoubleVector matured = fromArray(SPECIES, m, maturing + j).mul(crab);
                fromArray(SPECIES, m, youngLeg + j)
                        .mul(crab.sub(matured))
                        .add(fromArray(SPECIES, m, sizes + j).mul(recruits))
                        .intoArray(m, next + j);
                fromArray(SPECIES, m, oldLeg + j)
                        .mul(matured.add(fromArray(SPECIES, m, old + j)))
                        .intoArray(m, next + bins + j);
            }
        }

        @Override
        public void matureBackward(
                Workspace space,
                int grown,
                int maturing,
                int youngLeg,
                int oldLeg,
                int next,
                int nextBar,
                int grownBar,
                int oldBar) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int j = 0; j < bins; j += WIDTH) {
                DoubleVector crab = fromArray(SPECIES, m, grown + j);
                DoubleVector phi = fromArray(SPECIES, m, maturing + j);
                DoubleVector matureBar = fromArray(SPECIES, m, nextBar + bins + j);
                DoubleVector asYoung = fromArray(SPECIES, m, youngLeg + j).mul(fromArray(SPECIES, m, nextBar + j));
                DoubleVector asOld = fromArray(SPECIES, m, oldLeg + j).mul(matureBar);
                DoubleVector gain = asOld.sub(asYoung);
                asYoung.add(phi.mul(gain)).intoArray(m, grownBar + j);
                asOld.intoArray(m, oldBar + j);
                fromArray(SPECIES, m, maturing + bins + j).add(gain.mul(crab)).intoArray(m, maturing + bins + j);
                fromArray(SPECIES, m, youngLeg + bins + j)
                        .add(asYoung.mul(crab.sub(phi.mul(crab))))
                        .intoArray(m, youngLeg + bins + j);
                fromArray(SPECIES, m, oldLeg + bins + j)
                        .add(matureBar.mul(fromArray(SPECIES, m, next + bins + j)))
                        .intoArray(m, oldLeg + bins + j);
            }
        }

        @Override
        public void recruitBackward(
                Workspace space, int firstYear, int years, double[] recruits, int[] sizes, int nextBar) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int y = 0; y < years; y++) {
                int row = nextBar + 2 * y * bins;
                int shares = sizes[firstYear + y];
                double number = recruits[firstYear + y];
                for (int lane = 0; lane < LANES; lane += WIDTH) {
                    DoubleVector sum = zero(SPECIES);
                    for (int block = 0; block < bins; block += LANES) {
                        int j = block + lane;
                        DoubleVector bar = fromArray(SPECIES, m, row + j);
                        sum = sum.add(bar.mul(fromArray(SPECIES, m, shares + j)));
                        fromArray(SPECIES, m, shares + bins + j)
                                .add(bar.mul(number))
                                .intoArray(m, shares + bins + j);
                    }
                    sum.intoArray(m, space.sums + LANES * y + lane);
                }
            }
        }

        @Override
        public void newShell(Workspace space, int grown, int maturing, int leg, int newShell) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int j = 0; j < bins; j += WIDTH) {
                fromArray(SPECIES, m, leg + j)
                        .mul(fromArray(SPECIES, m, maturing + j))
                        .mul(fromArray(SPECIES, m, grown + j))
                        .intoArray(m, newShell + j);
            }
        }

        @Override
        public void newShellBackward(Workspace space, int grown, int maturing, int leg, int newShellBar, int grownBar) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int j = 0; j < bins; j += WIDTH) {
                DoubleVector maturedBar = fromArray(SPECIES, m, leg + j).mul(fromArray(SPECIES, m, newShellBar + j));
                DoubleVector phi = fromArray(SPECIES, m, maturing + j);
                DoubleVector phiBar = maturedBar.mul(fromArray(SPECIES, m, grown + j));
                fromArray(SPECIES, m, grownBar + j).add(maturedBar.mul(phi)).intoArray(m, grownBar + j);
                fromArray(SPECIES, m, maturing + bins + j).add(phiBar).intoArray(m, maturing + bins + j);
                fromArray(SPECIES, m, leg + bins + j).add(phiBar.mul(phi)).intoArray(m, leg + bins + j);
            }
        }

        @Override
        public void addRow(Workspace space, double factor, int row, int sum) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int j = 0; j < bins; j += WIDTH) {
                fromArray(SPECIES, m, sum + j)
                        .add(fromArray(SPECIES, m, row + j).mul(factor))
                        .intoArray(m, sum + j);
            }
        }
    }
}
