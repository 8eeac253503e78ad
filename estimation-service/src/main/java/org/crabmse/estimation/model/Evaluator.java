package org.crabmse.estimation.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.Stock;

/**
 * Computes the objective and its gradient for any copy of one {@link Model}. It is all scratch space, so each thread
 * takes one and the trajectories share it. A gradient allocates nothing.
 */
public final class Evaluator {
    private final Shared shared;
    private final SexModel[] sexes;
    private final double[] recruits;
    private final Comparison surveys;
    private final Comparison catches;
    private final GrowthLikelihood[] growthData;
    private final GrowthGuard[] guards;
    private final double[] scratch;

    public Evaluator(Model model) {
        Stock stock = model.stock();
        shared = new Shared(stock, model.layout);
        List<SexModel> bySex = stock.sexes().stream()
                .map(sex -> new SexModel(model, sex, shared))
                .toList();
        sexes = bySex.toArray(SexModel[]::new);
        recruits = new double[model.capacity()];
        List<Likelihood> all = new ArrayList<>();
        IntStream.range(0, model.totals.length).forEach(index -> all.add(new TotalLikelihood(model, index, bySex)));
        IntStream.range(0, model.sizes.length).forEach(index -> all.add(new SizeLikelihood(model, index, bySex)));
        surveys = new Comparison(all.stream()
                .filter(likelihood -> likelihood.series().kind() == Series.Kind.INDEX)
                .toList());
        catches = new Comparison(all.stream()
                .filter(likelihood -> likelihood.series().kind() != Series.Kind.INDEX)
                .toList());
        growthData = GrowthLikelihood.of(stock, model.parameters()).toArray(GrowthLikelihood[]::new);
        guards = stock.growth().stream()
                .filter(period -> period.guard() != null)
                .map(period -> new GrowthGuard(period, model.parameters(), stock.bins()))
                .toArray(GrowthGuard[]::new);
        scratch = new double[model.parameters().values().length];
    }

    /** Projects the stock over all years, at the model's present parameters. */
    public void project(Model model) {
        shared.forward(model.layout, model.parameters().values());
        sweepForward(model, 0);
    }

    /** The objective. Its logarithms make it dearer than a projection. */
    public double objective(Model model) {
        project(model);
        return objectiveAsProjected(model);
    }

    /** The objective where the stock was last projected, as {@link #gradient} does too. */
    public double objectiveAsProjected(Model model) {
        double[] sum = {0};
        report(model, component -> sum[0] += component.value());
        return sum[0];
    }

    public List<Component> components(Model model) {
        project(model);
        List<Component> components = new ArrayList<>();
        report(model, components::add);
        return components;
    }

    /** Fills the gradient, by position. It is complete for the estimated parameters only. */
    public void gradient(Model model, double[] gradient) {
        project(model);
        sweepBack(model, 0, 0, gradient);
        for (GrowthLikelihood data : growthData) {
            data.evaluate(model.parameters().values(), gradient);
        }
        for (GrowthGuard guard : guards) {
            guard.evaluate(model.parameters().values(), gradient);
        }
    }

    /**
     * The gradient of the priors and the newest year's data alone, followed back so many years. Earlier years stay as
     * they were last projected, so only the newest year's parameters, and the recruits of {@code yearsChanged}
     * years before it, may have changed since.
     */
    public void newestYearGradient(Model model, int yearsChanged, int yearsBack, double[] gradient) {
        int newest = model.years() - 1;
        shared.forwardCurves(
                model.layout, model.parameters().values(), model.layout.firstNewCurve, model.layout.firstNewGear);
        sweepForward(model, Math.max(0, newest - yearsChanged));
        sweepBack(model, newest, Math.max(0, newest - yearsBack), gradient);
    }

    /** The stock as it was last projected; valid until the next projection. */
    public FittedStock stock(Model model) {
        return new FittedStock(model, shared, List.of(sexes), recruits);
    }

    private void sweepForward(Model model, int from) {
        double[] theta = model.parameters().values();
        for (SexModel sex : sexes) {
            sex.fishing.prepare(model.layout.sexes[sex.index], theta, from, model.years());
        }
        for (int year = from; year < model.years(); year++) {
            Layout layout = model.layout;
            recruits[year] = Elementary.exp(layout.logRecruits.value(year, theta));
            for (SexModel sex : sexes) {
                sex.forward(layout.sexes[sex.index], year, recruits[year]);
            }
        }
    }

    /** Data count from the catches of {@code dataFrom} on. The survey of year 0 meets an empty stock, and has no slope. */
    private void sweepBack(Model model, int dataFrom, int backTo, double[] gradient) {
        Arrays.fill(gradient, 0, model.parameters().size(), 0);
        for (SexModel sex : sexes) {
            Arrays.fill(sex.dynamics.immatureBar, 0);
            Arrays.fill(sex.dynamics.matureBar, 0);
        }
        for (int year = model.years() - 1; year >= backTo; year--) {
            yearBack(model, year, year >= dataFrom, gradient);
        }
        for (SexModel sex : sexes) {
            sex.fishing.finish(model.layout.sexes[sex.index], gradient, backTo, model.years());
        }
        shared.backward(model.layout, model.parameters().values(), gradient);
        Priors.gradient(model.parameters(), gradient);
    }

    private void yearBack(Model model, int year, boolean withData, double[] gradient) {
        Layout layout = model.layout;
        if (withData && surveys.select(model, year + 1)) {
            surveys.backward(model, year + 1);
        }
        double recruitsBar = 0;
        for (SexModel sex : sexes) {
            recruitsBar += sex.backward(layout.sexes[sex.index], year, recruits[year]);
        }
        layout.logRecruits.backward(year, recruitsBar * recruits[year], gradient);
        if (withData && catches.select(model, year)) {
            expose(layout, year);
            catches.backward(model, year);
            for (SexModel sex : sexes) {
                sex.exposeBackward(layout.sexes[sex.index], year);
            }
        }
        for (SexModel sex : sexes) {
            sex.dynamics.finishBackward(layout.sexes[sex.index], year);
            sex.fishing.backward(layout.sexes[sex.index], year);
        }
    }

    private void expose(Layout layout, int year) {
        for (SexModel sex : sexes) {
            sex.expose(layout.sexes[sex.index], year);
        }
    }

    private void report(Model model, Consumer<Component> out) {
        double[] theta = model.parameters().values();
        for (int year = 0; year <= model.years(); year++) {
            if (surveys.select(model, year)) {
                surveys.addValue(model, year);
            }
            if (year < model.years() && catches.select(model, year)) {
                expose(model.layout, year);
                catches.addValue(model, year);
            }
        }
        catches.report(out);
        surveys.report(out);
        for (GrowthLikelihood data : growthData) {
            out.accept(new Component("growth", data.label, data.evaluate(theta, scratch)));
        }
        for (GrowthGuard guard : guards) {
            out.accept(new Component("penalties", guard.label, guard.evaluate(theta, scratch)));
        }
        Priors.report(model.parameters(), scratch, out);
    }
}
