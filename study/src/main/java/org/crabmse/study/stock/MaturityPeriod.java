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

        @Setting("Parameter: the logit of that chance in each bin from the first. The chance is 1 in bins beyond it")
        @Nullable
        String logits,

        @Setting("Instead of `logits`, a curve: the chance itself") @Nullable
        String chance)
        implements Period {
    public MaturityPeriod {
        InvalidSetting.require(
                (logits == null) != (chance == null),
                "",
                "exactly one of logits and chance is needed",
                "Give one of them");
    }

    public MaturityPeriod(Years years, @Nullable Sex sex, String logits) {
        this(years, sex, logits, null);
    }
}
