package org.crabmse.estimation.fit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.crabmse.estimation.model.Evaluator;
import org.crabmse.estimation.model.FittedStock;
import org.crabmse.estimation.model.Model;
import org.crabmse.population.FishingPattern;
import org.crabmse.population.Sex;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Standing;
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
        Map<Key, Double> values = new LinkedHashMap<>();
        convention(model).ifPresent(convention -> addReferencePoints(standing(convention, stock, fitted), values));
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

    /** Empty if the tier needs years that a retrospective peel has dropped. */
    private static Optional<Convention> convention(Model model) {
        try {
            return Optional.of(new Convention(model.stock(), () -> new History(model.fittedStock())));
        } catch (InvalidSetting e) {
            return Optional.empty();
        }
    }

    private static Standing standing(Convention convention, Stock stock, FittedStock fitted) {
        FishingPattern pattern = FishingPattern.recent(
                fitted::gear,
                stock.patternSpan(fitted.lastYear()),
                stock.referencePoints().rateAverage());
        return Standing.of(
                convention,
                convention.rule(fitted.biology(), pattern),
                convention.recruitsMillions(fitted.meanRecruitsMillions(), fitted::recruitsMillions),
                fitted.july(fitted.lastYear() + 1));
    }

    private static void addReferencePoints(Standing standing, Map<Key, Double> values) {
        values.put(new Key("b35_kt", null), standing.limit().bMsyKt());
        values.put(new Key("f35", null), standing.rule().fMsy());
        values.put(new Key("ofl_kt", null), standing.limit().oflKt());
        values.put(new Key("abc_kt", null), standing.abcKt());
        values.put(new Key("mmb_over_bmsy", null), standing.status());
        values.put(new Key("projected_mmb_kt", null), standing.limit().projectedKt());
        values.put(new Key("mean_recruits_millions", null), standing.recruitsMillions());
    }
}
