package org.crabmse.operatingmodel.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.crabmse.assessment.ModelFamilies;
import org.crabmse.assessment.gmacs.EvaluatedModel;
import org.crabmse.assessment.gmacs.GmacsModel;
import org.crabmse.assessment.model.YearData;
import org.crabmse.events.Observation;
import org.crabmse.population.Numbers;
import org.crabmse.population.ProjectedYear;
import org.crabmse.population.SeasonalProjection;
import org.crabmse.population.Sex;
import org.crabmse.study.Scenario;
import org.crabmse.study.TrueShifts;
import org.crabmse.study.gmacs.GmacsFolder;
import org.crabmse.study.gmacs.GmacsFuture;
import org.crabmse.study.gmacs.inputs.ContinuingSeries;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ObservedData;
import org.crabmse.study.gmacs.inputs.ParameterList;
import org.crabmse.study.input.Binder;
import org.crabmse.study.stock.GmacsAssessment;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Stock;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The truth and its data are written plainly, and the assessment as a tape, so each checks the other. */
class GmacsSamplingTest {
    private static final Map<String, Stock> STOCKS = new ConcurrentHashMap<>();

    /** The fishery opens, closes for two years and opens again. */
    private static final double[] RATES = {0.3, 0, 0, 0.5};

    @ParameterizedTest
    @ValueSource(strings = {"SMBKC", "EAG", "BBRKC", "snow", "Tanner"})
    void atTheTrueParametersTheModelPredictsTheExactData(String name) {
        Truth truth = new Truth(name, Map.of());
        Stock stock = truth.stock;
        GmacsModel model = new GmacsModel(stock, RATES.length);
        List<List<ProjectedYear>> years = new ArrayList<>();
        DataSimulator exact = new DataSimulator(truth.plan, false, 1);
        List<Numbers> july = truth.history.july(stock.assessmentYear());
        for (double rate : RATES) {
            List<ProjectedYear> year = truth.project(july, rate);
            years.add(year);
            july = year.stream().map(ProjectedYear::next).toList();
            model.append(data(exact, truth.future, year));
        }
        EvaluatedModel fitted = atTheTruth(model, truth, years);
        GmacsInputs inputs = model.inputs();

        List<ObservedData.CatchRow> catches = inputs.data().catches().stream()
                .flatMap(List::stream)
                .filter(row -> row.year() > stock.lastYear())
                .toList();
        assertThat(catches).isNotEmpty().allSatisfy(row -> {
            assertThat(fitted.predicted(row)).isCloseTo(row.value(), withinPercentage(2e-3));
            assertThat(RATES[row.year() - stock.assessmentYear()] > 0
                            || !inputs.projection().directed().get(row.fleet()))
                    .isTrue();
        });
        int pastIndices = truth.gmacs.inputs().data().indices().size();
        assertThat(inputs.data()
                        .indices()
                        .subList(pastIndices, inputs.data().indices().size()))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(fitted.predicted(row)).isCloseTo(row.value(), withinPercentage(2e-3)));
        for (ContinuingSeries.Sizes series :
                ContinuingSeries.of(truth.gmacs.inputs()).sizes()) {
            int from =
                    truth.gmacs.inputs().data().sizes().get(series.firstTable()).size();
            int to = inputs.data().sizes().get(series.firstTable()).size();
            assertThat(to - from)
                    .isEqualTo(
                            inputs.projection()
                                            .directed()
                                            .get(series.templates().get(0).fleet())
                                    ? 2
                                    : 4);
            for (int row = from; row < to; row++) {
                assertThat(fitted.predictedShares(series.group(), row))
                        .as(series.label())
                        .containsExactly(fitted.observedShares(series.group(), row), within(5e-6));
            }
        }
        assertThat(fitted.matureBiomass(model.lastYear()) * truth.gmacs.ktPerUnit())
                .isCloseTo(years.get(RATES.length - 1).get(0).matingBiomassKt(), withinPercentage(1e-4));
    }

    /** Its last CV is 0.027 and its extra CV 0.23; the retained catch has a CV of 0.0316 and a weight of 4. */
    @Test
    void anIndexScattersByItsExtraCvTooAndACatchIgnoresItsWeight() {
        Truth truth = new Truth("EAG", Map.of());
        assertThat(logSd(truth, "Directed_Fishery index")).isCloseTo(0.23, withinPercentage(8));
        assertThat(logSd(truth, "Directed_Fishery retained")).isCloseTo(0.0316, withinPercentage(8));
        Truth looser = new Truth("EAG", Map.of("precision", List.of(Map.of("kind", "index", "cv", "0.4"))));
        assertThat(logSd(looser, "Directed_Fishery index")).isCloseTo(0.447, withinPercentage(8));
    }

    /** BBRKC's survey measures 100 males and 100 females. EAG's 278 retained crab have a lambda of 0.209. */
    @Test
    void joinedTablesAreOneSampleOfTheEffectiveSize() {
        Observation.SizeDatum survey = sample(new Truth("BBRKC", Map.of()), "NMFS_Trawl");
        assertThat(survey.counts()).hasSize(20 + 16);
        assertThat(StatUtils.sum(survey.counts())).isEqualTo(200);
        Observation.SizeDatum retained = sample(new Truth("EAG", Map.of()), "Directed_Fishery retained");
        assertThat(retained.sampleSize()).isEqualTo(278);
        assertThat(StatUtils.sum(retained.counts())).isEqualTo(58);
    }

    private static final class Truth {
        final Stock stock;
        final GmacsAssessment gmacs;
        final History history;
        final GmacsFuture future;
        final SamplingPlan plan;

        Truth(String name, Map<String, Object> sampling) {
            stock = STOCKS.computeIfAbsent(name, key -> GmacsFolder.read(Fixtures.shared("data/gmacs/" + key)));
            gmacs = Objects.requireNonNull(stock.gmacs());
            history = new History(stock);
            future = ModelFamilies.futureOf(stock, 5, true).orElseThrow();
            Scenario scenario = Binder.bind(Map.of("name", "a", "sampling", sampling), Scenario.class);
            plan = new GmacsSampling(
                            stock,
                            future,
                            scenario.sampling(),
                            new TrueShifts(history, scenario),
                            stock.assessmentYear())
                    .plan();
        }

        /** An even sex ratio leaves GMACS's centred logits of the past as they were. */
        List<ProjectedYear> project(List<Numbers> july, double rate) {
            return future.fished().withMaleShare(0.5).project(july, rate, recruitsMillions());
        }

        double recruitsMillions() {
            return 1.3 * history.meanRecruitment().value();
        }

        List<ProjectedYear> firstYear() {
            return project(history.july(stock.assessmentYear()), 0.3);
        }
    }

    private static YearData data(DataSimulator simulator, GmacsFuture future, List<ProjectedYear> year) {
        return new YearData(
                future.fleets().stream()
                        .filter(fleet -> fleet.place() < 0 || !ProjectedYear.fished(year, fleet.place()))
                        .map(GmacsFuture.FleetGear::name)
                        .toList(),
                simulator.totals(year, 1, 0).stream()
                        .map(row -> new YearData.Total(row.series(), row.value(), row.cv()))
                        .toList(),
                simulator.sizes(year, 1, 0).stream()
                        .map(row -> new YearData.Sizes(row.series(), row.sampleSize(), row.counts()))
                        .toList());
    }

    /** Moves the new deviations of recruits and of F to the true ones. All else stays as it was in the history. */
    private static EvaluatedModel atTheTruth(GmacsModel model, Truth truth, List<List<ProjectedYear>> years) {
        GmacsInputs inputs = model.inputs();
        ParameterList names = new ParameterList(inputs);
        EvaluatedModel before = model.estimates();
        double[] values = model.storedValues();
        for (int i = 0; i < years.size(); i++) {
            int year = truth.stock.assessmentYear() + i;
            double males = truth.recruitsMillions() / truth.stock.sexes().size() / truth.gmacs.millionsPerUnit();
            values[names.position(ParameterList.recruitDeviation(year))] +=
                    StrictMath.log(males / before.recruits(Sex.MALE, year));
            SeasonalProjection fished = (SeasonalProjection) years.get(i).get(0);
            for (int fleet = 0; fleet < inputs.dimensions().fleets().size(); fleet++) {
                GmacsFuture.FleetGear gear = truth.future.fleets().get(fleet);
                for (int season = 0; season < inputs.dimensions().seasons(); season++) {
                    double rate = before.rate(Sex.MALE, fleet, year, season);
                    if (rate > 0) {
                        values[names.position(ParameterList.fDeviation(gear.name(), year, season))] +=
                                StrictMath.log(fished.rate(gear.place()) * gear.seasonShares()[0] / rate);
                    }
                }
            }
        }
        return EvaluatedModel.of(inputs, values);
    }

    private static double logSd(Truth truth, String label) {
        List<ProjectedYear> year = truth.firstYear();
        DataSimulator simulator = new DataSimulator(truth.plan, true, 1);
        return Math.sqrt(StatUtils.variance(IntStream.range(0, 1000)
                .mapToDouble(replicate -> StrictMath.log(simulator.totals(year, replicate, 0).stream()
                        .filter(row -> row.series().startsWith(label))
                        .findFirst()
                        .orElseThrow()
                        .value()))
                .toArray()));
    }

    private static Observation.SizeDatum sample(Truth truth, String label) {
        return new DataSimulator(truth.plan, true, 1)
                .sizes(truth.firstYear(), 1, 0).stream()
                        .filter(row -> row.series().startsWith(label))
                        .findFirst()
                        .orElseThrow();
    }
}
