package org.crabmse.assessment.tcsam;

import static org.crabmse.assessment.kernel.Workspace.SPAN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.crabmse.assessment.kernel.ElementaryFunctions;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.assessment.model.FittedPopulation;
import org.crabmse.assessment.model.Objective;
import org.crabmse.assessment.model.ObjectiveComponent;
import org.crabmse.assessment.tcsam.dynamics.Dynamics;
import org.crabmse.assessment.tcsam.dynamics.PeriodValues;
import org.crabmse.assessment.tcsam.dynamics.SexModel;
import org.crabmse.assessment.tcsam.dynamics.TcsamPopulation;
import org.crabmse.assessment.tcsam.likelihood.GrowthLikelihood;
import org.crabmse.assessment.tcsam.likelihood.Likelihood;
import org.crabmse.assessment.tcsam.likelihood.LikelihoodGroup;
import org.crabmse.assessment.tcsam.likelihood.ObservedData;
import org.crabmse.assessment.tcsam.likelihood.Priors;
import org.crabmse.assessment.tcsam.likelihood.ShrinkagePenalty;
import org.crabmse.assessment.tcsam.parameters.ParameterSchedule;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/**
 * The objective of a {@link TcsamModel} and its gradient, written for speed. A gradient allocates nothing.
 *
 * <p>A forward sweep projects the stock and stores each year. A backward sweep then compares a span of years with its
 * data, and carries the adjoint through that span to the one before. Years count from 0, the stock's first. Shell states
 * are merged, and worked out again for the few series that tell them apart.
 *
 * <p>The arithmetic over bins is the kernels'; the classes here say which rows of the {@link Workspace} they work on.
 * {@code xBar} is the derivative of the objective with respect to x, and {@code xLogBar} with respect to ln x.
 */
final class TcsamObjective implements Objective {
    private final PeriodValues periods;
    private final SexModel[] sexes;
    private final double[] recruits;
    private final LikelihoodGroup surveys;
    private final LikelihoodGroup catches;
    private final GrowthLikelihood[] growthData;
    private final ShrinkagePenalty[] guards;
    private final double[] scratch;
    private final double[] recruitsBar = new double[SPAN];
    private final double[] recruitsLogBar;

    /** The schedule whose rows have been looked up, and for how many years. Its past never changes. */
    private @Nullable ParameterSchedule bound;

    private int boundYears;
    private int mostYearsLate;
    private final int historyYears;

    /** The values at which the bound schedule was last projected, and for how many years: 0 if it was changed since. */
    private final double[] projectedAt;

    private int projectedSize;
    private int projectedYears;

    TcsamObjective(TcsamModel model) {
        Stock stock = model.stock();
        historyYears = stock.assessmentYear() - stock.firstYear();
        periods = new PeriodValues(stock, model.schedule);
        List<SexModel> bySex = stock.sexes().stream()
                .map(sex -> new SexModel(stock, model.schedule, model.capacity(), sex, periods))
                .toList();
        sexes = bySex.toArray(SexModel[]::new);
        recruits = new double[model.capacity() + Workspace.LANES];
        recruitsLogBar = new double[recruits.length];
        List<Likelihood> all = Likelihood.of(model.data, bySex, periods, model.schedule);
        surveys = new LikelihoodGroup(all, kind -> kind == Series.Kind.INDEX, model.capacity());
        catches = new LikelihoodGroup(all, kind -> kind != Series.Kind.INDEX, model.capacity());
        growthData = GrowthLikelihood.of(stock, model.schedule.parameters).toArray(GrowthLikelihood[]::new);
        guards = stock.growth().stream()
                .filter(period -> period.guard() != null)
                .map(period -> new ShrinkagePenalty(period, model.schedule.parameters, stock.bins()))
                .toArray(ShrinkagePenalty[]::new);
        scratch = new double[model.parameters().values().length];
        projectedAt = new double[scratch.length];
    }

