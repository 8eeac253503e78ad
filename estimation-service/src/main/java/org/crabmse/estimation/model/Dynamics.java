package org.crabmse.estimation.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crabmse.study.stock.Stock;

/**
 * Numbers of one sex on each 1 July. Immature crab are fished, molt and may mature; mature crab are fished and stay.
 * With S the survival of fishing, G the growth matrix, phi the chance of maturing and s natural survival:
 *
 * <pre>
 * molters(j)   = immature(j) s S(j)
 * grown(j)     = sum over i up to j of G(i, j) molters(i)
 * immature'(j) = s (1 - phi(j)) grown(j) + recruits(j)
 * mature'(j)   = s phi(j) grown(j) + s S(j) mature(j)
 * </pre>
 */
final class Dynamics {
    final Table immature;
    final Table mature;
    final NaturalMortality immatureM;
    final NaturalMortality matureM;
    final Yearly share;

    private final FishingMortality fishing;
    private final Yearly allRecruits;
    private final Schedule<Layout.LifeCycle> runs;
    private final List<LifeStage> stages = new ArrayList<>();
    private final double[][] molters;
    private final double[][] grown;
    private final double[][] grownBar;
    private final double[] recruits;
    private final double[] weights;
    private final double[] moltersBar;
    private final double[] byShape;
    private final double[] byScale;

    /** Simulated years only lengthen the last run of the life cycle, so the history's runs serve for all. */
    Dynamics(Layout layout, int sex, Stock stock, FishingMortality fishing, Yearly allRecruits) {
        this.fishing = fishing;
        this.allRecruits = allRecruits;
        int bins = stock.bins().count();
        int capacity = allRecruits.values.length;
        runs = new Schedule<>(layout.sexes.get(sex).life());
        for (int run = 0; run < runs.runs(); run++) {
            stages.add(new LifeStage(runs.item(run), layout.parameters, stock.bins()));
        }
        immature = new Table(bins, capacity);
        mature = new Table(bins, capacity);
        immatureM = new NaturalMortality(stock.timing().resolved(), capacity);
        matureM = new NaturalMortality(stock.timing().resolved(), capacity);
        share = new Yearly(capacity);
        molters = new double[bins][capacity];
        grown = new double[bins][capacity];
        grownBar = new double[bins][capacity];
        recruits = new double[capacity];
        weights = new double[bins];
        moltersBar = new double[capacity];
        byShape = new double[capacity];
        byScale = new double[capacity];
    }

    LifeStage lastStage() {
        return stages.get(stages.size() - 1);
    }

    /** The mature crab on 1 July that molted in the year before. */
    double newShell(int bin, int year) {
        return year == 0
                ? 0
                : matureM.fromMolt[year - 1] * stages.get(runs.runOf(year - 1)).maturing[bin] * grown[bin][year - 1];
    }

    void prepare(Layout.OfSex layout, double[] theta, Pass pass) {
        if (pass.whole()) {
            immatureM.forward(layout.immatureM(), theta);
            matureM.forward(layout.matureM(), theta);
            share.forward(layout.share(), theta, 0);
            for (LifeStage stage : stages) {
                stage.forward(theta);
            }
        }
        Rows.product(allRecruits.values, share.values, recruits, pass.from(), pass.years());
    }

    void forward(int bin, int from, int to) {
        for (int run = runs.runOf(from); run < stages.size(); run++) {
            int start = Math.max(from, runs.start(run));
            int end = end(run, to);
            double[][] chance = stages.get(run).growth.chance;
            int smallest = Math.max(0, bin - (chance[0].length - 1));
            for (int i = smallest; i < bin; i++) {
                weights[i - smallest] = chance[i][bin - i];
            }
            Arrays.fill(grown[bin], start, end, 0);
            Rows.addCombination(weights, molters, smallest, bin - smallest, grown[bin], start, end);
            carry(bin, stages.get(run), start, end);
        }
    }

    void backward(int bin, int from, int to) {
        for (int run = stages.size() - 1; run >= runs.runOf(from); run--) {
            int start = Math.max(from, runs.start(run));
            int end = end(run, to);
            GrowthMatrix growth = stages.get(run).growth;
            int reach = growth.chance[bin].length;
            System.arraycopy(growth.chance[bin], 1, weights, 0, reach - 1);
            combine(weights, bin + 1, reach - 1, moltersBar, start, end);
            carryBack(bin, stages.get(run), start, end);
            combine(growth.byShape[bin], bin, reach, byShape, start, end);
            combine(growth.byScale[bin], bin, reach, byScale, start, end);
            growth.shapeBar[bin] += Rows.dot(byShape, molters[bin], start, end);
            growth.scaleBar += Rows.dot(byScale, molters[bin], start, end);
        }
        Arrays.fill(immature.bar(), from, to + 1, 0);
        Arrays.fill(mature.bar(), from, to + 1, 0);
    }

