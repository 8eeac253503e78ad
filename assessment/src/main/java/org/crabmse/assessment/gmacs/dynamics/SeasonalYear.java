package org.crabmse.assessment.gmacs.dynamics;

import java.util.ArrayList;
import java.util.List;
import org.crabmse.assessment.gmacs.tape.Matrix;
import org.crabmse.assessment.gmacs.tape.Row;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.study.gmacs.inputs.ModelDimensions;

/**
 * What one year does to one sex. Each season applies survival; then growth, if it is the growth season; then recruits.
 *
 * <pre>
 * Z = d M + sum over fleets of F deaths          C = d M + sum over fleets of F contacts + 1e-10
 * continuous season:     survival = exp(-Z)
 * instantaneous season:  survival = 1 - Z (1 - exp(-C)) / C
 * </pre>
 *
 * Continuous seasons without fishing are crossed together, in one step.
 */
public final class SeasonalYear {
    /**
     * The course of a year.
     *
     * @param starts the crab at the start of each season, and then of the next year
     * @param rates by season and state: Z in a continuous season, and C in an instantaneous one
     */
    public record Course(List<Crab> starts, List<List<SeasonRate>> rates) {
        public Crab end() {
            return starts.get(starts.size() - 1);
        }
    }

    private final Processes processes;
    private final ModelDimensions dimensions;
    private final int sex;
    private final int year;
    private final double[] shares;
    private final List<Row> natural = new ArrayList<>();
    private final List<List<SeasonRate>> rates = new ArrayList<>();

    /** By season and state; empty for a season with nothing but continuous natural mortality. */
    private final List<List<Row>> survival = new ArrayList<>();

    private final Matrix growth;
    private final Row molting;
    private final Row recruitSizes;

    SeasonalYear(Processes processes, int sex, int year, boolean fished) {
        this.processes = processes;
        this.sex = sex;
        this.year = year;
        dimensions = processes.dimensions();
        shares = dimensions.mortalityShares().in(year);
        for (int state = 0; state < dimensions.maturityStates(); state++) {
            natural.add(processes.mortality().rate(sex, state, year));
        }
        for (int season = 0; season < shares.length; season++) {
            addSeason(season, fished);
        }
        growth = processes.growth().matrix(sex, year);
        molting = processes.growth().molting(sex, year);
        recruitSizes = processes.recruitment().sizes(sex);
    }

    Course run(Crab start, Scalar recruits) {
        List<Crab> starts = new ArrayList<>(List.of(start));
        Crab from = start;
        List<Row> fishery = List.of();
        double share = 0;
        for (int season = 0; season < shares.length; season++) {
            if (survival.get(season).isEmpty()) {
                share += shares[season];
            } else {
                from = starts.get(season);
                fishery = survival.get(season);
                share = 0;
            }
            Crab next = from.surviving(chances(fishery, share));
            if (season == dimensions.growthSeason() || season == dimensions.recruitmentSeason()) {
                next = season == dimensions.growthSeason() ? grown(next) : next;
                next = season == dimensions.recruitmentSeason() ? next.withRecruits(recruits, recruitSizes) : next;
                from = next;
                fishery = List.of();
                share = 0;
            }
            starts.add(next);
        }
        return new Course(starts, rates);
    }

    private void addSeason(int season, boolean fished) {
        boolean continuous = dimensions.continuous().get(season);
        List<Scalar> factors = new ArrayList<>(List.of(Scalar.of(shares[season])));
        List<Row> deaths = new ArrayList<>();
        List<Row> contacts = new ArrayList<>();
        for (int fleet = 0; fished && fleet < dimensions.fleets().size(); fleet++) {
            Scalar rate = processes.fishing().rate(fleet, sex, year, season);
            if (rate != null) {
                factors.add(rate);
                deaths.add(processes.fishing().deaths(fleet, sex, year));
                if (!continuous) {
                    contacts.add(processes.fishing().contacts(fleet, sex, year));
                }
            }
        }
        List<SeasonRate> byState = new ArrayList<>();
        List<Row> left = new ArrayList<>();
        for (Row mortality : natural) {
            SeasonRate dying = SeasonRate.of(factors, joined(List.of(mortality), deaths));
            if (continuous) {
                byState.add(dying);
                left.add(dying.survival());
            } else {
                Row least = Row.filled(mortality.size(), Fishing.LEAST_CONTACT);
                SeasonRate contact = SeasonRate.of(
                        joined(List.of(Scalar.ONE), factors), joined(List.of(least, mortality), contacts));
                byState.add(contact);
                left.add(dying.total().times(contact.exposure()).from(1));
            }
        }
        rates.add(byState);
        survival.add(continuous && deaths.isEmpty() ? List.of() : left);
    }

    /** By state: of surviving a season's fishery, if any, and then this share of natural mortality. */
    private List<List<Row>> chances(List<Row> fishery, double share) {
        List<List<Row>> byState = new ArrayList<>();
        for (int state = 0; state < natural.size(); state++) {
            List<Row> chances = new ArrayList<>(2);
            if (!fishery.isEmpty()) {
                chances.add(fishery.get(state));
            }
            if (share != 0) {
                chances.add(SeasonRate.of(List.of(Scalar.of(share)), List.of(natural.get(state)))
                        .survival());
            }
            byState.add(chances);
        }
        return byState;
    }

    /** Molters pass through the growth matrix and become new shell. With a terminal molt, mature crab do not molt. */
    private Crab grown(Crab crab) {
        if (crab.states().size() == 2) {
            return matured(crab.states().get(0), crab.states().get(1));
        }
        Row all = crab.all();
        boolean twoShells = !crab.shells().isEmpty();
        if (processes.inputs().controls().biology().terminalMolt()) {
            return new Crab(crab.states(), twoShells ? List.of(Row.filled(all.size(), 0), all) : List.of());
        }
        return new Crab(
                List.of(all.times(processes.growth().withSkipMolters(growth, sex, year))),
                twoShells ? List.of(all.times(molting).times(growth), all.times(molting.from(1))) : List.of());
    }

    private Crab matured(Row mature, Row immature) {
        boolean always = processes.growth().alwaysMolts(sex);
        Row molted = (always ? immature : immature.times(molting)).times(growth);
        Row maturing = processes.growth().maturing(sex, year);
        Row young = molted.times(maturing.from(1));
        return new Crab(
                List.of(
                        mature.plus(molted.times(maturing)),
                        always ? young : young.plus(immature.times(molting.from(1)))),
                List.of());
    }

    private static <T> List<T> joined(List<T> first, List<T> rest) {
        List<T> all = new ArrayList<>(first);
        all.addAll(rest);
        return all;
    }
}
