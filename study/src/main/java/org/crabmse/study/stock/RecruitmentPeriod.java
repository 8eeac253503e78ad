package org.crabmse.study.stock;

import java.util.List;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;

/** The recruits of year y, both sexes together, enter on 1 July y+1. */
public record RecruitmentPeriod(
        @Setting(value = "Years covered", otherwise = "all") Years years,

        @Setting("Parameters that add up to the log of millions of recruits: a mean and its deviations")
        List<String> logMillions,

        @Setting(value = "Parameter: the share of recruits that is male. Unused with one sex", otherwise = "0.5")
        String maleShare,

        @Setting("Parameter: mean size of recruits above the lowest size edge")
        String sizeMeanMm,

        @Setting("Parameter: scale of their gamma size distribution")
        String sizeScaleMm)
        implements Period {}
