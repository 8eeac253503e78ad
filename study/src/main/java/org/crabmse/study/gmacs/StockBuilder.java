package org.crabmse.study.gmacs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.population.Baranov;
import org.crabmse.population.Gear;
import org.crabmse.population.Maturity;
import org.crabmse.population.Mean;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;
import org.crabmse.study.input.Binder;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockCheck;
import org.jspecify.annotations.Nullable;

/**
 * Writes an assessment as a stock. Its past is recorded as GMACS estimated it, and its biology and gears are those behind
 * GMACS's reference points, which simulated years then keep.
 */
final class StockBuilder {
    private final Assessment run;
    private final Dimensions model;
    private final Units units;
    private final List<String> notes = new ArrayList<>();
    private final List<LifeHistory> sexes;
    private final List<Fishery> fisheries;
    private final Calendar calendar;
    private final Keys stock = new Keys();
    private final Keys parameters = new Keys();
    private final Keys tables = new Keys();

    StockBuilder(Assessment run, GmacsLink link) {
        this.run = run;
        model = run.model();
        sexes = model.sexes().stream()
                .map(sex -> new LifeHistory(run, sex, new Replay(run, sex)))
                .toList();
        units = Units.of(run, link.biomassUnit(), link.numbersUnit());
        fisheries = Fishery.allOf(run);
        calendar = new Calendar(run, fisheries, notes);
    }

    /** Throws {@link org.crabmse.study.input.InvalidSetting} if the values make no valid stock. */
    Stock build(String name) {
        stock.with("name", name)
                .with("first_year", model.firstYear())
                .with("assessment_year", model.lastYear() + 1)
                .with("size_edges_mm", model.edgesMm())
                .with("sexes", model.sexes())
                .with(
                        "timing",
                        new Keys()
                                .with("fishery", calendar.timing().fishery())
                                .with("mating", calendar.timing().mating())
                                .with("molt", calendar.timing().molt()))
                .with("parameters", parameters)
                .with("tables", tables);
        sexes.forEach(sex -> sex.addTo(stock, tables, units));
        double meanRecruits = addRecruitment();
        fisheries.forEach(this::addFleet);
        stock.with("reference_points", referencePoints(meanRecruits)).with("recorded", recorded());
        return StockCheck.checked(Binder.bind(stock.tree(), Stock.class));
    }

    /** Returns the mean of the years behind BMSY, in millions. The sex ratio is that of those years. */
    private double addRecruitment() {
        Keys period = new Keys().with("log_millions", "log_recruits");
        double[] survival = new double[sexes.size()];
        for (LifeHistory sex : sexes) {
            double[] sizes = sex.naturalMortality(model.maturities().get(0));
            Arrays.setAll(
                    sizes,
                    bin -> sex.replay().recruitSizes()[bin]
                            * Baranov.survival(sizes[bin] * calendar.afterRecruitment()));
            survival[sex.sex().ordinal()] = Mean.of(sizes).sum();
            String table = Names.of(sex.sex()) + "_recruits";
            tables.with(
                    table,
                    Arrays.copyOf(sizes, run.controls().recruitBins()[sex.sex().ordinal()]));
            period.with(sex.sex() == Sex.MALE ? "sizes" : "female_sizes", table);
        }
        double[] logMillions = Arrays.stream(model.years())
                .mapToDouble(
                        year -> FastMath.log(Mean.of(recruits(year, survival)).sum()))
                .toArray();
        parameters.with(
                "log_recruits",
                new Keys().with("value", logMillions).with("years", Years.range(model.firstYear(), model.lastYear())));
        double[] mean = run.projection().recruitment().mean(year -> recruits(year, survival));
        double total = Mean.of(mean).sum();
        stock.add("recruitment", period.with("male_share", sexes.size() == 1 ? null : mean[0] / total));
        return total;
    }

    private double[] recruits(int year, double[] survival) {
        return model.sexes().stream()
                .mapToDouble(sex -> units.millions(run.estimates().recruits(sex, year)) * survival[sex.ordinal()])
                .toArray();
    }

    /** The directed fleet keeps its real years and rates. Bycatch has its mean rate in all years, as it will in future. */
    private void addFleet(Fishery fishery) {
        boolean directed = fisheries.indexOf(fishery) == Stock.DIRECTED;
        BitSet open = new BitSet();
        Arrays.stream(fishery.openYears()).forEach(open::set);
        Years years = directed ? new Years(open) : null;
        double[] rates =
                directed ? open.stream().mapToDouble(fishery::rate).toArray() : new double[] {fishery.meanRate()};
        String logRate = "log_rate_" + fishery.name();
        parameters.with(
                logRate,
                new Keys()
                        .with("value", Arrays.stream(rates).map(FastMath::log).toArray())
                        .with("years", years));
        Keys fleet = new Keys().with("name", fishery.name());
        for (Sex sex : model.sexes()) {
            Gear gear = fishery.gear(sex);
            String of = Names.of(sex) + "_" + fishery.name();
            boolean keeps = Arrays.stream(gear.retention()).anyMatch(share -> share > 1e-6);
            tables.with(of + "_selectivity", gear.selectivity())
                    .with(of + "_retention", keeps ? gear.retention() : null);
            fleet.add(
                    "periods",
                    new Keys()
                            .with("years", years)
                            .with("sex", sex)
                            .with("log_rate", sex == Sex.MALE ? logRate : List.of(logRate, FastMath.log(gear.rate())))
                            .with("selectivity", of + "_selectivity")
                            .with("retention", keeps ? of + "_retention" : null)
                            .with("handling_mortality", gear.handlingMortality())
                            .with("handled_once", gear.handledOnce() ? true : null));
        }
        stock.add("fleets", fleet);
        if (directed) {
            noteDirected(fishery);
        }
    }

