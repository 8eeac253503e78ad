package org.crabmse.study.gmacs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crabmse.population.Fate;
import org.crabmse.population.Gear;
import org.crabmse.population.Mean;
import org.crabmse.population.Sex;
import org.crabmse.population.Timing;
import org.crabmse.study.gmacs.files.Row;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.Names;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/** Writes a run's seasons as a stock's {@code seasons}, and as the {@code timing} of the nearest year with one pulse. */
final class Calendar {
    /** A bycatch rate so low that sparing the year's recruits changes their number by less than this share. */
    private static final double NEGLIGIBLE_RATE = 0.01;

    /** Keeps GMACS's order between events that have no natural mortality between them. */
    private static final double MOMENT = 1e-6;

    /** After so much natural mortality, too few of the first recruits are left to tell a long run from the equilibrium. */
    private static final double SETTLED_MORTALITY = 25;

    /** The most years that a stock file takes. */
    private static final int MOST_YEARS = 1000;

    private static final String OTHER_SEASONS =
            "Run the model with other seasons, or describe the stock in a stock file";

    private final Assessment run;
    private final Seasons seasons;
    private final List<Fishery> fisheries;
    private final List<String> notes;
    private final List<String> warnings;
    private final double[] lengths;

    /** Adds what it approximates to the notes, and what is in doubt to the warnings. */
    Calendar(Assessment run, List<Fishery> fisheries, List<String> notes, List<String> warnings) {
        this.run = run;
        this.fisheries = fisheries;
        this.notes = notes;
        this.warnings = warnings;
        seasons = run.seasons();
        lengths = run.projection().seasonLengths().mean(run.estimates()::seasonLengths);
        if (Math.abs(Mean.of(lengths).sum() - 1) > 1e-3) {
            throw run.output().fault("the seasons' shares of natural mortality do not add up to 1", Row.RERUN);
        }
        if (seasons.recruitment() < seasons.mating()) {
            throw unsupported("recruits that enter (season " + seasons.recruitment()
                    + ") before that year's spawning biomass are");
        }
    }

    /** Time is the share of the year's natural mortality that has passed. */
    Timing pulse() {
        Fishery directed = fisheries.get(Stock.DIRECTED);
        double fishery = 0;
        for (Fishery.Part part : directed.parts()) {
            for (int season : part.seasons()) {
                fishery += directed.share(part) / part.seasons().size() * (start(season) + start(season + 1)) / 2;
            }
        }
        return ordered(fishery, directed.parts().get(0).seasons().get(0));
    }

    /** Adds the tables that it names. */
    Keys seasons(Keys tables, double lowestMortality) {
        int years = run.controls().equilibriumYears();
        Keys keys = new Keys()
                .with("mortality_shares", lengths)
                .with("instantaneous", seasons.instantaneous().stream().boxed().toList())
                .with("mating", seasons.mating())
                .with("growth", seasons.growth())
                .with("recruitment", seasons.recruitment())
                .with(
                        "equilibrium_years",
                        years * lowestMortality < SETTLED_MORTALITY && years <= MOST_YEARS ? years : null);
        for (Fishery fishery : fisheries) {
            for (Fishery.Part part : fishery.parts()) {
                entries(fishery, part, tables).forEach(entry -> keys.add("fishing", entry));
            }
        }
        return keys;
    }

    private List<Keys> entries(Fishery fishery, Fishery.Part part, Keys tables) {
        List<Integer> ever = Fishery.seasons(run, part.fleet(), run.model().years());
        List<Integer> settled = equilibriumSeasons(fishery, part);
        spareRecruits(fishery, part, ever);
        if (!ever.equals(part.seasons())) {
            (fishery.equals(fisheries.get(Stock.DIRECTED)) ? warnings : notes)
                    .add(part.fleet() + " last fished in season " + words(part.seasons())
                            + ", but GMACS's OFL has it fish at its whole rate in each of the seasons " + words(ever)
                            + ". Ours follows GMACS.");
        }
        List<Keys> entries = new ArrayList<>();
        for (Sex sex : run.model().sexes()) {
            Gear gear = fishery.gear(sex);
            Fishery.Rates own = fishery.rates(sex, List.of(part));
            String of = Names.of(sex) + "_" + part.fleet();
            entries.add(new Keys()
                    .with("fleet", fishery.name())
                    .with("sex", sex)
                    .with("seasons", part.seasons())
                    .with("equilibrium_seasons", settled.equals(part.seasons()) ? null : settled)
                    .with("ofl_seasons", ever.equals(part.seasons()) ? null : ever)
                    .with(
                            "capture_factors",
                            factors(
                                    tables,
                                    of + "_capture_factors",
                                    own.captured(),
                                    bin -> gear.rate(Fate.CAPTURED, bin)))
                    .with(
                            "retention_factors",
                            factors(
                                    tables,
                                    of + "_retention_factors",
                                    own.kept(),
                                    bin -> own.captured()[bin] * gear.retention()[bin]))
                    .with(
                            "handling_factors",
                            factors(
                                    tables,
                                    of + "_handling_factors",
                                    own.killedDiscards(),
                                    bin -> (own.captured()[bin] - own.kept()[bin]) * gear.handlingMortality())));
        }
        return entries;
    }

