package org.crabmse.assessment.tcsam.likelihood;

import static org.crabmse.assessment.kernel.Workspace.SPAN;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.assessment.kernel.Composition;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.assessment.model.ObjectiveComponent;
import org.crabmse.assessment.tcsam.dynamics.Prediction;
import org.crabmse.assessment.tcsam.dynamics.SexModel;
import org.crabmse.population.Maturity;
import org.crabmse.population.Shell;
import org.crabmse.study.stock.Group;
import org.crabmse.study.stock.OgiveSeries;
import org.crabmse.study.stock.Series;

/** A maturity ogive: the sum over years and its bins of n [o ln(o / p) + (1 - o) ln((1 - o) / (1 - p))]. */
final class OgiveLikelihood implements Likelihood {
    private final int index;
    private final OgiveSeries series;
    private final Workspace space;
    private final Prediction mature;
    private final Prediction immature;
    private final Prediction[] predictions;

    /** By the ogive's bin: the model's bins that it touches, and their shares from the first of them. */
    private final int[] firstBin;

    private final double[][] shares;

    /** By the ogive's bin, in the year at hand. */
    private final double[] matureMillions;

    private final double[] otherMillions;
    private double sum;

    OgiveLikelihood(ObservedData data, int index, List<SexModel> sexes, Workspace space) {
        this.index = index;
        this.space = space;
        series = data.ogives[index].series;
        mature = Likelihood.predict(sexes, series, new Group(series.sex(), Maturity.MATURE, null, Shell.NEW))[0];
        immature = Likelihood.predict(sexes, series, new Group(series.sex(), Maturity.IMMATURE, null))[0];
        predictions = new Prediction[] {mature, immature};
        for (Prediction prediction : predictions) {
            prediction.ratios = space.rows(SPAN);
        }
        firstBin = new int[series.binCount()];
        shares = new double[firstBin.length][];
        for (int k = 0; k < shares.length; k++) {
            double[] row = data.ogives[index].overlap[k];
            int[] touched =
                    IntStream.range(0, row.length).filter(j -> row[j] > 0).toArray();
            firstBin[k] = touched.length == 0 ? 0 : touched[0];
            shares[k] = IntStream.of(touched).mapToDouble(j -> row[j]).toArray();
        }
        matureMillions = new double[shares.length];
        otherMillions = new double[shares.length];
    }

    @Override
    public Series series() {
        return series;
    }

    @Override
    public String group() {
        return "maturity_ogives";
    }

    @Override
    public Prediction[] predictions() {
        return predictions;
    }

    @Override
    public boolean observed(ObservedData data, int year) {
        return data.ogives[index].sampled[year];
    }

    /** The ratios that it leaves in the predictions' rows are minus their adjoints, as a composition's are. */
    @Override
    public void backward(ObservedData data, int firstYear, int years) {
        ObservedOgive observed = data.ogives[index];
        predict(years);
        double[] m = space.cells;
        for (int y = 0; y < years; y++) {
            int row = y * space.bins;
            boolean sampled = observed.sampled[firstYear + y];
            if (sampled) {
                gather(row);
            }
            space.clear(mature.ratios + row, 1);
            space.clear(immature.ratios + row, 1);
            for (int k = 0; sampled && k < shares.length; k++) {
                int at = (firstYear + y) * shares.length + k;
                if (counts(observed, at, k)) {
                    double ofAll =
                            (observed.mature[at] + observed.immature[at]) / (matureMillions[k] + otherMillions[k]);
                    double matureRatio = observed.mature[at] / matureMillions[k] - ofAll;
                    double otherRatio = observed.immature[at] / otherMillions[k] - ofAll;
                    for (int i = 0; i < shares[k].length; i++) {
                        m[mature.ratios + row + firstBin[k] + i] += shares[k][i] * matureRatio;
                        m[immature.ratios + row + firstBin[k] + i] += shares[k][i] * otherRatio;
                    }
                    mature.scaleLogBar[y] -= matureRatio * matureMillions[k];
                    immature.scaleLogBar[y] -= otherRatio * (otherMillions[k] - OgiveSeries.LEAST_MILLIONS);
                }
            }
        }
    }

    @Override
    public void addValue(ObservedData data, int firstYear, int years) {
        ObservedOgive observed = data.ogives[index];
        predict(years);
        for (int y = 0; y < years; y++) {
            if (!observed.sampled[firstYear + y]) {
                continue;
            }
            gather(y * space.bins);
            for (int k = 0; k < shares.length; k++) {
                int at = (firstYear + y) * shares.length + k;
                if (counts(observed, at, k)) {
                    double scale =
                            (observed.mature[at] + observed.immature[at]) / (matureMillions[k] + otherMillions[k]);
                    sum += deviance(observed.mature[at], scale * matureMillions[k])
                            + deviance(observed.immature[at], scale * otherMillions[k]);
                }
            }
        }
    }

    @Override
    public void report(Consumer<ObjectiveComponent> out) {
        out.accept(new ObjectiveComponent(group(), series.label(), sum));
        sum = 0;
    }

    /** As in TCSAM02, a bin in which no crab can be mature adds nothing. */
    private boolean counts(ObservedOgive observed, int at, int k) {
        return matureMillions[k] != 0 && observed.mature[at] + observed.immature[at] > 0;
    }

    private static double deviance(double observed, double expected) {
        return observed > 0 ? observed * FastMath.log(observed / expected) : 0;
    }

    /** Fills the rows of the ratios with the predicted crab. */
    private void predict(int years) {
        for (Prediction prediction : predictions) {
            space.clear(prediction.ratios, years);
            Composition.KERNEL.add(space, prediction, prediction.ratios);
        }
    }

    private void gather(int row) {
        double[] m = space.cells;
        for (int k = 0; k < shares.length; k++) {
            double matureSum = 0;
            double otherSum = OgiveSeries.LEAST_MILLIONS;
            for (int i = 0; i < shares[k].length; i++) {
                matureSum += shares[k][i] * m[mature.ratios + row + firstBin[k] + i];
                otherSum += shares[k][i] * m[immature.ratios + row + firstBin[k] + i];
            }
            matureMillions[k] = matureSum;
            otherMillions[k] = otherSum;
        }
    }
}
