package org.crabmse.study.gmacs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.population.Fate;
import org.crabmse.population.Gear;
import org.crabmse.population.Mean;
import org.crabmse.population.SeasonalCalendar;
import org.crabmse.population.Sex;
import org.crabmse.study.gmacs.inputs.YearSpan;

/** One of our fleets: a GMACS bycatch fleet, or all of its directed fleets together, averaged as the .prj file says. */
final class Fishery {
    /** GMACS adds this to each fleet's sum of rates, so that directed fleets that were all closed share equally. */
    static final double TINY_RATE = 1e-10;

    /** Before this revision, Tier 4 gives every directed fleet the whole of FMSY. */
    private static final int FIRST_TO_SHARE_FMSY = 18;

    /**
     * One GMACS fleet.
     *
     * @param seasonRate its rate on males in each season in which it fishes; for a directed fleet, its share of FMSY
     * @param seasons those of its last open year, from 1
     * @param femaleFactor the females' rate over the males'
     */
    record Part(int fleet, double seasonRate, List<Integer> seasons, double femaleFactor) {
        static Part of(Assessment run, int fleet, double seasonRate, List<Integer> seasons) {
            return new Part(
                    fleet,
                    seasonRate,
                    seasons,
                    run.model().sexes().size() == 1
                            ? 1
                            : FastMath.exp(run.estimates().femaleOffset(fleet)));
        }

        double yearlyRate() {
            return seasonRate * seasons.size();
        }
    }

    /** Mean rates at size. Discards that die are kept apart, because handling mortality can change with the curves. */
    private record Rates(double[] captured, double[] kept, double[] killedDiscards) {
        Rates(int bins) {
            this(new double[bins], new double[bins], new double[bins]);
        }
    }

    private final Assessment run;
    private final List<Part> parts;
    private final double yearlyRate;

    /** By sex and part, when the whole fishery has a yearly rate of 1 on males. */
    private final Rates[][] rates;

    private final Gear[] gears;

    Fishery(Assessment run, List<Part> parts) {
        this.run = run;
        this.parts = List.copyOf(parts);
        double sum = 0;
        for (Part part : parts) {
            sum += part.yearlyRate();
        }
        yearlyRate = sum;
        rates = new Rates[run.model().sexes().size()][parts.size()];
        gears = new Gear[rates.length];
        for (Sex sex : run.model().sexes()) {
            Arrays.setAll(rates[sex.ordinal()], part -> averaged(sex, parts.get(part)));
            gears[sex.ordinal()] = together(sex);
        }
    }

    /** The directed fishery first. Surveys, and bycatch fleets that were closed in the averaged years, are left out. */
    static List<Fishery> allOf(Assessment run) {
        FleetHistory fleets = run.fleets();
        double[] shares = sharesOfFmsy(run);
        List<Part> directed = new ArrayList<>();
        List<Fishery> all = new ArrayList<>();
        for (int fleet = 0; fleet < shares.length; fleet++) {
            boolean isDirected = run.projection().directed().get(fleet);
            double rate = isDirected
                    ? shares[fleet]
                    : fleets.meanRate(fleet, run.projection().fishingRates());
            int year = isDirected || rate > 1e-12 ? fleets.lastOpenYear(fleet, fleets.lastYear()) : 0;
            if (year >= run.model().firstYear()) {
                Part part = Part.of(run, fleet, rate, fleets.seasons(fleet, year, year));
                if (isDirected) {
                    directed.add(part);
                } else {
                    all.add(new Fishery(run, List.of(part)));
                }
            }
        }
        if (directed.isEmpty()) {
            throw run.fault(
                    "no fleet that has ever fished is marked as directed",
                    "Set its switch to 0 in the second row of the .prj file");
        }
        all.add(0, new Fishery(run, directed));
        return all;
    }

    List<Part> parts() {
        return parts;
    }

    String name() {
        return parts.stream().map(this::name).collect(Collectors.joining("+"));
    }

    String name(Part part) {
        return run.model().fleets().get(part.fleet());
    }

    int[] openYears() {
        return Arrays.stream(run.model().years()).filter(year -> rate(year) > 0).toArray();
    }

    double rate(int year) {
        double sum = 0;
        for (Part part : parts) {
            sum += run.fleets().rate(part.fleet(), year);
        }
        return sum;
    }

    /** Over all seasons and parts. */
    double yearlyRate() {
        return yearlyRate;
    }

    /** A part's share of that. */
    double share(Part part) {
        return parts.size() == 1 ? 1 : part.yearlyRate() / yearlyRate;
    }

    /** The rate of one of its GMACS fleets in each of its seasons, over this fishery's yearly rate on that sex. */
    double seasonShare(int fleet, Sex sex) {
        Part part =
                parts.stream().filter(each -> each.fleet() == fleet).findFirst().orElseThrow();
        return gear(sex).rate() > 0
                ? rate(sex, part) / gear(sex).rate() / part.seasons().size()
                : 0;
    }

    /** The averaged gear at a rate of 1 on males. It captures and keeps at each size what its parts do together. */
    Gear gear(Sex sex) {
        return gears[sex.ordinal()];
    }

