package org.crabmse.study.gmacs;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.crabmse.population.Maturity;
import org.crabmse.population.Numbers;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;
import org.crabmse.study.gmacs.files.Row;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.Names;
import org.jspecify.annotations.Nullable;

/**
 * Takes one sex from each year's printed numbers to the next year's. That proves the reading, and yields what the output
 * leaves out: which growth matrix each year used, mature crab at mating, and the numbers after the last year.
 */
final class Replay {
    /** Far above the rounding of the printed values, and far below any difference of method. */
    private static final double TOLERANCE = 1e-4;

    private final Assessment run;
    private final Sex sex;
    private final SeasonalModel dynamics;
    private final List<double[][]> matrices;
    private final Map<Integer, double[][]> growthByYear = new HashMap<>();
    private final Map<Integer, Double> matureNumbers = new TreeMap<>();
    private final Map<Integer, Double> matureBiomass = new TreeMap<>();
    private final Numbers end;

    /** From one printing to the next, or to the end of the last year. */
    private record Leg(
            double[][] growth, Numbers end, @Nullable Numbers atMating) {}

    Replay(Assessment run, Sex sex) {
        this.run = run;
        this.sex = sex;
        dynamics = new SeasonalModel(run, sex);
        matrices = run.estimates().growthMatrices(sex);
        int last = run.model().lastYear();
        int printed = run.seasons().printed();
        Numbers crab = run.estimates().numbers(sex, run.model().firstYear());
        // Only a printing in the first season adds a row after the last year.
        for (int year = run.model().firstYear(); year <= (printed == 1 ? last : last - 1); year++) {
            crab = proven(year).end();
        }
        if (printed > 1) {
            Leg rest = leg(crab, last, printed <= run.seasons().growth() ? growth(last) : matrices.get(0));
            count(rest, last);
            crab = rest.end();
        }
        end = crab;
    }

    /** The crab at the start of the year after the last. */
    Numbers end() {
        return end;
    }

    double[] recruitSizes() {
        return dynamics.recruitSizes();
    }

    Map<Integer, Double> matureNumbers() {
        return matureNumbers;
    }

    Map<Integer, Double> matureBiomass() {
        return matureBiomass;
    }

    double[][] growth(int year) {
        double[][] matrix = matrices.size() == 1 ? matrices.get(0) : growthByYear.get(year);
        if (matrix == null) {
            throw run.output()
                    .fault(
                            "the " + Names.of(sex)
                                    + "s have several growth matrices, and the printed numbers do not show"
                                    + " which holds in " + year,
                            "Run the model with 1 as the season for N output");
        }
        return matrix;
    }

    private Leg proven(int year) {
        Numbers start = run.estimates().numbers(sex, year);
        Numbers printed = run.estimates().numbers(sex, year + 1);
        Leg best = matrices.stream()
                .map(matrix -> leg(start, year, matrix))
                .min(Comparator.comparingDouble(leg -> misfit(leg.end(), printed)))
                .orElseThrow();
        if (!(misfit(best.end(), printed) <= TOLERANCE)) {
            throw unproven("the " + Names.of(sex) + "s of " + (year + 1), misfit(best.end(), printed));
        }
        growthByYear.put(yearOf(run.seasons().growth(), year), best.growth());
        count(best, year);
        return best;
    }

    private Leg leg(Numbers start, int from, double[][] growth) {
        Numbers crab = start;
        Numbers atMating = null;
        for (int step = 0; step < run.model().seasons(); step++) {
            int season = (run.seasons().printed() - 1 + step) % run.model().seasons() + 1;
            if (yearOf(season, from) <= run.model().lastYear()) {
                atMating = season == run.seasons().mating() ? crab : atMating;
                crab = dynamics.after(crab, yearOf(season, from), season, growth);
            }
        }
        return new Leg(growth, crab, atMating);
    }

    /** The year in which a leg meets a season. */
    private int yearOf(int season, int from) {
        return season >= run.seasons().printed() ? from : from + 1;
    }

    private void count(Leg leg, int from) {
        if (leg.atMating() == null) {
            return;
        }
        int year = yearOf(run.seasons().mating(), from);
        double[] weight = run.estimates().weight(sex, Maturity.MATURE, year);
        double[] share = run.estimates().matureShare(sex);
        double numbers = 0;
        double biomass = 0;
        for (int bin = 0; bin < weight.length; bin++) {
            double mature =
                    leg.atMating().at(Maturity.MATURE, bin) * (run.model().byMaturity() ? 1 : share[bin]);
            numbers += mature;
            biomass += mature * weight[bin] * (sex == Sex.MALE && run.controls().functionalMaturity() ? share[bin] : 1);
        }
        matureNumbers.put(year, numbers);
        matureBiomass.put(year, biomass);
        double printed = run.estimates().summary("SSB", year);
        double misfit = Math.abs(biomass - printed) / (printed + 1e-3);
        if (sex == Sex.MALE && !(misfit <= TOLERANCE)) {
            throw unproven("the SSB of " + year, misfit);
        }
    }

    /** The largest relative difference. Classes that hold almost none of the crab are judged by the whole. */
    private double misfit(Numbers replayed, Numbers printed) {
        double floor = 1e-3 * (1 + printed.total(Maturity.IMMATURE) + printed.total(Maturity.MATURE));
        double worst = 0;
        for (Maturity maturity : Maturity.values()) {
            for (int bin = 0; bin < printed.bins(); bin++) {
                double all = replayed.at(maturity, bin) - printed.at(maturity, bin);
                double old = run.model().byShell()
                        ? replayed.of(maturity, Shell.OLD)[bin] - printed.of(maturity, Shell.OLD)[bin]
                        : 0;
                worst = Math.max(worst, Math.max(Math.abs(all), Math.abs(old)) / (printed.at(maturity, bin) + floor));
            }
        }
        return worst;
    }

    private InputException unproven(String what, double misfit) {
        return run.output()
                .fault(
                        String.format(
                                Locale.ROOT,
                                "the mortality, growth and recruitment that were read miss %s by %.2f%%. The model uses"
                                        + " an option that is not supported (such as recruit sizes that are not one"
                                        + " fixed gamma distribution), or the files are not those of one run",
                                what,
                                100 * misfit),
                        Row.RERUN);
    }
}
