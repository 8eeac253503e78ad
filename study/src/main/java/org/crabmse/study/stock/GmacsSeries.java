package org.crabmse.study.stock;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.population.Maturity;
import org.crabmse.study.gmacs.inputs.ContinuingSeries;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.IndexControls;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.gmacs.inputs.NextYear;
import org.crabmse.study.gmacs.inputs.ObservedData.CatchRow;
import org.crabmse.study.gmacs.inputs.ObservedData.CatchType;
import org.crabmse.study.gmacs.inputs.ObservedData.IndexRow;
import org.crabmse.study.gmacs.inputs.ObservedData.SizeRow;
import org.crabmse.study.gmacs.inputs.ObservedData.Unit;
import org.crabmse.study.gmacs.inputs.ParameterList;
import org.crabmse.study.gmacs.inputs.ParameterRow;
import org.crabmse.study.gmacs.inputs.SizeControls;

/** The continuing series of a stock's GMACS model in a study's terms, and the scatter that its likelihoods expect of them. */
public final class GmacsSeries {
    private final Stock stock;
    private final GmacsAssessment gmacs;
    private final GmacsInputs inputs;
    private final ContinuingSeries continuing;
    private final ParameterList parameters;

    /** With two more years, by when every block that closes has closed. */
    private final GmacsInputs future;

    public GmacsSeries(Stock stock) {
        this.stock = stock;
        gmacs = Objects.requireNonNull(stock.gmacs(), "the stock has no GMACS model");
        inputs = gmacs.inputs();
        continuing = ContinuingSeries.of(inputs);
        parameters = new ParameterList(inputs);
        IntPredicate none = fleet -> false;
        future = new NextYear(new NextYear(inputs, continuing, none).inputs(), continuing, none).inputs();
    }

    public ContinuingSeries continuing() {
        return continuing;
    }

    public SampledSeries of(ContinuingSeries.Catch series) {
        CatchRow row = series.template();
        return new SampledSeries(
                series.label(),
                source(row.fleet()),
                kind(row.type()),
                List.of(new Group(row.sex(), null, null)),
                SampledSeries.Form.TOTAL,
                row.cv());
    }

    /** With a lone maturity state, GMACS takes any code for maturity to mean the mature. */
    public SampledSeries of(ContinuingSeries.Index series) {
        IndexRow row = series.template();
        Maturity maturity =
                row.maturity() != null && inputs.dimensions().maturityStates() == 1 ? Maturity.MATURE : row.maturity();
        return new SampledSeries(
                series.label(),
                source(row.fleet()),
                Series.Kind.INDEX,
                List.of(new Group(row.sex(), maturity, null)),
                SampledSeries.Form.TOTAL,
                row.cv(),
                series.yearsAhead(),
                List.of());
    }

    public SampledSeries of(ContinuingSeries.Sizes series) {
        SizeRow first = series.templates().get(0);
        return new SampledSeries(
                series.label(),
                source(first.fleet()),
                isSurvey(first.fleet()) ? Series.Kind.INDEX : kind(first.type()),
                series.templates().stream().map(this::crab).toList(),
                SampledSeries.Form.SIZES,
                series.sampleSize(),
                series.yearsAhead(),
                series.templates().stream().map(row -> row.values().length).toList());
    }

    /** The name that the stock gives a GMACS fleet: directed ones are one. */
    public String source(int fleet) {
        return inputs.projection().directed().get(fleet) && !isSurvey(fleet)
                ? stock.fleets().get(Stock.DIRECTED).name()
                : inputs.dimensions().fleets().get(fleet);
    }

    public boolean isSurvey(int fleet) {
        return stock.surveyIndex(inputs.dimensions().fleets().get(fleet)) >= 0;
    }

    /** Of an index series in simulated years. */
    public double catchability(int series) {
        return inFuture(IndexControls::catchability, series);
    }

    /** How far an index with this CV truly scatters: the likelihood's lambda and extra CV are estimates of that. */
    public double scatterCv(ContinuingSeries.Index series, double cv) {
        return series.scatterCv(
                cv,
                FastMath.exp(inFuture(IndexControls::extraCv, series.template().extraCvSeries())));
    }

    public SizeControls.Likelihood likelihood(ContinuingSeries.Sizes series) {
        return inputs.controls()
                .sizes()
                .get(series.firstTable() + series.templates().size() - 1)
                .likelihood();
    }

    /** How many crab the likelihood takes a sample of this stated size to be worth; for a Dirichlet, its concentration. */
    public double effectiveSize(ContinuingSeries.Sizes series, double sampleSize) {
        return FastMath.exp(stored(inputs.controls().dispersions().get(series.group()))) * series.lambda() * sampleSize;
    }