    /**
     * What one part does to one sex, as factors on this fishery's gear.
     *
     * @param fleet this fishery's place among our fleets
     * @param equilibriumSeasons from 1, as are the seasons behind the OFL
     */
    SeasonalCalendar.Fishing fishing(
            int fleet, Part part, Sex sex, List<Integer> equilibriumSeasons, List<Integer> oflSeasons) {
        Gear gear = gear(sex);
        Rates own = rates[sex.ordinal()][parts.indexOf(part)];
        return new SeasonalCalendar.Fishing(
                fleet,
                sex.ordinal(),
                fromZero(part.seasons()),
                fromZero(equilibriumSeasons),
                fromZero(oflSeasons),
                factors(own.captured(), bin -> gear.rate(Fate.CAPTURED, bin)),
                factors(own.kept(), bin -> own.captured()[bin] * gear.retention()[bin]),
                factors(
                        own.killedDiscards(),
                        bin -> (own.captured()[bin] - own.kept()[bin]) * gear.handlingMortality()));
    }

    /**
     * Our directed rate for each unit of GMACS's Tier 4 FMSY. Ours is the year's rate on the most selected size; GMACS's is
     * that of one season, on a selectivity that need not reach 1.
     */
    double perUnitOfFmsy() {
        return yearlyRate * Arrays.stream(gear(Sex.MALE).selectivity()).max().orElseThrow();
    }

    /** The same for each unit of the sum of the parts' rates. */
    double scale() {
        return perUnitOfFmsy()
                / Mean.of(parts.stream().mapToDouble(Part::seasonRate).toArray())
                        .sum();
    }

    private Rates averaged(Sex sex, Part part) {
        GmacsDynamics estimates = run.estimates();
        YearSpan years = run.projection().gear();
        Rates mean = new Rates(run.model().bins());
        double rate = rate(sex, part) / years.length();
        double retains = estimates.retains(sex, part.fleet()) ? 1 : 0;
        for (int year = years.first(); year <= years.last(); year++) {
            double[] selectivity = estimates.selectivity(sex, part.fleet(), run.like(year));
            double[] retention = estimates.retention(sex, part.fleet(), run.like(year));
            double handling = run.fleets().handlingMortality(part.fleet(), year);
            for (int bin = 0; bin < selectivity.length; bin++) {
                double caught = rate * selectivity[bin];
                double kept = retains * retention[bin];
                mean.captured()[bin] += caught;
                mean.kept()[bin] += caught * kept;
                mean.killedDiscards()[bin] += caught * (1 - kept) * handling;
            }
        }
        return mean;
    }

    private Gear together(Sex sex) {
        Rates all = new Rates(run.model().bins());
        double total = 0;
        boolean instantaneous = true;
        for (int i = 0; i < parts.size(); i++) {
            Rates own = rates[sex.ordinal()][i];
            for (int bin = 0; bin < own.captured().length; bin++) {
                all.captured()[bin] += own.captured()[bin];
                all.kept()[bin] += own.kept()[bin];
                all.killedDiscards()[bin] += own.killedDiscards()[bin];
            }
            total += rate(sex, parts.get(i));
            for (int season : parts.get(i).seasons()) {
                instantaneous &= run.seasons().instantaneous().get(season);
            }
        }
        double[] selectivity = new double[run.model().bins()];
        double[] retention = new double[selectivity.length];
        for (int bin = 0; bin < selectivity.length; bin++) {
            double caught = all.captured()[bin];
            selectivity[bin] = total > 0 ? caught / total : 0;
            retention[bin] = caught > 0 ? Math.min(1, all.kept()[bin] / caught) : 0;
        }
        double discarded = Mean.of(all.captured()).sum() - Mean.of(all.kept()).sum();
        return new Gear(
                total,
                selectivity,
                retention,
                discarded > 0 ? Math.min(1, Mean.of(all.killedDiscards()).sum() / discarded) : 0,
                instantaneous);
    }

    private double rate(Sex sex, Part part) {
        return share(part) * (sex == Sex.MALE ? 1 : part.femaleFactor());
    }

    /** What a part does over what the gear would; exactly 1 throughout where the two agree. */
    private static double[] factors(double[] own, IntToDoubleFunction gears) {
        double[] factors = new double[own.length];
        boolean agree = true;
        for (int bin = 0; bin < own.length; bin++) {
            double usual = gears.applyAsDouble(bin);
            factors[bin] = usual > 0 ? own[bin] / usual : 1;
            agree &= Math.abs(own[bin] - usual) < 1e-12;
        }
        if (agree) {
            Arrays.fill(factors, 1);
        }
        return factors;
    }

    private static List<Integer> fromZero(List<Integer> seasons) {
        List<Integer> lowered = new ArrayList<>(seasons);
        lowered.replaceAll(season -> season - 1);
        return lowered;
    }

    /** By fleet. Years in which a simulated rule closed them all say nothing of their shares, so earlier years stand. */
    private static double[] sharesOfFmsy(Assessment run) {
        List<Boolean> directed = run.projection().directed();
        double[] shares = new double[directed.size()];
        if (run.projection().tier() == 4 && run.origin().revision() < FIRST_TO_SHARE_FMSY) {
            Arrays.fill(shares, 1);
            return shares;
        }
        YearSpan years = run.projection().fishingRates();
        for (int back = 0;
                back == 0
                        || (Mean.of(shares).sum() == 0
                                && years.last() - back >= run.model().lastYear());
                back++) {
            YearSpan earlier =
                    new YearSpan(Math.max(run.model().firstYear(), years.first() - back), years.last() - back);
            Arrays.setAll(shares, fleet -> directed.get(fleet) ? run.fleets().meanRate(fleet, earlier) : 0);
        }
        Arrays.setAll(shares, fleet -> directed.get(fleet) ? shares[fleet] + TINY_RATE / years.length() : 0);
        double sum = Mean.of(shares).sum();
        Arrays.setAll(shares, fleet -> shares[fleet] / sum);
        return shares;
    }
}
