package org.crabmse.study.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.crabmse.population.Biology;
import org.crabmse.population.Fate;
import org.crabmse.population.FishingPattern;
import org.crabmse.population.Gear;
import org.crabmse.population.Maturity;
import org.crabmse.population.Mean;
import org.crabmse.population.Numbers;
import org.crabmse.population.RateAverage;
import org.crabmse.population.Season;
import org.crabmse.population.Sex;
import org.crabmse.population.Spawning;
import org.crabmse.population.Tier3;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/**
 * A stock's past, projected from its parameter values. If the stock has a recorded past, that gives the numbers in the
 * assessment year and the yearly totals, and only the gears and biology of the {@link #seasons} mean anything.
 */
public final class History {
    private final StockModel model;
    private final Stock stock;
    private final boolean sexRatioVaries;
    private final List<List<Season>> seasons = new ArrayList<>();

    /** Of a GMACS model, once they have been asked for. */
    private volatile double @Nullable [][] pastMalesKt;

    public History(Stock stock) {
        this.stock = stock;
        model = new StockModel(stock);
        sexRatioVaries = IntStream.range(stock.firstYear(), stock.lastYear())
                .anyMatch(year -> model.maleShare(year) != model.maleShare(year + 1));
        List<Numbers> july = Collections.nCopies(
                stock.sexes().size(), Numbers.empty(stock.bins().count()));
        for (int year = stock.firstYear(); year <= stock.lastYear(); year++) {
            List<Season> sexes = new ArrayList<>();
            for (Biology biology : model.biology(year)) {
                List<Gear> gears = new ArrayList<>();
                for (int fleet = 0; fleet < stock.fleets().size(); fleet++) {
                    gears.add(model.gear(sexes.size(), fleet, year));
                }
                sexes.add(biology.project(july.get(sexes.size()), gears, model.recruitsMillions(year)));
            }
            seasons.add(sexes);
            july = sexes.stream().map(Season::next).toList();
        }
    }

    public StockModel model() {
        return model;
    }

    public Stock stock() {
        return stock;
    }

    /** One fished year, by sex. */
    public List<Season> seasons(int year) {
        return seasons.get(year - stock.firstYear());
    }

    /** Numbers by sex on 1 July of any year up to the assessment year. */
    public List<Numbers> july(int year) {
        RecordedPast recorded = stock.recorded();
        if (recorded != null && year == stock.assessmentYear()) {
            return added(recorded.numbers());
        }
        return year == stock.assessmentYear()
                ? seasons(year - 1).stream().map(Season::next).toList()
                : seasons(year).stream().map(Season::july).toList();
    }

    /** Recorded crab, by sex. */
    List<Numbers> added(List<RecordedPast.Crab> entries) {
        return stock.sexes().stream()
                .map(sex -> RecordedPast.added(
                        entries,
                        sex,
                        seasons(stock.lastYear())
                                .get(sex.ordinal())
                                .biology()
                                .molt()
                                .maturing()))
                .toList();
    }

    /** Recruits in each of these years that is past. */
    public double[] recruitsMillions(Years years) {
        return Arrays.stream(years.between(stock.firstYear(), stock.lastYear()))
                .mapToDouble(model::recruitsMillions)
                .toArray();
    }

    /** The same, with each year's sex ratio. */
    public RecruitSeries recruits(Years years) {
        return new RecruitSeries(
                recruitsMillions(years),
                sexRatioVaries
                        ? Arrays.stream(years.between(stock.firstYear(), stock.lastYear()))
                                .mapToDouble(model::maleShare)
                                .toArray()
                        : null);
    }

    /** A year's biology, with the sex ratio that the recruits of these years have together. */
    public List<Biology> biology(int year, Years recruitYears) {
        return model.biology(
                year, Objects.requireNonNullElse(recruits(recruitYears).maleShare(), model.maleShare(year)));
    }

    /** Recruits in the years that B35 averages. */
    public Mean meanRecruitment() {
        return Mean.of(recruitsMillions(stock.recruitmentYears()));
    }

    /** Mean mature biomass at mating; 0 for a sex that the stock lacks. */
    public double meanMatingBiomassKt(Sex sex, Years years) {
        if (!stock.sexes().contains(sex)) {
            return 0;
        }
        // Rules take a mean of 0 to say that females are not known.
        double mean = mean(year -> matingBiomassKt(sex, year), years);
        return sex == Sex.FEMALE && Double.isNaN(mean) ? 0 : mean;
    }

