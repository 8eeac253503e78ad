package org.crabmse.study.gmacs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.crabmse.population.ControlRule;
import org.crabmse.population.Maturity;
import org.crabmse.population.Numbers;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;
import org.crabmse.population.StockYear;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.GmacsAssessment;
import org.crabmse.study.stock.PopulationState;
import org.crabmse.study.stock.RecruitSeries;
import org.crabmse.study.stock.Stock;

/** A GMACS model's stock on some 1 July, as advice reads it. Its reference points are those of the model's last year. */
public final class GmacsState implements PopulationState {
    /** One sex in the year before. */
    private record LastYear(Numbers july, Numbers atMating, Numbers end) {}

    private final Stock stock;
    private final GmacsAssessment units;
    private final GmacsEstimates estimates;
    private final Assessment run;
    private final boolean movesTier4;
    private final List<LastYear> sexes = new ArrayList<>();

    private GmacsState(Stock stock, GmacsEstimates estimates, int year, boolean movesTier4) {
        this.stock = stock;
        this.estimates = estimates;
        this.movesTier4 = movesTier4;
        units = Objects.requireNonNull(stock.gmacs(), "the stock has no GMACS model");
        run = Assessment.of(units.inputs(), estimates);
        for (Sex sex : stock.sexes()) {
            Numbers start = run.startOf(sex, year - 1);
            SeasonalModel.Year last = run.dynamics(sex).through(start, year - 1);
            sexes.add(new LastYear(millions(start, sex), millions(last.atMating(), sex), millions(last.end(), sex)));
        }
    }

    /** After the last year of these estimates, which may be of other values than the stock's, and of more years. */
    public static GmacsState of(Stock stock, GmacsEstimates estimates) {
        return new GmacsState(stock, estimates, estimates.lastYear() + 1, true);
    }

    /** In an earlier year, but not the first. Tier 4 then has the stock's settings as they stand. */
    public GmacsState on(int earlierYear) {
        return new GmacsState(stock, estimates, earlierYear, false);
    }

    @Override
    public StockYear referenceYear() {
        return new AveragedYear(run).resolved(stock);
    }

    @Override
    public ControlRule controlRule(Convention convention) {
        if (!movesTier4 || convention.tier() != 4) {
            return convention.rule(referenceYear());
        }
        AveragedYear averaged = new AveragedYear(run);
        return convention.ruleWithOwnGamma(averaged.resolved(stock), averaged.gamma());
    }

    @Override
    public List<Numbers> july() {
        return bySex(LastYear::end);
    }

    @Override
    public List<Numbers> lastJuly() {
        return bySex(LastYear::july);
    }

    @Override
    public List<Numbers> lastMating() {
        return bySex(LastYear::atMating);
    }

    @Override
    public RecruitSeries recruits() {
        return run.recruits(units.millionsPerUnit());
    }

    @Override
    public LongTermMeans means(Years years) {
        int[] past = years.between(stock.firstYear(), stock.lastYear());
        double males = 0;
        for (int each : past) {
            males += run.matureNumbers(Sex.MALE, each);
        }
        return new LongTermMeans(
                meanMatingBiomassKt(run, units, Sex.MALE, past),
                meanMatingBiomassKt(run, units, Sex.FEMALE, past),
                units.millionsPerUnit() * males / past.length);
    }

    @Override
    public OptionalDouble ownMeanMmbKt() {
        return movesTier4
                ? OptionalDouble.of(meanMatingBiomassKt(
                        run,
                        units,
                        Sex.MALE,
                        run.projection().recruitment().years().toArray()))
                : OptionalDouble.empty();
    }

    @Override
    public double[] maleCatchability() {
        return stock.surveys().isEmpty()
                ? new double[run.model().bins()]
                : new Surveys(units).catchability(stock.surveys().get(0).name(), Sex.MALE, estimates);
    }

    /** At mating, by year of the history and then by bin, with no regard to functional maturity. */
    public double[][] matureMalesKt() {
        double[] share = estimates.matureShare(Sex.MALE);
        double[][] kt = new double[stock.lastYear() - stock.firstYear() + 1][share.length];
        for (int each = stock.firstYear(); each <= stock.lastYear(); each++) {
            double[] crab = estimates.atMating(Sex.MALE, each);
            double[] weight = estimates.weight(Sex.MALE, Maturity.MATURE, each);
            for (int bin = 0; bin < share.length; bin++) {
                kt[each - stock.firstYear()][bin] = units.ktPerUnit()
                        * crab[bin]
                        * weight[bin]
                        * (run.model().byMaturity() ? 1 : share[bin]);
            }
        }
        return kt;
    }

    /** Of any estimates of a stock's model; 0 for a sex that it lacks. */
    public static double meanMatingBiomassKt(GmacsAssessment gmacs, GmacsEstimates estimates, Sex sex, int[] years) {
        return meanMatingBiomassKt(Assessment.of(gmacs.inputs(), estimates), gmacs, sex, years);
    }

    private static double meanMatingBiomassKt(Assessment run, GmacsAssessment units, Sex sex, int[] years) {
        double sum = 0;
        for (int i = 0; i < years.length && run.model().sexes().contains(sex); i++) {
            sum += run.matureBiomass(sex, years[i]);
        }
        return units.ktPerUnit() * sum / years.length;
    }

    private List<Numbers> bySex(Function<LastYear, Numbers> when) {
        return sexes.stream().map(when).toList();
    }

    /** A lone state is divided by the proportion mature. */
    private Numbers millions(Numbers crab, Sex sex) {
        Numbers millions = crab.times(units.millionsPerUnit());
        double[] share = estimates.matureShare(sex);
        for (Shell shell : Shell.values()) {
            double[] mature = millions.of(Maturity.MATURE, shell);
            for (int bin = 0; bin < mature.length && !run.model().byMaturity(); bin++) {
                millions.of(Maturity.IMMATURE, shell)[bin] = (1 - share[bin]) * mature[bin];
                mature[bin] *= share[bin];
            }
        }
        return millions;
    }
}
