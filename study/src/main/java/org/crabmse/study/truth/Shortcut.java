package org.crabmse.study.truth;

import java.util.Map;
import org.crabmse.study.input.Binder;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** The errors of the shortcut estimator. Siddeek et al. (2020), equations 11 and 12. */
public record Shortcut(
        @Setting(
                value = "The error in managers' estimate of the stock. It multiplies the crab of every size alike",
                otherwise = "{sigma: 0.2, autocorrelation: 0.7}")
        Noise biomass,

        @Setting("A separate error for the number of mature males. By default that number has the error of `biomass`")
        @Nullable
        Noise abundance,

        @Setting(value = "The error in managers' estimates of BMSY and the long-term averages", otherwise = "{}")
        Noise reference,

        @Setting(
                value =
                        "With `all`, every estimate has the errors. With `status`, they affect only the status that sets the harvest rate, and that rate is applied to the true stock, as in Siddeek et al. (2020)",
                otherwise = "all")
        Scope enters,

        @Setting(
                "If `true`, managers know the scenario's natural mortality. By default they assume the stock's usual value")
        @Nullable
        Boolean knowsMortality,

        @Setting("A separate error for females. By default females have the error of `biomass`") @Nullable
        FemaleError females) {
    public static final Shortcut ASSUMED = Binder.bind(Map.of(), Shortcut.class);

    public Shortcut(Noise biomass, @Nullable Noise abundance, Noise reference, Scope enters) {
        this(biomass, abundance, reference, enters, null);
    }

    public Shortcut(
            Noise biomass, @Nullable Noise abundance, Noise reference, Scope enters, @Nullable Boolean knowsMortality) {
        this(biomass, abundance, reference, enters, knowsMortality, null);
    }

    /** What the errors reach. */
    public enum Scope {
        ALL,
        STATUS
    }
}
