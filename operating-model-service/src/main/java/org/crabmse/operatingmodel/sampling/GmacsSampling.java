package org.crabmse.operatingmodel.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.crabmse.population.Baranov;
import org.crabmse.population.Maturity;
import org.crabmse.population.Mean;
import org.crabmse.population.Numbers;
import org.crabmse.population.ProjectedYear;
import org.crabmse.population.SeasonalProjection;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;
import org.crabmse.study.Scenario;
import org.crabmse.study.TrueShifts;
import org.crabmse.study.gmacs.GmacsFuture;
import org.crabmse.study.gmacs.inputs.ContinuingSeries;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ObservedData.CatchRow;
import org.crabmse.study.gmacs.inputs.ObservedData.CatchType;
import org.crabmse.study.gmacs.inputs.ObservedData.IndexKind;
import org.crabmse.study.gmacs.inputs.ObservedData.IndexRow;
import org.crabmse.study.gmacs.inputs.ObservedData.SizeRow;
import org.crabmse.study.gmacs.inputs.ObservedData.Unit;
import org.crabmse.study.gmacs.inputs.SizeControls;
import org.crabmse.study.stock.GmacsSeries;
import org.crabmse.study.stock.Group;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/**
 * The sampling of a stock that is assessed in GMACS. Each series is predicted by GMACS's own equation for it, and drawn from
 * the distribution that its likelihood states. Weights only tune the fit, and have no part here.
 */
final class GmacsSampling {
    private static final Maturity[] STATES = Maturity.values();
    private static final Shell[] SHELLS = Shell.values();

    /** GMACS adds this to the share that is discarded, in size compositions. */
    private static final double LEAST_DISCARDED = 1e-8;

    /** One sex as a series sees it: its place in a true year, and the share at size that the series counts. */
    private record Seen(int sex, double[] shares) {}

    private final Stock stock;
    private final GmacsInputs inputs;
    private final GmacsSeries all;
    private final GmacsFuture future;
    private final Scenario.Sampling sampling;
    private final TrueShifts shifts;
    private final int yearFished;

    /** The year matters only to the shifts of selectivity. */
    GmacsSampling(Stock stock, GmacsFuture future, Scenario.Sampling sampling, TrueShifts shifts, int yearFished) {
        this.stock = stock;
        this.future = future;
        this.sampling = sampling;
        this.shifts = shifts;
        this.yearFished = yearFished;
        inputs = Objects.requireNonNull(stock.gmacs()).inputs();
        all = new GmacsSeries(stock);
    }

    SamplingPlan plan() {
        ContinuingSeries continuing = all.continuing();
        return new SamplingPlan(
                Stream.concat(
                                continuing.catches().stream().map(this::catches),
                                continuing.indices().stream().map(this::index))
                        .toList(),
                continuing.sizes().stream().map(this::sizes).toList());
    }

    /** Totals and discards count the crab that are caught, before any handling mortality. */
    private SamplingPlan.Total catches(ContinuingSeries.Catch series) {
        CatchRow row = series.template();
        SampledSeries planned = sampling.applyTo(all.of(series));
        return new SamplingPlan.Total(
                planned,
                operated(row.fleet(), true),
                caught(row, planned, row.type()),
                row.type() == CatchType.DISCARDED ? sexes -> 0 : caught(row, planned, CatchType.RETAINED),
                SamplingPlan.Total.lognormal(planned.precision()));
    }

    private ToDoubleFunction<List<ProjectedYear>> caught(CatchRow row, SampledSeries planned, CatchType type) {
        GmacsFuture.FleetGear fleet = future.fleets().get(row.fleet());
        List<Seen> seen = seen(row.fleet(), planned.crab().get(0), 0, type, 0);
        return sexes -> {
            double sum = 0;
            for (Seen each : seen) {
                SeasonalProjection year = (SeasonalProjection) sexes.get(each.sex());
                Numbers crab = year.atStart(row.season());
                double rate = year.rate(fleet.place()) * fleet.seasonShares()[each.sex()];
                for (Maturity maturity : STATES) {
                    double[] exposure = year.totalRate(row.season(), maturity);
                    Arrays.setAll(exposure, bin -> Baranov.exposure(exposure[bin]));
                    sum += rate * total(year, crab, maturity, each.shares(), exposure, row.unit());
                }
            }
            return sum;
        };
    }

