package org.crabmse.assessment.gmacs;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crabmse.assessment.gmacs.dynamics.Crab;
import org.crabmse.assessment.gmacs.dynamics.Processes;
import org.crabmse.assessment.gmacs.dynamics.StockHistory;
import org.crabmse.assessment.gmacs.likelihood.Catches;
import org.crabmse.assessment.gmacs.likelihood.Component;
import org.crabmse.assessment.gmacs.likelihood.Indices;
import org.crabmse.assessment.gmacs.likelihood.SizeGroups;
import org.crabmse.assessment.gmacs.likelihood.SizeSample;
import org.crabmse.assessment.gmacs.parameters.GmacsParameters;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.assessment.gmacs.tape.TapeMemory;
import org.crabmse.assessment.scalar.RowOperations;
import org.crabmse.population.Maturity;
import org.crabmse.population.Numbers;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;
import org.crabmse.study.gmacs.GmacsEstimates;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.gmacs.inputs.ObservedData.CatchRow;
import org.crabmse.study.gmacs.inputs.ObservedData.IndexRow;

/**
 * A read-only view of a model at one set of values, in the units of its files. Whatever the fit did not need is worked out
 * when it is first asked for, so one thread uses it at a time.
 */
public final class EvaluatedModel implements GmacsEstimates {
    private final RecordedModel recorded;
    private final StockHistory stock;
    private final Processes processes;
    private final TapeMemory memory;
    private final double[] values;

    EvaluatedModel(RecordedModel recorded, TapeMemory memory, double[] values) {
        this.recorded = recorded;
        this.memory = memory;
        this.values = values;
        stock = recorded.stock;
        processes = stock.processes();
    }

    /** At the values of a parameter file. */
    public static EvaluatedModel of(GmacsInputs inputs, double[] stored) {
        GmacsParameters parameters = new GmacsParameters(inputs, stored, 0);
        RecordedModel recorded = new RecordedModel(
                inputs, parameters, inputs.dimensions().years().length());
        double[] values = Arrays.copyOf(parameters.vector().values(), recorded.inputCount);
        recorded.recruits().forward(values);
        TapeMemory memory = new TapeMemory();
        memory.forward(recorded.tape, values, parameters.fixed());
        return new EvaluatedModel(recorded, memory, values);
    }

    public GmacsInputs inputs() {
        return processes.inputs();
    }

    /** As GMACS reports it. */
    public double objective() {
        double sum = 0;
        for (Map.Entry<Component, Double> term : components().entrySet()) {
            sum += term.getKey().weight() == 0 ? 0 : term.getKey().weight() * term.getValue();
        }
        return sum;
    }

    /** Each part that GMACS reports, before its weight and even if that is 0. */
    public Map<Component, Double> components() {
        Map<Component, Double> terms = terms();
        terms.keySet().removeIf(component -> component.kind() == Component.Kind.CENTRING);
        return terms;
    }

    Map<Component, Double> terms() {
        Map<Component, Double> terms = new LinkedHashMap<>();
        double[] unused = new double[values.length];
        Component.all(inputs()).forEach(part -> terms.put(part, recorded.yearly.add(part, values, unused)));
        recorded.terms.all().forEach(term -> terms.merge(term.component(), memory.read(term.term()), Double::sum));
        return terms;
    }

    /** A parameter's stored value, by its name in {@code ParameterList}. */
    public double value(String name) {
        return values[processes.parameters().position(name)];
    }

    /** For a row in the model's years, which need not be among its data if the fleet fished in that season. */
    public double predicted(CatchRow row) {
        return memory.read(new Catches(stock).predicted(row));
    }

    public double predicted(IndexRow row) {
        return memory.read(new Indices(stock).predicted(row));
    }

    /** A row of a group of size tables, side by side and with tails pooled. The row must not be before the first year. */
    public double[] predictedShares(int group, int row) {
        DoubleStream.Builder cells = DoubleStream.builder();
        for (SizeSample.Table table : sample(group, row).tables()) {
            double[] crab = memory.read(table.crab().times(table.curve()));
            table.pool(crab, 0, crab.length);
            Arrays.stream(crab, 0, table.columns()).forEach(cells);
        }
        double[] joined = cells.build().toArray();
        double total = RowOperations.sum(joined, 0, joined.length);
        return Arrays.stream(joined).map(crab -> crab / total).toArray();
    }

    /** What the likelihood compares with those. */
    public double[] observedShares(int group, int row) {
        SizeSample sample = sample(group, row);
        return IntStream.range(0, sample.observed().length)
                .filter(sample::holds)
                .mapToDouble(cell -> sample.observed()[cell])
                .toArray();
    }

