package org.crabmse.assessment.tcsam.dynamics;

import java.util.stream.IntStream;
import org.crabmse.assessment.kernel.GammaGrowthMatrix;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.assessment.scalar.RowOperations;
import org.crabmse.assessment.tcsam.parameters.TcsamParameters;
import org.crabmse.population.GammaGrowth;
import org.crabmse.population.SizeBins;
import org.crabmse.study.stock.GrowthPeriod;

/** The matrix of {@link GammaGrowth}: each bin's shape follows from its mean size after a molt. */
final class GrowthMatrix {
    final GammaGrowthMatrix matrix;

    private final Workspace space;
    private final MeanGrowth mean;

    GrowthMatrix(GrowthPeriod period, TcsamParameters parameters, SizeBins bins, Workspace space) {
        this.space = space;
        mean = new MeanGrowth(
                period,
                parameters,
                IntStream.range(0, bins.count()).mapToDouble(bins::midpointMm).toArray());
        double leastScale = parameters.vector().estimated(mean.scale)
                ? parameters.vector().lower(mean.scale)
                : parameters.vector().values()[mean.scale];
        matrix = new GammaGrowthMatrix(
                space, bins.edgesMm(), period.maxBins(), bins.holding(period.sizeLimitMm()), leastScale);
    }

    void forward(double[] theta) {
        mean.forward(theta);
        mean.shapes(theta, space.cells, matrix.shape);
        matrix.forward(theta[mean.scale]);
    }

    void backward(double[] theta, double[] gradient) {
        matrix.backward();
        double[] m = space.cells;
        int scaleBar = matrix.shapeBar + space.bins;
        gradient[mean.scale] += RowOperations.sum(m, scaleBar, scaleBar + mean.sizesMm.length);
        mean.shapesBackward(theta, m, matrix.shape, matrix.shapeBar, gradient);
    }
}