    /** Whatever crab an index counts, GMACS takes them to its timing at the mature crab's rate. */
    private SamplingPlan.Total index(ContinuingSeries.Index series) {
        IndexRow row = series.template();
        SampledSeries planned = sampling.applyTo(all.of(series));
        boolean ofRetained = inputs.data().indexKinds().get(row.series()) == IndexKind.SELECTED_AND_RETAINED;
        Group crab = planned.crab().get(0);
        List<Seen> seen =
                seen(row.fleet(), crab, series.yearsAhead(), ofRetained ? CatchType.RETAINED : CatchType.TOTAL, 0);
        double catchability = all.catchability(row.series());
        ToDoubleFunction<List<ProjectedYear>> expected = sexes -> {
            double sum = 0;
            for (Seen each : seen) {
                SeasonalProjection year = (SeasonalProjection) sexes.get(each.sex());
                Numbers start = atStart(year, row.season(), series.yearsAhead());
                double[] survival = year.totalRate(row.season(), Maturity.MATURE);
                Arrays.setAll(survival, bin -> row.timing() > 0 ? Baranov.survival(row.timing() * survival[bin]) : 1);
                for (Maturity maturity : STATES) {
                    sum += crab.has(maturity) ? total(year, start, maturity, each.shares(), survival, row.unit()) : 0;
                }
            }
            return catchability * sum;
        };
        return new SamplingPlan.Total(
                planned,
                operated(row.fleet(), ofRetained),
                expected,
                expected,
                SamplingPlan.Total.lognormal(all.scatterCv(series, planned.precision())));
    }

    /** Tables that are joined make one sample. */
    private SamplingPlan.Sizes sizes(ContinuingSeries.Sizes series) {
        SampledSeries planned = sampling.applyTo(all.of(series));
        List<Table> tables = new ArrayList<>();
        Predicate<List<ProjectedYear>> observed = sexes -> true;
        for (SizeRow row : series.templates()) {
            SizeControls controls = inputs.controls().sizes().get(series.firstTable() + tables.size());
            Group crab = planned.crab().get(tables.size());
            tables.add(new Table(
                    row,
                    crab,
                    sampling.labelledShellOnly() ? crab.labelledShell() : crab.shell(),
                    series.yearsAhead(),
                    controls.ofCatch(),
                    controls.catchabilitySeries() == null ? 1 : all.catchability(controls.catchabilitySeries()),
                    seen(row.fleet(), crab, series.yearsAhead(), row.type(), LEAST_DISCARDED)));
            observed = observed.and(operated(row.fleet(), row.type() == CatchType.RETAINED));
        }
        int cells = series.cells();
        return new SamplingPlan.Sizes(
                planned, observed, sexes -> shares(tables, cells, sexes), sampler(series, planned.precision()));
    }

    private SamplingPlan.Sampler sampler(ContinuingSeries.Sizes series, double sampleSize) {
        double effective = all.effectiveSize(series, sampleSize);
        SizeControls.Likelihood likelihood = all.likelihood(series);
        if (effective > 0 && likelihood == SizeControls.Likelihood.DIRICHLET) {
            return (draws, shares) -> Mean.of(shares).sum() > 0 ? scaled(draws.dirichlet(effective, shares)) : shares;
        }
        double crab = series.lambda() * sampleSize;
        return effective > 0 && likelihood == SizeControls.Likelihood.DIRICHLET_MULTINOMIAL
                ? SamplingPlan.Sampler.dirichletMultinomial(crab, new double[] {effective / crab})
                : SamplingPlan.Sampler.multinomial(effective);
    }

