package org.crabmse.estimation.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.population.Weights;
import org.crabmse.study.stock.Group;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockModel;

/** All the processes of one sex, and the predictions that data ask of it. */
final class SexModel {
    final int index;
    final Weights weights;
    final FishingMortality fishing;
    final Dynamics dynamics;

    private final Stock stock;
    private final Shared shared;
    private final Map<String, Exposed> exposedByGroup = new LinkedHashMap<>();
    private final Map<List<?>, Prediction> predictions = new HashMap<>();
    private Exposed[] exposed = {};

    SexModel(Model model, Sex sex, Shared shared) {
        this.shared = shared;
        stock = model.stock();
        index = sex.ordinal();
        weights = new StockModel(stock).weights(sex);
        int bins = stock.bins().count();
        FleetRates[] fleets = IntStream.range(0, stock.fleets().size())
                .mapToObj(fleet -> new FleetRates(model.layout, model.capacity()))
                .toArray(FleetRates[]::new);
        fishing = new FishingMortality(fleets, shared, bins, model.capacity());
        dynamics = Dynamics.plain(stock)
                ? new PlainDynamics(fishing, shared, bins, model.capacity())
                : new StepwiseDynamics(fishing, shared, bins, model.capacity());
    }

    /** The predictions that add up to a group. Series that count the same crab share them. */
    Stream<Prediction> predict(Series series, Group group) {
        if (series.kind() == Series.Kind.INDEX) {
            return Stream.of(Maturity.values())
                    .filter(group::has)
                    .map(maturity -> predictions.computeIfAbsent(
                            List.of(series.source(), maturity),
                            key -> new SurveyPrediction(shared, this, stock.surveyIndex(series.source()), maturity)));
        }
        Exposed crab = exposedByGroup.computeIfAbsent(
                String.valueOf(group.maturity()), key -> new Exposed(this, shared, group));
        exposed = exposedByGroup.values().toArray(Exposed[]::new);
        return Stream.of(predictions.computeIfAbsent(
                List.of(series.source(), series.kind(), crab),
                key -> new CatchPrediction(
                        shared,
                        this,
                        stock.fleetIndex(series.source()),
                        series.kind().fate(),
                        crab)));
    }

    /** This sex's share of a year's recruits. */
    double share(Layout.OfSex layout, int year) {
        double males = shared.factors.values[layout.maleShare()[year]];
        return index == 0 ? males : 1 - males;
    }

    void forward(Layout.OfSex layout, int year, double allRecruits) {
        fishing.forward(layout, year);
        dynamics.forward(layout, year, share(layout, year) * allRecruits);
    }

    /** Carries the adjoint through survival and growth, and returns that of all recruits. */
    double backward(Layout.OfSex layout, int year, double allRecruits) {
        double recruitsBar = dynamics.backward(layout, year, share(layout, year) * allRecruits);
        shared.factors.bar[layout.maleShare()[year]] += (index == 0 ? 1 : -1) * recruitsBar * allRecruits;
        return recruitsBar * share(layout, year);
    }

    void expose(Layout.OfSex layout, int year) {
        for (Exposed crab : exposed) {
            crab.forward(layout, year);
        }
    }

    void exposeBackward(Layout.OfSex layout, int year) {
        for (Exposed crab : exposed) {
            crab.backward(layout, year);
        }
    }
}
