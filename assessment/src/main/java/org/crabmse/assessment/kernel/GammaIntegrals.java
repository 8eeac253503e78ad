package org.crabmse.assessment.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static org.crabmse.assessment.kernel.Lanes.SPECIES;
import static org.crabmse.assessment.kernel.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;

/**
 * The chances of a gamma distributed increment, with shape a(j), for {@link GammaGrowthMatrix}. The density is
 *
 * <pre>
 * f(t) = t^(a - 1) exp(-t / scale) / (Gamma(a) scale^a)
 * </pre>
 *
 * Each result is three rows that lie {@code apart}: the chance, and its derivatives in the shape and in the scale.
 */
public class GammaIntegrals {
    public static final GammaIntegrals KERNEL = KernelPath.VECTOR ? new Vectors() : new GammaIntegrals();

    private static final double SHRINK = 0x1p-7;

    GammaIntegrals() {}

    /**
     * Adds up weight x f(t) over the nodes of one diagonal, and the same times ln t and times t. It divides by exp(v)^128, with a
     * short series for exp(v), which errs only where f is negligible.
     *
     * @param nodes three rows for each: t, ln t, and weight / t
     */
    void integrate(
            Workspace space,
            int count,
            int nodes,
            int shape,
            int logGamma,
            double logScale,
            double inverseScale,
            int chance,
            int apart) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int j = 0; j < bins; j++) {
            double a = m[shape + j] * SHRINK;
            double logNorm = m[logGamma + j] * SHRINK + a * logScale;
            double mass = 0;
            double moment = 0;
            double logMoment = 0;
            for (int n = 0; n < count; n++) {
                int at = nodes + 3 * n * bins + j;
                double v = m[at] * (inverseScale * SHRINK) + logNorm - a * m[at + bins];
                double v2 = v * v;
                double low = (v + 1) + v2 * (v * (1.0 / 6) + 1.0 / 2);
                double high = (v * (1.0 / 120) + 1.0 / 24) + v2 * (v * (1.0 / 5040) + 1.0 / 720);
                double e = low + v2 * v2 * high;
                e *= e;
                e *= e;
                e *= e;
                e *= e;
                e *= e;
                e *= e;
                double density = m[at + 2 * bins] / (e * e);
                mass += density;
                moment += density * m[at];
                logMoment += density * m[at + bins];
            }
            m[chance + j] = mass;
            m[chance + apart + j] = logMoment;
            m[chance + 2 * apart + j] = moment;
        }
    }

    /** Turns those moments of ln t and of t into the derivatives. */
    void toSlopes(
            Workspace space, int shape, int digamma, double logScale, double inverseScale, int chance, int apart) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int j = 0; j < bins; j++) {
            double mass = m[chance + j];
            m[chance + apart + j] -= (m[digamma + j] + logScale) * mass;
            m[chance + 2 * apart + j] = (m[chance + 2 * apart + j] * inverseScale - m[shape + j] * mass) * inverseScale;
        }
    }

    /**
     * A crab's own bin, where f may be singular. With x = t / scale at the bin's edge, the chance is f(t) t times the sum
     * over n of x^n / (a (a + 1) ... (a + n)).
     *
     * @param edge the rows of a node at the edge
     * @param density f(t) t there
     */
    void ownBin(
            Workspace space,
            int terms,
            int edge,
            int density,
            int shape,
            int digamma,
            double logScale,
            double inverseScale,
            int chance,
            int apart) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int j = 0; j < bins; j++) {
            double a = m[shape + j];
            double x = m[edge + j] * inverseScale;
            double term = 1 / a;
            double harmonic = term;
            double sum = term;
            double lessByShape = term * term;
            for (int n = 1; n < terms; n++) {
                double inverse = 1 / (a + n);
                term *= x * inverse;
                harmonic += inverse;
                sum += term;
                lessByShape += term * harmonic;
            }
            double atEdge = m[density + j];
            m[chance + j] = atEdge * sum;
            m[chance + apart + j] = atEdge * (sum * (m[edge + bins + j] - logScale - m[digamma + j]) - lessByShape);
            m[chance + 2 * apart + j] = atEdge * -inverseScale;
        }
    }

    /** Sums each of the three over the diagonals, into three rows. */
    void total(Workspace space, int diagonals, int chance, int apart, int totals) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int j = 0; j < bins; j++) {
            double total = 0;
            double byShape = 0;
            double byScale = 0;
            for (int k = 0; k < diagonals; k++) {
                int at = chance + k * bins + j;
                total += m[at];
                byShape += m[at + apart];
                byScale += m[at + 2 * apart];
            }
            m[totals + j] = total;
            m[totals + bins + j] = byShape;
            m[totals + 2 * bins + j] = byScale;
        }
    }

    /**
     * Makes each bin's chances add up to 1.
     *
     * @param cut 1 for a bin whose chances are divided by their total, and otherwise 0
     * @param last by diagonal, 1 where the last bin takes what is left, and otherwise 0
     */
    void normalise(Workspace space, int diagonals, int cut, int last, int totals, int chance, int apart) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int j = 0; j < bins; j++) {
            double divided = m[cut + j];
            double total = m[totals + j];
            double inverse = 1 / (divided * total + (1 - divided));
            double left = 1 - total;
            left = left < 0 ? 0 : left;
            for (int k = 0; k < diagonals; k++) {
                int at = chance + k * bins + j;
                double takes = m[last + k * bins + j];
                double p = m[at] * inverse;
                double share = divided * p + takes;
                m[at] = p + takes * left;
                m[at + apart] = (m[at + apart] - share * m[totals + bins + j]) * inverse;
                m[at + 2 * apart] = (m[at + 2 * apart] - share * m[totals + 2 * bins + j]) * inverse;
            }
        }
    }

    /** Writes two rows: the adjoints of each bin's shape, and of the scale. */
    void backward(Workspace space, int diagonals, int chance, int apart, int chanceBar, int out) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int j = 0; j < bins; j++) {
            double shapeBar = 0;
            double scaleBar = 0;
            for (int k = 0; k < diagonals; k++) {
                int at = k * bins + j;
                double bar = m[chanceBar + at];
                shapeBar += bar * m[chance + apart + at];
                scaleBar += bar * m[chance + 2 * apart + at];
            }
            m[out + j] = shapeBar;
            m[out + bins + j] = scaleBar;
        }
    }

    private static final class Vectors extends GammaIntegrals {
        @Override
        void integrate(
                Workspace space,
                int count,
                int nodes,
                int shape,
                int logGamma,
                double logScale,
                double inverseScale,
                int chance,
                int apart) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int j = 0; j < bins; j += WIDTH) {
                DoubleVector a = fromArray(SPECIES, m, shape + j).mul(SHRINK);
                DoubleVector logNorm =
                        fromArray(SPECIES, m, logGamma + j).mul(SHRINK).add(a.mul(logScale));
                DoubleVector mass = zero(SPECIES);
                DoubleVector moment = zero(SPECIES);
                DoubleVector logMoment = zero(SPECIES);
                for (int n = 0; n < count; n++) {
                    int at = nodes + 3 * n * bins + j;
                    DoubleVector t = fromArray(SPECIES, m, at);
                    DoubleVector logT = fromArray(SPECIES, m, at + bins);
                    DoubleVector v = t.mul(inverseScale * SHRINK).add(logNorm).sub(a.mul(logT));
                    DoubleVector v2 = v.mul(v);
                    DoubleVector low = v.add(1.0).add(v2.mul(v.mul(1.0 / 6).add(1.0 / 2)));
                    DoubleVector high = v.mul(1.0 / 120)
                            .add(1.0 / 24)
                            .add(v2.mul(v.mul(1.0 / 5040).add(1.0 / 720)));
                    DoubleVector e = low.add(v2.mul(v2).mul(high));
                    e = e.mul(e);
                    e = e.mul(e);
                    e = e.mul(e);
                    e = e.mul(e);
                    e = e.mul(e);
                    e = e.mul(e);
                    DoubleVector density = fromArray(SPECIES, m, at + 2 * bins).div(e.mul(e));
                    mass = mass.add(density);
                    moment = moment.add(density.mul(t));
                    logMoment = logMoment.add(density.mul(logT));
                }
                mass.intoArray(m, chance + j);
                logMoment.intoArray(m, chance + apart + j);
                moment.intoArray(m, chance + 2 * apart + j);
            }
        }

        @Override
        void toSlopes(
                Workspace space, int shape, int digamma, double logScale, double inverseScale, int chance, int apart) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int j = 0; j < bins; j += WIDTH) {
                DoubleVector mass = fromArray(SPECIES, m, chance + j);
                fromArray(SPECIES, m, chance + apart + j)
                        .sub(fromArray(SPECIES, m, digamma + j).add(logScale).mul(mass))
                        .intoArray(m, chance + apart + j);
                fromArray(SPECIES, m, chance + 2 * apart + j)
                        .mul(inverseScale)
                        .sub(fromArray(SPECIES, m, shape + j).mul(mass))
                        .mul(inverseScale)
                        .intoArray(m, chance + 2 * apart + j);
            }
        }

        @Override
        void ownBin(
                Workspace space,
                int terms,
                int edge,
                int density,
                int shape,
                int digamma,
                double logScale,
                double inverseScale,
                int chance,
                int apart) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int j = 0; j < bins; j += WIDTH) {
                DoubleVector a = fromArray(SPECIES, m, shape + j);
                DoubleVector x = fromArray(SPECIES, m, edge + j).mul(inverseScale);
                DoubleVector term = broadcast(SPECIES, 1.0).div(a);
                DoubleVector harmonic = term;
                DoubleVector sum = term;
                DoubleVector lessByShape = term.mul(term);
                for (int n = 1; n < terms; n++) {
                    DoubleVector inverse = broadcast(SPECIES, 1.0).div(a.add(n));
                    term = term.mul(x.mul(inverse));
                    harmonic = harmonic.add(inverse);
                    sum = sum.add(term);
                    lessByShape = lessByShape.add(term.mul(harmonic));
                }
                DoubleVector atEdge = fromArray(SPECIES, m, density + j);
                atEdge.mul(sum).intoArray(m, chance + j);
                atEdge.mul(sum.mul(fromArray(SPECIES, m, edge + bins + j)
                                        .sub(logScale)
                                        .sub(fromArray(SPECIES, m, digamma + j)))
                                .sub(lessByShape))
                        .intoArray(m, chance + apart + j);
                atEdge.mul(-inverseScale).intoArray(m, chance + 2 * apart + j);
            }
        }

        @Override
        void total(Workspace space, int diagonals, int chance, int apart, int totals) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int j = 0; j < bins; j += WIDTH) {
                DoubleVector total = zero(SPECIES);
                DoubleVector byShape = zero(SPECIES);
                DoubleVector byScale = zero(SPECIES);
                for (int k = 0; k < diagonals; k++) {
                    int at = chance + k * bins + j;
                    total = total.add(fromArray(SPECIES, m, at));
                    byShape = byShape.add(fromArray(SPECIES, m, at + apart));
                    byScale = byScale.add(fromArray(SPECIES, m, at + 2 * apart));
                }
                total.intoArray(m, totals + j);
                byShape.intoArray(m, totals + bins + j);
                byScale.intoArray(m, totals + 2 * bins + j);
            }
        }

        @Override
        void normalise(Workspace space, int diagonals, int cut, int last, int totals, int chance, int apart) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int j = 0; j < bins; j += WIDTH) {
                DoubleVector divided = fromArray(SPECIES, m, cut + j);
                DoubleVector total = fromArray(SPECIES, m, totals + j);
                DoubleVector inverse = broadcast(SPECIES, 1.0)
                        .div(divided.mul(total).add(broadcast(SPECIES, 1.0).sub(divided)));
                DoubleVector left = broadcast(SPECIES, 1.0).sub(total);
                left = left.blend(0.0, left.lt(0.0));
                for (int k = 0; k < diagonals; k++) {
                    int at = chance + k * bins + j;
                    DoubleVector takes = fromArray(SPECIES, m, last + k * bins + j);
                    DoubleVector p = fromArray(SPECIES, m, at).mul(inverse);
                    DoubleVector share = divided.mul(p).add(takes);
                    p.add(takes.mul(left)).intoArray(m, at);
                    fromArray(SPECIES, m, at + apart)
                            .sub(share.mul(fromArray(SPECIES, m, totals + bins + j)))
                            .mul(inverse)
                            .intoArray(m, at + apart);
                    fromArray(SPECIES, m, at + 2 * apart)
                            .sub(share.mul(fromArray(SPECIES, m, totals + 2 * bins + j)))
                            .mul(inverse)
                            .intoArray(m, at + 2 * apart);
                }
            }
        }

        @Override
        void backward(Workspace space, int diagonals, int chance, int apart, int chanceBar, int out) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int j = 0; j < bins; j += WIDTH) {
                DoubleVector shapeBar = zero(SPECIES);
                DoubleVector scaleBar = zero(SPECIES);
                for (int k = 0; k < diagonals; k++) {
                    int at = k * bins + j;
                    DoubleVector bar = fromArray(SPECIES, m, chanceBar + at);
                    shapeBar = shapeBar.add(bar.mul(fromArray(SPECIES, m, chance + apart + at)));
                    scaleBar = scaleBar.add(bar.mul(fromArray(SPECIES, m, chance + 2 * apart + at)));
                }
                shapeBar.intoArray(m, out + j);
                scaleBar.intoArray(m, out + bins + j);
            }
        }
    }
}