    private void noteDirected(Fishery fishery) {
        if (fishery.parts().size() > 1) {
            notes.add("The directed fleets " + fishery.name() + " fish as one, in the proportions of "
                    + run.projection().rates() + ".");
        }
        if (Math.abs(fishery.scale() - 1) > 1e-3) {
            notes.add(String.format(
                    Locale.ROOT,
                    "Directed rates are those on the most selected size, which are %.3f times GMACS's.",
                    fishery.scale()));
        }
        int[] open = fishery.openYears();
        double data = run.estimates().handlingMortality(fishery.parts().get(0).fleet(), open[open.length - 1]);
        double used = fishery.gear(Sex.MALE).handlingMortality();
        if (used < 0.9 * data
                && !Arrays.stream(run.projection().selectivity().years()).allMatch(year -> fishery.rate(year) > 0)) {
            notes.add(String.format(
                    Locale.ROOT,
                    "The handling mortality of %s is %.3f, not the data's %.3f, because GMACS counts 0 for the closed"
                            + " years of %s. To change it, import the stock and edit handling_mortality.",
                    fishery.name(),
                    used,
                    data,
                    run.projection().selectivity()));
        }
    }

    private Keys referencePoints(double meanRecruits) {
        Projection projection = run.projection();
        Projection.Span years = projection.recruitment();
        int from = Math.min(years.first(), model.lastYear() - 1);
        // Our own mean always runs up to the last year.
        boolean ownMean = years.first() == from && years.last() == model.lastYear();
        return new Keys()
                .with("recruitment_from", from)
                .with("abc_share", projection.abcShare())
                .with("legal_size_mm", legalSizeMm())
                .with(
                        "federal",
                        new Keys()
                                .with("tier", projection.tier())
                                .with(
                                        "percent",
                                        projection.spawningShare() == 0.35 ? null : 100 * projection.spawningShare())
                                .with(
                                        "gamma",
                                        projection.gamma() * fisheries.get(0).scale())
                                .with("alpha", projection.alpha())
                                .with("beta", projection.beta())
                                .with("recruits_millions", ownMean ? null : meanRecruits)
                                .with("years", years));
    }

    private @Nullable Double legalSizeMm() {
        return IntStream.range(0, model.bins())
                .filter(bin -> run.controls().legal()[bin] >= 0.5)
                .mapToObj(bin -> model.edgesMm()[bin])
                .findFirst()
                .orElse(null);
    }

    private Keys recorded() {
        Keys recorded = new Keys();
        for (LifeHistory sex : sexes) {
            for (Maturity maturity : model.maturities()) {
                for (Shell shell : Shell.values()) {
                    double[] millions = Arrays.stream(sex.replay().end().of(maturity, shell))
                            .map(units::millions)
                            .toArray();
                    recorded.add(
                            "numbers",
                            new Keys()
                                    .with("sex", sex.sex())
                                    .with("maturity", model.byMaturity() ? maturity : null)
                                    .with("shell", shell)
                                    .with("millions", millions));
                }
            }
        }
        Keys source = new Keys()
                .with("program", "GMACS " + run.output().version())
                .with("units", units.words() + " (" + units.basis() + ")")
                .with("notes", notes);
        OwnFigures.addTo(source, run, units, fisheries.get(0));
        return recorded.with("mmb_kt", summaryKt("SSB"))
                .with(
                        "mfb_kt",
                        sexes.size() == 1 ? null : yearly(sexes.get(1).replay().matureBiomass(), units::kt))
                .with("mma_millions", yearly(sexes.get(0).replay().matureNumbers(), units::millions))
                .with("retained_kt", summaryKt("Retained_mortality"))
                .with("deaths_kt", summaryKt("Total_mortality"))
                .with("source", source);
    }

    private Keys summaryKt(String column) {
        Keys values = new Keys();
        Arrays.stream(model.years())
                .forEach(year -> values.with("" + year, units.kt(run.estimates().summary(column, year))));
        return values;
    }

    private static Keys yearly(Map<Integer, Double> printed, DoubleUnaryOperator unit) {
        Keys values = new Keys();
        printed.forEach((year, value) -> values.with("" + year, unit.applyAsDouble(value)));
        return values;
    }
}
