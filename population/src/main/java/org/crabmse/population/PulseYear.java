package org.crabmse.population;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** A year in which every fleet fishes in one pulse. */
public record PulseYear(List<Biology> sexes, FishingPattern pattern) implements StockYear {
    public PulseYear {
        sexes = List.copyOf(sexes);
    }

    @Override
    public int sexCount() {
        return sexes.size();
    }

    @Override
    public Weights weights(int sex) {
        return sexes.get(sex).weights();
    }

    @Override
    public double naturalMortality(int sex, Maturity maturity) {
        return maturity == Maturity.IMMATURE
                ? sexes.get(sex).immatureM()
                : sexes.get(sex).matureM();
    }

    @Override
    public PulseYear withNaturalMortality(ToDoubleBiFunction<Sex, Maturity> perYear) {
        List<Biology> changed = new ArrayList<>();
        for (Biology biology : sexes) {
            Sex sex = Sex.values()[changed.size()];
            changed.add(biology.withNaturalMortality(
                    perYear.applyAsDouble(sex, Maturity.IMMATURE), perYear.applyAsDouble(sex, Maturity.MATURE)));
        }
        return new PulseYear(changed, pattern);
    }

    @Override
    public double maleShare() {
        return sexes.size() == 1 ? 1 : Mean.of(males().recruitShare()).sum();
    }

    @Override
    public PulseYear withMaleShare(double share) {
        if (sexes.size() == 1) {
            return this;
        }
        return new PulseYear(List.of(withShare(males(), share), withShare(sexes.get(1), 1 - share)), pattern);
    }

    @Override
    public List<ProjectedYear> project(List<Numbers> july, double directedRate, double recruitsMillions) {
        List<ProjectedYear> years = new ArrayList<>();
        for (int sex = 0; sex < july.size(); sex++) {
            years.add(sexes.get(sex).project(july.get(sex), pattern.gears(sex, directedRate), recruitsMillions));
        }
        return years;
    }

    @Override
    public CatchCurve catchCurve(List<Numbers> july) {
        return new CatchCurve(sexes.subList(0, july.size()), july, pattern);
    }

    @Override
    public List<Numbers> atMating(List<Numbers> july, double directedRate) {
        return Spawning.atMating(sexes, july, pattern, directedRate);
    }

    @Override
    public double spawningKt(Spawning spawning, List<Numbers> july, double directedRate) {
        return spawning.projectedKt(sexes, july, pattern, directedRate);
    }

    @Override
    public List<Numbers> equilibrium(int sexCount, double directedRate) {
        List<Numbers> july = new ArrayList<>();
        for (int sex = 0; sex < sexCount; sex++) {
            july.add(Equilibrium.perRecruit(sexes.get(sex), pattern.deathRate(sex, directedRate)));
        }
        return july;
    }

    @Override
    public double unfishedKt(Spawning spawning) {
        double[] unfished = new double[males().bins()];
        return spawning.isMmb()
                ? males().matingBiomassKt(Equilibrium.perRecruit(males(), unfished), unfished)
                : spawning.biomassKt(
                        sexes,
                        sexes.stream()
                                .map(sex -> sex.before(
                                        Timing.Event.MATING, Equilibrium.perRecruit(sex, unfished), unfished))
                                .toList());
    }

    @Override
    public Gear directedGear(double directedRate) {
        return pattern.gears(0, directedRate).get(pattern.directed());
    }

    @Override
    public Numbers atFishery(Numbers julyMales) {
        return males().before(Timing.Event.FISHERY, julyMales, new double[julyMales.bins()]);
    }

    @Override
    public double[] fishableKt(Numbers julyMales) {
        return males().fishableKt(julyMales);
    }

    @Override
    public Retained retained(Numbers julyMales, double directedRate) {
        Numbers open = atFishery(julyMales);
        double[] deathRate = pattern.deathRate(0, directedRate);
        double millions = 0;
        double kt = 0;
        for (int j = 0; j < deathRate.length; j++) {
            double kept = directedRate * pattern.unitRetained(0)[j] * Baranov.exposure(deathRate[j]);
            millions += kept * (open.at(Maturity.IMMATURE, j) + open.at(Maturity.MATURE, j));
            kt += kept * weights(0).biomassKt(open, j);
        }
        return new Retained(millions, kt);
    }

    @Override
    public double directedCatchKt(Numbers julyMales, double directedRate, Fate fate) {
        double[] biomassKt = fishableKt(julyMales);
        double[] deathRate = pattern.deathRate(0, directedRate);
        Gear gear = directedGear(directedRate);
        double sum = 0;
        for (int j = 0; j < biomassKt.length; j++) {
            sum += biomassKt[j] * Baranov.exposure(deathRate[j]) * gear.rate(fate, j);
        }
        return sum;
    }

    @Override
    public PulseYear asPulse() {
        return this;
    }

    private static Biology withShare(Biology sex, double share) {
        double old = Mean.of(sex.recruitShare()).sum();
        return old > 0 ? sex.withRecruitsTimes(share / old) : sex;
    }

    private Biology males() {
        return sexes.get(0);
    }
}
