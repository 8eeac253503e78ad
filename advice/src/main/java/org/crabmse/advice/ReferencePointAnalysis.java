package org.crabmse.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.crabmse.population.ControlRule;
import org.crabmse.population.HarvestRates;
import org.crabmse.population.Numbers;
import org.crabmse.population.RandomMaximin;
import org.crabmse.population.StockRecruit;
import org.crabmse.population.YieldCurve;
import org.crabmse.study.LegalSize;
import org.crabmse.study.Management;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.slips.FederalSlips;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.ReferencePoints;
import org.crabmse.study.stock.Standing;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/** A stock's reference points, from the biology of its last year and its recent fishing pattern. */
public final class ReferencePointAnalysis {
    /** The review's Table 1 has this curve too, though its maximin leaves it out. */
    private static final double FLATTEST_TAU = 0.4;

    /** A further Fx% to give, and the stock-recruit curves and random recruitment of Clark's maximin. */
    public record Options(
            @Nullable Double percent, List<Double> taus, double sigma, double autocorrelation, long seed) {}

    /** A line of summary.csv. */
    public record Quantity(String name, double value, String unit, String meaning) {}

    /** FMSY under one stock-recruit relation whose unfished recruitment is the stock's mean. */
    public record Msy(StockRecruit relation, double rate, double spawningShare, double yieldKt, HarvestRates harvest) {}

    private final History history;
    private final Convention convention;
    private final ControlRule rule;
    private final YieldCurve curve;
    private final double recruitsMillions;
    private final List<StockRecruit> maximinRelations;
    private final List<Msy> byRelation;
    private final List<Quantity> summary = new ArrayList<>();
    private final HarvestRates.Counted counted;
    private final List<Numbers> july;

    public ReferencePointAnalysis(History history, Convention convention, Options options) {
        this.history = history;
        this.convention = convention;
        Stock stock = history.stock();
        ReferencePoints settings = stock.referencePoints();
        Standing standing = Standing.of(history, convention);
        rule = standing.rule();
        curve = new YieldCurve(rule.stock(), convention.countedYield());
        recruitsMillions = standing.recruitsMillions();
        july = history.july(stock.assessmentYear());
        counted = new HarvestRates.Counted(
                Management.USUAL.legalBin(history.model()),
                settings.matureSizeMm() == null ? null : stock.bins().firstFrom(settings.matureSizeMm()),
                Objects.requireNonNullElse(settings.surveyTime(), 0.0));
        maximinRelations = relations(options.taus().stream());
        byRelation = relations(Stream.concat(options.taus().stream(), Stream.of(FLATTEST_TAU))).stream()
                .map(relation -> {
                    double rate = curve.fMsy(relation);
                    return new Msy(
                            relation,
                            rate,
                            rule.stock().spawningShare(rate),
                            recruitsMillions * curve.equilibriumKt(rate, relation),
                            harvest(rate));
                })
                .toList();
        addTier(standing);
        if (options.percent() != null) {
            addPercent(options.percent());
        }
        addMaximin(options);
    }

    public History history() {
        return history;
    }

    public Convention convention() {
        return convention;
    }

    public ControlRule rule() {
        return rule;
    }

    public YieldCurve curve() {
        return curve;
    }

    public double recruitsMillions() {
        return recruitsMillions;
    }

    public List<StockRecruit> maximinRelations() {
        return maximinRelations;
    }

    public List<Msy> byRelation() {
        return byRelation;
    }

    public List<Quantity> summary() {
        return Collections.unmodifiableList(summary);
    }

    public HarvestRates harvest(double rate) {
        return HarvestRates.at(rule.stock(), rate, counted);
    }

    public List<String> warnings() {
        return summary.stream()
                .filter(each -> Set.of("f35", "f_percent").contains(each.name()))
                .flatMap(each -> FederalSlips.endOfSearch(each.name(), each.value()).stream())
                .map(problem -> problem + ".")
                .toList();
    }

    private static List<StockRecruit> relations(Stream<Double> taus) {
        List<Double> sorted = taus.distinct().sorted().toList();
        return Stream.of(StockRecruit.Curve.values())
                .flatMap(form -> sorted.stream().map(tau -> new StockRecruit(form, tau)))
                .toList();
    }

