package org.crabmse.study.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.crabmse.population.Biology;
import org.crabmse.population.FishingPattern;
import org.crabmse.population.Gear;
import org.crabmse.population.Mean;
import org.crabmse.population.Numbers;
import org.crabmse.population.RateAverage;
import org.crabmse.population.Season;
import org.crabmse.population.Sex;
import org.crabmse.population.Tier3;
import org.crabmse.study.input.Years;

/** A stock's past, projected from its parameter values. */
public final class History {
    private final StockModel model;
    private final Stock stock;
    private final List<List<Season>> seasons = new ArrayList<>();

    public History(Stock stock) {
        this.stock = stock;
        model = new StockModel(stock);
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
        return year == stock.assessmentYear()
                ? seasons(year - 1).stream().map(Season::next).toList()
                : seasons(year).stream().map(Season::july).toList();
    }

    /** Recruits in each of these years that is past. */
    public double[] recruitsMillions(Years years) {
        return Arrays.stream(years.between(stock.firstYear(), stock.lastYear()))
                .mapToDouble(model::recruitsMillions)
                .toArray();
    }

    /** Recruits in the years that B35 averages. */
    public Mean meanRecruitment() {
        return Mean.of(recruitsMillions(Years.range(stock.recruitmentFrom(), stock.lastYear())));
    }

    /** Mean mature biomass at mating; 0 for a sex that the stock lacks. */
    public double meanMatingBiomassKt(Sex sex, Years years) {
        if (!stock.sexes().contains(sex)) {
            return 0;
        }
        return Mean.of(Arrays.stream(years.between(stock.firstYear(), stock.lastYear()))
                        .mapToDouble(year -> seasons(year).get(sex.ordinal()).matingBiomassKt())
                        .toArray())
                .value();
    }

    public Tier3 tier3(RateAverage average) {
        FishingPattern pattern = FishingPattern.recent(
                (sex, fleet, year) -> seasons(year).get(sex).fleets().get(fleet),
                stock.patternSpan(stock.lastYear()),
                average);
        return new Tier3(model.biology(stock.lastYear()), pattern);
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
