package org.crabmse.study.stock;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.population.Biology;
import org.crabmse.population.ControlRule;
import org.crabmse.population.FishingPattern;
import org.crabmse.population.Maturity;
import org.crabmse.population.Mean;
import org.crabmse.population.Numbers;
import org.crabmse.population.PerRecruit;
import org.crabmse.population.PulseYear;
import org.crabmse.population.Sex;
import org.crabmse.population.Spawning;
import org.crabmse.population.Stars;
import org.crabmse.population.StockRecruit;
import org.crabmse.population.StockYear;
import org.crabmse.population.YieldCurve;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** {@link Federal} settings with their defaults, and what the tier needs of the stock's history. */
public final class Convention {
    private static final int STEEPNESS_STEPS = 40;

    /** Shares that differ by less differ by rounding alone. */
    private static final double SAME_SHARE = 1e-13;

    private final Federal settings;

    /** Whether no later layer has replaced the stock's gamma, or its years. */
    private boolean ownGamma = true;

    private boolean ownYears = true;

    private final Spawning spawning;
    private final ControlRule.Slope slope;
    private final double abcShare;
    private final Years years;
    private final @Nullable Stars stars;
    private final Map<StockRecruit, Double> likelyRelations = new LinkedHashMap<>();
    private double historicalKt = Double.NaN;
    private double historicalMmbKt = Double.NaN;

    /** Throws {@link InvalidSetting} if the history cannot serve the tier. Later layers replace earlier ones. */
    public Convention(History history, @Nullable Federal... layers) {
        this(history.stock(), () -> history, layers);
    }

    /** For callers to whom a history is dear: Tier 3 never asks for it. */
    public Convention(Stock stock, Supplier<History> past, @Nullable Federal... layers) {
        this(stock, past, true, layers);
    }

    private Convention(Stock stock, Supplier<History> past, boolean inCurrency, @Nullable Federal... layers) {
        Federal merged = Federal.UNSET.but(stock.referencePoints().federal());
        for (Federal layer : layers) {
            merged = merged.but(layer);
            ownGamma &= layer == null || layer.gamma() == null;
            ownYears &= layer == null || layer.years() == null;
        }
        settings = merged;
        spawning = Currency.of(stock, inCurrency ? settings.currencyFromMm() : null);
        InvalidSetting.require(
                spawning.firstBin() == null
                        || stock.recorded() == null
                        || stock.gmacs() != null
                        || !(tier() == 4 || (tier() <= 2 && settings.steepness() == null)),
                "currency_from_mm",
                "Tier " + tier()
                        + " needs the past biomass of these males, and the stock file has no numbers at size for past years",
                "Use the assessment's own folder, or Tier 3");
        boolean seasonal = stock.seasons() != null;
        InvalidSetting.require(
                seasonal || settings.oflEquation() != ControlRule.OflEquation.GMACS,
                "ofl_equation",
                "GMACS's equation needs a stock with seasons, and this one has a pulse of fishing",
                "Remove the key, or use a GMACS folder");
        slope = new ControlRule.Slope(
                requireNonNullElse(settings.alpha(), 0.1),
                requireNonNullElse(settings.beta(), 0.25),
                !review(),
                seasonal ? ControlRule.Search.GMACS : ControlRule.Search.TCSAM02,
                requireNonNullElse(
                        settings.oflEquation(),
                        seasonal ? ControlRule.OflEquation.GMACS : ControlRule.OflEquation.MASS_BALANCE),
                requireNonNullElse(stock.referencePoints().foflRounds(), ControlRule.Slope.USUAL_ROUNDS));
        abcShare = requireNonNullElse(
                settings.givenAbcShare(), review() ? 1 : stock.referencePoints().abcShare());
        years = requireNonNullElse(settings.years(), stock.recruitmentYears());
        Federal.Regimes regimes = settings.regimes();
        stars = regimes == null ? null : new Stars(regimes.lengthYears(), regimes.level());
        if (tier() <= 2) {
            weighRelations(past.get());
        } else if (tier() >= 4) {
            History history = past.get();
            historicalMmbKt = history.meanMatingBiomassKt(Sex.MALE, years);
            historicalKt = tier() == 5 && settings.oflKt() != null
                    ? settings.oflKt()
                    : history.mean(tier() == 4 ? year -> history.spawningKt(spawning, year) : history::deathsKt, years);
            InvalidSetting.require(
                    Double.isFinite(historicalKt),
                    "years",
                    "the history has no " + (tier() == 4 ? "spawning biomass" : "fishing deaths") + " for " + years,
                    "Choose years from " + stock.firstYear() + " to " + stock.lastYear()
                            + (tier() == 5 ? ", or give ofl_kt" : ""));
        }
    }