    void finish(Layout.OfSex layout, double[] theta, double[] gradient, Pass pass) {
        Rows.add(1, share.logBar, allRecruits.logBar, pass.backTo(), pass.years());
        share.backward(layout.share(), theta, gradient, pass.backTo());
        immatureM.backward(layout.immatureM(), theta, gradient, pass);
        matureM.backward(layout.matureM(), theta, gradient, pass);
        for (LifeStage stage : stages) {
            stage.backward(theta, gradient);
        }
    }

    /** The one step that depends on the year before. On entry {@code grown} holds the crab from smaller bins. */
    private void carry(int bin, LifeStage stage, int from, int to) {
        double[] young = immature.rows()[bin];
        double[] old = mature.rows()[bin];
        double[] molting = molters[bin];
        double[] arrived = grown[bin];
        double[] fished = fishing.survival[bin];
        double staying = stage.growth.chance[bin][0];
        double phi = stage.maturing[bin];
        double sizeShare = stage.recruitSizes[bin];
        double youngNow = young[from];
        double oldNow = old[from];
        for (int year = from; year < to; year++) {
            double toMolt = immatureM.toMolt[year] * fished[year];
            double stillYoung = immatureM.fromMolt[year] * (1 - phi);
            double fromBelow = arrived[year];
            double all = fromBelow + staying * toMolt * youngNow;
            molting[year] = toMolt * youngNow;
            arrived[year] = all;
            // Grouped so that only one product and one sum wait for last year's value.
            youngNow =
                    (stillYoung * staying * toMolt) * youngNow + (stillYoung * fromBelow + sizeShare * recruits[year]);
            oldNow = (matureM.wholeYear[year] * fished[year]) * oldNow + matureM.fromMolt[year] * phi * all;
            young[year + 1] = youngNow;
            old[year + 1] = oldNow;
        }
    }

    /** On entry the tables' adjoints hold what the data say of each year directly. */
    private void carryBack(int bin, LifeStage stage, int from, int to) {
        double[] youngBar = immature.bar();
        double[] oldBar = mature.bar();
        double[] old = mature.rows()[bin];
        double[] molting = molters[bin];
        double[] arrived = grown[bin];
        double[] arrivedBar = grownBar[bin];
        double[] fished = fishing.survival[bin];
        double staying = stage.growth.chance[bin][0];
        double phi = stage.maturing[bin];
        double sizeShare = stage.recruitSizes[bin];
        double moltTime = immatureM.timing.molt();
        double youngNext = youngBar[to];
        double oldNext = oldBar[to];
        double phiBar = 0;
        double sizeLogBar = 0;
        for (int year = to - 1; year >= from; year--) {
            double toMolt = immatureM.toMolt[year] * fished[year];
            double asYoung = immatureM.fromMolt[year] * youngNext;
            double asOld = matureM.fromMolt[year] * oldNext;
            double allBar = (1 - phi) * asYoung + phi * asOld;
            double moltingLogBar = (moltersBar[year] + staying * allBar) * molting[year];
            double carried = (matureM.wholeYear[year] * fished[year]) * oldNext;
            double oldLogBar = carried * old[year];
            double recruitsLogBar = youngNext * sizeShare * recruits[year];
            arrivedBar[year] = allBar;
            phiBar += (asOld - asYoung) * arrived[year];
            sizeLogBar += recruitsLogBar;
            share.logBar[year] += recruitsLogBar;
            fishing.deathRateBar[year] = -moltingLogBar - oldLogBar;
            immatureM.bar[year] -= moltTime * moltingLogBar + (1 - moltTime) * (1 - phi) * asYoung * arrived[year];
            matureM.bar[year] -= oldLogBar + (1 - moltTime) * phi * asOld * arrived[year];
            youngNext = (toMolt * staying * (1 - phi) * immatureM.fromMolt[year]) * youngNext
                    + (youngBar[year] + toMolt * (moltersBar[year] + staying * phi * asOld));
            oldNext = carried + oldBar[year];
        }
        youngBar[from] = youngNext;
        oldBar[from] = oldNext;
        stage.maturingBar[bin] += phiBar;
        stage.recruitSizesLogBar[bin] += sizeLogBar;
    }

    private void combine(double[] by, int first, int count, double[] out, int from, int to) {
        Arrays.fill(out, from, to, 0);
        Rows.addCombination(by, grownBar, first, count, out, from, to);
    }

    private int end(int run, int years) {
        return run == stages.size() - 1 ? years : runs.end(run);
    }
}
