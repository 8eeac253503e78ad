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
                        "What stands for FMSY. Tier 1 takes the mean of its distribution, Tier 2 its best estimate, Tier 3 (the default) Fx%, and Tier 4 gamma times M. Tier 5 sets the OFL from the average catch. See [the tiers](tasks/tiers.md)",
                min = 1,
                max = 5)
        @Nullable
        Integer tier,

        @Setting(
                "`current` (the default) is today's federal system. `review` is the one proposed in the crab tier system review: it has its own Fx%, the stock is overfished below `beta`, the OFL is then 0 even for bycatch, and the ABC equals the OFL")
        @Nullable
        TierSystem system,

        @Setting(
                value =
                        "The x of Fx%, the rate that leaves x% of the unfished spawning biomass per recruit. The default is 35",
                min = 1,
                max = 99)
        @Nullable
        Double percent,

        @Setting(value = "With `system: review`, the default for `percent`. Its own default is 50", min = 1, max = 99)
        @Nullable
        Double reviewPercent,

        @Setting(
                value = "In Tier 4, FMSY is this times the natural mortality of mature males. The default is 1",
                min = 0,
                max = 100)
        @Nullable
        Double gamma,

        @Setting(
                value =
                        "The control rule's alpha: the B/BMSY at which its sloping line would reach a rate of 0. The default is 0.1",
                min = 0,
                max = 0.99)
        @Nullable
        Double alpha,

        @Setting(
                value =
                        "The control rule's beta: the B/BMSY below which the directed fishery closes. The default is 0.25",
                min = 0,
                max = 1)
        @Nullable
        Double beta,

        @Setting(
                value = "The minimum stock size threshold (MSST) as a share of BMSY. The default is 0.5",
                min = 0,
                max = 1)
        @Nullable
        Double msstShare,

        @Setting(
                value = "The ABC as a share of the OFL. The default is the stock's `reference_points.abc_share`",
                min = 0,
                max = 1)
        @Nullable
        Double abcShare,

        @Setting("In Tiers 1 and 2, the stock-recruit curve. The default is `beverton_holt`")
        StockRecruit.@Nullable Curve curve,

        @Setting(
                value =
                        "In Tiers 1 and 2, the steepness of that curve, or a list of equally likely values. By default it is fitted to the stock's history",
                min = 0.201,
                max = 10)
        double @Nullable [] steepness,

        @Setting(
                value = "The years from mating to the 1 July on which the offspring recruit. The default is 5",
                min = 1,
                max = 50)
        @Nullable
        Integer lagYears,

        @Setting("Which catch FMSY maximises: the `retained` catch (the default), or all fishing deaths of males")
        YieldCurve.@Nullable Yield yield,

        @Setting(value = "The recruitment on which BMSY is based, in place of the mean of past years", min = 1e-9)
        @Nullable
        Double recruitsMillions,

        @Setting(
                "In Tier 4, BMSY is the mean spawning biomass of these years. In Tier 5, the OFL is their mean fishing deaths. The default is the years of mean recruitment")
        @Nullable
        Years years,

        @Setting(value = "In Tier 5, a fixed OFL, in place of the mean of past years", min = 0) @Nullable
        Double oflKt,

        @Setting(
                "Bases BMSY only on recruitment since the last regime shift, as found by the STARS test of Rodionov (2004)")
        @Nullable
        Regimes regimes,

        @Setting(
                "How the OFL is calculated for a stock with seasons. `gmacs` (the default) uses GMACS's equation, and `mass_balance` adds up the crab that die at FOFL. See [the difference](reference/gmacs.md#the-ofl)")
        ControlRule.@Nullable OflEquation oflEquation,

        @Setting(
                value =
                        "BMSY, FMSY, stock status and the OFL count only the mature males in size bins whose midpoint is at least this. By default they use the stock's own measure of spawning biomass. See [the currency of management](tasks/currency.md)",
                min = 0)
        @Nullable
        Double currencyFromMm,

        @Setting(
                value =
                        "Sets the ABC by [the P* method](tasks/tiers.md#a-p-abc), in place of `abc_share`. P* is the accepted probability that the ABC is above the true OFL",
                min = 0.001,
                max = 0.5)
        @Nullable
        Double pStar,

        @Setting(
                value =
                        "With `p_star`, the standard deviation of the log of the OFL. If a study gives none, it is taken from the assessment",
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
            @Setting(
                    value = "The test's cut-off length: the shortest regime that it is designed to find",
                    otherwise = "10",
                    min = 2,
                    max = 100)
            int lengthYears,

            @Setting(value = "The test's significance level", otherwise = "0.1", min = 1e-6, max = 0.99)
            double level,

            @Setting(
                    value =
                            "If `true`, a shift counts at once. Otherwise it counts only when `length_years` years have confirmed it",
                    otherwise = "false")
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
