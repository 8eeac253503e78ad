package org.crabmse.study.stock;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.population.Biology;
import org.crabmse.population.CurveShape;
import org.crabmse.population.FishingPattern;
import org.crabmse.population.GammaGrowth;
import org.crabmse.population.Gear;
import org.crabmse.population.Maturity;
import org.crabmse.population.Molt;
import org.crabmse.population.PulseYear;
import org.crabmse.population.RecruitSizes;
import org.crabmse.population.SeasonalYear;
import org.crabmse.population.Sex;
import org.crabmse.population.SizeBins;
import org.crabmse.population.StockYear;
import org.crabmse.population.Weights;
import org.jspecify.annotations.Nullable;

/** A stock's settings and parameter values, turned into the population model's terms. */
public final class StockModel {
    private final Stock stock;
    private final SizeBins bins;
    private final Map<Record, double[][]> growthMatrices = new ConcurrentHashMap<>();

    public StockModel(Stock stock) {
        this.stock = stock;
        this.bins = stock.bins();
    }

    public Stock stock() {
        return stock;
    }

    public double recruitsMillions(int year) {
        return FastMath.exp(sum(
                Period.find(stock.recruitment(), Sex.MALE, year).orElseThrow().logMillions(), year));
    }

    /** The share of a year's recruits that is male. */
    public double maleShare(int year) {
        return stock.sexes().size() == 1
                ? 1
                : value(
                        Period.find(stock.recruitment(), Sex.MALE, year)
                                .orElseThrow()
                                .maleShare(),
                        year);
    }

    public List<Biology> biology(int year) {
        return biology(year, maleShare(year));
    }

    /** With another share of males among the recruits. */
    public List<Biology> biology(int year, double maleShare) {
        return stock.sexes().stream().map(sex -> biology(sex, year, maleShare)).toList();
    }

    /** A year of this stock: in its seasons if it has them, and else with one pulse of fishing. */
    public StockYear year(List<Biology> sexes, FishingPattern pattern) {
        PulseYear pulse = new PulseYear(sexes, pattern);
        return stock.seasons() == null
                ? pulse
                : new SeasonalYear(pulse, stock.seasons().resolved(stock));
    }

    public Weights weights(Sex sex) {
        return new Weights(
                weight(sex, Maturity.IMMATURE),
                weight(sex, Maturity.MATURE),
                sex == Sex.MALE && stock.recorded() != null ? stock.recorded().functionalMaturity() : null);
    }

    public GammaGrowth growth(Sex sex, int year) {
        GrowthPeriod period = Period.find(stock.growth(), sex, year).orElseThrow();
        return new GammaGrowth(
                period.smallMm(),
                value(period.meanAtSmallMm(), year),
                period.largeMm(),
                value(period.meanAtLargeMm(), year),
                value(period.scaleMm(), year),
                period.maxBins(),
                period.sizeLimitMm());
    }

    public Gear gear(int sex, int fleetIndex, int year) {
        Fleet fleet = stock.fleets().get(fleetIndex);
        return Period.find(fleet.periods(), Sex.values()[sex], year)
                .map(period -> gear(period, rate(fleet, Sex.values()[sex], year), year))
                .orElseGet(() -> Gear.closed(bins.count()));
    }

    /** The share of the crab at each size that a survey sees. */
    public double[] catchability(int sex, int survey, int year) {
        return Period.find(stock.surveys().get(survey).periods(), Sex.values()[sex], year)
                .map(period -> catchability(period, year))
                .orElseGet(() -> new double[bins.count()]);
    }

    private double[] catchability(Survey.SurveyPeriod period, int year) {
        double[] seen = curve(
                period.selectivity(),
                year,
                value(period.catchability(), year) * FastMath.exp(sum(period.offsets(), year)));
        double[] available = curveOrOnes(period.availability(), year);
        Arrays.setAll(seen, j -> seen[j] * available[j]);
        return seen;
    }

    private Gear gear(Fleet.FishingPeriod period, double rate, int year) {
        double[] selectivity = curve(period.selectivity(), year, 1);
        double[] retention = period.retention() == null
                ? new double[bins.count()]
                : curve(period.retention(), year, value(period.maxRetention(), year));
        double handling = value(period.handlingMortality(), year);
        return period.fishingModel() == Fleet.FishingModel.MORTALITY
                ? Gear.onMortality(rate, selectivity, retention, handling)
                : new Gear(
                        rate,
                        selectivity,
                        retention,
                        handling,
                        Objects.requireNonNullElse(period.handledOnce(), false));
    }

    private Biology biology(Sex sex, int year, double maleShare) {
        String immature = stock.mortality(sex, Maturity.IMMATURE, year).bySize();
        String mature = stock.mortality(sex, Maturity.MATURE, year).bySize();
        return new Biology(
                stock.timing().resolved(),
                weights(sex),
                mortality(sex, Maturity.IMMATURE, year),
                mortality(sex, Maturity.MATURE, year),
                molt(sex, year),
                recruitShare(sex, year, maleShare),
                immature == null && mature == null
                        ? null
                        : new Biology.SizeFactors(curveOrOnes(immature, year), curveOrOnes(mature, year)));
    }