    /** One table of a sample. GMACS leaves the fishing rate out of its prediction, and so the females' factor too. */
    private record Table(
            SizeRow like,
            Group crab,
            @Nullable Shell shell,
            int yearsAhead,
            boolean ofCatch,
            double catchability,
            List<Seen> seen) {
        /** Classes past its last column are pooled into that. */
        void addTo(double[] cells, int from, List<ProjectedYear> sexes) {
            int last = like.values().length - 1;
            for (Seen each : seen) {
                SeasonalProjection year = (SeasonalProjection) sexes.get(each.sex());
                Numbers start = atStart(year, like.season(), yearsAhead);
                double[] rate = year.totalRate(like.season(), Maturity.MATURE);
                for (int bin = 0; bin < rate.length; bin++) {
                    cells[from + Math.min(bin, last)] += catchability
                            * counted(start, bin)
                            * each.shares()[bin]
                            * (ofCatch ? Baranov.exposure(rate[bin]) : 1);
                }
            }
        }

        private double counted(Numbers numbers, int bin) {
            double sum = 0;
            for (Maturity maturity : STATES) {
                for (Shell state : SHELLS) {
                    sum += crab.has(maturity) && (shell == null || shell == state)
                            ? numbers.of(maturity, state)[bin]
                            : 0;
                }
            }
            return sum;
        }
    }

    private static double[] shares(List<Table> tables, int cells, List<ProjectedYear> sexes) {
        double[] shares = new double[cells];
        int from = 0;
        for (Table table : tables) {
            table.addTo(shares, from, sexes);
            from += table.like().values().length;
        }
        return scaled(shares);
    }

    private static double[] scaled(double[] cells) {
        double sum = Mean.of(cells).sum();
        Arrays.setAll(cells, cell -> sum > 0 ? cells[cell] / sum : 0);
        return cells;
    }

    private List<Seen> seen(int fleet, Group crab, int yearsAhead, CatchType type, double leastDiscarded) {
        GmacsFuture.FleetGear gear = future.fleets().get(fleet);
        List<Seen> seen = new ArrayList<>();
        for (Sex sex : stock.sexes()) {
            double[] shares = shifts.moved(
                    gear.selectivity().get(sex.ordinal()), all.source(fleet), sex.ordinal(), yearFished + yearsAhead);
            double[] retention = gear.retention().get(sex.ordinal());
            Arrays.setAll(
                    shares,
                    bin -> shares[bin]
                            * switch (type) {
                                case TOTAL -> 1;
                                case RETAINED -> retention[bin];
                                case DISCARDED -> 1 - retention[bin] + leastDiscarded;
                            });
            if (crab.has(sex)) {
                seen.add(new Seen(sex.ordinal(), shares));
            }
        }
        return seen;
    }

    /** A survey of retained crab describes the directed fishery, and stops when that does. */
    private Predicate<List<ProjectedYear>> operated(int fleet, boolean ofRetained) {
        if (all.isSurvey(fleet)) {
            return sexes -> !ofRetained || ProjectedYear.fished(sexes, Stock.DIRECTED);
        }
        int place = future.fleets().get(fleet).place();
        return sexes -> place >= 0 && ProjectedYear.fished(sexes, place);
    }

    private static Numbers atStart(SeasonalProjection year, int season, int yearsAhead) {
        return yearsAhead == 1 ? year.next() : year.atStart(season);
    }

    private static double total(
            ProjectedYear year, Numbers crab, Maturity maturity, double[] shares, double[] alive, Unit unit) {
        double[] kg = year.weights().kg(maturity);
        double sum = 0;
        for (int bin = 0; bin < kg.length; bin++) {
            sum += crab.at(maturity, bin) * shares[bin] * alive[bin] * (unit == Unit.BIOMASS ? kg[bin] : 1);
        }
        return sum;
    }
}
