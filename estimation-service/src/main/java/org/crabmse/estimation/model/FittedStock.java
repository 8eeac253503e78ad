package org.crabmse.estimation.model;

import java.util.Arrays;
import java.util.List;
import org.crabmse.population.Biology;
import org.crabmse.population.Gear;
import org.crabmse.population.Molt;
import org.crabmse.population.Numbers;
import org.crabmse.population.Sex;
import org.crabmse.study.stock.Stock;

/** Reads an {@link Evaluator}'s last projection in the population model's terms. Years here are calendar years. */
public final class FittedStock {
    private final Stock stock;
    private final Layout layout;
    private final Shared shared;
    private final List<SexModel> sexes;
    private final double[] recruits;
    private final int bins;

    FittedStock(Model model, Shared shared, List<SexModel> sexes, double[] recruits) {
        stock = model.stock();
        layout = model.layout;
        bins = stock.sizeEdgesMm().length - 1;
        this.shared = shared;
        this.sexes = sexes;
        this.recruits = recruits;
    }

    /** The last year that was fished. */
    public int lastYear() {
        return stock.firstYear() + layout.years - 1;
    }

    /** By sex, in the last year. */
    public List<Biology> biology() {
        return sexes.stream().map(this::biology).toList();
    }

    public Gear gear(int sex, int fleet, int year) {
        int gear = layout.sexes[sex].fleets()[fleet].gear()[year - stock.firstYear()];
        return gear == Layout.NONE
                ? Gear.closed(bins)
                : shared.gears[gear].gear(sexes.get(sex).fishing.fleets[fleet].rate[year - stock.firstYear()]);
    }

    /** By sex, on 1 July of any year but the stock's first. */
    public List<Numbers> july(int year) {
        return sexes.stream().map(sex -> july(sex, year)).toList();
    }

    /** The first survey's, on males, in the last year; all 0 if there is none. */
    public double[] maleCatchability() {
        double[] seen = new double[bins];
        Layout.Surveying[] surveys = layout.sexes[0].surveys();
        int last = layout.years - 1;
        if (surveys.length > 0 && surveys[0].selectivity()[last] != Layout.NONE) {
            Rows.add(
                    shared.factors.values[surveys[0].catchability()[last]],
                    shared.curves[surveys[0].selectivity()[last]].curve.values(),
                    seen,
                    0,
                    bins);
        }
        return seen;
    }

    public double meanRecruitsMillions() {
        int from = stock.recruitmentFrom() - stock.firstYear();
        return Rows.sum(recruits, from, layout.years) / (layout.years - from);
    }

    public double recruitsMillions(int year) {
        return recruits[year - stock.firstYear()];
    }

    /** In the years that the mean takes. */
    public double[] recruitsMillions() {
        return Arrays.copyOfRange(recruits, stock.recruitmentFrom() - stock.firstYear(), layout.years);
    }

    /** 0 for a sex that the stock lacks. */
    public double meanMatingBiomassKt(Sex of, int[] years) {
        return of.ordinal() < sexes.size()
                ? meanAtMating(
                        sexes.get(of.ordinal()), sexes.get(of.ordinal()).weights.matureKg(), years)
                : 0;
    }

    /** At mating. */
    public double meanMatureMaleMillions(int[] years) {
        double[] ones = new double[bins];
        Arrays.fill(ones, 1);
        return meanAtMating(sexes.get(0), ones, years);
    }

    private double meanAtMating(SexModel sex, double[] kg, int[] years) {
        double sum = 0;
        for (int year : years) {
            sum += sex.dynamics.matureAtMating(layout.sexes[sex.index], year - stock.firstYear(), kg);
        }
        return sum / years.length;
    }

    private Biology biology(SexModel sex) {
        Layout.OfSex of = layout.sexes[sex.index];
        int last = layout.years - 1;
        LifeStage stage = shared.stages[of.lifeCycle()[last]];
        double[] always = new double[bins];
        double[] share = new double[bins];
        Arrays.fill(always, 1);
        Rows.add(sex.share(of, last), stage.recruitSizes, share, 0, bins);
        int immature = shared.mortalities[of.immatureM()[last]].use.bySize();
        int mature = shared.mortalities[of.matureM()[last]].use.bySize();
        return new Biology(
                shared.timing,
                sex.weights,
                shared.perYear(of.immatureM()[last]),
                shared.perYear(of.matureM()[last]),
                new Molt(always, stage.growthChance, stage.maturing, true),
                share,
                immature == Layout.NONE && mature == Layout.NONE
                        ? null
                        : new Biology.SizeFactors(
                                immature == Layout.NONE ? always : shared.curves[immature].curve.values(),
                                mature == Layout.NONE ? always : shared.curves[mature].curve.values()));
    }

    /** New shell mature crab are those that matured in the year before. */
    private Numbers july(SexModel sex, int year) {
        Layout.OfSex of = layout.sexes[sex.index];
        int index = year - stock.firstYear();
        Numbers crab = Numbers.empty(bins);
        for (int j = 0; j < bins; j++) {
            crab.immatureNew()[j] = sex.dynamics.immature[index][j];
            crab.matureNew()[j] = sex.dynamics.newlyMature(of, index - 1, j);
            crab.matureOld()[j] = sex.dynamics.mature[index][j] - crab.matureNew()[j];
        }
        return crab;
    }
}
