package org.crabmse.estimation.fit;

import java.util.LinkedHashMap;
import java.util.Map;
import org.crabmse.estimation.model.Evaluator;
import org.crabmse.estimation.model.FittedStock;
import org.crabmse.estimation.model.Model;
import org.crabmse.population.FishingPattern;
import org.crabmse.population.Sex;
import org.crabmse.population.Tier3;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/** What managers read off an assessment, as a function of its parameters. The names are those of the result files. */
public final class Derived {
    public static final String MMB = "mmb_mating_kt";
    public static final String MFB = "mfb_mating_kt";
    public static final String RECRUITS = "recruits_millions";

    /** A reference point has no year. */
    public record Key(String name, @Nullable Integer year) {}

    private Derived() {}

    /** At the model's present values: the reference points, then each series year by year. */
    public static Map<Key, Double> of(Model model, Evaluator evaluator) {
        evaluator.project(model);
        Stock stock = model.stock();
        FittedStock fitted = evaluator.stock(model);
        int last = fitted.lastYear();
        Tier3 tier3 = new Tier3(
                fitted.biology(),
                FishingPattern.recent(
                        fitted::gear,
                        stock.patternSpan(last),
                        stock.referencePoints().rateAverage()));
        Tier3.Limit limit = tier3.limit(fitted.july(last + 1), fitted.meanRecruitsMillions());
        Map<Key, Double> values = new LinkedHashMap<>();
        values.put(new Key("b35_kt", null), limit.b35Kt());
        values.put(new Key("f35", null), tier3.f35());
        values.put(new Key("ofl_kt", null), limit.oflKt());
        values.put(new Key("abc_kt", null), stock.referencePoints().abcShare() * limit.oflKt());
        values.put(new Key("mmb_over_bmsy", null), limit.projectedMmbKt() / limit.b35Kt());
        values.put(new Key("projected_mmb_kt", null), limit.projectedMmbKt());
        values.put(new Key("mean_recruits_millions", null), fitted.meanRecruitsMillions());
        for (Sex sex : stock.sexes()) {
            for (int year = stock.firstYear(); year <= last; year++) {
                values.put(
                        new Key(sex == Sex.MALE ? MMB : MFB, year), fitted.meanMatingBiomassKt(sex, new int[] {year}));
            }
        }
        for (int year = stock.firstYear(); year <= last; year++) {
            values.put(new Key(RECRUITS, year), fitted.recruitsMillions(year));
        }
        return values;
    }
}
