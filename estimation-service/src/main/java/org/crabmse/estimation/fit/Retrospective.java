package org.crabmse.estimation.fit;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crabmse.estimation.model.Evaluator;
import org.crabmse.estimation.model.Model;
import org.crabmse.events.Fit;
import org.crabmse.population.Mean;
import org.crabmse.study.stock.Peel;
import org.crabmse.study.stock.Stock;

/**
 * The assessment fitted again without its last 1, 2, ... years.
 *
 * @param full the values from all years
 */
public record Retrospective(Map<Derived.Key, Double> full, List<Peeled> peels) {
    /** A peel whose fit failed has no values. */
    public record Peeled(int years, int lastYear, Map<Derived.Key, Double> values) {}

    /** Each peel starts from the fitted values. Throws {@link InvalidSetting} if one leaves too little of the stock. */
    public static Retrospective of(Model fitted, Evaluator evaluator, int count) {
        Stock stock = fitted.fittedStock();
        List<Model> models = IntStream.rangeClosed(1, count)
                .mapToObj(years -> new Model(Peel.of(stock, years), 0))
                .toList();
        return new Retrospective(
                Derived.of(fitted, evaluator),
                models.parallelStream()
                        .map(model -> fit(model, stock.lastYear()))
                        .toList());
    }

    /**
     * Mohn's rho for a yearly series: the mean over peels of (peel - full) / full, in each peel's last fished year.
     * Peels that failed are left out, and it is NaN if all did.
     */
    public double mohnsRho(String series) {
        return Mean.of(peels.stream()
                        .filter(peel -> !peel.values().isEmpty())
                        .mapToDouble(peel -> {
                            Derived.Key key = new Derived.Key(series, peel.lastYear());
                            return peel.values().getOrDefault(key, Double.NaN) / full.getOrDefault(key, Double.NaN) - 1;
                        })
                        .toArray())
                .value();
    }

    private static Peeled fit(Model model, int fullLastYear) {
        Evaluator evaluator = new Evaluator(model);
        boolean converged = new Fitter(model).fitAll(evaluator).status() != Fit.Status.FAILED;
        int last = model.stock().lastYear();
        return new Peeled(fullLastYear - last, last, converged ? Derived.of(model, evaluator) : Map.of());
    }
}
