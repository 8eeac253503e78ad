package org.crabmse.estimation.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crabmse.study.stock.Stock;

/**
 * Computes the objective and its gradient for any copy of one {@link Model}. It is all scratch space, about 2 MB, so
 * each thread keeps one and the trajectories share it. A gradient allocates nothing.
 */
public final class Evaluator {
    private final Curves curves;
    private final Yearly recruits;
    private final SexModel[] sexes;
    private final Likelihood[] likelihoods;
    private final List<GrowthLikelihood> growthData;
    private final List<GrowthGuard> guards;
    private final double[] scratch;
    private final int bins;

    /** The model must not have been extended yet. */
    public Evaluator(Model model) {
        Stock stock = model.stock();
        bins = stock.bins().count();
        int curvesInUse = stock.sexes().size()
                * (2 * stock.fleets().size() + stock.surveys().size());
        curves = new Curves(stock.bins(), model.layout.lanes() + 2 * curvesInUse * (model.capacity() - model.years()));
        recruits = new Yearly(model.capacity());
        List<SexModel> bySex = stock.sexes().stream()
                .map(sex -> new SexModel(stock, sex, model.layout, curves, recruits))
                .toList();
        sexes = bySex.toArray(SexModel[]::new);
        likelihoods = Stream.concat(
                        IntStream.range(0, model.totals.size())
                                .mapToObj(index -> new TotalLikelihood(model, index, bySex)),
                        IntStream.range(0, model.sizes.size())
                                .mapToObj(index -> new SizeLikelihood(model, index, bySex)))
                .toArray(Likelihood[]::new);
        growthData = GrowthLikelihood.of(stock, model.parameters());
        guards = stock.growth().stream()
                .filter(period -> period.guard() != null)
                .map(period -> new GrowthGuard(period, model.parameters(), stock.bins()))
                .toList();
        scratch = new double[model.parameters().values().length];
    }

    /** Projects the stock over all years, at the model's present parameters. */
    public void project(Model model) {
        forward(model, new Pass(0, 0, model.years()), false);
    }

    /** The objective. Its logarithms make it dearer than a projection. */
    public double objective(Model model) {
        forward(model, new Pass(0, 0, model.years()), true);
        return objectiveOfLastPass(model);
    }

    /** The objective where {@link #gradient} was last taken. */
    public double objectiveOfLastPass(Model model) {
        double[] sum = {0};
        report(model, component -> sum[0] += component.value());
        return sum[0];
    }

    public List<Component> components(Model model) {
        forward(model, new Pass(0, 0, model.years()), true);
        List<Component> components = new ArrayList<>();
        report(model, components::add);
        return components;
    }

    /** Fills the gradient, by position. It is complete for the estimated parameters only. */
    public void gradient(Model model, double[] gradient) {
        differentiate(model, new Pass(0, 0, model.years()), gradient);
        for (int i = 0; i < growthData.size(); i++) {
            growthData.get(i).evaluate(model.parameters().values(), gradient);
        }
        for (int i = 0; i < guards.size(); i++) {
            guards.get(i).evaluate(model.parameters().values(), gradient);
        }
    }

    /**
     * The gradient of the priors and the newest year's data alone, followed back so many years. Earlier years stay as
     * the last whole pass left them, so only parameters of the newest year may have changed since.
     */
    public void newestYearGradient(Model model, int yearsBack, double[] gradient) {
        int newest = model.years() - 1;
        differentiate(model, new Pass(newest, Math.max(0, newest - yearsBack), model.years()), gradient);
    }

    /** The stock as the last whole pass left it; valid until the next. */
    public FittedStock stock(Model model) {
        return new FittedStock(model, List.of(sexes), recruits.values);
    }

    private void differentiate(Model model, Pass pass, double[] gradient) {
        double[] theta = model.parameters().values();
        forward(model, pass, true);
        Arrays.fill(gradient, 0, model.parameters().size(), 0);
        for (Likelihood likelihood : likelihoods) {
            likelihood.compare();
        }
        for (int bin = bins - 1; bin >= 0; bin--) {
            for (Likelihood likelihood : likelihoods) {
                likelihood.backward(bin);
            }
            for (SexModel sex : sexes) {
                sex.backward(bin, pass);
            }
        }
        for (int sex = 0; sex < sexes.length; sex++) {
            sexes[sex].finish(model.layout.sexes.get(sex), theta, gradient, pass);
        }
        recruits.backward(model.layout.recruits, theta, gradient, pass.backTo());
        curves.backward(model.layout, theta, gradient);
        Priors.gradient(model.parameters(), gradient);
    }

    private void forward(Model model, Pass pass, boolean predictData) {
        double[] theta = model.parameters().values();
        curves.forward(model.layout, theta, pass.whole() ? 0 : model.layout.firstNewCurve);
        recruits.forward(model.layout.recruits, theta, pass.from());
        for (int sex = 0; sex < sexes.length; sex++) {
            sexes[sex].prepare(model.layout.sexes.get(sex), theta, pass);
        }
        for (Likelihood likelihood : likelihoods) {
            likelihood.begin(model, pass);
        }
        for (int bin = 0; bin < bins; bin++) {
            for (SexModel sex : sexes) {
                sex.forward(bin, pass);
            }
            for (int i = 0; predictData && i < likelihoods.length; i++) {
                likelihoods[i].forward(bin);
            }
        }
    }

    private void report(Model model, Consumer<Component> out) {
        double[] theta = model.parameters().values();
        for (Likelihood likelihood : likelihoods) {
            likelihood.report(out);
        }
        growthData.forEach(data -> out.accept(new Component("growth", data.label, data.evaluate(theta, scratch))));
        guards.forEach(guard -> out.accept(new Component("penalties", guard.label, guard.evaluate(theta, scratch))));
        Priors.report(model.parameters(), scratch, out);
    }
}
