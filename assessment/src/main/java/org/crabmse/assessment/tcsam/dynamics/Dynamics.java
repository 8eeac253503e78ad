package org.crabmse.assessment.tcsam.dynamics;

import static org.crabmse.assessment.kernel.Workspace.SPAN;

import java.util.stream.Stream;
import org.crabmse.assessment.kernel.Molt;
import org.crabmse.assessment.kernel.Survival;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.assessment.tcsam.dynamics.NaturalMortality.Leg;
import org.crabmse.assessment.tcsam.parameters.ParameterSchedule;
import org.crabmse.population.Timing;
import org.jspecify.annotations.Nullable;

/**
 * Numbers of one sex on each 1 July, for any order of events. Immature crab are fished, molt and may mature; mature
 * crab are fished and stay. A year is {@link Survival} to the molt, then {@link Molt}. A fishery after the molt takes
 * a second step of survival. The kernels give the equations.
 */
public final class Dynamics {
    /** Two rows for each year: the immature, and the mature. */
    final int july;

    /** The same, for the crab that the catches are worked out from. */
    final int beforeFishery;

    /** Their adjoints, for the span of years that the backward sweep is in. July has one year more. */
    final int julyBar;

    final int beforeFisheryBar;

    /** By year. */
    final NaturalMortality[] youngM;

    final NaturalMortality[] oldM;
    final double[] recruits;

    private final Workspace space;
    private final FishingMortality fishing;
    private final PeriodValues periods;
    private final boolean late;
    private final int bins;
    private final LifeCycleValues[] stages;
    private final int[] recruitSizes;

    /** The first leg of each year's mortalities, and how far on the others lie. A sweep reads them a thousand times. */
    private final int[] youngLegs;

    private final int[] oldLegs;
    private final int toMolt;
    private final int fromMolt;
    private final int grown;

    /** For each year of a span, {@link #stride} apart, with the zeros between them that growth reads. */
    private final int molters;

    private final int grownBar;
    private final int stride;

    /** Two rows within one year. */
    private final int scratch;

    /** A row for each 1 July: the adjoint of the new shell mature crab, where {@link #newShellUsed} says there is one. */
    private final int newShellBar;

    private final boolean[] newShellUsed;

    Dynamics(FishingMortality fishing, PeriodValues periods, int capacity, boolean needsShells) {
        this.fishing = fishing;
        this.periods = periods;
        space = periods.space;
        bins = space.bins;
        late = fishedAfterMolt(periods.timing);
        july = space.rows(2 * capacity);
        grown = space.rows(capacity);
        julyBar = space.rows(2 * (SPAN + 1));
        beforeFishery = late ? space.rows(2 * capacity) : july;
        beforeFisheryBar = late ? space.rows(2 * SPAN) : julyBar;
        int gap = Workspace.padded(Stream.of(periods.stages)
                .mapToInt(stage -> stage.band.reach())
                .max()
                .orElseThrow());
        stride = 2 * bins + gap;
        molters = space.reserve(gap + SPAN * stride) + gap;
        grownBar = molters + bins;
        scratch = space.rows(2);
        youngM = new NaturalMortality[capacity];
        oldM = new NaturalMortality[capacity];
        stages = new LifeCycleValues[capacity];
        recruitSizes = new int[capacity];
        youngLegs = new int[capacity];
        oldLegs = new int[capacity];
        toMolt = Leg.TO_MOLT.offset(bins);
        fromMolt = Leg.FROM_MOLT.offset(bins);
        recruits = new double[capacity];
        newShellUsed = new boolean[capacity];
        newShellBar = needsShells ? space.rows(capacity) : space.zeros;
    }

    static boolean fishedAfterMolt(Timing timing) {
        return timing.fishery() > timing.molt();
    }