    /** At the start of a season, up to the first of the year after the last. A lone maturity state is mature. */
    public Numbers numbers(Sex sex, int year, int season) {
        Crab crab = stock.crab(sex.ordinal(), year, season);
        Numbers numbers = Numbers.empty(inputs().dimensions().classes());
        return crab.states().size() == 2
                ? new Numbers(
                        memory.read(crab.states().get(1)),
                        numbers.immatureOld(),
                        memory.read(crab.states().get(0)),
                        numbers.matureOld())
                : new Numbers(
                        numbers.immatureNew(),
                        numbers.immatureOld(),
                        memory.read(crab.of(Shell.NEW)),
                        memory.read(crab.of(Shell.OLD)));
    }

    /** Of males at mating. The mature share applies with one maturity state, or with functional maturity. */
    public double matureBiomass(int year) {
        return matureBiomass(atMating(Sex.MALE, year), year);
    }

    /** Of these males of the mature or the lone state. */
    double matureBiomass(double[] crab, int year) {
        boolean byShare = inputs().dimensions().maturityStates() == 1
                || inputs().controls().biology().functionalMaturity();
        double[] weights = weight(Sex.MALE, Maturity.MATURE, year);
        double biomass = 0;
        for (int i = 0; i < crab.length; i++) {
            biomass += crab[i] * weights[i] * (byShare ? matureShare(Sex.MALE)[i] : 1);
        }
        return biomass;
    }

    @Override
    public int lastYear() {
        return inputs().dimensions().lastYear();
    }

    @Override
    public Numbers numbers(Sex sex, int year) {
        return numbers(sex, year, 0);
    }

    @Override
    public double[] atMating(Sex sex, int year) {
        return memory.read(stock.crab(sex.ordinal(), year, inputs().dimensions().matingSeason())
                .states()
                .get(0));
    }

    @Override
    public double recruits(Sex sex, int year) {
        return values[
                processes
                        .recruitment()
                        .yearly()
                        .position(sex.ordinal(), year - inputs().dimensions().firstYear())];
    }

    @Override
    public double[] recruitSizes(Sex sex) {
        return memory.read(processes.recruitment().sizes(sex.ordinal()));
    }

    @Override
    public double[] weight(Sex sex, Maturity maturity, int year) {
        return processes.weights(sex.ordinal(), state(maturity), year);
    }

    @Override
    public double[] matureShare(Sex sex) {
        return inputs().controls().biology().matureShare().get(sex.ordinal());
    }

    @Override
    public double[] maturing(Sex sex, int year) {
        return memory.read(processes.growth().maturing(sex.ordinal(), year));
    }

    @Override
    public double[] molting(Sex sex, int year) {
        return memory.read(processes.growth().molting(sex.ordinal(), year));
    }

    @Override
    public double[][] growth(Sex sex, int year) {
        return memory.read(processes.growth().matrix(sex.ordinal(), year));
    }

    @Override
    public double[] naturalMortality(Sex sex, Maturity maturity, int year) {
        return memory.read(processes.mortality().rate(sex.ordinal(), state(maturity), year));
    }

    @Override
    public double baseMortality() {
        return value(
                Objects.requireNonNull(inputs().controls().mortality().get(0).base())
                        .name());
    }

    @Override
    public double[] seasonLengths(int year) {
        return inputs().dimensions().mortalityShares().in(year);
    }

    @Override
    public double rate(Sex sex, int fleet, int year, int season) {
        Scalar rate = processes.fishing().rate(fleet, sex.ordinal(), year, season);
        return rate == null ? 0 : memory.read(rate);
    }

    @Override
    public double femaleOffset(int fleet) {
        return values[processes.parameters().fleet(fleet).logFemaleFactor()];
    }

    @Override
    public double[] selectivity(Sex sex, int fleet, int year) {
        return memory.read(processes.curves().selectivity(fleet, sex.ordinal(), year));
    }

    @Override
    public double[] retention(Sex sex, int fleet, int year) {
        return memory.read(processes.curves().retention(fleet, sex.ordinal(), year));
    }

    @Override
    public boolean retains(Sex sex, int fleet) {
        return inputs().controls().fleets().get(fleet).retains().get(sex.ordinal());
    }

    @Override
    public double handlingMortality(int fleet, int year) {
        return processes.fishing().handlingMortality(fleet, year);
    }

    @Override
    public double catchability(int series, int year) {
        return memory.read(processes.values().catchability(series, year));
    }

    @Override
    public double extraCv(int series, int year) {
        return memory.read(processes.values().extraCv(series, year));
    }

    private SizeSample sample(int group, int row) {
        return new SizeGroups(stock).sample(SizeGroups.tables(inputs(), group), row);
    }

    private int state(Maturity maturity) {
        return inputs().dimensions().maturityStates() == 1 ? 0 : ModelDimensions.state(maturity);
    }
}