    private Convention(double abcShare) {
        this.abcShare = abcShare;
        settings = Federal.UNSET;
        spawning = Spawning.MMB;
        slope = ControlRule.Slope.USUAL;
        years = Years.range(0, Years.LATEST);
        stars = null;
    }

    /** The stock's own settings. If its history cannot serve them, the error names the stock and the key. */
    public static Convention ofStock(History history, String stockName) {
        try {
            return new Convention(history);
        } catch (InvalidSetting e) {
            throw e.at(stockName + " (" + InvalidSetting.child("reference_points.federal", e.path()) + ")");
        }
    }

    /** Tier 3 with F35 in mature male biomass, which needs no history. */
    public static Convention usual(double abcShare) {
        return new Convention(abcShare);
    }

    /** What stands for BMSY, in a reader's words. */
    public String bMsyName() {
        return tier() == 3 || tier() == 5 ? "B" + Decimals.plain(percent()) : "BMSY";
    }

    /** The short name of the measure of spawning biomass. */
    public String spawnersName() {
        if (spawning.firstBin() != null) {
            return "MMB from " + Decimals.plain(Objects.requireNonNull(settings.currencyFromMm())) + " mm";
        }
        return spawning.isMmb() ? "MMB" : "ESB";
    }

    /** What BMSY and the status count: the stock's own measure, or the {@link Currency}. */
    public Spawning spawning() {
        return spawning;
    }

    /** The same settings with no currency, for what belongs to the crab and not to their managers. */
    public Convention inOwnMeasure(History history) {
        return spawning.firstBin() == null ? this : new Convention(history.stock(), () -> history, false, settings);
    }

    public ControlRule.Slope slope() {
        return slope;
    }

    public int tier() {
        return requireNonNullElse(settings.tier(), 3);
    }

    public boolean review() {
        return settings.system() == Federal.TierSystem.REVIEW;
    }

    public double percent() {
        return requireNonNullElse(
                settings.percent(), review() ? requireNonNullElse(settings.reviewPercent(), 50.0) : 35.0);
    }

    public double abcShare() {
        return abcShare;
    }

    public double msstShare() {
        return requireNonNullElse(settings.msstShare(), review() ? slope.beta() : 0.5);
    }

    public int lagYears() {
        return lagYears(null, settings);
    }

    /** The same for a stock's settings and a study's, before there is a history. */
    public static int lagYears(@Nullable Federal ofStock, @Nullable Federal ofStudy) {
        return ofStudy != null && ofStudy.lagYears() != null
                ? ofStudy.lagYears()
                : requireNonNullElse(ofStock == null ? null : ofStock.lagYears(), 5);
    }

    public YieldCurve.Yield countedYield() {
        return requireNonNullElse(settings.yield(), YieldCurve.Yield.RETAINED);
    }

    /** The years that Tiers 4 and 5 average. */
    public Years years() {
        return years;
    }

    /** Whether the settings give the recruitment behind BMSY outright. */
    public boolean fixesRecruits() {
        return settings.recruitsMillions() != null;
    }

    public ControlRule rule(List<Biology> sexes, FishingPattern pattern) {
        return rule(new PulseYear(sexes, pattern));
    }

    /** Tier 5 has no FMSY or BMSY, so it keeps those of Tier 3, by which a study is still scored. */
    public ControlRule rule(StockYear year) {
        return rule(year, requireNonNullElse(settings.gamma(), 1.0));
    }

    /** For a stock whose own gamma moves with its estimates, and now has this value. A later layer's still holds. */
    public ControlRule ruleWithOwnGamma(StockYear year, double gamma) {
        return ownGamma ? rule(year, gamma) : rule(year);
    }

    private ControlRule rule(StockYear year, double gamma) {
        PerRecruit stock = new PerRecruit(year, spawning);
        if (tier() == 4) {
            return ControlRule.atRate(stock, gamma * year.naturalMortality(0, Maturity.MATURE), slope);
        }
        if (tier() > 2) {
            return ControlRule.atShare(stock, percent() / 100, slope);
        }
        YieldCurve curve = new YieldCurve(stock, countedYield());
        double fMsy = 0;
        for (Map.Entry<StockRecruit, Double> relation : likelyRelations.entrySet()) {
            fMsy += relation.getValue() * curve.fMsy(relation.getKey());
        }
        return ControlRule.atRate(stock, fMsy, slope);
    }

    /** The recruitment behind BMSY, given the mean of the series and a way to get the series itself. */
    public double recruitsMillions(double meanMillions, Supplier<double[]> series) {
        return recruits(new Recruits(meanMillions, null), () -> new RecruitSeries(series.get(), null))
                .millions();
    }

