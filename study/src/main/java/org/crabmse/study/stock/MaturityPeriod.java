package org.crabmse.study.stock;

import org.crabmse.population.Sex;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** The chance that an immature crab matures in a molt, at its size after the molt. */
public record MaturityPeriod(
        @Setting(value = "Years covered", otherwise = "all") Years years,
        @Setting("By default both") @Nullable Sex sex,

        @Setting("Parameter: the logit of that chance in each bin from `first_bin`. The chance is 1 in bins beyond it")
        @Nullable
        String logits,

        @Setting("Instead of `logits`, a curve: the chance itself") @Nullable
        String chance,

        @Setting(value = "The bin of the first logit, by default 1. The chance is 0 below it", min = 1) @Nullable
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
