package org.crabmse.study.slips;

import static org.crabmse.study.slips.Slip.about;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Standing;
import org.crabmse.study.stock.Stock;

/**
 * The sizes of a stock's own quantities, against which amounts are judged. A wrong unit is off by a factor of 1000 or
 * more, so the margins can be wide.
 *
 * @param biomassKt the most mature biomass of the history, of the present or of the unfished stock
 * @param catchKt the largest of its past catches, its MSY and its OFL
 * @param crabMillions all crab in the assessment year, scaled up to that biomass
 */
public record StockScale(
        double biomassKt,
        double catchKt,
        double recruitsMillions,
        double crabMillions,
        double lowestMm,
        double highestMm,
        double heaviestKg) {
    private static final double BIOMASS_MARGIN = 2;
    private static final double CATCH_MARGIN = 3;
    private static final double NUMBERS_MARGIN = 30;
    private static final double TINY_SHARE = 1e-3;

    /** No crab fishery has landed so much in a season. */
    private static final double MOST_MILLION_POUNDS = 500;

    /** Every legal size in inches or cm is below this, and every one in mm above. */
    private static final double MOST_INCHES_OR_CM = 25;

    public static StockScale of(History history, Standing standing) {
        Stock stock = history.stock();
        double nowKt = matureKt(history);
        double biomassKt = Math.max(
                most(
                        stock,
                        year -> stock.sexes().stream()
                                .mapToDouble(sex -> history.matingBiomassKt(sex, year))
                                .filter(Double::isFinite)
                                .reduce(0, Double::sum)),
                largest(nowKt, standing.unfishedKt()));
        double crabMillions = history.july(stock.assessmentYear()).stream()
                .mapToDouble(crab -> crab.total(Maturity.IMMATURE) + crab.total(Maturity.MATURE))
                .reduce(0, Double::sum);
        double[] edges = stock.sizeEdgesMm();
        return new StockScale(
                biomassKt,
                largest(
                        most(stock, history::retainedKt),
                        standing.msyKt(),
                        standing.limit().oflKt()),
                history.meanRecruitment().value(),
                crabMillions * biomassKt / nowKt,
                edges[0],
                edges[edges.length - 1],
                largest(history.model().weights(Sex.MALE).matureKg()));
    }

    /** Both sexes on 1 July of the assessment year. */
    static double matureKt(History history) {
        return history.stock().sexes().stream()
                .mapToDouble(sex -> history.model()
                        .weights(sex)
                        .matureBiomassKt(
                                history.july(history.stock().assessmentYear()).get(sex.ordinal())))
                .reduce(0, Double::sum);
    }

    /** For a catch or a TAC. */
    public Optional<Slip> ofCatch(String path, double kt) {
        return kt > CATCH_MARGIN * catchKt && catchKt > 0
                ? tooHeavy(path, kt, "the largest of the stock's past catches, MSY and OFL is " + about(catchKt))
                : Optional.empty();
    }

    Optional<Slip> ofBiomass(String path, double kt) {
        String most = "the stock's mature biomass, unfished or at its highest, is " + about(biomassKt);
        if (kt > 0 && kt < TINY_SHARE * biomassKt) {
            return Optional.of(Slip.probable(path, read(kt, "kt") + most + " kt", "Check its unit"));
        }
        return kt > BIOMASS_MARGIN * biomassKt ? tooHeavy(path, kt, most) : Optional.empty();
    }

    Optional<Slip> ofMillionPounds(String path, double millions) {
        return millions > Math.max(MOST_MILLION_POUNDS, BIOMASS_MARGIN * biomassKt)
                ? Optional.of(Slip.probable(
                        path,
                        read(millions, "million pounds") + "the whole stock is " + about(biomassKt) + " kt",
                        "If it is in pounds, write '" + Decimals.plain(millions) + " lb'"))
                : Optional.empty();
    }

    /** For a level of recruitment. */
    public Optional<Slip> ofRecruits(String path, double millions) {
        boolean low = millions > 0 && millions * NUMBERS_MARGIN < recruitsMillions;
        return low || millions > NUMBERS_MARGIN * recruitsMillions
                ? miscounted(path, millions, "the stock's mean recruitment is " + about(recruitsMillions), low)
                : Optional.empty();
    }

    Optional<Slip> ofCrab(String path, double millions) {
        return millions > BIOMASS_MARGIN * crabMillions
                ? miscounted(path, millions, "the whole stock at its largest is about " + about(crabMillions), false)
                : Optional.empty();
    }

    /** For a size from which crab are counted. */
    Optional<Slip> ofSize(String path, double mm) {
        String problem = read(mm, "mm") + "the stock's sizes run from " + Decimals.plain(lowestMm) + " to "
                + Decimals.plain(highestMm) + " mm";
        if (looksLikeInchesOrCm(mm, highestMm)) {
            String written = Decimals.plain(mm);
            return Optional.of(new Slip(
                    path,
                    problem,
                    "If it is in inches or cm, write '" + written + " in' or '" + written + " cm'",
                    mm < lowestMm));
        }
        return mm > highestMm ? Optional.of(Slip.probable(path, problem, "Check its unit")) : Optional.empty();
    }

    static boolean looksLikeInchesOrCm(double mm, double highestMm) {
        return mm > 1 && mm < MOST_INCHES_OR_CM && highestMm > 2 * MOST_INCHES_OR_CM;
    }

    Optional<Slip> ofCrabWeight(String path, double kg) {
        return kg > BIOMASS_MARGIN * heaviestKg
                ? Optional.of(Slip.probable(
                        path,
                        read(kg, "kg") + "the stock's heaviest crab weigh " + about(heaviestKg) + " kg",
                        "If it is in grams or pounds, write '" + Decimals.plain(kg) + " g' or '" + Decimals.plain(kg)
                                + " lb'"))
                : Optional.empty();
    }

    private static Optional<Slip> tooHeavy(String path, double kt, String against) {
        String written = Decimals.plain(kt);
        return Optional.of(Slip.probable(
                path,
                read(kt, "kt") + against + " kt",
                "If it is in pounds or tonnes, write '" + written + " lb' or '" + written + " t'"));
    }

    private static Optional<Slip> miscounted(String path, double millions, String against, boolean low) {
        String written = Decimals.plain(millions);
        return Optional.of(Slip.probable(
                path,
                read(millions, "million") + against + " million",
                low
                        ? "If it is in billions, write '" + written + " billion'"
                        : "If it is in thousands or single crab, write '" + written + " thousand' or '" + written
                                + " crab'"));
    }

    private static String read(double value, String unit) {
        return "this is read as " + Decimals.plain(value) + " " + unit + ", and ";
    }

    private static double most(Stock stock, IntToDoubleFunction yearly) {
        return largest(IntStream.rangeClosed(stock.firstYear(), stock.lastYear())
                .mapToDouble(yearly)
                .toArray());
    }

    static double largest(double... values) {
        return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(values))
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
    }
}