    @Override
    public void project(AssessmentModel any) {
        TcsamModel model = (TcsamModel) any;
        double[] theta = model.parameters().values();
        periods.discardAdjoints(scratch);
        // A refit begins where the last one ended, a year on. Sweeping that year alone gives the same bits.
        boolean yearOn = model.schedule == bound
                && projectedYears > 0
                && model.years() == projectedYears + 1
                && Arrays.equals(theta, 0, projectedSize, projectedAt, 0, projectedSize);
        bind(model);
        if (yearOn) {
            periods.forwardCurves(model.schedule, theta, model.schedule.firstNewCurve, 0);
        } else {
            periods.forward(model.schedule, theta);
        }
        sweepForward(model, yearOn ? projectedYears : 0);
        projectedSize = model.parameters().size();
        projectedYears = model.years();
        System.arraycopy(theta, 0, projectedAt, 0, projectedSize);
    }

    @Override
    public double valueAsProjected(AssessmentModel model) {
        double[] sum = {0};
        report((TcsamModel) model, component -> sum[0] += component.value());
        return sum[0];
    }

    @Override
    public List<ObjectiveComponent> components(AssessmentModel model) {
        project(model);
        List<ObjectiveComponent> components = new ArrayList<>();
        report((TcsamModel) model, components::add);
        return components;
    }

    @Override
    public void gradient(AssessmentModel any, double[] gradient) {
        TcsamModel model = (TcsamModel) any;
        project(model);
        sweepBack(model, 0, 0, gradient);
        periods.backward(model.schedule, model.parameters().values(), gradient);
        for (GrowthLikelihood data : growthData) {
            data.evaluate(model.parameters().values(), gradient);
        }
        for (ShrinkagePenalty guard : guards) {
            guard.evaluate(model.parameters().values(), gradient);
        }
    }

    @Override
    public void newestYearGradient(AssessmentModel any, int yearsChanged, int yearsBack, double[] gradient) {
        TcsamModel model = (TcsamModel) any;
        periods.discardAdjoints(scratch);
        sweepNewestYear(model, yearsChanged, yearsBack, gradient);
        periods.backward(model.schedule, model.parameters().values(), gradient);
    }

    @Override
    public void newDeviationsGradient(AssessmentModel any, double[] gradient) {
        TcsamModel model = (TcsamModel) any;
        sweepNewestYear(model, 0, 0, gradient);
        periods.newCurvesBackward(model.schedule, model.parameters().values(), gradient);
    }

    private void sweepNewestYear(TcsamModel model, int yearsChanged, int yearsBack, double[] gradient) {
        int newest = model.years() - 1;
        projectedYears = 0;
        periods.forwardCurves(
                model.schedule, model.parameters().values(), model.schedule.firstNewCurve, model.schedule.firstNewGear);
        sweepForward(model, Math.max(0, newest - yearsChanged));
        sweepBack(model, newest, Math.max(0, newest - yearsBack), gradient);
    }

    @Override
    public FittedPopulation population(AssessmentModel model) {
        return new TcsamPopulation(model.stock(), ((TcsamModel) model).schedule, periods, List.of(sexes), recruits);
    }

    private void bind(TcsamModel model) {
        ParameterSchedule schedule = model.schedule;
        if (schedule == bound && model.years() == boundYears) {
            return;
        }
        periods.bind(schedule);
        surveys.bind(schedule, model.data, 0);
        // A year is predicted only if it has data, which may have come late. Copies of a model share their history.
        int same = schedule == bound ? boundYears : Math.min(boundYears, historyYears);
        mostYearsLate = Math.max(mostYearsLate, model.data.mostYearsLate());
        for (int year = Math.max(0, same - mostYearsLate); year < model.years(); year++) {
            for (SexModel sex : sexes) {
                sex.bind(schedule, year);
            }
            catches.bind(schedule, model.data, year);
            surveys.bind(schedule, model.data, year + 1);
        }
        bound = schedule;
        boundYears = model.years();
    }

