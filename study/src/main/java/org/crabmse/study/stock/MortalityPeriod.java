package org.crabmse.study.stock;

import java.util.List;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** Natural mortality, the same at every size. */
public record MortalityPeriod(
        @Setting(value = "Years covered", otherwise = "all") Years years,
        @Setting("By default both") @Nullable Sex sex,
        @Setting("By default both") @Nullable Maturity maturity,
        @Setting("Parameters that multiply to M") List<String> perYear)
        implements Period {}