    /** In kt and millions. */
    SeriesHistory history() {
        List<SeriesHistory.Totals> totals = new ArrayList<>();
        for (ContinuingSeries.Catch series : continuing.catches()) {
            CatchRow like = series.template();
            totals.add(totals(
                    of(series),
                    like.unit(),
                    inputs.data().catches().get(series.series()).stream()
                            .filter(row -> row.value() > 0
                                    && row.fleet() == like.fleet()
                                    && row.sex() == like.sex()
                                    && row.type() == like.type()
                                    && row.unit() == like.unit())
                            .map(row -> total(row.year(), row.value() * row.multiplier(), row.cv(), row.unit()))
                            .toList()));
        }
        for (ContinuingSeries.Index series : continuing.indices()) {
            IndexRow like = series.template();
            totals.add(totals(
                    of(series),
                    like.unit(),
                    inputs.data().indices().stream()
                            .filter(row -> row.series() == like.series()
                                    && row.sex() == like.sex()
                                    && row.maturity() == like.maturity()
                                    && row.unit() == like.unit())
                            .map(row -> total(row.year(), row.value(), row.cv(), row.unit()))
                            .toList()));
        }
        return new SeriesHistory(
                totals,
                continuing.sizes().stream()
                        .map(series -> new SeriesHistory.Sizes(of(series), samples(series)))
                        .toList(),
                List.of(),
                IntStream.range(0, inputs.data().sizes().size())
                        .filter(table -> !inputs.data().sizes().get(table).isEmpty())
                        .mapToObj(this::tableAlone)
                        .filter(series -> isSurvey(series.templates().get(0).fleet()))
                        .map(series -> new SeriesHistory.Sizes(of(series), samples(series)))
                        .toList());
    }

    private ContinuingSeries.Sizes tableAlone(int table) {
        SizeRow last = Collections.max(inputs.data().sizes().get(table), Comparator.comparingInt(SizeRow::year));
        return new ContinuingSeries.Sizes(
                "size table " + (table + 1),
                inputs.controls().sizes().get(table).group(),
                table,
                List.of(last),
                0,
                1);
    }

    /** With two maturity states a table of one sex picks by maturity. Any other picks by shell, if the model has two. */
    private Group crab(SizeRow row) {
        ModelDimensions model = inputs.dimensions();
        boolean byMaturity = model.maturityStates() == 2 && row.sex() != null;
        return new Group(
                row.sex(),
                byMaturity ? row.maturity() : null,
                row.shell(),
                model.shells() == 2 && !byMaturity ? row.shell() : null);
    }

    private List<SizeSeries.Sample> samples(ContinuingSeries.Sizes series) {
        int bins = inputs.dimensions().classes();
        int parts = series.templates().size();
        List<SizeSeries.Sample> samples = new ArrayList<>();
        List<SizeRow> first = inputs.data().sizes().get(series.firstTable());
        for (int i = 0; i < first.size(); i++) {
            double[] counts = new double[parts * bins];
            double sampleSize = 0;
            for (int part = 0; part < parts; part++) {
                SizeRow row =
                        inputs.data().sizes().get(series.firstTable() + part).get(i);
                System.arraycopy(row.values(), 0, counts, part * bins, row.values().length);
                sampleSize += row.sampleSize();
            }
            if (crab(first.get(i)).equals(crab(series.templates().get(0)))) {
                samples.add(new SizeSeries.Sample(first.get(i).year(), sampleSize, counts));
            }
        }
        return samples;
    }

    private TotalSeries.Total total(int year, double value, double cv, Unit unit) {
        return new TotalSeries.Total(
                year, value * (unit == Unit.BIOMASS ? gmacs.ktPerUnit() : gmacs.millionsPerUnit()), cv);
    }

    private static SeriesHistory.Totals totals(SampledSeries series, Unit unit, List<TotalSeries.Total> rows) {
        return new SeriesHistory.Totals(
                series, unit == Unit.BIOMASS ? TotalSeries.Measure.BIOMASS : TotalSeries.Measure.ABUNDANCE, rows);
    }

    private double inFuture(Function<IndexControls, IndexControls.BlockedValue> of, int series) {
        IndexControls.BlockedValue value = of.apply(future.controls().indices().get(series));
        if (value.mirrored() != null) {
            return inFuture(of, value.mirrored());
        }
        return stored(value.rows()
                .get(1
                        + future.controls()
                                .blocks()
                                .blockOf(value.blockGroup(), future.dimensions().lastYear())));
    }

    private double stored(ParameterRow row) {
        return gmacs.parameters()[parameters.position(row.name())];
    }

    private static Series.Kind kind(CatchType type) {
        return switch (type) {
            case TOTAL -> Series.Kind.CAPTURED;
            case RETAINED -> Series.Kind.RETAINED;
            case DISCARDED -> Series.Kind.DISCARDED;
        };
    }
}
