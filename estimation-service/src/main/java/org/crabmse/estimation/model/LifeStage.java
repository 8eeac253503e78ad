package org.crabmse.estimation.model;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.population.RecruitSizes;
import org.crabmse.population.SizeBins;

/** Growth, maturation and recruit sizes of one sex, for the years that share them. */
final class LifeStage {
    final GrowthMatrix growth;
    final double[] maturing;
    final double[] maturingBar;
    final double[] recruitSizes;
    final double[] recruitSizesBar;
    final boolean sizesEstimated;

    private final SizeBins bins;
    private final int[] logits;
    private final int sizeMean;
    private final int sizeScale;
    private RecruitSizes filled = new RecruitSizes(Double.NaN, Double.NaN);

    LifeStage(Layout.LifeCycle cycle, Parameters parameters, SizeBins bins) {
        this.bins = bins;
        growth = new GrowthMatrix(cycle.growth(), parameters, bins);
        logits = parameters.block(cycle.logits()).positions();
        sizeMean = parameters.position(cycle.sizeMean());
        sizeScale = parameters.position(cycle.sizeScale());
        sizesEstimated = parameters.estimated(sizeMean) || parameters.estimated(sizeScale);
        maturing = new double[bins.count()];
        Arrays.fill(maturing, 1);
        maturingBar = new double[bins.count()];
        recruitSizes = new double[bins.count()];
        recruitSizesBar = new double[bins.count()];
    }

    void forward(double[] theta) {
        growth.forward(theta);
        for (int j = 0; j < logits.length; j++) {
            maturing[j] = 1 / (1 + Elementary.exp(-theta[logits[j]]));
        }
        if (filled.meanMm() != theta[sizeMean] || filled.scaleMm() != theta[sizeScale]) {
            filled = new RecruitSizes(theta[sizeMean], theta[sizeScale]);
            filled.fill(bins, recruitSizes);
        }
    }

    void backward(double[] theta, double[] gradient) {
        growth.backward(theta, gradient);
        for (int j = 0; j < logits.length; j++) {
            gradient[logits[j]] += maturingBar[j] * maturing[j] * (1 - maturing[j]);
        }
        double total = Rows.dot(recruitSizesBar, recruitSizes, 0, bins.count());
        for (int j = 0; sizesEstimated && j < bins.count(); j++) {
            double bar = (recruitSizesBar[j] - total) * recruitSizes[j] / filled.scaleMm();
            double d = bins.midpointMm(j) - bins.edgesMm()[0];
            gradient[sizeMean] += bar * FastMath.log(d);
            gradient[sizeScale] += bar * (d - filled.meanMm() * FastMath.log(d)) / filled.scaleMm();
        }
        Arrays.fill(maturingBar, 0);
        Arrays.fill(recruitSizesBar, 0);
    }
}