    private Molt molt(Sex sex, int year) {
        FixedGrowth fixed = stock.fixedGrowth(sex, year).orElse(null);
        if (fixed != null) {
            return new Molt(
                    curveOrOnes(fixed.moltProbability(), year),
                    growthMatrices.computeIfAbsent(fixed, key -> fixed.matrix(bins)),
                    maturing(sex, year),
                    fixed.terminalMolt(),
                    fixed.biennialMolt(),
                    fixed.immatureRecruits());
        }
        GrowthPeriod period = Period.find(stock.growth(), sex, year).orElseThrow();
        GammaGrowth growth = growth(sex, year);
        return new Molt(
                curveOrOnes(period.moltProbability(), year),
                growthMatrices.computeIfAbsent(growth, key -> growth.matrix(bins)),
                maturing(sex, year),
                period.terminalMolt());
    }

    private double[] curveOrOnes(@Nullable String name, int year) {
        return name == null ? DoubleStream.generate(() -> 1).limit(bins.count()).toArray() : curve(name, year, 1);
    }

    private double[] weight(Sex sex, Maturity maturity) {
        return stock.weights().stream()
                .filter(weight -> weight.covers(sex, maturity))
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .resolved(bins);
    }

    private double mortality(Sex sex, Maturity maturity, int year) {
        MortalityPeriod period = stock.mortality(sex, maturity, year);
        double product = FastMath.exp(sum(period.offsets(), year));
        for (String factor : period.perYear()) {
            product *= value(factor, year);
        }
        return product;
    }

    private double[] maturing(Sex sex, int year) {
        MaturityPeriod period = Period.find(stock.maturity(), sex, year).orElseThrow();
        if (period.logits() == null) {
            return curveOrOnes(period.chance(), year);
        }
        double[] logits = stock.parameter(period.logits()).value();
        return IntStream.range(-period.binsBelow(), bins.count() - period.binsBelow())
                .mapToDouble(k -> k < 0 ? 0 : k < logits.length ? CurveShape.logistic(logits[k]) : 1)
                .toArray();
    }

    private double[] recruitShare(Sex sex, int year, double males) {
        RecruitmentPeriod period = Period.find(stock.recruitment(), sex, year).orElseThrow();
        double[] sizes = new double[bins.count()];
        if (period.sizeMeanMm() != null && period.sizeScaleMm() != null) {
            new RecruitSizes(value(period.sizeMeanMm(), year), value(period.sizeScaleMm(), year), period.sizeLimitMm())
                    .fill(bins, sizes);
        } else {
            sizes = Tables.shares(curveOrOnes(period.sizeTable(sex), year));
        }
        return Arrays.stream(sizes)
                .map(share -> share * (sex == Sex.MALE ? males : 1 - males))
                .toArray();
    }

    private double rate(Fleet fleet, Sex sex, int year) {
        Fleet.FishingPeriod period = Period.find(fleet.periods(), sex, year).orElse(null);
        if (period == null) {
            return 0;
        }
        if (period.effortCalibration() == null) {
            return FastMath.exp(sum(period.logRate(), year));
        }
        double rates = 0;
        double effort = 0;
        for (int calibrated : period.effortCalibration().between(stock.firstYear(), stock.lastYear())) {
            rates += rate(fleet, sex, calibrated);
            effort += fleet.effortIn(calibrated);
        }
        return rates / effort * fleet.effortIn(year);
    }

    private double[] curve(String name, int year, double scale) {
        Optional<double[]> table = stock.table(name);
        if (table.isPresent()) {
            return Arrays.stream(table.get()).map(value -> scale * value).toArray();
        }
        Curve curve = stock.curve(name);
        double[] inputs =
                curve.inputs().stream().mapToDouble(terms -> sum(terms, year)).toArray();
        double[] values = IntStream.range(0, bins.count())
                .mapToDouble(j -> curve.shape().at(inputs, bins.midpointMm(j)))
                .toArray();
        double reference = curve.oneAtMm() != null ? curve.shape().at(inputs, curve.oneAtMm()) : 1;
        double divisor = curve.oneAtLargest() ? Arrays.stream(values).max().orElseThrow() : reference;
        return Arrays.stream(values).map(value -> scale * value / divisor).toArray();
    }

    private double sum(List<String> terms, int year) {
        double sum = 0;
        for (String term : terms) {
            sum += value(term, year);
        }
        return sum;
    }

    private double value(String reference, int year) {
        Parameter parameter = stock.parameter(reference);
        int position = parameter.position(year);
        return position < 0 ? 0 : parameter.value()[position];
    }
}