    /** Names a table of what a part does over what its fleet's gear would, unless the two agree. */
    private static @Nullable String factors(Keys tables, String name, double[] own, IntToDoubleFunction fleets) {
        double[] factors = new double[own.length];
        Arrays.setAll(factors, bin -> fleets.applyAsDouble(bin) > 0 ? own[bin] / fleets.applyAsDouble(bin) : 1);
        if (IntStream.range(0, own.length).allMatch(bin -> Math.abs(own[bin] - fleets.applyAsDouble(bin)) < 1e-12)) {
            return null;
        }
        tables.with(name, factors);
        return name;
    }

    /** GMACS's F35 comes from the fleets and seasons of the growth year. Tier 4 has no use for an equilibrium. */
    private List<Integer> equilibriumSeasons(Fishery fishery, Fishery.Part part) {
        int year = run.projection().growthYear();
        List<Integer> then = Fishery.seasons(run, part.fleet(), year);
        if (run.projection().tier() == 4 || then.equals(part.seasons())) {
            return part.seasons();
        }
        if (fishery.equals(fisheries.get(Stock.DIRECTED)) && fishery.rate(year) == 0) {
            warnings.add(part.fleet() + " was closed in " + year
                    + ", the .prj file's year of growth, so it does not fish at GMACS's equilibrium"
                    + " and GMACS's own FMSY has no solution. Ours keeps the season of its last open year.");
            return part.seasons();
        }
        notes.add("As in GMACS, FMSY has " + part.fleet()
                + (then.isEmpty() ? " closed" : " fish in season " + words(then)) + ", as it was in " + year
                + ", the .prj file's year of growth.");
        return then;
    }

    private void spareRecruits(Fishery fishery, Fishery.Part part, List<Integer> fished) {
        int last = fished.get(fished.size() - 1);
        if (last > seasons.recruitment()) {
            String problem = part.fleet() + " fishes in season " + last + ", after recruitment";
            if (fishery.equals(fisheries.get(Stock.DIRECTED)) || part.seasonRate() > NEGLIGIBLE_RATE) {
                throw unsupported(problem + ". That is");
            }
            notes.add(problem + ". Its rate is low, so it is taken to spare that year's recruits.");
        }
    }

    private static String words(List<Integer> seasons) {
        return seasons.stream().map(String::valueOf).collect(Collectors.joining(" and "));
    }

    private Timing ordered(double fisheryTime, int pulse) {
        double[] times = {fisheryTime, start(seasons.mating()), start(seasons.growth() + 1)};
        // Within a season come mating, fishing and the molt, in that order.
        int[] ranks = {3 * pulse + 1, 3 * seasons.mating(), 3 * seasons.growth() + 2};
        Integer[] order = {0, 1, 2};
        Arrays.sort(order, (a, b) -> ranks[a] - ranks[b]);
        // Timing breaks ties by position, so only pairs that GMACS has the other way round need a moment between them.
        for (int i = 1; i < order.length; i++) {
            times[order[i]] = Math.max(times[order[i]], times[order[i - 1]] + (order[i] < order[i - 1] ? MOMENT : 0));
        }
        times[order[2]] = Math.min(1, times[order[2]]);
        for (int i = order.length - 1; i > 0; i--) {
            times[order[i - 1]] =
                    Math.min(times[order[i - 1]], times[order[i]] - (order[i] < order[i - 1] ? MOMENT : 0));
        }
        return new Timing(times[0], times[1], times[2]);
    }

    private double start(int season) {
        return Mean.of(Arrays.copyOf(lengths, season - 1)).sum()
                / Mean.of(lengths).sum();
    }

    private InputException unsupported(String subject) {
        return run.output().fault(subject + " not supported", OTHER_SEASONS);
    }
}
