package org.crabmse.study.stock;

import org.crabmse.population.Sex;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** The chance that an immature crab matures in a molt, at its size after the molt. */
public record MaturityPeriod(
        @Setting(value = "The years that this period covers", otherwise = "all")
        Years years,

        @Setting("The sex that this period covers. The default is both") @Nullable
        Sex sex,

        @Setting(
                "The parameter that holds the logit of the probability of maturing, for each size bin from `first_bin` on. The probability is 1 in the bins after its last value")
        @Nullable
        String logits,

        @Setting("In place of `logits`, the name of a curve for the probability of maturing") @Nullable
        String chance,

        @Setting(value = "The size bin of the first logit. No crab matures in a smaller bin. The default is 1", min = 1)
        @Nullable
        Integer firstBin)
        implements Period {
    public MaturityPeriod {
        InvalidSetting.require(
                (logits == null) != (chance == null),
                "",
                "exactly one of logits and chance is needed",
                "Give one of them");
        InvalidSetting.require(
                logits != null || firstBin == null, "first_bin", "there are no logits", "Remove it, or give logits");
    }

    public MaturityPeriod(Years years, @Nullable Sex sex, @Nullable String logits, @Nullable String chance) {
        this(years, sex, logits, chance, null);
    }

    public MaturityPeriod(Years years, @Nullable Sex sex, String logits) {
        this(years, sex, logits, null);
    }

    /** How many bins lie below the first logit. */
    public int binsBelow() {
        return firstBin == null ? 0 : firstBin - 1;
    }
}