    private void sweepForward(TcsamModel model, int from) {
        ParameterSchedule schedule = model.schedule;
        double[] theta = model.parameters().values();
        int end = model.years();
        for (int year = from; year < end; year++) {
            recruits[year] = schedule.logRecruits.value(year, theta);
        }
        ElementaryFunctions.KERNEL.exp(0, 1, recruits, from, recruits, from, Workspace.padded(end - from));
        for (SexModel sex : sexes) {
            sex.fishing.forwardRates(schedule.sexes[sex.index], theta, from, end);
        }
        for (int first = from; first < end; first += SPAN) {
            spanForward(schedule, first, Math.min(SPAN, end - first));
        }
    }

    private void spanForward(ParameterSchedule schedule, int first, int years) {
        for (SexModel sex : sexes) {
            sex.prepare(schedule.sexes[sex.index], first, years, recruits);
        }
        Dynamics.forward(sexes[0].dynamics, secondSex(), first, years);
    }

    /** Data count from the catches of {@code dataFrom} on. The survey of year 0 meets an empty stock, and has no slope. */
    private void sweepBack(TcsamModel model, int dataFrom, int backTo, double[] gradient) {
        Arrays.fill(gradient, 0, model.parameters().size(), 0);
        for (int end = model.years(); end > backTo; ) {
            boolean withData = end > dataFrom;
            int first = Math.max(end - SPAN, withData ? dataFrom : backTo);
            for (SexModel sex : sexes) {
                sex.beginSpanBackward(end - first, end < model.years());
            }
            if (withData) {
                compare(model.data, first, end - first);
            }
            spanBack(model.schedule, first, end - first, gradient);
            end = first;
        }
        for (SexModel sex : sexes) {
            sex.dynamics.endSweep(backTo);
            sex.fishing.backwardRates(model.schedule.sexes[sex.index], gradient, backTo, model.years());
        }
        Priors.gradient(model.schedule.parameters, gradient);
    }

    /** The catches of a span, and the survey that follows each of its years. */
    private void compare(ObservedData data, int first, int years) {
        surveys.backward(data, first + 1, years);
        if (catches.hasData(first, years)) {
            expose(first, years);
            catches.backward(data, first, years);
            for (SexModel sex : sexes) {
                sex.exposeBackward(first, years);
            }
        }
    }

    private void spanBack(ParameterSchedule schedule, int first, int years, double[] gradient) {
        Dynamics.backward(sexes[0].dynamics, secondSex(), first, years);
        Arrays.fill(recruitsBar, 0);
        for (SexModel sex : sexes) {
            sex.endSpanBackward(schedule.sexes[sex.index], first, years, recruits, recruitsBar);
        }
        for (int y = 0; y < years; y++) {
            recruitsLogBar[first + y] = recruitsBar[y] * recruits[first + y];
        }
        schedule.logRecruits.backward(first, first + years, recruitsLogBar, gradient);
    }

    private @Nullable Dynamics secondSex() {
        return sexes.length > 1 ? sexes[1].dynamics : null;
    }

    private void expose(int first, int years) {
        for (SexModel sex : sexes) {
            sex.expose(first, years);
        }
    }

    private void report(TcsamModel model, Consumer<ObjectiveComponent> out) {
        double[] theta = model.parameters().values();
        surveys.addValue(model.data, 0, 1);
        for (int first = 0; first < model.years(); first += SPAN) {
            int years = Math.min(SPAN, model.years() - first);
            surveys.addValue(model.data, first + 1, years);
            if (catches.hasData(first, years)) {
                expose(first, years);
                catches.addValue(model.data, first, years);
            }
        }
        catches.report(out);
        surveys.report(out);
        for (GrowthLikelihood data : growthData) {
            out.accept(new ObjectiveComponent("growth", data.label, data.evaluate(theta, scratch)));
        }
        for (ShrinkagePenalty guard : guards) {
            out.accept(new ObjectiveComponent("penalties", guard.label, guard.evaluate(theta, scratch)));
        }
        Priors.report(model.schedule.parameters, scratch, out);
    }
}
