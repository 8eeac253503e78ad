package org.crabmse.study.gmacs;

import java.util.List;
import java.util.stream.IntStream;
import org.crabmse.population.SeasonalYear;
import org.crabmse.population.Sex;
import org.crabmse.study.stock.Stock;

/**
 * The true future of a stock that is assessed in GMACS. Crab live and are caught by the rates that the model itself gives
 * new years, so that the assessment starts from no false assumption. Reference points keep the .prj file's averages.
 *
 * @param fished as the crab live and the fleets fish. Its first fleets are the stock's
 * @param fleets GMACS's fisheries and surveys
 * @param references after 1, 2 ... simulated years, until the averages change no more
 */
public record GmacsFuture(SeasonalYear fished, List<FleetGear> fleets, List<Reference> references) {
    /** How many years the estimates must have beyond the real data: by then every block that closes has closed. */
    public static final int YEARS_AHEAD = 2;

    /** The year behind reference points, and the gamma that gives GMACS's Tier 4 FMSY in it. */
    public record Reference(SeasonalYear year, double gamma) {}

    /**
     * One GMACS fleet. Lists and arrays are by sex.
     *
     * @param place that of the fleet of {@link #fished} which it belongs to, or -1 if it does not fish
     * @param seasonShares its rate in each of its seasons, over that fleet's yearly rate
     */
    public record FleetGear(
            String name,
            boolean everFished,
            int place,
            double[] seasonShares,
            List<double[]> selectivity,
            List<double[]> retention) {}

    /**
     * Reads the future from the model.
     *
     * @param estimates of the stock's model with {@link #YEARS_AHEAD} added, in which no fleet was closed
     * @param bycatchYears the last years of the history whose mean rate bycatch keeps
     * @param femaleFactor if false, the directed fleets fish females as hard as males
     */
    public static GmacsFuture of(Stock stock, GmacsEstimates estimates, int bycatchYears, boolean femaleFactor) {
        FutureYears years = new FutureYears(stock, estimates, bycatchYears);
        AveragedYear fished = years.fished(femaleFactor);
        return new GmacsFuture(
                fished.resolved(stock),
                IntStream.range(0, fished.run().model().fleets().size())
                        .mapToObj(fleet -> gear(fished, fleet))
                        .toList(),
                IntStream.rangeClosed(1, years.toSettle())
                        .mapToObj(years::averaged)
                        .map(year -> new Reference(year.resolved(stock), year.gamma()))
                        .toList());
    }

    private static FleetGear gear(AveragedYear fished, int fleet) {
        Assessment run = fished.run();
        List<Sex> sexes = run.model().sexes();
        int year = run.estimates().lastYear();
        int place = IntStream.range(0, fished.fisheries().size())
                .filter(each -> fished.fisheries().get(each).parts().stream()
                        .anyMatch(part -> part.fleet() == fleet && part.seasonRate() > 0))
                .findFirst()
                .orElse(-1);
        return new FleetGear(
                run.model().fleets().get(fleet),
                run.fleets().lastOpenYear(fleet, year) >= run.model().firstYear(),
                place,
                sexes.stream()
                        .mapToDouble(sex ->
                                place < 0 ? 0 : fished.fisheries().get(place).seasonShare(fleet, sex))
                        .toArray(),
                sexes.stream()
                        .map(sex ->
                                run.estimates().selectivity(sex, fleet, year).clone())
                        .toList(),
                sexes.stream()
                        .map(sex -> run.estimates().retention(sex, fleet, year).clone())
                        .toList());
    }
}
