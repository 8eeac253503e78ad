package org.crabmse.study.gmacs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.population.Gear;
import org.crabmse.population.Mean;
import org.crabmse.population.Sex;

/** One of our fleets: a GMACS bycatch fleet, or all of its directed fleets together, averaged as the .prj file says. */
record Fishery(Assessment run, List<Part> parts) {
    /**
     * One GMACS fleet.
     *
     * @param meanRate its yearly rate on males, averaged
     * @param seasons those of its last open year
     */
    record Part(String fleet, double meanRate, int[] seasons) {}

    /** The directed fishery first. Surveys, and bycatch fleets that were closed in the averaged years, are left out. */
    static List<Fishery> allOf(Assessment run) {
        List<Part> directed = new ArrayList<>();
        List<Fishery> all = new ArrayList<>();
        for (String fleet : run.model().fleets()) {
            int[] open = openYears(run, List.of(fleet));
            if (open.length > 0) {
                double[] last = run.estimates().rates(Sex.MALE, fleet, open[open.length - 1]);
                Part part = new Part(
                        fleet,
                        run.projection().rates().mean(year -> new double[] {rate(run, List.of(fleet), year)})[0],
                        IntStream.rangeClosed(1, last.length)
                                .filter(season -> last[season - 1] > 0)
                                .toArray());
                if (run.projection().directed().contains(fleet)) {
                    directed.add(part);
                } else if (part.meanRate() > 1e-12) {
                    all.add(new Fishery(run, List.of(part)));
                }
            }
        }
        if (directed.isEmpty()) {
            throw run.output()
                    .fault(
                            "no fleet that has ever fished is marked as directed",
                            "Set its switch to 0 in the second row of the .prj file");
        }
        all.add(0, new Fishery(run, List.copyOf(directed)));
        return all;
    }

    String name() {
        return parts.stream().map(Part::fleet).collect(Collectors.joining("+"));
    }

    int[] openYears() {
        return openYears(run, fleets());
    }

    double rate(int year) {
        return rate(run, fleets(), year);
    }

    double meanRate() {
        return Mean.of(parts.stream().mapToDouble(Part::meanRate).toArray()).sum();
    }

    /** A part's share of the rate. GMACS shares it equally among fleets that were all closed. */
    double share(Part part) {
        return meanRate() > 1e-12 ? part.meanRate() / meanRate() : 1.0 / parts.size();
    }

    /** The averaged gear at a rate of 1 on males. It captures and keeps at each size what its parts do together. */
    Gear gear(Sex sex) {
        Estimates estimates = run.estimates();
        int bins = run.model().bins();
        int[] years = run.projection().selectivity().years();
        double[] captured = new double[bins];
        double[] kept = new double[bins];
        double discarded = 0;
        double killed = 0;
        double rate = 0;
        for (Part part : parts) {
            double partRate = share(part) * (sex == Sex.MALE ? 1 : FastMath.exp(estimates.femaleOffset(part.fleet())));
            rate += partRate;
            for (int year : years) {
                double[] selectivity = estimates.selectivity(sex, part.fleet(), year);
                double[] retention = estimates.retention(sex, part.fleet(), year);
                for (int bin = 0; bin < bins; bin++) {
                    double caught = partRate * selectivity[bin] / years.length;
                    captured[bin] += caught;
                    kept[bin] += caught * retention[bin];
                    discarded += caught * (1 - retention[bin]);
                    killed += caught * (1 - retention[bin]) * estimates.handlingMortality(part.fleet(), year);
                }
            }
        }
        double total = rate;
        return new Gear(
                total,
                Arrays.stream(captured)
                        .map(caught -> total > 0 ? caught / total : 0)
                        .toArray(),
                IntStream.range(0, bins)
                        .mapToDouble(bin -> captured[bin] > 0 ? kept[bin] / captured[bin] : 0)
                        .toArray(),
                discarded > 0 ? killed / discarded : 0,
                parts.stream()
                        .flatMapToInt(part -> Arrays.stream(part.seasons()))
                        .allMatch(run.seasons().instantaneous()::get));
    }

    /**
     * Our rate for each unit of GMACS's. Ours is the year's rate on the most selected size; GMACS's is that of one season,
     * on a selectivity that need not reach 1.
     */
    double scale() {
        double seasons = Mean.of(parts.stream()
                        .mapToDouble(part -> share(part) * part.seasons().length)
                        .toArray())
                .sum();
        return seasons * Arrays.stream(gear(Sex.MALE).selectivity()).max().orElseThrow();
    }

    private List<String> fleets() {
        return parts.stream().map(Part::fleet).toList();
    }

    private static int[] openYears(Assessment run, List<String> fleets) {
        return Arrays.stream(run.model().years())
                .filter(year -> rate(run, fleets, year) > 0)
                .toArray();
    }

    private static double rate(Assessment run, List<String> fleets, int year) {
        return Mean.of(fleets.stream()
                        .flatMapToDouble(fleet -> Arrays.stream(run.estimates().rates(Sex.MALE, fleet, year)))
                        .toArray())
                .sum();
    }
}
