package org.crabmse.study.gmacs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.crabmse.population.ControlRule;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.Federal;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.RecordedPast;
import org.crabmse.study.stock.Standing;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/**
 * A reference point as we compute it, beside the figure that an imported assessment gave.
 *
 * @param tolerance the relative gap above which users are warned
 */
public record Comparison(String quantity, double ours, double theirs, String unit, double tolerance) {
    private static final double TOLERANCE = 0.005;

    /** One for each figure that the source has, in the order BMSY, FMSY, status, OFL. */
    public static List<Comparison> allOf(Stock stock, RecordedPast.Source source) {
        History history = new History(stock);
        // The source's OFL is by its own equation, whichever the stock has chosen.
        Convention convention =
                new Convention(history, stock.seasons() == null ? null : Federal.of(ControlRule.OflEquation.GMACS));
        Standing standing = Standing.of(history, convention);
        ControlRule rule = standing.rule();
        ControlRule.Limit limit = standing.limit();
        String rate = convention.tier() == 3 ? "F" + Decimals.plain(convention.percent()) : "FMSY";
        return Stream.of(
                        of("BMSY", limit.bMsyKt(), source.bmsyKt(), " kt"),
                        of(rate, rule.fMsy(), source.fmsy(), ""),
                        of("MMB/BMSY", standing.status(), source.status(), ""),
                        of("OFL", limit.oflKt(), source.oflKt(), " kt"))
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

    /** What to tell a user if the gap is wide. */
    public String warning() {
        return String.format(
                Locale.ROOT,
                "the recomputed %s differs from the assessment's own by %.1f%%: %s against %s. Results use the first. Unless the stock or its"
                        + " conventions were edited, the import does not reproduce the assessment; see docs/reference/gmacs.md.",
                quantity,
                100 * gap(),
                rounded(ours) + unit,
                rounded(theirs) + unit);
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

    private static @Nullable Comparison of(String quantity, double ours, @Nullable Double theirs, String unit) {
        return theirs == null ? null : new Comparison(quantity, ours, theirs, unit, TOLERANCE);
    }
}
