package org.crabmse.estimation.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.population.Weights;
import org.crabmse.study.stock.Fleet;
import org.crabmse.study.stock.Group;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockModel;
import org.jspecify.annotations.Nullable;

/** All the processes of one sex, run bin by bin: upwards for the stock, downwards for its adjoint. */
final class SexModel {
    final FishingMortality fishing;
    final Dynamics dynamics;
    final List<ShapedRate> surveys;
    final Weights weights;

    private final Stock stock;
    private final double[] ones;
    private final double[] zeros;
    private final List<Mixture> mixtures = new ArrayList<>();

    SexModel(Stock stock, Sex sex, Layout layout, Curves curves, Yearly recruits) {
        this.stock = stock;
        int bins = stock.bins().count();
        int capacity = recruits.values.length;
        List<FleetRates> fleets = new ArrayList<>();
        for (Fleet fleet : stock.fleets()) {
            List<Fleet.FishingPeriod> periods = fleet.periods().stream()
                    .filter(period -> period.sex() == null || period.sex() == sex)
                    .toList();
            fleets.add(new FleetRates(
                    curves,
                    capacity,
                    periods.stream().anyMatch(period -> period.retention() != null),
                    periods.stream()
                            .anyMatch(period ->
                                    stock.parameter(period.handlingMortality()).phase() > 0)));
        }
        fishing = new FishingMortality(fleets, bins, capacity);
        dynamics = new Dynamics(layout, sex.ordinal(), stock, fishing, recruits);
        surveys = stock.surveys().stream()
                .map(survey -> new ShapedRate(curves, capacity))
                .toList();
        weights = new StockModel(stock).weights(sex);
        zeros = new double[bins];
        ones = new double[bins];
        Arrays.fill(ones, 1);
    }

    /** Series that count the same crab share one table of them. */
    Prediction predict(Series series, Group group, boolean biomass) {
        boolean index = series.kind() == Series.Kind.INDEX;
        Table rate = index
                ? surveys.get(stock.surveyIndex(series.source())).table
                : fishing.fleets.get(stock.fleetIndex(series.source())).rate(series.kind());
        Table exposure = index ? null : fishing.exposure;
        Maturity only = group.maturity();
        if (biomass && only == null && !Arrays.equals(weights.immatureKg(), weights.matureKg())) {
            return new Prediction(rate, mixture(exposure, weights.immatureKg(), weights.matureKg()), ones);
        }
        double[] weight = biomass ? weights.kg(only == null ? Maturity.MATURE : only) : ones;
        if (index && only != null) {
            return new Prediction(rate, only == Maturity.MATURE ? dynamics.mature : dynamics.immature, weight);
        }
        return new Prediction(
                rate,
                mixture(
                        exposure,
                        group.has(Maturity.IMMATURE) ? ones : zeros,
                        group.has(Maturity.MATURE) ? ones : zeros),
                weight);
    }

    void prepare(Layout.OfSex layout, double[] theta, Pass pass) {
        fishing.prepare(layout.fleets(), theta, pass);
        dynamics.prepare(layout, theta, pass);
        for (int survey = 0; survey < surveys.size(); survey++) {
            surveys.get(survey).prepare(layout.surveys().get(survey), theta, pass.surveysFrom());
        }
    }

    void forward(int bin, Pass pass) {
        fishing.forward(bin, pass.from(), pass.years());
        dynamics.forward(bin, pass.from(), pass.years());
        for (int i = 0; i < surveys.size(); i++) {
            surveys.get(i).forward(bin, pass.surveysFrom());
        }
        for (int i = 0; i < mixtures.size(); i++) {
            mixtures.get(i).forward(bin, pass);
        }
    }

    void backward(int bin, Pass pass) {
        for (int i = 0; i < mixtures.size(); i++) {
            mixtures.get(i).backward(bin, pass);
        }
        for (int i = 0; i < surveys.size(); i++) {
            surveys.get(i).backward(bin, pass.surveysFrom());
        }
        dynamics.backward(bin, pass.backTo(), pass.years());
        fishing.backward(bin, pass.backTo(), pass.years());
    }

    void finish(Layout.OfSex layout, double[] theta, double[] gradient, Pass pass) {
        fishing.finish(layout.fleets(), theta, gradient, pass);
        dynamics.finish(layout, theta, gradient, pass);
        for (int survey = 0; survey < surveys.size(); survey++) {
            surveys.get(survey)
                    .scale
                    .backward(layout.surveys().get(survey).scale(), theta, gradient, pass.surveysFrom());
        }
    }

    private Table mixture(@Nullable Table exposure, double[] immature, double[] mature) {
        for (Mixture mixture : mixtures) {
            if (mixture.is(exposure, immature, mature)) {
                return mixture.table;
            }
        }
        mixtures.add(new Mixture(dynamics, exposure, immature, mature));
        return mixtures.get(mixtures.size() - 1).table;
    }
}
