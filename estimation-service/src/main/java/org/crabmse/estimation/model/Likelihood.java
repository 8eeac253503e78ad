package org.crabmse.estimation.model;

import java.util.List;
import java.util.function.Consumer;
import org.crabmse.population.Sex;
import org.crabmse.study.stock.Group;
import org.crabmse.study.stock.Series;

/** One series' term of the objective, a year at a time. */
interface Likelihood {
    Series series();

    /** Every prediction that it reads. */
    Prediction[] predictions();

    boolean observed(Model model, int year);

    /** Adds this year's derivatives to the predictions' adjoints. */
    void backward(Model model, int year);

    /** Adds this year's value to the running sums. */
    void addValue(Model model, int year);

    /** Hands over the running sums, and clears them. */
    void report(Consumer<Component> out);

    default String group() {
        return series().kind() == Series.Kind.INDEX ? "surveys" : "fisheries";
    }

    static Prediction[] predict(List<SexModel> sexes, Series series, Group crab) {
        return sexes.stream()
                .filter(sex -> crab.has(Sex.values()[sex.index]))
                .flatMap(sex -> sex.predict(series, crab))
                .toArray(Prediction[]::new);
    }
}
