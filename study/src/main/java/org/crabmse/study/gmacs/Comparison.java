package org.crabmse.study.gmacs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crabmse.population.ControlRule;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.RecordedPast;
import org.crabmse.study.stock.Standing;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/**
 * A reference point as we compute it, beside the figure that an imported assessment gave.
 *
 * @param tolerance the relative gap that our one fishing pulse and averaged gears can explain
 */
public record Comparison(String quantity, double ours, double theirs, String unit, double tolerance) {
    /** One for each figure that the source has, in the order BMSY, FMSY, status, OFL. */
    public static List<Comparison> allOf(Stock stock, RecordedPast.Source source) {
        History history = new History(stock);
        Convention convention = new Convention(history);
        Standing standing = Standing.of(history, convention);
        ControlRule rule = standing.rule();
        ControlRule.Limit limit = standing.limit();
        String rate = convention.tier() == 3 ? "F" + Decimals.plain(convention.percent()) : "FMSY";
        return Stream.of(
                        of("BMSY", limit.bMsyKt(), source.bmsyKt(), " kt", 0.001),
                        // So high a rate has little more effect on biomass, and is the less well determined.
                        of(rate, rule.fMsy(), source.fmsy(), "", rule.fMsy() > 5 ? 0.03 : 0.01),
                        of("MMB/BMSY", standing.status(), source.status(), "", 0.01),
                        of("OFL", limit.oflKt(), source.oflKt(), " kt", 0.02))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Relative to the assessment's own figure. */
    public double gap() {
        return ours == theirs ? 0 : Math.abs(ours - theirs) / theirs;
    }

    public boolean wide() {
        return !(gap() <= tolerance);
    }

    @Override
    public String toString() {
        return quantity + " " + rounded(ours) + unit + " (" + rounded(theirs) + ")";
    }

    private static String rounded(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(4)).toPlainString()
                : "undefined";
    }

    private static @Nullable Comparison of(
            String quantity, double ours, @Nullable Double theirs, String unit, double tolerance) {
        return theirs == null ? null : new Comparison(quantity, ours, theirs, unit, tolerance);
    }
}
