package org.crabmse.assessment.tcsam.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.crabmse.assessment.scalar.GammaRatio;
import org.crabmse.assessment.scalar.RowOperations;
import org.crabmse.assessment.tcsam.dynamics.PeriodValues;
import org.crabmse.assessment.tcsam.dynamics.SexModel;
import org.crabmse.assessment.tcsam.parameters.ParameterProducts;
import org.crabmse.assessment.tcsam.parameters.ParameterSchedule;

/**
 * A size composition whose parts are each Dirichlet-multinomial, as TCSAM02 has it. With R(a, c) = ln(Gamma(a + c) /
 * Gamma(a)), and t the sample size n times the exponential of the part's parameter, a part and year adds
 *
 * <pre>
 * R(t, n) - R(1, n) + sum over cells of [R(1, n o) - R(t p, n o)]
 * </pre>
 *
 * Shares are of the whole row, plus 1e-10, and then scaled to 1 within the part. The bins that the tails have emptied
 * count too. They are all alike, so they are taken as one cell that counts many times.
 */
final class DirichletLikelihood extends SizeLikelihood {
    private static final double LEAST_SHARE = 1e-10;

    private final ParameterProducts factors;

    /** By part, the factor that is t / n. */
    private final int[] concentrations;

    /** For the part and year at hand, by bin from the low to the high one. */
    private final double[] shares;

    private final double[] crab;

    /** The share and the observed crab of each emptied bin. */
    private double emptyShare;

    private double emptyCrab;

    /** Turns predicted crab into shares. */
    private double scale;

    DirichletLikelihood(
            ObservedData data, int index, List<SexModel> sexes, PeriodValues periods, ParameterSchedule schedule) {
        super(data, index, sexes, periods.space);
        factors = periods.factors;
        concentrations = Objects.requireNonNull(series.dirichlet()).stream()
                .mapToInt(schedule::exponential)
                .toArray();
        shares = new double[space.bins];
        crab = new double[space.bins];
    }

    @Override
    public void backward(ObservedData data, int firstYear, int years) {
        ObservedSizes observed = data.sizes[index];
        addUp(observed, firstYear, years);
        for (int part = 0; part < parts.length; part++) {
            space.clear(cells[part], years);
            predict(part);
            for (int y = 0; y < years; y++) {
                if (compare(observed, part, firstYear + y, y)) {
                    toRatios(observed, part, firstYear + y, cells[part] + y * space.bins);
                } else {
                    space.clear(cells[part] + y * space.bins, 1);
                }
            }
            predictBackward(part);
        }
        addUpBackward(observed, firstYear, years);
    }

    @Override
    public void addValue(ObservedData data, int firstYear, int years) {
        ObservedSizes observed = data.sizes[index];
        addUp(observed, firstYear, years);
        for (int part = 0; part < parts.length; part++) {
            space.clear(cells[part], years);
            predict(part);
            for (int y = 0; y < years; y++) {
                if (compare(observed, part, firstYear + y, y)) {
                    sums[part] += series.weight() * value(observed, part, firstYear + y);
                }
            }
        }
    }

    /** Sets the shares and the observed crab of a part and year. Returns false if it adds nothing. */
    private boolean compare(ObservedSizes observed, int part, int year, int y) {
        ObservedSizes.Part rows = observed.parts[part];
        double n = observed.sampleSize[year];
        if (!observed.sampled[year] || !rows.kept[year] || n == 0 || totals[y] == 0) {
            return false;
        }
        int low = rows.low[year];
        int high = rows.high[year];
        int row = cells[part] + y * space.bins;
        System.arraycopy(space.cells, row + low, shares, low, high - low);
        shares[low] = RowOperations.sum(space.cells, row, row + low + 1);
        shares[high] = RowOperations.sum(space.cells, row + high, row + observed.bins);
        System.arraycopy(rows.counts, observed.row(year) + low, crab, low, high - low);
        crab[low] = rows.lowCount[year];
        crab[high] = rows.highCount[year];
        double leastPredicted = LEAST_SHARE * totals[y];
        double leastObserved = LEAST_SHARE * series.weight() * n;
        scale = 1 / (RowOperations.sum(shares, low, high + 1) + observed.bins * leastPredicted);
        double toCrab = n / (RowOperations.sum(crab, low, high + 1) + observed.bins * leastObserved);
        for (int j = low; j <= high; j++) {
            shares[j] = (shares[j] + leastPredicted) * scale;
            crab[j] = (crab[j] + leastObserved) * toCrab;
        }
        emptyShare = leastPredicted * scale;
        emptyCrab = leastObserved * toCrab;
        return true;
    }

    private double value(ObservedSizes observed, int part, int year) {
        int low = observed.parts[part].low[year];
        int high = observed.parts[part].high[year];
        double n = observed.sampleSize[year];
        double t = n * factors.values[concentrations[part]];
        double value = (observed.bins - 1 - high + low) * cell(t * emptyShare, emptyCrab) - cell(t, n);
        for (int j = low; j <= high; j++) {
            value += cell(t * shares[j], crab[j]);
        }
        return value;
    }

    private static double cell(double concentration, double observed) {
        return GammaRatio.log(1, observed) - GammaRatio.log(concentration, observed);
    }

    /** Replaces a row's predicted crab by minus their adjoints, and adds to the adjoint of t / n. */
    private void toRatios(ObservedSizes observed, int part, int year, int row) {
        int low = observed.parts[part].low[year];
        int high = observed.parts[part].high[year];
        double[] m = space.cells;
        double n = observed.sampleSize[year];
        double t = n * factors.values[concentrations[part]];
        double mean = (observed.bins - 1 - high + low) * emptyShare * GammaRatio.slope(t * emptyShare, emptyCrab);
        for (int j = low; j <= high; j++) {
            m[row + j] = GammaRatio.slope(t * shares[j], crab[j]);
            mean += shares[j] * m[row + j];
        }
        double factor = series.weight() * t * scale;
        for (int j = low; j <= high; j++) {
            m[row + j] = factor * (m[row + j] - mean);
        }
        Arrays.fill(m, row, row + low, m[row + low]);
        Arrays.fill(m, row + high + 1, row + observed.bins, m[row + high]);
        factors.bar[concentrations[part]] += series.weight() * n * (GammaRatio.slope(t, n) - mean);
    }
}
