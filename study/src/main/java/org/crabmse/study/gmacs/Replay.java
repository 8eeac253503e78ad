package org.crabmse.study.gmacs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.crabmse.population.Maturity;
import org.crabmse.population.Numbers;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;
import org.crabmse.study.gmacs.files.OutputFile;
import org.crabmse.study.gmacs.files.Row;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.Names;

/**
 * Takes one sex from each year's printed numbers to the next year's. That proves the reading, and yields what the output
 * leaves out: which growth matrix each year used, mature crab at mating, and the numbers after the last year.
 */
final class Replay {
    /** Far above the rounding of the printed values, and far below any difference of method. */
    private static final double TOLERANCE = 1e-4;

    private final OutputFile output;
    private final PrintedEstimates estimates;
    private final SeasonalModel dynamics;
    private final Dimensions model;
    private final Seasons seasons;
    private final Sex sex;
    private final List<double[][]> matrices;
    private final Map<Integer, double[][]> growthByYear = new HashMap<>();
    private final Map<Integer, double[]> atMating = new HashMap<>();
    private final Map<Integer, Numbers> atStart = new HashMap<>();

    /** From one printing to the next, or to the end of the last year. It has the crab at the start of each season met. */
    private record Leg(double[][] growth, Numbers end, Map<Integer, Numbers> starts) {}

    Replay(OutputFile output, PrintedEstimates estimates, SeasonalModel dynamics) {
        this.output = output;
        this.estimates = estimates;
        this.dynamics = dynamics;
        model = dynamics.model();
        seasons = dynamics.seasons();
        sex = dynamics.sex();
        matrices = estimates.growthMatrices(sex);
        int last = model.lastYear();
        int printed = seasons.printed();
        Numbers crab = estimates.printedNumbers(sex, model.firstYear());
        // Only a printing in the first season adds a row after the last year.
        for (int year = model.firstYear(); year <= (printed == 1 ? last : last - 1); year++) {
            crab = proven(year).end();
        }
        if (printed > 1) {
            Leg rest = leg(crab, last, printed <= seasons.growth() ? growth(last) : matrices.get(0));
            count(rest, last);
            atStart.put(last + 1, rest.end());
        }
    }

    /** Of any year but the first. */
    Numbers atStart(int year) {
        return Objects.requireNonNull(atStart.get(year));
    }

    /** NaN in a first year whose mating comes before its numbers are printed. */
    double[] atMating(int year) {
        return atMating.computeIfAbsent(
                year,
                key -> DoubleStream.generate(() -> Double.NaN)
                        .limit(model.bins())
                        .toArray());
    }

    double[][] growth(int year) {
        double[][] matrix = matrices.size() == 1 ? matrices.get(0) : growthByYear.get(year);
        if (matrix == null) {
            throw output.fault(
                    "the " + Names.of(sex)
                            + "s have several growth matrices, and the printed numbers do not show"
                            + " which holds in " + year,
                    "Run the model with 1 as the season for N output");
        }
        return matrix;
    }

    private Leg proven(int year) {
        Numbers start = estimates.printedNumbers(sex, year);
        Numbers printed = estimates.printedNumbers(sex, year + 1);
        Leg best = matrices.stream()
                .map(matrix -> leg(start, year, matrix))
                .min(Comparator.comparingDouble(leg -> misfit(leg.end(), printed)))
                .orElseThrow();
        if (!(misfit(best.end(), printed) <= TOLERANCE)) {
            throw unproven("the " + Names.of(sex) + "s of " + (year + 1), misfit(best.end(), printed));
        }
        growthByYear.put(yearOf(seasons.growth(), year), best.growth());
        count(best, year);
        return best;
    }

    private Leg leg(Numbers start, int from, double[][] growth) {
        Numbers crab = start;
        Map<Integer, Numbers> starts = new HashMap<>();
        for (int step = 0; step < model.seasons(); step++) {
            int season = (seasons.printed() - 1 + step) % model.seasons() + 1;
            if (yearOf(season, from) <= model.lastYear()) {
                starts.put(season, crab);
                crab = dynamics.after(crab, yearOf(season, from), season, growth);
            }
        }
        return new Leg(growth, crab, starts);
    }

    /** The year in which a leg meets a season. */
    private int yearOf(int season, int from) {
        return season >= seasons.printed() ? from : from + 1;
    }

    private void count(Leg leg, int from) {
        if (leg.starts().containsKey(1)) {
            atStart.put(yearOf(1, from), leg.starts().get(1));
        }
        Numbers mating = leg.starts().get(seasons.mating());
        if (mating == null) {
            return;
        }
        int year = yearOf(seasons.mating(), from);
        double[] mature = new double[model.bins()];
        Arrays.setAll(mature, bin -> mating.at(Maturity.MATURE, bin));
        atMating.put(year, mature);
        double biomass = dynamics.matureBiomass(mature, year);
        double printed = estimates.summary("SSB", year);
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
                double old = model.byShell()
                        ? replayed.of(maturity, Shell.OLD)[bin] - printed.of(maturity, Shell.OLD)[bin]
                        : 0;
                worst = Math.max(worst, Math.max(Math.abs(all), Math.abs(old)) / (printed.at(maturity, bin) + floor));
            }
        }
        return worst;
    }

    private InputException unproven(String what, double misfit) {
        return output.fault(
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
