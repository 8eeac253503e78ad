package org.crabmse.assessment.tcsam.dynamics;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.assessment.tcsam.parameters.ParameterSchedule;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.population.Weights;
import org.crabmse.study.stock.Group;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockModel;
import org.crabmse.study.stock.TotalSeries;

/** All the processes of one sex, and the predictions that data ask of it. */
public final class SexModel {
    public final int index;
    public final FishingMortality fishing;
    public final Dynamics dynamics;

    final Weights weights;

    /** Two rows: the immature, and the mature. */
    final int kg;

    private final Stock stock;
    private final PeriodValues periods;
    private final Workspace space;
    private final int capacity;
    private final Map<String, ExposedNumbers> exposedByGroup = new LinkedHashMap<>();
    private final Map<List<?>, Prediction> predictions = new HashMap<>();
    private ExposedNumbers[] exposed = {};

    public SexModel(Stock stock, ParameterSchedule schedule, int capacity, Sex sex, PeriodValues periods) {
        this.periods = periods;
        this.stock = stock;
        this.capacity = capacity;
        space = periods.space;
        index = sex.ordinal();
        weights = new StockModel(stock).weights(sex);
        kg = space.rowsOf(weights.immatureKg(), weights.matureKg());
        FleetRates[] fleets = IntStream.range(0, stock.fleets().size())
                .mapToObj(fleet -> new FleetRates(schedule, capacity))
                .toArray(FleetRates[]::new);
        fishing = new FishingMortality(fleets, periods, capacity);
        dynamics = new Dynamics(fishing, periods, capacity, stock.data().tellsShellsApart());
    }

    /** The predictions that add up to a group. */
    public Stream<Prediction> predict(Series series, Group group) {
        if (series.kind() == Series.Kind.INDEX) {
            int survey = stock.surveyIndex(series.source());
            return Stream.of(Maturity.values())
                    .filter(group::has)
                    .map(maturity -> shared(
                            series,
                            new Group(null, maturity, null, group.shell()),
                            () -> new SurveyPrediction(periods, this, survey, maturity, group.shell(), capacity)));
        }
        ExposedNumbers crab = exposedByGroup.computeIfAbsent(
                group.maturity() + " " + group.shell(), key -> new ExposedNumbers(this, space, group, capacity));
        exposed = exposedByGroup.values().toArray(ExposedNumbers[]::new);
        int fleet = stock.fleetIndex(series.source());
        return Stream.of(shared(
                series,
                crab,
                () -> new CatchPrediction(periods, this, fleet, series.kind().fate(), crab)));
    }

    /** Looks up the rows that a year uses. */
    public void bind(ParameterSchedule schedule, int year) {
        fishing.bind(schedule, index, year);
        dynamics.bind(schedule.sexes[index], year);
        for (ExposedNumbers crab : exposed) {
            crab.bind(year);
        }
    }

    /** What a span's years need before they are taken one by one. */
    public void prepare(ParameterSchedule.OfSex schedule, int firstYear, int years, double[] allRecruits) {
        fishing.forward(firstYear, years);
        for (int year = firstYear; year < firstYear + years; year++) {
            dynamics.recruits[year] = share(schedule, year) * allRecruits[year];
        }
    }

    public void beginSpanBackward(int years, boolean carried) {
        dynamics.beginSpan(years, carried);
        space.clear(fishing.deathRateBar, years);
    }

    /** The adjoint of {@link #prepare}. It adds to that of all recruits, by year of the span. */
    public void endSpanBackward(
            ParameterSchedule.OfSex schedule, int firstYear, int years, double[] allRecruits, double[] allRecruitsBar) {
        dynamics.endSpan(firstYear, years);
        for (int y = 0; y < years; y++) {
            int year = firstYear + y;
            double recruitsBar = space.sum(y);
            periods.factors.bar[schedule.maleShare()[year]] += (index == 0 ? 1 : -1) * recruitsBar * allRecruits[year];
            allRecruitsBar[y] += recruitsBar * share(schedule, year);
        }
        fishing.backward(firstYear, years);
    }

    public void expose(int firstYear, int years) {
        for (ExposedNumbers crab : exposed) {
            crab.forward(firstYear, years);
        }
    }

    public void exposeBackward(int firstYear, int years) {
        for (ExposedNumbers crab : exposed) {
            crab.backward(firstYear, years);
        }
    }

    /** This sex's share of a year's recruits. */
    double share(ParameterSchedule.OfSex schedule, int year) {
        double males = periods.factors.values[schedule.maleShare()[year]];
        return index == 0 ? males : 1 - males;
    }

    /** Series that count the same crab share a prediction, but it has room for the ratios of one composition only. */
    private Prediction shared(Series series, Object crab, Supplier<Prediction> another) {
        Prediction known =
                predictions.computeIfAbsent(List.of(series.source(), series.kind(), crab), key -> another.get());
        return !(series instanceof TotalSeries) && known.measured() ? another.get() : known;
    }
}
