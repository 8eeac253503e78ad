package org.crabmse.study.gmacs;

import java.util.Arrays;
import java.util.List;
import org.crabmse.population.Mean;
import org.crabmse.population.Timing;
import org.crabmse.study.input.InputException;

/**
 * Turns seasons into our year, which has one fishing pulse and ends with recruitment. Time is the share of the year's
 * natural mortality that has passed. Survival does not depend on the order of deaths, so moving a fleet to the pulse changes
 * no numbers and no biomass unless it crosses mating or the molt.
 */
final class Calendar {
    /** A bycatch rate so low that crossing mating or the molt changes biomass by less than this share. */
    private static final double NEGLIGIBLE_RATE = 0.01;

    /** Keeps GMACS's order between events that have no natural mortality between them. */
    private static final double MOMENT = 1e-6;

    private static final String OTHER_SEASONS =
            "Run the model with other seasons, or describe the stock in a stock file";

    private final Assessment run;
    private final Seasons seasons;
    private final double[] lengths;
    private final Timing timing;

    /** Adds what it approximates to the notes. */
    Calendar(Assessment run, List<Fishery> fisheries, List<String> notes) {
        this.run = run;
        seasons = run.seasons();
        lengths = run.projection().seasonLengths().mean(run.estimates()::seasonLengths);
        if (Math.abs(Mean.of(lengths).sum() - 1) > 1e-4) {
            throw run.output().fault("the seasons' shares of natural mortality do not add up to 1", Row.RERUN);
        }
        Fishery directed = fisheries.get(0);
        int pulse = directed.parts().get(0).seasons()[0];
        double fishery = 0;
        for (Fishery.Part part : directed.parts()) {
            for (int season : part.seasons()) {
                fishery += directed.share(part) / part.seasons().length * (start(season) + start(season + 1)) / 2;
            }
        }
        for (Fishery each : fisheries) {
            each.parts().forEach(part -> place(part, fisheries.indexOf(each) == 0, pulse, notes));
        }
        if (seasons.recruitment() < Math.max(seasons.growth(), seasons.mating())) {
            throw unsupported("recruits that enter (season " + seasons.recruitment()
                    + ") before that year's growth or spawning biomass are");
        }
        timing = ordered(fishery, pulse);
    }

    Timing timing() {
        return timing;
    }

    /** The part of the year that GMACS's recruits live through before ours enter. */
    double afterRecruitment() {
        return 1 - start(seasons.recruitment() + 1);
    }

    private void place(Fishery.Part part, boolean directed, int pulse, List<String> notes) {
        for (int season : part.seasons()) {
            boolean crosses = (season < seasons.mating()) != (pulse < seasons.mating())
                    || (season <= seasons.growth()) != (pulse <= seasons.growth());
            if (!crosses && season <= seasons.recruitment()) {
                continue;
            }
            String problem = part.fleet() + " fishes in season " + season + ", "
                    + (crosses
                            ? "on the other side of mating or the molt from the directed fishery in season " + pulse
                            : "after recruitment");
            if (directed || part.meanRate() > NEGLIGIBLE_RATE) {
                throw unsupported(problem + ". With one fishing pulse a year, that is");
            }
            notes.add(problem + ". Its rate is low, so it is moved to the pulse.");
        }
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
