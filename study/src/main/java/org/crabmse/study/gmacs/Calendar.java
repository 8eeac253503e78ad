package org.crabmse.study.gmacs;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.crabmse.population.Mean;
import org.crabmse.population.SeasonalCalendar;
import org.crabmse.population.Sex;
import org.crabmse.population.Timing;
import org.crabmse.study.gmacs.files.Row;
import org.crabmse.study.input.Names;
import org.jspecify.annotations.Nullable;

/** Writes a run's seasons as a stock's {@code seasons}, and as the {@code timing} of the nearest year with one pulse. */
final class Calendar {
    /** A bycatch rate so low that sparing the year's recruits changes their number by less than this share. */
    private static final double NEGLIGIBLE_RATE = 0.01;

    /** Keeps GMACS's order between events that have no natural mortality between them. */
    private static final double MOMENT = 1e-6;

    private static final String OTHER_SEASONS =
            "Run the model with other seasons, or describe the stock in a stock file";

    private final Assessment run;
    private final Seasons seasons;
    private final AveragedYear year;
    private final List<String> notes;
    private final List<String> warnings;
    private final double[] lengths;

    /** Adds what it approximates to the notes, and what is in doubt to the warnings. */
    Calendar(AveragedYear year, List<String> notes, List<String> warnings) {
        this.year = year;
        run = year.run();
        this.notes = notes;
        this.warnings = warnings;
        seasons = run.seasons();
        lengths = year.seasonLengths();
        if (Math.abs(Mean.of(lengths).sum() - 1) > 1e-3) {
            throw run.fault("the seasons' shares of natural mortality do not add up to 1", Row.RERUN);
        }
        if (seasons.recruitment() < seasons.mating()) {
            throw unsupported("recruits that enter (season " + seasons.recruitment()
                    + ") before that year's spawning biomass are");
        }
    }

    /** Time is the share of the year's natural mortality that has passed. */
    Timing pulse() {
        Fishery directed = year.directed();
        double fishery = 0;
        for (Fishery.Part part : directed.parts()) {
            for (int season : part.seasons()) {
                fishery += directed.share(part) / part.seasons().size() * (start(season) + start(season + 1)) / 2;
            }
        }
        return ordered(fishery, directed.parts().get(0).seasons().get(0));
    }

    /** Adds the tables that it names. */
    Keys seasons(Keys tables) {
        SeasonalCalendar calendar = year.calendar();
        Keys keys = new Keys()
                .with("mortality_shares", lengths)
                .with("instantaneous", seasons.instantaneous().stream().boxed().toList())
                .with("mating", seasons.mating())
                .with("growth", seasons.growth())
                .with("recruitment", seasons.recruitment())
                .with("equilibrium_years", calendar.equilibriumYears());
        Iterator<SeasonalCalendar.Fishing> entries = calendar.fishing().iterator();
        for (Fishery fishery : year.fisheries()) {
            for (Fishery.Part part : fishery.parts()) {
                noteSeasons(fishery, part);
                for (Sex sex : run.model().sexes()) {
                    keys.add(
                            "fishing",
                            entry(entries.next(), fishery, Names.of(sex) + "_" + fishery.name(part), tables));
                }
            }
        }
        return keys;
    }

    private static Keys entry(SeasonalCalendar.Fishing fishing, Fishery fishery, String of, Keys tables) {
        UnaryOperator<List<Integer>> fromOne =
                list -> list.stream().map(season -> season + 1).toList();
        return new Keys()
                .with("fleet", fishery.name())
                .with("sex", Sex.values()[fishing.sex()])
                .with("seasons", fromOne.apply(fishing.seasons()))
                .with(
                        "equilibrium_seasons",
                        fishing.equilibriumSeasons().equals(fishing.seasons())
                                ? null
                                : fromOne.apply(fishing.equilibriumSeasons()))
                .with(
                        "ofl_seasons",
                        fishing.oflSeasons().equals(fishing.seasons()) ? null : fromOne.apply(fishing.oflSeasons()))
                .with("capture_factors", table(tables, of + "_capture_factors", fishing.captureFactors()))
                .with("retention_factors", table(tables, of + "_retention_factors", fishing.retentionFactors()))
                .with("handling_factors", table(tables, of + "_handling_factors", fishing.handlingFactors()));
    }

    /** Names a table of the factors, unless they are all 1. */
    private static @Nullable String table(Keys tables, String name, double[] factors) {
        if (Arrays.stream(factors).allMatch(factor -> factor == 1)) {
            return null;
        }
        tables.with(name, factors);
        return name;
    }

    private void noteSeasons(Fishery fishery, Fishery.Part part) {
        String fleet = fishery.name(part);
        boolean directed = fishery.equals(year.directed());
        int growthYear = run.projection().growthYear();
        List<Integer> settled = year.equilibriumSeasons(fishery, part);
        if (!settled.equals(part.seasons())) {
            notes.add("As in GMACS, FMSY has " + fleet
                    + (settled.isEmpty() ? " closed" : " fish in season " + words(settled)) + ", as it was in "
                    + growthYear + ", the .prj file's year of growth.");
        } else if (directed && run.projection().tier() != 4 && fishery.rate(growthYear) == 0) {
            warnings.add(fleet + " was closed in " + growthYear
                    + ", the .prj file's year of growth, so it does not fish at GMACS's equilibrium"
                    + " and GMACS's own FMSY has no solution. Ours keeps the season of its last open year.");
        }
        List<Integer> ever = year.oflSeasons(part);
        spareRecruits(fishery, part, ever);
        if (!ever.equals(part.seasons())) {
            (directed ? warnings : notes)
                    .add(fleet + " last fished in season " + words(part.seasons())
                            + ", but GMACS's OFL has it fish at its whole rate in each of the seasons " + words(ever)
                            + ". Ours follows GMACS.");
        }
    }

    private void spareRecruits(Fishery fishery, Fishery.Part part, List<Integer> fished) {
        int last = fished.get(fished.size() - 1);
        if (last > seasons.recruitment()) {
            String problem = fishery.name(part) + " fishes in season " + last + ", after recruitment";
            if (fishery.equals(year.directed()) || part.seasonRate() > NEGLIGIBLE_RATE) {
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

    private RuntimeException unsupported(String subject) {
        return run.fault(subject + " not supported", OTHER_SEASONS);
    }
}
