package org.crabmse.study.gmacs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.population.Gear;
import org.crabmse.population.Maturity;
import org.crabmse.population.Mean;
import org.crabmse.population.Numbers;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;
import org.crabmse.population.Timing;
import org.crabmse.study.gmacs.inputs.ProjectionSettings;
import org.crabmse.study.gmacs.inputs.YearSpan;
import org.crabmse.study.input.Binder;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.GmacsAssessment;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockCheck;
import org.jspecify.annotations.Nullable;

/**
 * Writes an assessment as a stock. Its past is recorded as GMACS estimated it, and its biology and gears are those behind
 * GMACS's reference points.
 */
final class StockBuilder {
    /** The last revision of 2.20 whose reference points ours were checked against. */
    private static final int LAST_CHECKED = 34;

    private final Assessment run;
    private final Dimensions model;
    private final Units units;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final AveragedYear averaged;
    private final Calendar calendar;
    private final Keys stock = new Keys();
    private final Keys parameters = new Keys();
    private final Keys tables = new Keys();
    private @Nullable String refitRefusal;

    StockBuilder(Assessment run, Units units) {
        this.run = run;
        this.units = units;
        model = run.model();
        averaged = new AveragedYear(run);
        calendar = new Calendar(averaged, notes, warnings);
    }

    /** Adds what reading the run has found. The refusal says why its model cannot be refitted. */
    StockBuilder remarking(List<String> moreNotes, List<String> moreWarnings, @Nullable String refusal) {
        notes.addAll(0, moreNotes);
        warnings.addAll(0, moreWarnings);
        refitRefusal = refusal;
        return this;
    }

    /** Throws {@link org.crabmse.study.input.InvalidSetting} if the values make no valid stock. */
    Stock build(String name, @Nullable GmacsAssessment gmacs) {
        Timing pulse = calendar.pulse();
        stock.with("name", name)
                .with("first_year", model.firstYear())
                .with("assessment_year", model.lastYear() + 1)
                .with("size_edges_mm", model.edgesMm())
                .with("sexes", model.sexes())
                .with(
                        "timing",
                        new Keys()
                                .with("fishery", pulse.fishery())
                                .with("mating", pulse.mating())
                                .with("molt", pulse.molt()))
                .with("parameters", parameters)
                .with("tables", tables);
        model.sexes().forEach(sex -> new LifeHistory(run, sex).addTo(stock, tables, units));
        double meanRecruits = addRecruitment();
        averaged.fisheries().forEach(this::addFleet);
        if (gmacs != null) {
            new Surveys(gmacs).addTo(stock, tables, run);
        }
        stock.with("seasons", calendar.seasons(tables));
        stock.with("reference_points", referencePoints(meanRecruits)).with("recorded", recorded());
        return StockCheck.checked(Binder.bind(stock.tree(), Stock.class)).withGmacs(gmacs);
    }

    /** Returns the mean of the years behind BMSY, in millions. */
    private double addRecruitment() {
        Keys period = new Keys().with("log_millions", "log_recruits");
        for (Sex sex : model.sexes()) {
            String table = Names.of(sex) + "_recruits";
            tables.with(
                    table,
                    Arrays.copyOf(
                            run.estimates().recruitSizes(sex), run.controls().recruitBins()[sex.ordinal()]));
            period.with(sex == Sex.MALE ? "sizes" : "female_sizes", table);
        }
        parameters.with("log_recruits", byYear(year -> FastMath.log(recruitsMillions(year))));
        if (model.sexes().size() > 1) {
            parameters.with(
                    "male_share",
                    byYear(year -> units.millions(run.estimates().recruits(Sex.MALE, year)) / recruitsMillions(year)));
            period.with("male_share", "male_share");
        }
        stock.add("recruitment", period);
        return run.mean(run.projection().recruitment(), year -> new double[] {recruitsMillions(year)})[0];
    }

    private Keys byYear(IntToDoubleFunction value) {
        return new Keys()
                .with("value", Arrays.stream(model.years()).mapToDouble(value).toArray())
                .with("years", Years.range(model.firstYear(), model.lastYear()));
    }

    private double recruitsMillions(int year) {
        return units.millions(Mean.of(model.sexes().stream()
                        .mapToDouble(sex -> run.estimates().recruits(sex, year))
                        .toArray())
                .sum());
    }

    /** The directed fleet keeps its real years and rates. Bycatch has its mean rate in all years, as it will in future. */
    private void addFleet(Fishery fishery) {
        boolean directed = fishery.equals(averaged.directed());
        BitSet open = new BitSet();
        Arrays.stream(fishery.openYears()).forEach(open::set);
        Years years = directed ? new Years(open) : null;
        double[] rates =
                directed ? open.stream().mapToDouble(fishery::rate).toArray() : new double[] {fishery.yearlyRate()};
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
            notes.add("The directed fleets " + fishery.name()
                    + " take one TAC, each in its own seasons, in the proportions of "
                    + years(run.projection().fishingRates()) + ".");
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
        if (used < 0.9 * data && !run.projection().gear().years().allMatch(year -> fishery.rate(year) > 0)) {
            notes.add(String.format(
                    Locale.ROOT,
                    "Behind reference points the handling mortality of %s is %.3f, not the data's %.3f, because GMACS counts 0 for the closed"
                            + " years of %s. To change it, import the stock and edit handling_mortality.",
                    fishery.name(),
                    used,
                    data,
                    years(run.projection().gear())));
        }
    }

