package org.crabmse.study.truth;

import java.util.Map;
import org.crabmse.study.input.Binder;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** The errors of the shortcut estimator. Siddeek et al. (2020), equations 11 and 12. */
public record Shortcut(
        @Setting(
                value = "Error in the stock's size, the same at every size",
                otherwise = "{sigma: 0.2, autocorrelation: 0.7}")
        Noise biomass,

        @Setting("An error of its own for the number of mature males; by default it shares that of biomass") @Nullable
        Noise abundance,

        @Setting(value = "Error in BMSY and the long-term averages", otherwise = "{}")
        Noise reference,

        @Setting(
                value =
                        "Whether the errors enter `all` estimates, or only the `status` that sets a rate, which then applies to the true stock",
                otherwise = "all")
        Scope enters,

        @Setting(
                "If `true`, managers know the scenario's natural mortality, as `perfect` ones do. By default they keep the stock's own")
        @Nullable
        Boolean knowsMortality,

        @Setting("An error of their own for females; by default they share that of biomass") @Nullable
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
