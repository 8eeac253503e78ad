package org.crabmse.assessment.gmacs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.crabmse.assessment.diagnostics.AssessedPast;
import org.crabmse.assessment.diagnostics.DataFit;
import org.crabmse.assessment.diagnostics.SelectivityCurves;
import org.crabmse.population.Fate;
import org.crabmse.population.Maturity;
import org.crabmse.population.Numbers;
import org.crabmse.population.RateAverage;
import org.crabmse.population.Sex;
import org.crabmse.study.gmacs.GmacsState;
import org.crabmse.study.gmacs.inputs.GearCurve;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ObservedData;
import org.crabmse.study.gmacs.inputs.ObservedData.CatchRow;
import org.crabmse.study.gmacs.inputs.ObservedData.CatchType;
import org.crabmse.study.gmacs.inputs.ObservedData.Unit;
import org.crabmse.study.gmacs.inputs.YearSpan;
import org.crabmse.study.input.Names;
import org.crabmse.study.stock.GmacsAssessment;
import org.crabmse.study.stock.PopulationState;
import org.crabmse.study.stock.Stock;

/** The past of a stock's GMACS model, with GMACS's own fleets and rates. One thread uses it at a time. */
public final class GmacsPast implements AssessedPast {
    private final Stock stock;
    private final GmacsAssessment units;
    private final GmacsInputs inputs;
    private final EvaluatedModel estimates;
    private final GmacsPopulation population;
    private final GmacsState state;

    /** The positions of the fleets that are not surveys. */
    private final int[] fisheries;

    /** The stock must have come from GMACS. */
    public GmacsPast(Stock stock) {
        this.stock = stock;
        units = Objects.requireNonNull(stock.gmacs());
        inputs = units.inputs();
        estimates = EvaluatedModel.of(inputs, units.parameters());
        population = new GmacsPopulation(stock, estimates);
        state = GmacsState.of(stock, estimates);
        fisheries = IntStream.range(0, inputs.dimensions().fleets().size())
                .filter(inputs.data()::fishes)
                .toArray();
    }

    @Override
    public Stock stock() {
        return stock;
    }

    @Override
    public List<String> fleets() {
        return Arrays.stream(fisheries)
                .mapToObj(inputs.dimensions().fleets()::get)
                .toList();
    }

    @Override
    public double matingBiomassKt(Sex sex, int year) {
        return population.meanMatingBiomassKt(sex, new int[] {year});
    }

    @Override
    public double recruitsMillions(int year) {
        return population.recruitsMillions(year);
    }

    @Override
    public Numbers july(Sex sex, int year) {
        return (year == stock.firstYear()
                        ? state.on(year + 1).lastJuly()
                        : state.on(year).july())
                .get(sex.ordinal());
    }

    @Override
    public double julyBiomassKt(int year) {
        Numbers crab = estimates.numbers(Sex.MALE, year);
        return units.ktPerUnit()
                * estimates.matureBiomass(
                        IntStream.range(0, crab.bins())
                                .mapToDouble(bin -> crab.at(Maturity.MATURE, bin))
                                .toArray(),
                        year);
    }

    @Override
    public double rate(int fleet, Sex sex, int year) {
        return seasonsFished(fisheries[fleet], sex, year)
                .mapToDouble(season -> estimates.rate(sex, fisheries[fleet], year, season))
                .reduce(0, Double::sum);
    }

    @Override
    public double directedRate(int year) {
        return IntStream.range(0, fisheries.length)
                .filter(fleet -> inputs.projection().directed().get(fisheries[fleet]))
                .mapToDouble(fleet -> rate(fleet, Sex.MALE, year))
                .reduce(0, Double::sum);
    }

    @Override
    public double caughtKt(int fleet, Sex sex, int year, Fate fate) {
        int own = fisheries[fleet];
        double captured = predictedKt(own, sex, year, CatchType.TOTAL);
        double retained = estimates.retains(sex, own) ? predictedKt(own, sex, year, CatchType.RETAINED) : 0;
        return switch (fate) {
            case CAPTURED -> captured;
            case RETAINED -> retained;
            case DISCARDED -> captured - retained;
            case DEAD -> retained + (captured - retained) * estimates.handlingMortality(own, year);
        };
    }

    @Override
    public DataFit dataFit() {
        return new GmacsDataFit(units, estimates).fit();
    }

    @Override
    public List<SelectivityCurves> selectivity() {
        List<SelectivityCurves> curves = new ArrayList<>();
        for (Sex sex : stock.sexes()) {
            for (int position = 0; position < inputs.dimensions().fleets().size(); position++) {
                int fleet = position;
                int[] years = yearsWithData(fleet, sex);
                String label = inputs.dimensions().fleets().get(fleet) + " " + Names.of(sex);
                SelectivityCurves.add(curves, label, years, year -> estimates.selectivity(sex, fleet, year));
                if (estimates.retains(sex, fleet)
                        && inputs.controls()
                                        .fleets()
                                        .get(fleet)
                                        .retention()
                                        .get(sex.ordinal())
                                        .type()
                                != GearCurve.Type.NONE) {
                    SelectivityCurves.add(
                            curves, label + " retention", years, year -> estimates.retention(sex, fleet, year));
                }
            }
        }
        return List.copyOf(curves);
    }

    @Override
    public PopulationState state(int year, RateAverage rateAverage) {
        return year == stock.assessmentYear() ? state : state.on(year);
    }

    private int[] yearsWithData(int fleet, Sex sex) {
        YearSpan fished = inputs.dimensions().years();
        return IntStream.concat(
                        fished.years()
                                .filter(year -> seasonsFished(fleet, sex, year)
                                        .findAny()
                                        .isPresent()),
                        inputs.data().indices().stream()
                                .filter(row -> row.fleet() == fleet && row.sex() == sex)
                                .mapToInt(ObservedData.IndexRow::year))
                .distinct()
                .sorted()
                .toArray();
    }

    private IntStream seasonsFished(int fleet, Sex sex, int year) {
        return IntStream.range(0, inputs.dimensions().seasons())
                .filter(season -> estimates.rate(sex, fleet, year, season) > 0);
    }

    private double predictedKt(int fleet, Sex sex, int year, CatchType type) {
        return units.ktPerUnit()
                * seasonsFished(fleet, sex, year)
                        .mapToDouble(season -> estimates.predicted(
                                new CatchRow(year, season, fleet, sex, 0, 0, type, Unit.BIOMASS, 1, 0, 0)))
                        .reduce(0, Double::sum);
    }
}
