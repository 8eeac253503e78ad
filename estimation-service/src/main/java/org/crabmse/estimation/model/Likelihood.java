package org.crabmse.estimation.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.crabmse.population.Sex;
import org.crabmse.study.stock.Group;
import org.crabmse.study.stock.Series;

/** One series' term of the objective. It follows the stock through the bins, upwards and then downwards. */
abstract class Likelihood {
    /** The predicted total over all bins, by year. */
    final double[] total;

    /** The years of this pass that have data. */
    int from;

    int to;

    Likelihood(int capacity) {
        total = new double[capacity];
    }

    /** Takes up one trajectory's data. */
    abstract void begin(Model model, Pass pass);

    abstract void forward(int bin);

    /** Runs once the totals are complete. */
    abstract void compare();

    abstract void backward(int bin);

    /** Valid after {@link #forward} of every bin. */
    abstract void report(Consumer<Component> out);

    final void clear(Series series, int firstData, Pass pass) {
        boolean index = series.kind() == Series.Kind.INDEX;
        to = pass.years() + (index ? 1 : 0);
        from = Math.min(to, Math.max(firstData, index ? pass.surveysFrom() : pass.from()));
        Arrays.fill(total, from, to, 0);
    }

    static String group(Series series) {
        return series.kind() == Series.Kind.INDEX ? "surveys" : "fisheries";
    }

    static Prediction[] predictions(List<SexModel> sexes, Series series, Group group, boolean biomass) {
        return IntStream.range(0, sexes.size())
                .filter(sex -> group.has(Sex.values()[sex]))
                .mapToObj(sex -> sexes.get(sex).predict(series, group, biomass))
                .toArray(Prediction[]::new);
    }
}
