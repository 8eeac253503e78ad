package org.crabmse.study.truth;

import org.crabmse.study.input.Setting;

/** A run of years with its own level of recruitment. */
public record Regime(
        @Setting(value = "How many years the regime lasts", min = 1, max = 1000)
        int years,

        @Setting(value = "Multiplies recruitment during the regime", min = 1e-6, max = 1000)
        double factor) {}
