package org.crabmse.assessment.tcsam.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.crabmse.assessment.model.ObjectiveComponent;
import org.crabmse.assessment.tcsam.dynamics.PeriodValues;
import org.crabmse.assessment.tcsam.dynamics.Prediction;
import org.crabmse.assessment.tcsam.dynamics.SexModel;
import org.crabmse.assessment.tcsam.parameters.ParameterSchedule;
import org.crabmse.population.Sex;
import org.crabmse.study.stock.Group;
import org.crabmse.study.stock.Series;

/** One series' term of the objective, for the span of years that its predictions were last made for. */
public interface Likelihood {
    Series series();

    /** Every prediction that it reads. */
    Prediction[] predictions();

    boolean observed(ObservedData data, int year);

    /** Adds the span's derivatives to the predictions' adjoints. */
    void backward(ObservedData data, int firstYear, int years);

    /** Adds the span's value to the running sums. */
    void addValue(ObservedData data, int firstYear, int years);

    /** Hands over the running sums, and clears them. */
    void report(Consumer<ObjectiveComponent> out);

    default String group() {
        return series().kind() == Series.Kind.INDEX ? "surveys" : "fisheries";
    }

    /** One for each series: the totals, the sizes, then the ogives. */
    static List<Likelihood> of(
            ObservedData data, List<SexModel> sexes, PeriodValues periods, ParameterSchedule schedule) {
        List<Likelihood> all = new ArrayList<>();
        for (int index = 0; index < data.totals.length; index++) {
            all.add(new TotalLikelihood(data, index, sexes));
        }
        for (int index = 0; index < data.sizes.length; index++) {
            all.add(
                    data.sizes[index].series.dirichlet() == null
                            ? new MultinomialLikelihood(data, index, sexes, periods.space)
                            : new DirichletLikelihood(data, index, sexes, periods, schedule));
        }
        for (int index = 0; index < data.ogives.length; index++) {
            all.add(new OgiveLikelihood(data, index, sexes, periods.space));
        }
        return all;
    }

    static Prediction[] predict(List<SexModel> sexes, Series series, Group crab) {
        return sexes.stream()
                .filter(sex -> crab.has(Sex.values()[sex.index]))
                .flatMap(sex -> sex.predict(series, crab))
                .toArray(Prediction[]::new);
    }
}