    private Keys referencePoints(double meanRecruits) {
        ProjectionSettings projection = run.projection();
        YearSpan years = projection.recruitment();
        int from = Math.min(years.first(), model.lastYear() - 1);
        // A stock's mean cannot begin in the last year.
        boolean ownMean = years.first() == from;
        int leftOut = model.lastYear() - years.last();
        return new Keys()
                .with("recruitment_from", from)
                .with("abc_share", projection.abcShare())
                .with("legal_size_mm", sizeBeforeHighGrading())
                .with("recruitment_years_left_out", leftOut > 0 ? leftOut : null)
                .with(
                        "federal",
                        new Keys()
                                .with("tier", projection.tier())
                                .with(
                                        "percent",
                                        projection.targetRatio() == 0.35 ? null : 100 * projection.targetRatio())
                                .with("gamma", gamma())
                                .with("alpha", projection.alpha())
                                .with("beta", projection.beta())
                                .with("recruits_millions", ownMean ? null : meanRecruits)
                                .with("years", years(years)));
    }

    private double gamma() {
        double base = run.projection().tier() == 4 ? run.estimates().baseMortality() : Double.NaN;
        double mean = averaged.meanMortality();
        if (Math.abs(base / mean - 1) > 1e-3) {
            notes.add(String.format(
                    Locale.ROOT,
                    "As in GMACS, FMSY is gamma times the base M, %.4f, and not times the %.4f of %s. The stock's gamma allows for that.",
                    base,
                    mean,
                    years(run.projection().mortality())));
        }
        return averaged.gamma();
    }

    /** Absent if the averaged curve gives the legal size. */
    private @Nullable Double sizeBeforeHighGrading() {
        Fishery directed = averaged.directed();
        Fishery.Part main = Collections.max(directed.parts(), Comparator.comparingDouble(directed::share));
        Double marked = markedLegalMm();
        RetentionHistory retention = new RetentionHistory(
                model.edgesMm(),
                Gear.halfRetained(directed.gear(Sex.MALE).retention()),
                Arrays.stream(directed.openYears())
                        .map(year -> Gear.halfRetained(run.estimates().retention(Sex.MALE, main.fleet(), year)))
                        .toArray());
        if (!retention.showsHighGrading(marked)) {
            return null;
        }
        notes.add(retention.note(directed.name(main)));
        return retention.lowerMm();
    }

    private @Nullable Double markedLegalMm() {
        return IntStream.range(0, model.bins())
                .filter(bin -> run.controls().legal()[bin] >= 0.5)
                .mapToObj(bin -> model.edgesMm()[bin])
                .findFirst()
                .orElse(null);
    }

    private Keys recorded() {
        Keys recorded = new Keys();
        Keys lastSeason = new Keys();
        for (Sex sex : model.sexes()) {
            SeasonalModel.Year last = run.replayed(sex, model.lastYear());
            Numbers start = run.startOf(sex, model.lastYear());
            addCrab(recorded, "numbers", sex, last.end());
            addCrab(lastSeason, "july", sex, start);
            addCrab(
                    lastSeason,
                    "mating",
                    sex,
                    run.dynamics(sex).through(start, model.lastYear()).atMating());
        }
        recorded.with("last_season", lastSeason);
        if (run.controls().functionalMaturity()) {
            recorded.with("functional_maturity", run.estimates().matureShare(Sex.MALE));
            notes.add(
                    "Functional maturity is on: mature male biomass, here and in every result, counts only the .ctl file's proportion mature at size.");
        }
        if (run.origin().revision() > LAST_CHECKED) {
            warnings.add("GMACS " + run.origin().version() + " is later than 2.20." + LAST_CHECKED
                    + ", and may have options for reference points that are not known here.");
        }
        Keys source = new Keys()
                .with("program", "GMACS " + run.origin().version())
                .with("units", units.words() + " (" + units.basis() + ")")
                .with("notes", notes)
                .with("refit_refusal", refitRefusal)
                .with("warnings", warnings.isEmpty() ? null : warnings)
                .with("legal_size_mm", markedLegalMm());
        if (run.origin() instanceof Origin.Printed printed) {
            OwnFigures.addTo(source, printed.output(), units, averaged.directed());
        }
        return recorded.with("mmb_kt", yearly(run::spawningBiomass, units::kt))
                .with(
                        "mfb_kt",
                        model.sexes().size() == 1
                                ? null
                                : yearly(year -> run.matureBiomass(Sex.FEMALE, year), units::kt))
                .with("mma_millions", yearly(year -> run.matureNumbers(Sex.MALE, year), units::millions))
                .with("retained_kt", yearly(run::retained, units::kt))
                .with("deaths_kt", yearly(run::deaths, units::kt))
                .with("source", source);
    }

    private void addCrab(Keys keys, String key, Sex sex, Numbers crab) {
        for (Maturity maturity : model.maturities()) {
            for (Shell shell : Shell.values()) {
                keys.add(
                        key,
                        new Keys()
                                .with("sex", sex)
                                .with("maturity", model.byMaturity() ? maturity : null)
                                .with("shell", shell)
                                .with(
                                        "millions",
                                        Arrays.stream(crab.of(maturity, shell))
                                                .map(units::millions)
                                                .toArray()));
            }
        }
    }

    /** Leaves out a year that has no value. */
    private Keys yearly(IntToDoubleFunction total, DoubleUnaryOperator unit) {
        Keys values = new Keys();
        for (int year : model.years()) {
            double value = unit.applyAsDouble(total.applyAsDouble(year));
            values.with("" + year, Double.isNaN(value) ? null : value);
        }
        return values;
    }

    private static Years years(YearSpan span) {
        return Years.range(span.first(), span.last());
    }
}