    /** The mean of a yearly total over those of the years that have one; NaN if none has. */
    public double mean(IntToDoubleFunction total, Years years) {
        return Mean.of(Arrays.stream(years.between(stock.firstYear(), stock.lastYear()))
                        .mapToDouble(total)
                        .filter(Double::isFinite)
                        .toArray())
                .value();
    }

    /** Like the other yearly totals, this is NaN in a year that a recorded past leaves out. */
    public double matingBiomassKt(Sex sex, int year) {
        return total(
                sex == Sex.MALE ? RecordedPast::mmbKt : RecordedPast::mfbKt,
                year,
                sexes -> sexes.get(sex.ordinal()).matingBiomassKt());
    }

    /** In the stock's own measure. */
    public double spawningKt(int year) {
        return total(
                RecordedPast::mmbKt,
                year,
                sexes -> stock.referencePoints()
                        .spawning()
                        .biomassKt(
                                sexes.stream().map(Season::biology).toList(),
                                sexes.stream().map(Season::atMating).toList()));
    }

    /** In the stock's own measure or a {@link Currency}. A recorded past has the latter only if it has its GMACS model. */
    public double spawningKt(Spawning measure, int year) {
        Integer firstBin = measure.firstBin();
        if (firstBin == null) {
            return spawningKt(year);
        }
        if (stock.recorded() == null) {
            return measure.biomassKt(
                    sex -> seasons(year).get(sex).weights(),
                    List.of(seasons(year).get(0).atMating()));
        }
        double[][] kt = pastMalesKt;
        if (kt == null && stock.gmacs() != null) {
            kt = PastMales.installed().map(past -> past.matureKt(stock)).orElse(null);
            pastMalesKt = kt;
        }
        return kt == null
                ? Double.NaN
                : Mean.of(Arrays.copyOfRange(
                                kt[year - stock.firstYear()],
                                firstBin,
                                stock.bins().count()))
                        .sum();
    }

    /** Mature males at mating. */
    public double matureMaleMillions(int year) {
        if (stock.recorded() != null && stock.recorded().mmaMillions().isEmpty()) {
            Numbers males = july(stock.assessmentYear()).get(0);
            return matingBiomassKt(Sex.MALE, year)
                    * males.total(Maturity.MATURE)
                    / model.weights(Sex.MALE).matureBiomassKt(males);
        }
        return total(
                RecordedPast::mmaMillions,
                year,
                sexes -> sexes.get(0).atMating().total(Maturity.MATURE));
    }

    /** Kept by the directed fleet. */
    public double retainedKt(int year) {
        return total(
                RecordedPast::retainedKt,
                year,
                sexes -> sexes.stream()
                        .mapToDouble(season -> season.caughtKt(Stock.DIRECTED, Fate.RETAINED))
                        .reduce(0, Double::sum));
    }

    /** All fishing deaths. */
    public double deathsKt(int year) {
        return total(
                RecordedPast::deathsKt,
                year,
                sexes -> sexes.stream()
                        .flatMapToDouble(
                                season -> IntStream.range(0, season.fleets().size())
                                        .mapToDouble(fleet -> season.caughtKt(fleet, Fate.DEAD)))
                        .reduce(0, Double::sum));
    }

    private double total(
            Function<RecordedPast, Map<Integer, Double>> recorded, int year, ToDoubleFunction<List<Season>> projected) {
        return stock.recorded() == null
                ? projected.applyAsDouble(seasons(year))
                : recorded.apply(stock.recorded()).getOrDefault(year, Double.NaN);
    }

    /** The gears of the years up to this one, averaged as reference points need them. */
    public FishingPattern pattern(int lastFished, RateAverage average) {
        return FishingPattern.recent(
                (sex, fleet, year) -> seasons(year).get(sex).fleets().get(fleet),
                stock.patternSpan(lastFished),
                average);
    }

    /** With one pulse of fishing, even if the stock has seasons. {@link Standing} follows those. */
    public Tier3 tier3(RateAverage average) {
        return new Tier3(biology(stock.lastYear(), stock.recruitmentYears()), pattern(stock.lastYear(), average));
    }

    /** The crab, by sex, that a series counts in a year. */
    public List<Numbers> counted(Series series, int year) {
        return IntStream.range(0, stock.sexes().size())
                .mapToObj(sex -> series.kind() == Series.Kind.INDEX
                        ? july(year).get(sex).times(model.catchability(sex, stock.surveyIndex(series.source()), year))
                        : seasons(year)
                                .get(sex)
                                .caught(
                                        stock.fleetIndex(series.source()),
                                        series.kind().fate()))
                .toList();
    }

    public Expected expected() {
        return new Expected(stock.sexes().stream().map(model::weights).toList());
    }
}
