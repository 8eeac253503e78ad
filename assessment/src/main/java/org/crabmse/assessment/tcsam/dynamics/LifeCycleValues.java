package org.crabmse.assessment.tcsam.dynamics;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.assessment.kernel.BandedGrowthMatrix;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.assessment.tcsam.curves.CurveValues;
import org.crabmse.assessment.tcsam.parameters.ParameterSchedule;
import org.crabmse.assessment.tcsam.parameters.TcsamParameters;
import org.crabmse.population.FastFunctions;
import org.crabmse.population.RecruitSizes;
import org.crabmse.population.SizeBins;
import org.crabmse.study.stock.FixedGrowth;
import org.crabmse.study.stock.GrowthPeriod;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.Tables;
import org.jspecify.annotations.Nullable;

/** Growth, maturation and recruit sizes of one sex, for the years that share them. */
final class LifeCycleValues {
    final BandedGrowthMatrix band;

    /** Two curves. */
    final int maturing;

    final int recruitSizes;

    private final Workspace space;

    /** Of recruits, before the largest are gathered in one bin. */
    private final double[] shares;

    private final boolean sizesEstimated;
    private final SizeBins bins;

    /** By bin, the log of its distance from the lowest edge. */
    private final double[] logDistances;

    /** Absent if growth is fixed. */
    private final @Nullable GrowthMatrix growth;

    private final int[] logits;
    private final int binsBelowLogits;
    private final int maturingCurve;

    /** None if a table gives the sizes. */
    private final int sizeMean;

    private final int sizeScale;
    private final double largestRecruitMm;
    private RecruitSizes filled = new RecruitSizes(Double.NaN, Double.NaN);

    LifeCycleValues(ParameterSchedule.LifeCycle cycle, TcsamParameters parameters, Stock stock, Workspace space) {
        this.space = space;
        bins = stock.bins();
        logDistances = new double[bins.count()];
        Arrays.setAll(logDistances, j -> FastMath.log(bins.midpointMm(j) - bins.edgesMm()[0]));
        if (cycle.growth() instanceof FixedGrowth fixed) {
            growth = null;
            band = BandedGrowthMatrix.of(space, fixed.matrix(bins));
        } else {
            growth = new GrowthMatrix((GrowthPeriod) cycle.growth(), parameters, bins, space);
            band = growth.matrix.band;
        }
        logits = cycle.logits() == null
                ? new int[0]
                : parameters.block(cycle.logits()).positions();
        maturingCurve = cycle.maturingCurve();
        maturing = space.rows(2);
        binsBelowLogits = cycle.binsBelowLogits();
        Arrays.fill(space.cells, maturing + binsBelowLogits, maturing + space.bins, 1);
        largestRecruitMm = cycle.largestRecruitMm();
        if (cycle.sizeTable() == null) {
            sizeMean = parameters.position(Objects.requireNonNull(cycle.sizeMean()));
            sizeScale = parameters.position(Objects.requireNonNull(cycle.sizeScale()));
            sizesEstimated = parameters.vector().estimated(sizeMean)
                    || parameters.vector().estimated(sizeScale);
            shares = new double[bins.count()];
        } else {
            sizeMean = ParameterSchedule.NONE;
            sizeScale = ParameterSchedule.NONE;
            sizesEstimated = false;
            shares = Tables.shares(stock.table(cycle.sizeTable()).orElseThrow());
        }
        recruitSizes = space.rows(2);
        space.set(recruitSizes, shares);
    }

    void forward(double[] theta, CurveValues[] curves) {
        double[] m = space.cells;
        if (growth != null) {
            growth.forward(theta);
        }
        if (maturingCurve != ParameterSchedule.NONE) {
            System.arraycopy(m, curves[maturingCurve].curve, m, maturing, space.bins);
        }
        for (int j = 0; j < logits.length; j++) {
            m[maturing + binsBelowLogits + j] = 1 / (1 + FastFunctions.exp(-theta[logits[j]]));
        }
        if (sizeMean != ParameterSchedule.NONE
                && (filled.meanMm() != theta[sizeMean] || filled.scaleMm() != theta[sizeScale])) {
            filled = new RecruitSizes(theta[sizeMean], theta[sizeScale]);
            filled.fill(bins, shares);
            space.set(recruitSizes, shares);
            for (int top = bins.holding(largestRecruitMm), j = top + 1; j < shares.length; j++) {
                m[recruitSizes + top] += shares[j];
                m[recruitSizes + j] = 0;
            }
        }
    }

    /** Fixed growth needs no adjoint. */
    void growthBackward(int years, int stride, int molters, int grownBar) {
        if (growth != null) {
            band.chanceBackward(years, stride, molters, grownBar);
        }
    }

    void backward(double[] theta, CurveValues[] curves, boolean[] curveUsed, double[] gradient) {
        double[] m = space.cells;
        int maturingBar = maturing + space.bins;
        if (growth != null) {
            growth.backward(theta, gradient);
        }
        if (maturingCurve != ParameterSchedule.NONE) {
            for (int j = 0; j < bins.count(); j++) {
                m[curves[maturingCurve].curve + space.bins + j] += m[maturingBar + j];
            }
            curveUsed[maturingCurve] = true;
        }
        for (int k = 0; k < logits.length; k++) {
            int j = binsBelowLogits + k;
            gradient[logits[k]] += m[maturingBar + j] * m[maturing + j] * (1 - m[maturing + j]);
        }
        if (sizesEstimated) {
            sizesBackward(m, recruitSizes + space.bins, gradient);
        }
        space.clear(maturingBar, 1);
        space.clear(recruitSizes + space.bins, 1);
    }

    private void sizesBackward(double[] m, int sharesBar, double[] gradient) {
        int top = bins.holding(largestRecruitMm);
        Arrays.fill(m, sharesBar + top + 1, sharesBar + shares.length, m[sharesBar + top]);
        double total = 0;
        for (int j = 0; j < shares.length; j++) {
            total += m[sharesBar + j] * shares[j];
        }
        for (int j = 0; j < shares.length; j++) {
            double bar = (m[sharesBar + j] - total) * shares[j] / filled.scaleMm();
            double d = bins.midpointMm(j) - bins.edgesMm()[0];
            gradient[sizeMean] += bar * logDistances[j];
            gradient[sizeScale] += bar * (d - filled.meanMm() * logDistances[j]) / filled.scaleMm();
        }
    }
}
