package org.crabmse.metrics.admission;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.crabmse.assessment.ModelFamilies;
import org.crabmse.assessment.PastMortality;
import org.crabmse.population.Maturity;
import org.crabmse.study.Scenario;
import org.crabmse.study.Study;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.truth.MortalityChange;
import org.jspecify.annotations.Nullable;

/** Refuses to resample years whose M is all one. Only the stock's model knows that, so the study's reader cannot. */
final class ResampledMortalityCheck {
    private ResampledMortalityCheck() {}

    static void check(Study study) {
        Map<@Nullable String, PastMortality> pasts = new HashMap<>();
        for (Scenario scenario : study.settings().scenarios()) {
            MortalityChange change = scenario.mortalityChange();
            Years years = change == null ? null : change.resampleYears();
            if (change != null && years != null) {
                Stock stock = study.on(scenario.stock()).stock();
                PastMortality past =
                        pasts.computeIfAbsent(scenario.stock(), key -> ModelFamilies.mortalityOf(new History(stock)));
                InvalidSetting.require(
                        varies(past, stock, change, years.between(stock.firstYear(), stock.lastYear())),
                        "scenarios",
                        "scenario '" + scenario.name()
                                + "', mortality_change.resample_years: the assessment gives these crab the same M in all of "
                                + years,
                        "Choose years in which it varies, or use mortality_change.events. A stock file that was imported from GMACS keeps one M, so name the folder");
            }
        }
    }

    private static boolean varies(PastMortality past, Stock stock, MortalityChange change, int[] years) {
        return stock.sexes().stream()
                .anyMatch(sex -> Stream.of(Maturity.values())
                        .filter(maturity -> change.covers(sex, maturity))
                        .anyMatch(maturity -> Arrays.stream(years)
                                .anyMatch(year -> !Arrays.equals(
                                        past.in(sex, maturity, year), past.in(sex, maturity, years[0])))));
    }
}
