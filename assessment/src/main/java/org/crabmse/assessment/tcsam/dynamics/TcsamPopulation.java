package org.crabmse.assessment.tcsam.dynamics;

import java.util.Arrays;
import java.util.List;
import org.crabmse.assessment.model.FittedPopulation;
import org.crabmse.assessment.scalar.RowOperations;
import org.crabmse.assessment.tcsam.parameters.ParameterSchedule;
import org.crabmse.population.Biology;
import org.crabmse.population.Gear;
import org.crabmse.population.Molt;
import org.crabmse.population.Numbers;
import org.crabmse.population.RateAverage;
import org.crabmse.population.Sex;
import org.crabmse.study.stock.PopulationState;
import org.crabmse.study.stock.Stock;

/** Reads the objective's last projection. */
public final class TcsamPopulation implements FittedPopulation {
    private final Stock stock;
    private final ParameterSchedule schedule;
    private final PeriodValues periods;
    private final List<SexModel> sexes;
    private final double[] recruits;
    private final int bins;

    public TcsamPopulation(
            Stock stock, ParameterSchedule schedule, PeriodValues periods, List<SexModel> sexes, double[] recruits) {
        this.stock = stock;
        this.schedule = schedule;
        bins = stock.sizeEdgesMm().length - 1;
        this.periods = periods;
        this.sexes = sexes;
        this.recruits = recruits;
    }

    @Override
    public int lastYear() {
        return stock.firstYear() + schedule.years - 1;
    }

    @Override
    public PopulationState state(RateAverage rateAverage) {
        return new TcsamState(stock, this, rateAverage);
    }

    /** By sex, in the last year. */
    public List<Biology> biology() {
        return sexes.stream().map(this::biology).toList();
    }

    public Gear gear(int sex, int fleet, int year) {
        int gear = schedule.sexes[sex].fleets()[fleet].gear()[year - stock.firstYear()];
        if (gear == ParameterSchedule.NONE) {
            return Gear.closed(bins);
        }
        ParameterSchedule.GearUse use = schedule.gears.get(gear);
        double rate = sexes.get(sex).fishing.fleets[fleet].rate[year - stock.firstYear()];
        double[] selected = row(1, periods.curves[use.selectivity()].curve);
        double[] kept =
                row(periods.factors.values[use.maxRetention()], periods.gears[gear].retention(use, periods.curves));
        double handling = periods.factors.values[use.handling()];
        return use.onMortality()
                ? Gear.onMortality(rate, selected, kept, handling)
                : new Gear(rate, selected, kept, handling);
    }

    /** By sex, on 1 July of any year but the stock's first. */
    public List<Numbers> july(int year) {
        return sexes.stream().map(sex -> july(sex, year)).toList();
    }

    /** The first survey's, on males, in the last year; all 0 if there is none. */
    public double[] maleCatchability() {
        ParameterSchedule.Surveying[] surveys = schedule.sexes[0].surveys();
        int last = schedule.years - 1;
        return surveys.length > 0 && surveys[0].selectivity()[last] != ParameterSchedule.NONE
                ? row(
                        periods.factors.values[surveys[0].catchability()[last]],
                        periods.curves[surveys[0].selectivity()[last]].curve)
                : new double[bins];
    }

    /** From the first year of the stock's mean recruitment to the last that was fished. */
    public double meanRecruitsMillions() {
        int from = stock.recruitmentFrom() - stock.firstYear();
        return RowOperations.sum(recruits, from, schedule.years) / (schedule.years - from);
    }

    @Override
    public double recruitsMillions(int year) {
        return recruits[year - stock.firstYear()];
    }

    /** The share of a year's recruits that is male. */
    public double maleShare(int year) {
        return sexes.size() == 1 ? 1 : sexes.get(0).share(schedule.sexes[0], year - stock.firstYear());
    }

    /** In the years of the stock's mean recruitment, up to the last that was fished. */
    public double[] recruitsMillions() {
        return Arrays.copyOfRange(recruits, stock.recruitmentFrom() - stock.firstYear(), schedule.years);
    }

    @Override
    public double meanMatingBiomassKt(Sex of, int[] years) {
        return of.ordinal() < sexes.size()
                ? meanAtMating(
                        sexes.get(of.ordinal()), sexes.get(of.ordinal()).weights.matureKg(), years)
                : 0;
    }

    /** At mating. */
    public double meanMatureMaleMillions(int[] years) {
        return meanAtMating(sexes.get(0), row(1, periods.space.ones), years);
    }

    private double meanAtMating(SexModel sex, double[] kg, int[] years) {
        double sum = 0;
        for (int year : years) {
            sum += sex.dynamics.matureAtMating(year - stock.firstYear(), kg);
        }
        return sum / years.length;
    }

    private Biology biology(SexModel sex) {
        ParameterSchedule.OfSex of = schedule.sexes[sex.index];
        int last = schedule.years - 1;
        LifeCycleValues stage = periods.stages[of.lifeCycle()[last]];
        NaturalMortality young = sex.dynamics.youngM[last];
        NaturalMortality old = sex.dynamics.oldM[last];
        return new Biology(
                periods.timing,
                sex.weights,
                periods.factors.values[young.use.factor()],
                periods.factors.values[old.use.factor()],
                new Molt(row(1, periods.space.ones), stage.band.chances(), row(1, stage.maturing), true),
                row(sex.share(of, last), stage.recruitSizes),
                young.use.bySize() == ParameterSchedule.NONE && old.use.bySize() == ParameterSchedule.NONE
                        ? null
                        : new Biology.SizeFactors(
                                row(1, young.bySize(periods.curves)), row(1, old.bySize(periods.curves))));
    }

    /** A multiple of a row, without its padding. */
    private double[] row(double factor, int row) {
        double[] values = periods.space.copy(row, bins);
        for (int j = 0; j < bins; j++) {
            values[j] *= factor;
        }
        return values;
    }

    /** New shell mature crab are those that matured in the year before. */
    private Numbers july(SexModel sex, int year) {
        int index = year - stock.firstYear();
        double[] m = periods.space.cells;
        int young = sex.dynamics.july + 2 * index * periods.space.bins;
        Numbers crab = Numbers.empty(bins);
        for (int j = 0; j < bins; j++) {
            crab.immatureNew()[j] = m[young + j];
            crab.matureNew()[j] = sex.dynamics.newlyMature(index - 1, j);
            crab.matureOld()[j] = m[young + periods.space.bins + j] - crab.matureNew()[j];
        }
        return crab;
    }
}
