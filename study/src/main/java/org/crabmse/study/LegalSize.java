package org.crabmse.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.crabmse.population.Gear;
import org.crabmse.population.SizeBins;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.stock.RecordedPast;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockModel;
import org.jspecify.annotations.Nullable;

/**
 * The size from which males count as legal, and what says so.
 *
 * @param givenBy the study or the stock; absent if the size is the retention curve's
 * @param retentionMm the lower edge of the first bin in which retention reaches half its highest value
 */
public record LegalSize(double mm, @Nullable String givenBy, double retentionMm, List<String> warnings) {
    public static LegalSize of(Management management, StockModel model) {
        Stock stock = model.stock();
        SizeBins bins = stock.bins();
        int retained = retentionBin(model);
        double retentionMm = stock.sizeEdgesMm()[retained];
        // Whoever gives the size in a study has settled the question.
        if (management.legalSizeMm() != null) {
            return new LegalSize(management.legalSizeMm(), "the study", retentionMm, List.of());
        }
        String cure =
                " Rules that count legal males depend on it: give the size that you mean as the study's management.legal_size_mm.";
        Double ofStock = stock.referencePoints().legalSizeMm();
        double used = Objects.requireNonNullElse(ofStock, retentionMm);
        RecordedPast.Source source =
                stock.recorded() == null ? null : stock.recorded().source();
        Double marked = source == null ? null : source.legalSizeMm();
        List<String> warnings = new ArrayList<>();
        // A gradual curve can reach its half a bin away from the law's size.
        if (Math.abs(bins.firstFrom(used) - retained) > 1) {
            warnings.add("the stock's legal size of " + mm(used) + " is used, but its directed fleet keeps males from "
                    + mm(retentionMm) + "." + cure);
        } else if (marked != null && bins.firstFrom(marked) != bins.firstFrom(used)) {
            warnings.add("the .ctl file marks males as legal from " + mm(marked)
                    + (ofStock == null ? ", but by the directed fleet's retention the" : ", but the stock's")
                    + " legal size is " + mm(used) + ", which is used." + cure);
        }
        return new LegalSize(used, ofStock == null ? null : "the stock", retentionMm, List.copyOf(warnings));
    }

    /** In the directed fleet's last open year. */
    static int retentionBin(StockModel model) {
        return Gear.halfRetained(retention(model));
    }

    static double[] retention(StockModel model) {
        Stock stock = model.stock();
        return model.gear(0, Stock.DIRECTED, stock.fleets().get(Stock.DIRECTED).lastOpenYear(stock.lastYear()))
                .retention();
    }

    /** In a reader's words. */
    public String describe() {
        if (givenBy == null) {
            return mm(mm) + ", where retention reaches half its highest value";
        }
        return mm(mm) + ", as " + givenBy + " gives it"
                + (mm == retentionMm ? "" : "; retention reaches half its highest value at " + mm(retentionMm));
    }

    private static String mm(double size) {
        return Decimals.plain(Math.rint(10 * size) / 10) + " mm";
    }
}
