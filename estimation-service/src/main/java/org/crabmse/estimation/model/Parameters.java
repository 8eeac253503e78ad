package org.crabmse.estimation.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.crabmse.study.stock.Parameter;
import org.crabmse.study.stock.Stock;

/** All of a model's parameters in one vector, fixed ones included. Each new year's deviations go at its end. */
public final class Parameters {
    /** A position that always holds 0. */
    static final int ZERO = 0;

    /** The longest step of a log-scale value or a deviation. */
    private static final double LONGEST_LOG_STEP = 2;

    /** A named parameter and the positions of its values, in order. */
    public record Block(String name, Parameter definition, int[] positions) {}

    private final Map<String, Block> blocks;
    private final List<Block> penalised;
    private final double[] values;
    private final double[] lower;
    private final double[] upper;
    private final double[] stepLimit;
    private final int[] phase;
    private int size = ZERO + 1;

    Parameters(Stock stock, int extraYears) {
        blocks = new LinkedHashMap<>();
        Set<String> logScale = new HashSet<>();
        Set<String> references = new LinkedHashSet<>(stock.parameters().keySet());
        stock.recruitment().forEach(period -> logScale.addAll(period.logMillions()));
        stock.fleets().forEach(fleet -> fleet.periods().forEach(period -> logScale.addAll(period.logRate())));
        stock.naturalMortality().forEach(period -> logScale.addAll(period.offsets()));
        stock.surveys().forEach(survey -> survey.periods().forEach(period -> logScale.addAll(period.offsets())));
        references.addAll(stock.references());
        int capacity = size
                + references.stream()
                        .map(stock::parameter)
                        .mapToInt(p -> p.value().length + (p.years() == null ? 0 : extraYears))
                        .sum();
        values = new double[capacity];
        lower = new double[capacity];
        upper = new double[capacity];
        stepLimit = new double[capacity];
        phase = new int[capacity];
        for (String name : references) {
            Parameter parameter = stock.parameter(name);
            int first = size;
            for (double value : parameter.value()) {
                add(parameter, value, logScale.contains(name));
            }
            blocks.put(
                    name,
                    new Block(name, parameter, IntStream.range(first, size).toArray()));
        }
        penalised = new ArrayList<>(blocks.values());
        penalised.removeIf(block -> block.definition().prior() == null
                && block.definition().sumPenalty() == 0
                && block.definition().smoothness() == 0);
    }

    Parameters(Parameters other) {
        blocks = new LinkedHashMap<>(other.blocks);
        penalised = new ArrayList<>(other.penalised);
        values = other.values.clone();
        lower = other.lower.clone();
        upper = other.upper.clone();
        stepLimit = other.stepLimit.clone();
        phase = other.phase.clone();
        size = other.size;
    }

    /** The live vector, on natural scales. A fit writes into it. */
    public double[] values() {
        return values;
    }

    /** Writes one value to each of these positions. */
    public void set(int[] positions, double[] to) {
        for (int i = 0; i < positions.length; i++) {
            values[positions[i]] = to[i];
        }
    }

    public int size() {
        return size;
    }

    public double lower(int position) {
        return lower[position];
    }

    public double upper(int position) {
        return upper[position];
    }

    /** How far one step of a fit may move it. It also serves as the parameter's scale. */
    public double stepLimit(int position) {
        return stepLimit[position];
    }

    public boolean estimated(int position) {
        return phase[position] > 0;
    }

    /** Positions of the parameters that are estimated in this phase or before, ascending. */
    public int[] free(int lastPhase) {
        int[] free = new int[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (phase[i] > 0 && phase[i] <= lastPhase) {
                free[count++] = i;
            }
        }
        return Arrays.copyOf(free, count);
    }

    public int[] phases() {
        return Arrays.stream(phase, 0, size)
                .filter(p -> p > 0)
                .distinct()
                .sorted()
                .toArray();
    }

    public Collection<Block> blocks() {
        return blocks.values();
    }

    /** The blocks that have a prior or a penalty. */
    List<Block> penalised() {
        return penalised;
    }

    public Block block(String reference) {
        return Objects.requireNonNull(blocks.get(reference));
    }

    int position(String scalar) {
        return block(scalar).positions()[0];
    }

    /** Gives a deviation vector one more member, at 0. */
    Block extend(String name) {
        Block old = block(name);
        int[] positions = Arrays.copyOf(old.positions(), old.positions().length + 1);
        positions[positions.length - 1] = size;
        add(old.definition(), 0, true);
        Block extended = new Block(name, old.definition(), positions);
        blocks.put(name, extended);
        penalised.replaceAll(block -> block.name().equals(name) ? extended : block);
        return extended;
    }

    private void add(Parameter parameter, double value, boolean logScale) {
        double range = parameter.upper() - parameter.lower();
        boolean vector = parameter.years() != null || parameter.value().length > 1;
        values[size] = value;
        lower[size] = parameter.lower();
        upper[size] = parameter.upper();
        stepLimit[size] = Math.min(vector || logScale ? LONGEST_LOG_STEP : Double.MAX_VALUE, range / (vector ? 10 : 4));
        phase[size++] = parameter.phase();
    }
}
