package org.crabmse.hcr;

import java.util.ArrayList;
import java.util.List;
import org.crabmse.events.Decision;
import org.crabmse.events.Estimates;
import org.crabmse.events.StockDetail;
import org.jspecify.annotations.Nullable;

/**
 * A TAC with the steps that led to it.
 *
 * @param memory handed back to the rule next year
 */
public record Ruling(
        double tacKt,
        String branch,
        @Nullable String cap,
        List<Decision.Reason> reasons,
        @Nullable String memory) {
    public Ruling(double tacKt, String branch, @Nullable String cap, List<Decision.Reason> reasons) {
        this(tacKt, branch, cap, reasons, null);
    }

    /** Closed because a quantity, named with its unit, is too low. */
    public static Ruling closedBelow(String what, String unit, double value, double threshold) {
        return new Ruling(0, "closed: " + what + " is below the threshold", null, List.of())
                .because(what + ", " + unit, value)
                .because("threshold, " + unit, threshold);
    }

    /** A number of crab, at the mean weight of those retained. */
    public static Ruling crab(String branch, double millions, StockDetail stock) {
        return new Ruling(millions * stock.retainedKg(), branch, null, List.of())
                .because("crab to be retained, millions", millions)
                .because("their mean weight, kg", stock.retainedKg());
    }

    public Ruling remembering(String text) {
        return new Ruling(tacKt, branch, cap, reasons, text);
    }

    public static Ruling closed(String why, double ratio, double threshold) {
        return new Ruling(0, "closed: " + why + " is below the threshold", null, List.of())
                .because(why + " over its average", ratio)
                .because("threshold", threshold);
    }

    /** A share of some biomass. */
    public static Ruling harvest(String branch, double rate, String of, double biomassKt) {
        return new Ruling(rate * biomassKt, branch, null, List.of())
                .because("rate", rate)
                .because(of + ", kt", biomassKt);
    }

    public Ruling because(String text, double value) {
        List<Decision.Reason> more = new ArrayList<>(reasons);
        more.add(new Decision.Reason(text, value));
        return new Ruling(tacKt, branch, cap, more, memory);
    }

    /** Leaves the TAC alone if there is no cap, or it does not bind. */
    public Ruling cappedAt(@Nullable Double share, Estimates stock) {
        return cappedAt(share, "exploitable legal males", stock.exploitableLegalKt());
    }

    /** The same for a share of any biomass. */
    public Ruling cappedAt(@Nullable Double share, String of, double biomassKt) {
        if (share == null || tacKt <= share * biomassKt) {
            return this;
        }
        return new Ruling(share * biomassKt, branch, of, reasons, memory)
                .because("TAC before the cap, kt", tacKt)
                .because("cap's share", share)
                .because(of + ", kt", biomassKt);
    }

    /** The same for a share of some number of crab. */
    public Ruling cappedAtCrab(@Nullable Double share, String of, double millions, StockDetail stock) {
        return cappedAt(share, of + " at the weight of retained crab", millions * stock.retainedKg());
    }
}