    private void addTier(Standing standing) {
        String spawners = convention.spawnersName();
        ControlRule.Limit limit = standing.limit();
        add(
                "tier",
                convention.tier(),
                "",
                "The tier, under " + (convention.review() ? "the review's proposal" : "today's federal system"));
        add(
                "f35",
                rule.fMsy(),
                "per year",
                switch (convention.tier()) {
                    case 1, 2 -> "FMSY";
                    case 4 -> "Gamma x M, which stands for FMSY";
                    default -> "F" + Decimals.plain(convention.percent()) + ", which stands for FMSY";
                });
        add(
                "b35_kt",
                limit.bMsyKt(),
                "kt",
                (convention.tier() == 4
                                ? "Mean " + spawners + " of " + convention.years()
                                : convention.bMsyName() + " in " + spawners)
                        + (convention.tier() > 2 ? ", which stands for BMSY" : ""));
        add("b100_kt", standing.unfishedKt(), "kt", "Unfished " + spawners);
        add("msst_kt", standing.msstKt(), "kt", "The overfished line, or minimum stock size threshold (MSST)");
        add("mean_recruits_millions", recruitsMillions, "millions", "The mean recruitment behind the unfished biomass");
        add("projected_mmb_kt", limit.projectedKt(), "kt", spawners + " at the coming mating, if the OFL is taken");
        add(
                "mmb_over_bmsy",
                standing.status(),
                "ratio",
                "Stock status: " + spawners + " at the coming mating, over BMSY");
        add("f_ofl", limit.fOfl(), "per year", "The directed rate behind the OFL");
        add(
                "ofl_kt",
                limit.oflKt(),
                "kt",
                "The overfishing limit (OFL) of " + history.stock().assessmentYear() + ", on all fishing deaths");
        if (history.stock().seasons() != null && convention.tier() != 5) {
            add(
                    "ofl_mass_balance_kt",
                    rule.oflKt(july, limit, ControlRule.OflEquation.MASS_BALANCE),
                    "kt",
                    "The deaths that the OFL's rate causes, by mass balance");
        }
        add("abc_kt", standing.abcKt(), "kt", "The acceptable biological catch (ABC)");
        addRates("", "FMSY or its proxy", rule.fMsy());
        add(
                "legal_size_mm",
                LegalSize.of(Management.USUAL, history.model()).mm(),
                "mm",
                "The size from which males count as legal");
    }

    private void addPercent(double percent) {
        ControlRule other = ControlRule.atShare(rule.stock(), percent / 100, convention.slope());
        String x = Decimals.plain(percent);
        add("f_percent", other.fMsy(), "per year", "F" + x);
        add("b_percent_kt", other.bMsyKt(recruitsMillions), "kt", "B" + x);
        add(
                "ofl_percent_kt",
                other.limit(july, other.bMsyKt(recruitsMillions)).oflKt(),
                "kt",
                "The OFL, if F" + x + " and B" + x + " stood for FMSY and BMSY");
        addRates("_percent", "F" + x, other.fMsy());
    }

    private void addMaximin(Options options) {
        double found = curve.maximinRate(maximinRelations);
        double rate = found > 0 ? found : Double.NaN;
        add("f_clark", rate, "per year", "Clark's maximin rate");
        add(
                "percent_clark",
                found > 0 ? 100 * rule.stock().spawningShare(rate) : Double.NaN,
                "percent",
                "Spawners per recruit at Clark's rate, as a percentage of unfished");
        add(
                "msy_share_clark",
                found > 0 ? curve.smallestShare(maximinRelations).value(rate) : Double.NaN,
                "ratio",
                "The smallest yield at Clark's rate, over MSY");
        if (found > 0) {
            addRates("_clark", "Clark's rate", rate);
        }
        new RandomMaximin(curve, maximinRelations, convention.lagYears(), options.sigma(), options.autocorrelation())
                .find(options.seed())
                .ifPresent(random -> {
                    add(
                            "f_clark_stochastic",
                            random.rate(),
                            "per year",
                            "The random maximin rate: Clark's, under random recruitment");
                    add(
                            "f_clark_stochastic_mc_se",
                            random.standardError(),
                            "per year",
                            "The Monte Carlo standard error of the random maximin rate");
                    add(
                            "percent_clark_stochastic",
                            100 * rule.stock().spawningShare(random.rate()),
                            "percent",
                            "Spawners per recruit at the random maximin rate, as a percentage of unfished");
                    add(
                            "msy_share_clark_stochastic",
                            random.smallestShare(),
                            "ratio",
                            "The smallest mean yield at the random maximin rate, over the best");
                });
    }

    private void addRates(String suffix, String at, double rate) {
        HarvestRates rates = harvest(rate);
        add("legal_rate" + suffix, rates.legal(), "ratio", "The share of legal males retained at " + at);
        add(
                "mature_rate" + suffix,
                rates.mature(),
                "ratio",
                "The catch at " + at + ", over mature males at the survey");
        if (!Double.isNaN(rates.matedFemales())) {
            add(
                    "mated_females" + suffix,
                    rates.matedFemales(),
                    "ratio",
                    "The share of females that find a mate at " + at);
        }
    }

    private void add(String name, double value, String unit, String meaning) {
        summary.add(new Quantity(name, value, unit, meaning));
    }
}
