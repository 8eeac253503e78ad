package org.crabmse.assessment.kernel;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.FastMath;

/**
 * The growth matrix of gamma distributed increments from each bin's midpoint, with its derivatives in each bin's shape
 * and in the scale. Incomplete gamma functions would cost more than all the rest of an evaluation, so the density is
 * integrated over each bin by Gauss-Legendre quadrature. The last bin takes all crab that grow beyond it; a bin that
 * cannot reach it has its chances divided by their total.
 */
public final class GammaGrowthMatrix {
    private static final int NODES = 8;

    /** A panel this many scales wide keeps the error near 1e-10. */
    private static final double PANEL_SCALES = 10;

    private static final int MOST_PANELS = 16;

    public final BandedGrowthMatrix band;

    /** The row that the caller fills. */
    public final int shape;

    /** What {@link #backward} writes: the adjoint of each bin's shape, then each bin's part of the scale's. */
    public final int shapeBar;

    private final Workspace space;
    private final int sizeBins;
    private final int nodesPerBin;
    private final double farthestEdgeMm;

    /** The first is at the edge of a crab's own bin. */
    private final int nodes;

    private final int logGamma;
    private final int digamma;
    private final int totals;
    private final int cut;
    private final int last;

    private final int topBin;

    /**
     * @param mostBins how many bins a crab can rise
     * @param topBin where the crab end that would outgrow it
     */
    public GammaGrowthMatrix(Workspace space, double[] edgesMm, int mostBins, int topBin, double leastScaleMm) {
        this.topBin = topBin;
        this.space = space;
        sizeBins = edgesMm.length - 1;
        int[] reached = new int[sizeBins];
        Arrays.setAll(reached, i -> Math.min(mostBins, edgesMm.length - 2 - i) + 1);
        band = new BandedGrowthMatrix(space, reached, 3);
        double widestMm = 0;
        for (int i = 0; i < sizeBins; i++) {
            widestMm = Math.max(widestMm, edgesMm[i + 1] - edgesMm[i]);
        }
        farthestEdgeMm = widestMm / 2;
        double panels = Math.ceil(widestMm / (PANEL_SCALES * Math.max(0, leastScaleMm)));
        nodesPerBin = NODES * (int) Math.max(1, Math.min(MOST_PANELS, panels));
        shape = space.rows(1);
        shapeBar = space.rows(2);
        logGamma = space.rows(1);
        digamma = space.rows(1);
        totals = space.rows(3);
        cut = space.rows(1);
        last = space.rows(band.diagonals);

        nodes = space.rows(3 * firstNode(band.diagonals));
        Arrays.fill(space.cells, shape, shape + space.bins, 1);
        placeNodes(edgesMm);
    }

    public void forward(double scaleMm) {
        GammaIntegrals integrals = GammaIntegrals.KERNEL;
        double[] m = space.cells;
        int bins = space.bins;
        int apart = band.reach() * bins;
        double logScale = FastMath.log(scaleMm);
        double inverse = 1 / scaleMm;
        ElementaryFunctions.KERNEL.logGamma(m, shape, logGamma, digamma, totals, bins);
        for (int k = 0; k < band.diagonals; k++) {
            int count = k == 0 ? 1 : nodesPerBin;
            int first = nodes + 3 * firstNode(k) * bins;
            int chance = band.chance + k * bins;
            integrals.integrate(space, count, first, shape, logGamma, logScale, inverse, chance, apart);
            if (k == 0) {
                int terms = terms(farthestEdgeMm * inverse);
                integrals.ownBin(space, terms, first, chance, shape, digamma, logScale, inverse, chance, apart);
            } else {
                integrals.toSlopes(space, shape, digamma, logScale, inverse, chance, apart);
            }
        }
        integrals.total(space, band.diagonals, band.chance, apart, totals);
        integrals.normalise(space, band.diagonals, cut, last, totals, band.chance, apart);
        if (topBin < sizeBins - 1) {
            for (int copy = 0; copy < 3; copy++) {
                gatherInTopBin(band.chance + copy * apart);
            }
        }
        band.arrange();
    }

    /** For the chances, or for one of their derivatives. */
    private void gatherInTopBin(int rows) {
        double[] m = space.cells;
        int bins = space.bins;
        for (int i = Math.max(0, topBin + 2 - band.diagonals); i < sizeBins; i++) {
            int top = Math.max(0, topBin - i);
            double beyond = 0;
            for (int k = top + 1; k < band.diagonals; k++) {
                beyond += m[rows + k * bins + i];
                m[rows + k * bins + i] = 0;
            }
            m[rows + top * bins + i] += beyond;
        }
    }

    /** Also clears the band's adjoint. */
    public void backward() {
        GammaIntegrals.KERNEL.backward(
                space, band.diagonals, band.chance, band.reach() * space.bins, band.chanceBar, shapeBar);
        space.clear(band.chanceBar, band.reach());
    }

    /** How many terms the own bin's series needs, at the least shape and the largest x. */
    private int terms(double x) {
        double a = Double.POSITIVE_INFINITY;
        for (int i = 0; i < sizeBins; i++) {
            a = space.cells[shape + i] < a ? space.cells[shape + i] : a;
        }
        int terms = 1;
        for (double term = 1, sum = 1; term > 1e-15 * sum && Double.isFinite(sum); terms++) {
            term *= x / (a + terms);
            sum += term;
        }
        return terms;
    }

    private int firstNode(int diagonal) {
        return diagonal == 0 ? 0 : 1 + (diagonal - 1) * nodesPerBin;
    }

    private void placeNodes(double[] edgesMm) {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(NODES);
        for (int i = 0; i < space.bins; i++) {
            for (int node = 0; node < firstNode(band.diagonals); node++) {
                place(node, i, 1, 0);
            }
        }
        for (int i = 0; i < sizeBins; i++) {
            int toLast = sizeBins - 1 - i;
            space.cells[toLast < band.diagonals ? last + toLast * space.bins + i : cut + i] = 1;
            double sizeMm = (edgesMm[i] + edgesMm[i + 1]) / 2;
            if (toLast > 0) {
                place(0, i, edgesMm[i + 1] - sizeMm, edgesMm[i + 1] - sizeMm);
            }
            for (int k = 1; k < Math.min(toLast, band.diagonals); k++) {
                double widthMm = (edgesMm[i + k + 1] - edgesMm[i + k]) * NODES / nodesPerBin;
                for (int node = 0; node < nodesPerBin; node++) {
                    int panel = node / NODES;
                    double incrementMm =
                            edgesMm[i + k] - sizeMm + widthMm * (panel + (1 + rule.getPoint(node % NODES)) / 2);
                    place(firstNode(k) + node, i, incrementMm, widthMm * rule.getWeight(node % NODES) / 2);
                }
            }
        }
    }

    private void place(int node, int bin, double incrementMm, double weight) {
        int at = nodes + 3 * node * space.bins + bin;
        space.cells[at] = incrementMm;
        space.cells[at + space.bins] = FastMath.log(incrementMm);
        space.cells[at + 2 * space.bins] = weight / incrementMm;
    }
}
