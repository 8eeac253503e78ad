package org.crabmse.study.stock;

import org.crabmse.population.SizeBins;
import org.crabmse.population.Spawning;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InvalidSetting;
import org.jspecify.annotations.Nullable;

/** The currency of management: the crab whose biomass the federal control rule keeps. */
public final class Currency {
    private Currency() {}

    /** The stock's own measure if no size is given, or if that size counts just the same males. */
    public static Spawning of(Stock stock, @Nullable Double fromMm) {
        Spawning own = stock.referencePoints().spawning();
        if (fromMm == null) {
            return own;
        }
        int bin = firstBin(stock, fromMm, "currency_from_mm");
        boolean countsAll =
                own.isMmb() && (stock.recorded() == null || stock.recorded().functionalMaturity() == null);
        return bin == 0 && countsAll ? own : own.malesFrom(bin);
    }

    /** The size of the last of the stock's settings and these layers that gives one; null if the stock's own measure holds. */
    public static @Nullable Double fromMm(Stock stock, @Nullable Federal... layers) {
        Federal own = stock.referencePoints().federal();
        Double mm = own == null ? null : own.currencyFromMm();
        for (Federal layer : layers) {
            mm = layer == null || layer.currencyFromMm() == null ? mm : layer.currencyFromMm();
        }
        return of(stock, mm).firstBin() == null ? null : mm;
    }

    /** Throws {@link InvalidSetting} at this key if no crab is so large. */
    public static int firstBin(Stock stock, double fromMm, String key) {
        SizeBins bins = stock.bins();
        int bin = bins.firstFrom(fromMm);
        InvalidSetting.require(
                bin < bins.count(),
                key,
                "no size bin of stock '" + stock.name() + "' has a midpoint of " + Decimals.plain(fromMm)
                        + " mm or more",
                "Give a size in mm, up to " + Decimals.plain(bins.midpointMm(bins.count() - 1)));
        return bin;
    }
}
