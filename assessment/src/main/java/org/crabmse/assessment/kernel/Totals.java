package org.crabmse.assessment.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static org.crabmse.assessment.kernel.Lanes.SPECIES;
import static org.crabmse.assessment.kernel.Lanes.WIDTH;
import static org.crabmse.assessment.kernel.Workspace.LANES;

import jdk.incubator.vector.DoubleVector;

/**
 * The numbers and biomass that a fleet catches or a survey sees, before the scale.
 *
 * <pre>
 * millions = sum over j of curve(j) numbers(j)
 * biomass  = sum over j of curve(j) biomass(j)
 * </pre>
 *
 * They are left as sums 2 y and 2 y + 1. A fleet meets the rows of {@link Exposure}; a survey meets numbers, with a
 * weight at size. The adjoints also take in what {@link Composition} left for each bin.
 */
public class Totals {
    public static final Totals KERNEL = KernelPath.VECTOR ? new Vectors() : new Totals();

    Totals() {}

    public void ofCatch(Workspace space, SampledCrab span) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int y = 0; y < span.years; y++) {
            int curve = span.curves[span.firstYear + y];
            if (curve == SampledCrab.NONE) {
                continue;
            }
            int crab = span.crab + 2 * y * bins;
            int sums = space.sums + 2 * LANES * y;
            for (int lane = 0; lane < LANES; lane++) {
                double millions = 0;
                double biomass = 0;
                for (int block = 0; block < bins; block += LANES) {
                    int j = block + lane;
                    double share = m[curve + j];
                    millions += share * m[crab + j];
                    biomass += share * m[crab + bins + j];
                }
                m[sums + lane] = millions;
                m[sums + LANES + lane] = biomass;
            }
        }
    }

    public void ofCatchBackward(Workspace space, SampledCrab span) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int y = 0; y < span.years; y++) {
            int curve = span.curves[span.firstYear + y];
            if (curve == SampledCrab.NONE) {
                continue;
            }
            int crab = span.crab + 2 * y * bins;
            int crabBar = span.crabBar + 2 * y * bins;
            int ratio = span.ratios + y * bins;
            double scale = span.scales[span.firstYear + y];
            double millionsBar = scale * span.millionsBar[y];
            double biomassBar = scale * span.biomassBar[y];
            for (int j = 0; j < bins; j++) {
                double bar = millionsBar - scale * m[ratio + j];
                double share = m[curve + j];
                m[curve + bins + j] += bar * m[crab + j] + biomassBar * m[crab + bins + j];
                m[crabBar + j] += bar * share;
                m[crabBar + bins + j] += biomassBar * share;
            }
        }
    }

    public void ofSurvey(Workspace space, SampledCrab span, int kg) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int y = 0; y < span.years; y++) {
            int curve = span.curves[span.firstYear + y];
            if (curve == SampledCrab.NONE) {
                continue;
            }
            int crab = span.crab + 2 * y * bins;
            int sums = space.sums + 2 * LANES * y;
            for (int lane = 0; lane < LANES; lane++) {
                double millions = 0;
                double biomass = 0;
                for (int block = 0; block < bins; block += LANES) {
                    int j = block + lane;
                    double seen = m[curve + j] * m[crab + j];
                    millions += seen;
                    biomass += seen * m[kg + j];
                }
                m[sums + lane] = millions;
                m[sums + LANES + lane] = biomass;
            }
        }
    }

    public void ofSurveyBackward(Workspace space, SampledCrab span, int kg) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int y = 0; y < span.years; y++) {
            int curve = span.curves[span.firstYear + y];
            if (curve == SampledCrab.NONE) {
                continue;
            }
            int crab = span.crab + 2 * y * bins;
            int crabBar = span.crabBar + 2 * y * bins;
            int ratio = span.ratios + y * bins;
            double scale = span.scales[span.firstYear + y];
            double millionsBar = span.millionsBar[y];
            double biomassBar = span.biomassBar[y];
            for (int j = 0; j < bins; j++) {
                double bar = scale * (millionsBar + biomassBar * m[kg + j] - m[ratio + j]);
                m[curve + bins + j] += bar * m[crab + j];
                m[crabBar + j] += bar * m[curve + j];
            }
        }
    }

    private static final class Vectors extends Totals {
        @Override
        public void ofCatch(Workspace space, SampledCrab span) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int y = 0; y < span.years; y++) {
                int curve = span.curves[span.firstYear + y];
                if (curve == SampledCrab.NONE) {
                    continue;
                }
                int crab = span.crab + 2 * y * bins;
                int sums = space.sums + 2 * LANES * y;
                for (int lane = 0; lane < LANES; lane += WIDTH) {
                    DoubleVector millions = zero(SPECIES);
                    DoubleVector biomass = zero(SPECIES);
                    for (int block = 0; block < bins; block += LANES) {
                        int j = block + lane;
                        DoubleVector share = fromArray(SPECIES, m, curve + j);
                        millions = millions.add(share.mul(fromArray(SPECIES, m, crab + j)));
                        biomass = biomass.add(share.mul(fromArray(SPECIES, m, crab + bins + j)));
                    }
                    millions.intoArray(m, sums + lane);
                    biomass.intoArray(m, sums + LANES + lane);
                }
            }
        }

        @Override
        public void ofCatchBackward(Workspace space, SampledCrab span) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int y = 0; y < span.years; y++) {
                int curve = span.curves[span.firstYear + y];
                if (curve == SampledCrab.NONE) {
                    continue;
                }
                int crab = span.crab + 2 * y * bins;
                int crabBar = span.crabBar + 2 * y * bins;
                int ratio = span.ratios + y * bins;
                double scale = span.scales[span.firstYear + y];
                double millionsBar = scale * span.millionsBar[y];
                double biomassBar = scale * span.biomassBar[y];
                for (int j = 0; j < bins; j += WIDTH) {
                    DoubleVector bar = broadcast(SPECIES, millionsBar)
                            .sub(fromArray(SPECIES, m, ratio + j).mul(scale));
                    DoubleVector share = fromArray(SPECIES, m, curve + j);
                    fromArray(SPECIES, m, curve + bins + j)
                            .add(bar.mul(fromArray(SPECIES, m, crab + j))
                                    .add(fromArray(SPECIES, m, crab + bins + j).mul(biomassBar)))
                            .intoArray(m, curve + bins + j);
                    fromArray(SPECIES, m, crabBar + j).add(bar.mul(share)).intoArray(m, crabBar + j);
                    fromArray(SPECIES, m, crabBar + bins + j)
                            .add(share.mul(biomassBar))
                            .intoArray(m, crabBar + bins + j);
                }
            }
        }

        @Override
        public void ofSurvey(Workspace space, SampledCrab span, int kg) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int y = 0; y < span.years; y++) {
                int curve = span.curves[span.firstYear + y];
                if (curve == SampledCrab.NONE) {
                    continue;
                }
                int crab = span.crab + 2 * y * bins;
                int sums = space.sums + 2 * LANES * y;
                for (int lane = 0; lane < LANES; lane += WIDTH) {
                    DoubleVector millions = zero(SPECIES);
                    DoubleVector biomass = zero(SPECIES);
                    for (int block = 0; block < bins; block += LANES) {
                        int j = block + lane;
                        DoubleVector seen = fromArray(SPECIES, m, curve + j).mul(fromArray(SPECIES, m, crab + j));
                        millions = millions.add(seen);
                        biomass = biomass.add(seen.mul(fromArray(SPECIES, m, kg + j)));
                    }
                    millions.intoArray(m, sums + lane);
                    biomass.intoArray(m, sums + LANES + lane);
                }
            }
        }

        @Override
        public void ofSurveyBackward(Workspace space, SampledCrab span, int kg) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int y = 0; y < span.years; y++) {
                int curve = span.curves[span.firstYear + y];
                if (curve == SampledCrab.NONE) {
                    continue;
                }
                int crab = span.crab + 2 * y * bins;
                int crabBar = span.crabBar + 2 * y * bins;
                int ratio = span.ratios + y * bins;
                double scale = span.scales[span.firstYear + y];
                double millionsBar = span.millionsBar[y];
                double biomassBar = span.biomassBar[y];
                for (int j = 0; j < bins; j += WIDTH) {
                    DoubleVector bar = fromArray(SPECIES, m, kg + j)
                            .mul(biomassBar)
                            .add(millionsBar)
                            .sub(fromArray(SPECIES, m, ratio + j))
                            .mul(scale);
                    fromArray(SPECIES, m, curve + bins + j)
                            .add(bar.mul(fromArray(SPECIES, m, crab + j)))
                            .intoArray(m, curve + bins + j);
                    fromArray(SPECIES, m, crabBar + j)
                            .add(bar.mul(fromArray(SPECIES, m, curve + j)))
                            .intoArray(m, crabBar + j);
                }
            }
        }
    }
}
