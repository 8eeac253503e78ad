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
    private final int years;
    private final List<SexModel> sexes;
    private final double[] recruits;

    FittedStock(Model model, List<SexModel> sexes, double[] recruits) {
        stock = model.stock();
        years = model.years();
        this.sexes = sexes;
        this.recruits = recruits;
    }

    /** The last year that was fished. */
    public int lastYear() {
        return stock.firstYear() + years - 1;
    }

    /** By sex, in the last year. */
    public List<Biology> biology() {
        return sexes.stream().map(this::biology).toList();
    }

    public Gear gear(int sex, int fleet, int year) {
        return sexes.get(sex).fishing.fleets.get(fleet).gear(year - stock.firstYear());
    }

    public List<Numbers> july(int year) {
        return sexes.stream()
                .map(sex -> july(sex.dynamics, year - stock.firstYear()))
                .toList();
    }

    /** The first survey's, on males, in the last year; all 0 if there is no survey. */
    public double[] maleCatchability() {
        List<ShapedRate> surveys = sexes.get(0).surveys;
        return surveys.isEmpty()
                ? new double[stock.bins().count()]
                : surveys.get(0).curve(years - 1, surveys.get(0).scale.values[years - 1]);
    }

    public double meanRecruitsMillions() {
        int from = stock.recruitmentFrom() - stock.firstYear();
        return Rows.sum(recruits, from, years) / (years - from);
    }

    /** 0 for a sex that the stock lacks. */
    public double meanMatingBiomassKt(Sex of, int[] over) {
        if (of.ordinal() >= sexes.size()) {
            return 0;
        }
        SexModel sex = sexes.get(of.ordinal());
        NaturalMortality mortality = sex.dynamics.matureM;
        double[] kg = sex.weights.matureKg();
        double sum = 0;
        for (int calendarYear : over) {
            int year = calendarYear - stock.firstYear();
            double fished = 0;
            for (int j = 0; j < kg.length; j++) {
                fished += kg[j] * sex.dynamics.mature.rows()[j][year] * sex.fishing.survival[j][year];
            }
            sum += fished * Elementary.exp(-mortality.rate.values[year] * mortality.timing.mating());
        }
        return sum / over.length;
    }

    private Biology biology(SexModel sex) {
        Dynamics dynamics = sex.dynamics;
        LifeStage stage = dynamics.lastStage();
        double[] always = new double[stage.maturing.length];
        double[] share = new double[always.length];
        Arrays.fill(always, 1);
        Rows.add(dynamics.share.values[years - 1], stage.recruitSizes, share, 0, share.length);
        return new Biology(
                dynamics.matureM.timing,
                sex.weights,
                dynamics.immatureM.rate.values[years - 1],
                dynamics.matureM.rate.values[years - 1],
                new Molt(always, stage.growth.chance, stage.maturing, true),
                share);
    }

    private static Numbers july(Dynamics dynamics, int year) {
        Numbers crab = Numbers.empty(dynamics.mature.rows().length);
        for (int j = 0; j < crab.bins(); j++) {
            crab.immatureNew()[j] = dynamics.immature.rows()[j][year];
            crab.matureNew()[j] = dynamics.newShell(j, year);
            crab.matureOld()[j] = dynamics.mature.rows()[j][year] - crab.matureNew()[j];
        }
        return crab;
    }
}