    /** The same by sex. Where the sex ratio varies, regimes are those of the males. */
    public Recruits recruits(Recruits mean, Supplier<RecruitSeries> series) {
        if (stars == null) {
            return settings.recruitsMillions() == null ? mean : new Recruits(settings.recruitsMillions(), null);
        }
        RecruitSeries all = series.get();
        double[] millions = all.followed();
        double floor = 1e-6 * mean.millions();
        boolean provisional = Objects.requireNonNull(settings.regimes()).provisional();
        int from = stars
                .analyse(Arrays.stream(millions)
                        .map(each -> FastMath.log(Math.max(floor, each)))
                        .toArray())
                .shifts()
                .stream()
                .filter(shift -> provisional || shift.confirmed())
                .mapToInt(Stars.Shift::index)
                .max()
                .orElse(0);
        return all.range(from, millions.length).mean();
    }

    /** The rule for recruits with another share of males, if one is given. FMSY in mature male biomass does not depend on it. */
    public ControlRule withMaleShare(ControlRule rule, @Nullable Double share) {
        StockYear year = rule.stock().year();
        if (share == null || share == 0 || Math.abs(share - year.maleShare()) < SAME_SHARE) {
            return rule;
        }
        StockYear divided = year.withMaleShare(share);
        return spawning.measure() == Spawning.Measure.MMB
                ? new ControlRule(
                        new PerRecruit(divided, spawning), rule.fMsy(), rule.msyShare(), rule.slope(), rule.year())
                : rule(divided).in(rule.year());
    }

    /** The same for a history alone. */
    public double recruitsMillions(History history) {
        RecruitSeries series = history.recruits(history.stock().recruitmentYears());
        return recruits(series.mean(), () -> series).millions();
    }

    public double bMsyKt(ControlRule rule, double recruitsMillions) {
        return tier() == 4 ? historicalKt : rule.bMsyKt(recruitsMillions);
    }

    /** Tier 4 averages past spawners, which a new fit rescales as it does past MMB, and may average over more years. */
    double pastScale(PopulationState population) {
        if (tier() != 4) {
            return 1;
        }
        OptionalDouble own =
                ownYears && spawning.firstBin() == null ? population.ownMeanMmbKt() : OptionalDouble.empty();
        return own.orElseGet(() -> population.means(years).mmbKt()) / historicalMmbKt;
    }

    public ControlRule.Limit limit(ControlRule rule, List<Numbers> july, double bMsyKt) {
        return tier() == 5 ? rule.fixedLimit(july, bMsyKt, historicalKt) : rule.limit(july, bMsyKt);
    }

    /** Tier 1 averages over the relations. Tier 2 takes the likeliest, or the mean of the steepnesses given. */
    private void weighRelations(History history) {
        StockRecruit.Curve curve = requireNonNullElse(settings.curve(), StockRecruit.Curve.BEVERTON_HOLT);
        double[] given = settings.steepness();
        if (given != null) {
            InvalidSetting.require(
                    given.length > 0
                            && (curve == StockRecruit.Curve.RICKER
                                    || Arrays.stream(given).allMatch(h -> h < 1)),
                    "steepness",
                    "the list is empty, or too steep for Beverton-Holt",
                    "Give values between 0.2 and 1");
            for (double steepness :
                    tier() == 1 ? given : new double[] {Mean.of(given).value()}) {
                likelyRelations.merge(
                        StockRecruit.ofSteepness(curve, steepness),
                        1.0 / (tier() == 1 ? given.length : 1),
                        Double::sum);
            }
            return;
        }
        StockRecruitFit fit = new StockRecruitFit(history, spawning, lagYears());
        double highest = curve == StockRecruit.Curve.RICKER ? 2 : 1;
        List<StockRecruit> grid = IntStream.range(0, STEEPNESS_STEPS)
                .mapToObj(
                        step -> StockRecruit.ofSteepness(curve, 0.2 + (highest - 0.2) * (step + 0.5) / STEEPNESS_STEPS))
                .toList();
        double[] logLikelihood = grid.stream().mapToDouble(fit::logLikelihood).toArray();
        double most = Arrays.stream(logLikelihood).max().orElseThrow();
        double[] weights = Tables.shares(Arrays.stream(logLikelihood)
                .map(each -> tier() == 1 || each == most ? FastMath.exp(each - most) : 0)
                .toArray());
        IntStream.range(0, grid.size())
                .filter(i -> weights[i] > 0)
                .forEach(i -> likelyRelations.put(grid.get(i), weights[i]));
    }
}
