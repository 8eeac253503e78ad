package org.crabmse.operatingmodel.sampling;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crabmse.population.Numbers;
import org.crabmse.population.ProjectedYear;
import org.crabmse.study.Scenario;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.SurveyDesign;
import org.crabmse.study.TrueShifts;
import org.crabmse.study.gmacs.GmacsFuture;
import org.crabmse.study.stock.Expected;
import org.crabmse.study.stock.Fleet;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.SeriesHistory;
import org.crabmse.study.stock.SizeSeries;
import org.crabmse.study.stock.TotalSeries;
import org.jspecify.annotations.Nullable;

/** What the trajectories of one scenario share of their sampling: the plan of each year, as the surveys then see the crab. */
public final class ScenarioSampling {
    private static final int UNSHIFTED = 0;

    private final Study study;
    private final Scenario.Sampling sampling;
    private final History history;
    private final @Nullable GmacsFuture gmacs;
    private final TrueShifts shifts;
    private final Map<Integer, DataSimulator> byYear = new ConcurrentHashMap<>();
    private final Map<String, List<TotalSeries.Total>> pastRows = new ConcurrentHashMap<>();

    public ScenarioSampling(Study study, Scenario scenario, History history, @Nullable GmacsFuture gmacs) {
        this.gmacs = gmacs;
        this.study = study;
        this.history = history;
        sampling = scenario.sampling();
        shifts = new TrueShifts(history, scenario);
    }

    /** Those that did not fish in a true year, by the names that the assessment knows. */
    public List<String> closedFleets(List<ProjectedYear> sexes) {
        if (gmacs == null) {
            List<Fleet> fleets = study.stock().fleets();
            return IntStream.range(0, fleets.size())
                    .filter(fleet -> !ProjectedYear.fished(sexes, fleet))
                    .mapToObj(fleet -> fleets.get(fleet).name())
                    .toList();
        }
        return gmacs.fleets().stream()
                .filter(fleet -> fleet.place() < 0 ? fleet.everFished() : !ProjectedYear.fished(sexes, fleet.place()))
                .map(GmacsFuture.FleetGear::name)
                .toList();
    }

    /** For the catches of this year, and the surveys that follow it. */
    DataSimulator after(int yearFished) {
        return byYear.computeIfAbsent(
                shifts.movesCurvesIn(yearFished) || shifts.movesCurvesIn(yearFished + 1) ? yearFished + 1 : UNSHIFTED,
                year -> new DataSimulator(
                        plan(year), sampling.noise(), study.settings().seed()));
    }

    /** A total's rows in the history. */
    List<TotalSeries.Total> pastRows(SampledSeries series) {
        return pastRows.computeIfAbsent(
                series.label(),
                label -> SeriesHistory.of(study.stock()).totals().stream()
                        .filter(past -> past.series().label().equals(label))
                        .flatMap(past -> past.rows().stream())
                        .toList());
    }

    ProvisionalCatches provisionalCatches() {
        return new ProvisionalCatches(history, this::pastRows);
    }

    private SamplingPlan plan(int surveyYear) {

        SamplingPlan plan = gmacs == null
                ? new PulseSampling(history, sampling, catchabilityIn(surveyYear)).plan()
                : new GmacsSampling(history.stock(), gmacs, sampling, shifts, surveyYear - 1).plan();
        if (!study.settings().estimator().needs(StudyFile.Estimator.Need.SURVEY_NUMBERS)) {
            return plan;
        }
        return new SamplingPlan(
                plan.totals(),
                Stream.concat(
                                plan.sizes().stream(),
                                SurveyDesign.of(study).samples().stream()
                                        .map(sample -> numbersAtSize(sample, surveyYear - 1 + sample.yearsAhead())))
                        .toList());
    }

    private SamplingPlan.Catchability catchabilityIn(int year) {
        return (sex, survey) -> shifts.catchability(sex, survey, year);
    }

    private SamplingPlan.Sizes numbersAtSize(SurveyDesign.Sample sample, int year) {
        SampledSeries series = sample.series(sampling);
        SizeSeries parts = new SizeSeries(series.source(), series.kind(), series.crab(), 0, List.of(), null);
        Expected expected = history.expected();
        Function<List<ProjectedYear>, List<Numbers>> seen = catchabilityIn(year)
                .seenBy(
                        study.stock().surveyIndex(series.source()),
                        study.stock().sexes().size(),
                        series.yearsAhead());
        return new SamplingPlan.Sizes(
                series,
                sexes -> true,
                sexes -> expected.shares(parts, seen.apply(sexes), false),
                SamplingPlan.Sampler.multinomial(series.precision()));
    }
}
