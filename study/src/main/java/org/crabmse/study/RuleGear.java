package org.crabmse.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.crabmse.population.Gear;
import org.crabmse.population.GearChange;
import org.crabmse.population.Numbers;
import org.crabmse.population.ProjectedYear;
import org.crabmse.population.SizeBins;
import org.crabmse.population.SizeShift;
import org.crabmse.population.StockYear;
import org.crabmse.study.gmacs.GmacsFuture;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.Fleet;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockModel;

/** What a rule's {@link Levers} do to one stock's fleets. */
public final class RuleGear {
    private static final int MOST_ROUNDS = 100;
    private static final double ACCURACY = 1e-12;

    /** By sex. */
    private final List<SizeShift> sizes;

    /** This and the limits are in the order of the stock's fleets. */
    private final List<GearChange> changes = new ArrayList<>();

    private final double[] limitsKt;
    private final boolean limited;

    /** Throws {@link InvalidSetting} if they do not suit the stock. */
    public RuleGear(History history, Levers levers) {
        Stock stock = history.stock();
        sizes = SizeShift.ofSexes(stock.bins(), history.seasons(stock.lastYear()));
        List<String> names = stock.fleets().stream().map(Fleet::name).toList();
        changes.addAll(Collections.nCopies(names.size(), GearChange.NONE));
        changes.set(
                Stock.DIRECTED,
                new GearChange(
                        1,
                        Objects.requireNonNullElse(levers.selectivityShiftMm(), 0.0),
                        levers.legalSizeMm() == null ? 0 : retentionShiftMm(history.model(), levers.legalSizeMm()),
                        levers.handlingMortality()));
        limitsKt = new double[names.size()];
        Arrays.fill(limitsKt, Double.POSITIVE_INFINITY);
        levers.fleets().forEach((name, asked) -> {
            String path = "levers.bycatch." + name;
            InvalidSetting.requireOneOf(name, names, path, "fleet");
            int fleet = names.indexOf(name);
            InvalidSetting.require(
                    fleet != Stock.DIRECTED,
                    path,
                    "this is the directed fleet, whose catch the TAC sets",
                    "Name a bycatch fleet");
            changes.set(
                    fleet,
                    new GearChange(
                            Objects.requireNonNullElse(asked.multiplier(), 1.0), 0, 0, asked.handlingMortality()));
            limitsKt[fleet] = Objects.requireNonNullElse(asked.limitKt(), Double.POSITIVE_INFINITY);
        });
        limited = Arrays.stream(limitsKt).anyMatch(Double::isFinite);
    }

    /** Where the directed fleet's last retention curve, straight between midpoints, reaches half its height. NaN if the smallest crab are kept. */
    public static double halfRetainedMm(StockModel model) {
        double[] kept = LegalSize.retention(model);
        int bin = Gear.halfRetained(kept);
        if (bin == 0) {
            return Double.NaN;
        }
        SizeBins bins = model.stock().bins();
        double half = Arrays.stream(kept).max().orElseThrow() / 2;
        return bins.midpointMm(bin)
                - (bins.midpointMm(bin) - bins.midpointMm(bin - 1)) * (kept[bin] - half) / (kept[bin] - kept[bin - 1]);
    }

    /** Without the limits, which depend on the crab. */
    public StockYear applied(StockYear year) {
        return GearChange.applied(year, changes, sizes);
    }

    /** The curves by which GMACS's fleets are sampled. The years stay as they are. */
    public GmacsFuture sampled(GmacsFuture future) {
        GearChange directed = changes.get(Stock.DIRECTED);
        return new GmacsFuture(
                future.fished(),
                future.fleets().stream()
                        .map(fleet -> fleet.place() != Stock.DIRECTED
                                ? fleet
                                : new GmacsFuture.FleetGear(
                                        fleet.name(),
                                        fleet.everFished(),
                                        fleet.place(),
                                        fleet.seasonShares(),
                                        moved(fleet.selectivity(), directed.selectivityMm()),
                                        moved(fleet.retention(), directed.retentionMm())))
                        .toList(),
                future.references());
    }

    /**
     * The year with each bycatch fleet's rate cut as far as its limit needs. The fleets compete for the crab, so the cuts and
     * the directed rate are found in turn. A fleet's deaths are nearly in proportion to its rate, so few rounds are needed.
     */
    public StockYear withinLimits(StockYear year, List<Numbers> july, ToDoubleFunction<StockYear> directedRate) {
        if (!limited) {
            return year;
        }
        double[] factors = new double[limitsKt.length];
        Arrays.fill(factors, 1);
        StockYear cut = year;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<ProjectedYear> sexes = cut.project(july, directedRate.applyAsDouble(cut), 0);
            boolean settled = true;
            for (int fleet = 0; fleet < factors.length; fleet++) {
                double deathsKt = 0;
                for (ProjectedYear sex : sexes) {
                    deathsKt += sex.deathsKt(fleet);
                }
                double factor =
                        deathsKt > 0 ? Math.min(1, factors[fleet] * limitsKt[fleet] / deathsKt) : factors[fleet];
                settled &= Math.abs(factor - factors[fleet]) <= ACCURACY * factors[fleet];
                factors[fleet] = factor;
            }
            if (settled) {
                break;
            }
            cut = GearChange.applied(
                    year,
                    Arrays.stream(factors)
                            .mapToObj(factor -> new GearChange(factor, 0, 0, null))
                            .toList(),
                    sizes);
        }
        return cut;
    }

    private List<double[]> moved(List<double[]> bySex, double mm) {
        return IntStream.range(0, bySex.size())
                .mapToObj(sex -> sizes.get(sex).moved(bySex.get(sex), mm))
                .toList();
    }

    private double retentionShiftMm(StockModel model, double legalSizeMm) {
        SizeBins bins = model.stock().bins();
        double largestMm = bins.midpointMm(sizes.get(0).lastBin());
        InvalidSetting.require(
                legalSizeMm >= bins.edgesMm()[0] && legalSizeMm <= largestMm,
                "levers.legal_size_mm",
                "this is outside the sizes of the stock's males",
                "Give a size from " + Decimals.plain(bins.edgesMm()[0]) + " to " + Decimals.plain(largestMm) + " mm");
        double nowMm = halfRetainedMm(model);
        InvalidSetting.require(
                !Double.isNaN(nowMm),
                "levers.legal_size_mm",
                "the directed fleet keeps crab from the stock's smallest bin on, so its retention curve cannot be moved to a legal size",
                "Remove the key");
        return legalSizeMm - nowMm;
    }
}