    void bind(ParameterSchedule.OfSex schedule, int year) {
        youngM[year] = periods.mortalities[schedule.immatureM()[year]];
        oldM[year] = periods.mortalities[schedule.matureM()[year]];
        youngLegs[year] = youngM[year].legs;
        oldLegs[year] = oldM[year].legs;
        stages[year] = periods.stages[schedule.lifeCycle()[year]];
        recruitSizes[year] = stages[year].recruitSizes;
    }

    /** The sexes take turns at each step of a year, so that neither waits for its own last result. */
    public static void forward(Dynamics males, @Nullable Dynamics females, int firstYear, int years) {
        for (int year = firstYear; year < firstYear + years; year++) {
            males.toMolt(year);
            if (females != null) {
                females.toMolt(year);
            }
            males.grow(year);
            if (females != null) {
                females.grow(year);
            }
            males.fromMolt(year);
            if (females != null) {
                females.fromMolt(year);
            }
        }
    }

    public static void backward(Dynamics males, @Nullable Dynamics females, int firstYear, int years) {
        for (int y = years - 1; y >= 0; y--) {
            males.fromMoltBackward(firstYear, y);
            if (females != null) {
                females.fromMoltBackward(firstYear, y);
            }
            males.growBackward(firstYear, y);
            if (females != null) {
                females.growBackward(firstYear, y);
            }
            males.toMoltBackward(firstYear, y);
            if (females != null) {
                females.toMoltBackward(firstYear, y);
            }
        }
    }

    private void toMolt(int year) {
        Survival.KERNEL.forward(
                space,
                july + 2 * year * bins,
                late ? space.ones : fishing.survival(year),
                youngLegs[year] + toMolt,
                oldLegs[year] + toMolt,
                molters,
                scratch);
    }

    private void grow(int year) {
        stages[year].band.forward(molters, grown + year * bins);
    }

    private void fromMolt(int year) {
        LifeCycleValues stage = stages[year];
        int next = july + 2 * (year + 1) * bins;
        Molt.KERNEL.mature(
                space,
                grown + year * bins,
                scratch,
                stage.maturing,
                youngLegs[year] + fromMolt,
                oldLegs[year] + fromMolt,
                late ? 0 : recruits[year],
                stage.recruitSizes,
                afterMolt(year));
        if (late) {
            Survival.KERNEL.forward(
                    space,
                    afterMolt(year),
                    fishing.survival(year),
                    youngM[year].leg(Leg.FROM_FISHERY),
                    oldM[year].leg(Leg.FROM_FISHERY),
                    next,
                    next + bins);
            for (int j = 0; j < bins; j++) {
                space.cells[next + j] += recruits[year] * space.cells[stage.recruitSizes + j];
            }
        }
    }

    /** Clears the adjoints of a span. That of its last 1 July is carried from the span after, if there was one. */
    void beginSpan(int years, boolean carried) {
        int last = julyBar + 2 * years * bins;
        System.arraycopy(space.cells, carried ? julyBar : space.zeros, space.cells, last, 2 * bins);
        space.clear(julyBar, 2 * years);
        if (late) {
            space.clear(beforeFisheryBar, 2 * years);
        }
    }

    /** For year y of the span. */
    private void fromMoltBackward(int firstYear, int y) {
        int year = firstYear + y;
        int nextBar = julyBar + 2 * (y + 1) * bins;
        if (late) {
            int fishedBar = beforeFisheryBar + 2 * y * bins;
            Survival.KERNEL.backward(
                    space,
                    afterMolt(year),
                    fishing.survival(year),
                    youngM[year].leg(Leg.FROM_FISHERY),
                    oldM[year].leg(Leg.FROM_FISHERY),
                    scratch,
                    nextBar,
                    fishedBar,
                    fishing.deathRateBar + y * bins);
            nextBar = fishedBar;
        }
        Molt.KERNEL.matureBackward(
                space,
                grown + year * bins,
                stages[year].maturing,
                youngLegs[year] + fromMolt,
                oldLegs[year] + fromMolt,
                afterMolt(year),
                nextBar,
                grownBar + y * stride,
                scratch + bins);
        if (newShellUsed[year + 1]) {
            newShellBackward(year, y);
        }
    }

