package org.crabmse.hcr;

import java.util.ArrayList;
import java.util.List;
import org.crabmse.events.Decision;
import org.crabmse.events.Estimates;
import org.jspecify.annotations.Nullable;

/** A TAC with the steps that led to it. */
public record Ruling(double tacKt, String branch, @Nullable String cap, List<Decision.Reason> reasons) {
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
        return new Ruling(tacKt, branch, cap, more);
    }

    /** Leaves the TAC alone if there is no cap, or it does not bind. */
    public Ruling cappedAt(@Nullable Double share, Estimates stock) {
        if (share == null || tacKt <= share * stock.exploitableLegalKt()) {
            return this;
        }
        return new Ruling(share * stock.exploitableLegalKt(), branch, "exploitable legal males", reasons)
                .because("TAC before the cap, kt", tacKt)
                .because("cap's share", share)
                .because("exploitable legal males, kt", stock.exploitableLegalKt());
    }
}
