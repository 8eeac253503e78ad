package org.crabmse.study.stock;

import static org.crabmse.study.input.InvalidSetting.require;
import static org.crabmse.study.input.InvalidSetting.requireOneOf;
import static org.crabmse.study.stock.StockCheck.each;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.crabmse.population.Mean;
import org.crabmse.population.Sex;
import org.crabmse.population.Spawning;

/** Checks a stock's tables, its recorded past and its measure of spawning biomass. */
final class GivenValuesCheck {
    private GivenValuesCheck() {}

    static void check(Stock stock) {
        int bins = stock.bins().count();
        Map<String, double[]> tables = Objects.requireNonNullElse(stock.tables(), Map.of());
        tables.forEach((name, values) -> {
            require(
                    values.length <= bins,
                    "tables." + name,
                    "there are " + values.length + " values",
                    "Give at most one for each of the " + bins + " bins");
            require(
                    !stock.curves().containsKey(name),
                    "tables." + name,
                    "a curve has this name too",
                    "Rename one of them");
        });
        each(stock.recruitment(), "recruitment", (period, path) -> {
            for (Sex sex : stock.sexes()) {
                String name = period.sizeTable(sex);
                if (name != null) {
                    requireOneOf(name, tables.keySet(), path, "table");
                    require(
                            Mean.of(stock.table(name).orElseThrow()).sum() > 0,
                            path,
                            "the table '" + name + "' is all 0",
                            "Put the recruits in some bin");
                }
            }
        });
        each(
                stock.data().growth(),
                "data.growth",
                (sample, path) -> require(
                        IntStream.rangeClosed(stock.firstYear(), stock.lastYear())
                                .allMatch(year ->
                                        stock.fixedGrowth(sample.sex(), year).isEmpty()),
                        path,
                        "the growth of this sex is fixed, so these data would have no effect",
                        "Remove them, or estimate growth"));
        Spawning spawning = stock.referencePoints().spawning();
        require(
                spawning.sexesCounted() <= stock.sexes().size(),
                "reference_points.spawners",
                "effective spawning biomass needs females",
                "Use the measure mmb, or add the sex");
        RecordedPast recorded = stock.recorded();
        if (recorded != null) {
            require(
                    spawning.measure() == Spawning.Measure.MMB,
                    "reference_points.spawners",
                    "the past years under 'recorded' hold only mature biomass",
                    "Use the measure mmb");
            require(
                    recorded.mmbKt().containsKey(stock.lastYear()),
                    "recorded.mmb_kt",
                    "there is no value for " + stock.lastYear(),
                    "Give at least the last fished year");
            require(
                    recorded.numbers().stream()
                            .anyMatch(crab -> crab.sex() == Sex.MALE
                                    && Mean.of(crab.millions()).sum() > 0),
                    "recorded.numbers",
                    "there are no males",
                    "Add them");
            double[] counted = recorded.functionalMaturity();
            require(
                    counted == null
                            || (counted.length == bins && Mean.of(counted).sum() > 0),
                    "recorded.functional_maturity",
                    "these shares do not fit the bins, or are all 0",
                    "Give " + bins + " shares");
            checkCrab(recorded.numbers(), "recorded.numbers", stock);
            if (recorded.lastSeason() != null) {
                checkCrab(recorded.lastSeason().july(), "recorded.last_season.july", stock);
                checkCrab(recorded.lastSeason().mating(), "recorded.last_season.mating", stock);
            }
        }
    }

    private static void checkCrab(List<RecordedPast.Crab> entries, String key, Stock stock) {
        int bins = stock.bins().count();
        each(
                entries,
                key,
                (crab, path) -> require(
                        crab.millions().length == bins && stock.sexes().contains(crab.sex()),
                        path,
                        "these numbers do not fit the stock's sexes and bins",
                        "Give " + bins + " numbers, for a sex that the stock has"));
    }
}