    /** Writes the new shell mature crab of a 1 July: those that matured in the year before. */
    void newShell(int year, int row) {
        if (year == 0) {
            space.clear(row, 1);
            return;
        }
        Molt.KERNEL.newShell(
                space, grown + (year - 1) * bins, stages[year - 1].maturing, oldM[year - 1].leg(Leg.FROM_MOLT), row);
    }

    /** Keeps a multiple of their adjoint, for when the sweep reaches the year before. */
    void addNewShellBar(int year, double factor, int bar) {
        if (!newShellUsed[year]) {
            newShellUsed[year] = true;
            space.clear(newShellBar + year * bins, 1);
        }
        Molt.KERNEL.addRow(space, factor, bar, newShellBar + year * bins);
    }

    /** A sweep that ends at this year never reaches the one before. */
    public void endSweep(int year) {
        newShellUsed[year] = false;
    }

    private void newShellBackward(int year, int y) {
        Molt.KERNEL.newShellBackward(
                space,
                grown + year * bins,
                stages[year].maturing,
                oldLegs[year] + fromMolt,
                newShellBar + (year + 1) * bins,
                grownBar + y * stride);
        newShellUsed[year + 1] = false;
    }

    private void growBackward(int firstYear, int y) {
        stages[firstYear + y].band.backward(grownBar + y * stride, scratch);
    }

    private void toMoltBackward(int firstYear, int y) {
        int year = firstYear + y;
        Survival.KERNEL.backward(
                space,
                july + 2 * year * bins,
                late ? space.ones : fishing.survival(year),
                youngLegs[year] + toMolt,
                oldLegs[year] + toMolt,
                molters + y * stride,
                scratch,
                julyBar + 2 * y * bins,
                late ? space.idle + bins : fishing.deathRateBar + y * bins);
    }

    /** Adds the span's part to the adjoints of growth, and leaves that of year y's recruits as sum y. */
    void endSpan(int firstYear, int years) {
        for (int from = 0, to = 1; to <= years; to++) {
            LifeCycleValues stage = stages[firstYear + from];
            if (to == years || stages[firstYear + to] != stage) {
                stage.growthBackward(to - from, stride, molters + from * stride, grownBar + from * stride);
                from = to;
            }
        }
        Molt.KERNEL.recruitBackward(space, firstYear, years, recruits, recruitSizes, julyBar + 2 * bins);
    }

    /** The sum over bins of weight x mature crab at mating. */
    double matureAtMating(int year, double[] weights) {
        Timing timing = periods.timing;
        double[] m = space.cells;
        int old = july + (2 * year + 1) * bins;
        int alive = oldM[year].leg(Leg.TO_MATING);
        int fished = timing.fishery() <= timing.mating() ? fishing.survival(year) : space.ones;
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += weights[j] * m[old + j] * m[alive + j] * m[fished + j];
        }
        for (int j = 0; timing.molt() < timing.mating() && j < weights.length; j++) {
            sum += weights[j]
                    * matured(year, j)
                    * m[oldM[year].leg(Leg.MOLT_TO_MATING) + j]
                    * (late ? m[fished + j] : 1);
        }
        return sum;
    }

    /** The crab in one bin that matured in this year, and live to see the next. */
    double newlyMature(int year, int bin) {
        double[] m = space.cells;
        return matured(year, bin)
                * m[oldLegs[year] + fromMolt + bin]
                * (late ? m[fishing.survival(year) + bin] * m[oldM[year].leg(Leg.FROM_FISHERY) + bin] : 1);
    }

    private double matured(int year, int bin) {
        return space.cells[stages[year].maturing + bin] * space.cells[grown + year * bins + bin];
    }

    /** Where the leg from the molt ends. */
    private int afterMolt(int year) {
        return late ? beforeFishery + 2 * year * bins : july + 2 * (year + 1) * bins;
    }
}
