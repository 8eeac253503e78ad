package org.crabmse.study.stock;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.population.ControlRule;
import org.crabmse.population.StockRecruit;
import org.crabmse.population.YieldCurve;
import org.crabmse.study.Json;
import org.crabmse.study.input.Binder;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/**
 * Settings of the federal control rule. A stock gives them, a study's management may replace some, and a rule may
 * replace some again, so each is absent unless it was given. {@link Convention} holds the defaults.
 */
public record Federal(
        @Setting(
                value =
                        "1: the mean of FMSY's distribution. 2: FMSY. 3 (the default): Fx%. 4: gamma x M. 5: average catch",
                min = 1,
                max = 5)
        @Nullable
        Integer tier,

        @Setting(
                "`current` (the default) is today's federal system. `review` is the tier system review's proposal: its own Fx%, overfished below beta, no OFL there even for bycatch, and no ABC buffer")
        @Nullable
        TierSystem system,

        @Setting(value = "The x of Fx%; by default 35", min = 1, max = 99) @Nullable
        Double percent,

        @Setting(value = "The default x under the review's system; by default 50", min = 1, max = 99) @Nullable
        Double reviewPercent,

        @Setting(value = "Tier 4: FMSY over the natural mortality of mature males; by default 1", min = 0, max = 100)
        @Nullable
        Double gamma,

        @Setting(value = "The status at which the slope would reach 0; by default 0.1", min = 0, max = 0.99) @Nullable
        Double alpha,

        @Setting(value = "The status below which the directed fishery closes; by default 0.25", min = 0, max = 1)
        @Nullable
        Double beta,

        @Setting(value = "The minimum stock size threshold over BMSY; by default 0.5", min = 0, max = 1) @Nullable
        Double msstShare,

        @Setting(value = "The ABC over the OFL; by default the stock's `abc_share`", min = 0, max = 1) @Nullable
        Double abcShare,

        @Setting("Tiers 1 and 2: the stock-recruit curve; by default `beverton_holt`")
        StockRecruit.@Nullable Curve curve,

        @Setting(
                value =
                        "Tiers 1 and 2: its steepness, or several that are equally likely. By default it is fitted to the history",
                min = 0.201,
                max = 10)
        double @Nullable [] steepness,

        @Setting(value = "Years from mating to the 1 July on which the recruits enter; by default 5", min = 1, max = 50)
        @Nullable
        Integer lagYears,

        @Setting("The catch that FMSY maximises; by default `retained`")
        YieldCurve.@Nullable Yield yield,

        @Setting(value = "Replaces mean recruitment in BMSY", min = 1e-9) @Nullable
        Double recruitsMillions,

        @Setting(
                "Tier 4: the years whose mean spawning biomass is BMSY. Tier 5: those whose mean fishing deaths are the OFL. By default the years of mean recruitment")
        @Nullable
        Years years,

        @Setting(value = "Tier 5: the OFL, in place of that mean", min = 0) @Nullable
        Double oflKt,

        @Setting("Take mean recruitment only from the last regime shift on") @Nullable
        Regimes regimes,

        @Setting(
                "On a stock with seasons: `gmacs` (the default) is the OFL as GMACS works it out, and `mass_balance` is the deaths that FOFL causes")
        ControlRule.@Nullable OflEquation oflEquation,

        @Setting(
                value =
                        "BMSY, FMSY, status and the OFL count only mature males in bins with a midpoint of at least this: [the currency](tasks/currency.md). By default the stock's own measure",
                min = 0)
        @Nullable
        Double currencyFromMm,

        @Setting(
                value =
                        "In place of `abc_share`: the chance that the ABC is above the true OFL. See [P*](tasks/advice.md#a-p-abc)",
                min = 0.001,
                max = 0.5)
        @Nullable
        Double pStar,

        @Setting(
                value =
                        "For `p_star`: the SD of the log of the OFL. A study that gives none takes its assessment's own",
                min = 0,
                max = 3)
        @Nullable
        Double oflSigma) {
    public Federal {
        InvalidSetting.require(
                pStar == null || abcShare == null,
                "p_star",
                "p_star and abc_share both set the ABC",
                "Give one of the two");
    }

    public Federal(
            @Nullable Integer tier,
            @Nullable TierSystem system,
            @Nullable Double percent,
            @Nullable Double reviewPercent,
            @Nullable Double gamma,
            @Nullable Double alpha,
            @Nullable Double beta,
            @Nullable Double msstShare,
            @Nullable Double abcShare,
            StockRecruit.@Nullable Curve curve,
            double @Nullable [] steepness,
            @Nullable Integer lagYears,
            YieldCurve.@Nullable Yield yield,
            @Nullable Double recruitsMillions,
            @Nullable Years years,
            @Nullable Double oflKt,
            @Nullable Regimes regimes,
            ControlRule.@Nullable OflEquation oflEquation) {
        this(
                tier,
                system,
                percent,
                reviewPercent,
                gamma,
                alpha,
                beta,
                msstShare,
                abcShare,
                curve,
                steepness,
                lagYears,
                yield,
                recruitsMillions,
                years,
                oflKt,
                regimes,
                oflEquation,
                null,
                null,
                null);
    }

    public Federal(
            @Nullable Integer tier,
            @Nullable TierSystem system,
            @Nullable Double percent,
            @Nullable Double reviewPercent,
            @Nullable Double gamma,
            @Nullable Double alpha,
            @Nullable Double beta,
            @Nullable Double msstShare,
            @Nullable Double abcShare,
            StockRecruit.@Nullable Curve curve,
            double @Nullable [] steepness,
            @Nullable Integer lagYears,
            YieldCurve.@Nullable Yield yield,
            @Nullable Double recruitsMillions,
            @Nullable Years years,
            @Nullable Double oflKt,
            @Nullable Regimes regimes) {
        this(
                tier,
                system,
                percent,
                reviewPercent,
                gamma,
                alpha,
                beta,
                msstShare,
                abcShare,
                curve,
                steepness,
                lagYears,
                yield,
                recruitsMillions,
                years,
                oflKt,
                regimes,
                null);
    }

    public static final Federal UNSET = Binder.bind(Map.of(), Federal.class);

    /** Whose definitions apply. */
    public enum TierSystem {
        CURRENT,
        REVIEW
    }

    /** How {@link org.crabmse.population.Stars} looks for shifts in log recruitment. */
    public record Regimes(
            @Setting(value = "The cut-off length of a regime", otherwise = "10", min = 2, max = 100)
            int lengthYears,

            @Setting(value = "The significance level", otherwise = "0.1", min = 1e-6, max = 0.99)
            double level,

            @Setting(value = "Count a shift before a whole cut-off length has confirmed it", otherwise = "false")
            boolean provisional) {}

    /** With nothing else set. */
    public static Federal of(ControlRule.OflEquation equation) {
        return Binder.bind(Map.of("ofl_equation", Names.of(equation)), Federal.class);
    }

    /** The ABC over the OFL, if these settings give it. Under P* the true OFL is lognormal, with the estimate as its median. */
    public @Nullable Double givenAbcShare() {
        if (pStar == null) {
            return abcShare;
        }
        if (oflSigma == null) {
            throw new InvalidSetting("p_star", "the uncertainty of the OFL is not given", "Give ofl_sigma beside it");
        }
        return FastMath.exp(oflSigma * Math.sqrt(2) * Erf.erfInv(2 * pStar - 1));
    }

    /** These settings, except where the others give one. */
    public Federal but(@Nullable Federal others) {
        if (others == null) {
            return this;
        }
        ObjectNode merged = Json.MAPPER.valueToTree(this);
        if (others.pStar != null || others.abcShare != null) {
            merged.remove(List.of("p_star", "abc_share"));
        }
        merged.setAll(Json.MAPPER.<ObjectNode>valueToTree(others));
        return Json.MAPPER.convertValue(merged, Federal.class);
    }
}
