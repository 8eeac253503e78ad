package org.crabmse.assessment.tcsam.parameters;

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
import java.util.stream.Stream;
import org.crabmse.assessment.model.DeviationVector;
import org.crabmse.assessment.model.ParameterLabel;
import org.crabmse.assessment.model.ParameterVector;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Fleet;
import org.crabmse.study.stock.Parameter;
import org.crabmse.study.stock.RecruitmentPeriod;
import org.crabmse.study.stock.Stock;

/** Where a stock's named parameters and literal values are in the vector. Each new year's deviations go at its end. */
public final class TcsamParameters {
    /** A position that always holds 0. */
    static final int ZERO = 0;

    /** The longest step of a log-scale value or a deviation. */
    private static final double LONGEST_LOG_STEP = 2;

    /** A named parameter and the positions of its values, in order. */
    public record Block(String name, Parameter definition, int[] positions) {}

    private final Map<String, Block> blocks;
    private final List<Block> penalised;
    private final ParameterVector vector;

    TcsamParameters(Stock stock, int extraYears) {
        blocks = new LinkedHashMap<>();
        Set<String> logScale = new HashSet<>();
        Set<String> references = new LinkedHashSet<>(stock.parameters().keySet());
        stock.recruitment().forEach(period -> logScale.addAll(period.logMillions()));
        stock.fleets().forEach(fleet -> fleet.periods().forEach(period -> logScale.addAll(period.logRate())));
        stock.naturalMortality().forEach(period -> logScale.addAll(period.offsets()));
        stock.surveys().forEach(survey -> survey.periods().forEach(period -> logScale.addAll(period.offsets())));
        stock.data()
                .sizes()
                .forEach(series -> logScale.addAll(Objects.requireNonNullElse(series.dirichlet(), List.of())));
        references.addAll(stock.references());
        int capacity = ZERO
                + 1
                + references.stream()
                        .map(stock::parameter)
                        .mapToInt(p -> p.value().length + (p.years() == null ? 0 : extraYears))
                        .sum();
        vector = new ParameterVector(capacity);
        vector.add(0, 0, 0, 0, 0);
        for (String name : references) {
            Parameter parameter = stock.parameter(name);
            int first = vector.size();
            for (double value : parameter.value()) {
                add(parameter, value, logScale.contains(name));
            }
            blocks.put(
                    name,
                    new Block(
                            name,
                            parameter,
                            IntStream.range(first, vector.size()).toArray()));
        }
        penalised = new ArrayList<>(blocks.values());
        penalised.removeIf(block -> block.definition().prior() == null
                && block.definition().sumPenalty() == 0
                && block.definition().smoothness() == 0);
    }

    TcsamParameters(TcsamParameters other) {
        blocks = new LinkedHashMap<>(other.blocks);
        penalised = new ArrayList<>(other.penalised);
        vector = new ParameterVector(other.vector);
    }

    public ParameterVector vector() {
        return vector;
    }

    public List<ParameterLabel> labels(Stock stock) {
        List<ParameterLabel> labels = new ArrayList<>();
        stock.parameters().forEach((name, definition) -> {
            int count = definition.value().length;
            int[] elements = definition.years() != null
                    ? definition.years().between(0, Years.LATEST)
                    : IntStream.rangeClosed(1, count).toArray();
            for (int i = 0; i < count; i++) {
                Integer element = count > 1 || definition.years() != null ? elements[i] : null;
                labels.add(new ParameterLabel(name, element, i, block(name).positions()[i]));
            }
        });
        return labels;
    }

    /** Those of recruitment and of capture rates. */
    public List<DeviationVector> logDeviations(Stock stock) {
        Map<String, DeviationVector> vectors = new LinkedHashMap<>();
        Stream.concat(
                        stock.recruitment().stream().map(RecruitmentPeriod::logMillions),
                        stock.fleets().stream()
                                .flatMap(fleet -> fleet.periods().stream())
                                .map(Fleet.FishingPeriod::logRate))
                .forEach(terms -> terms.stream()
                        .map(this::block)
                        .filter(term -> term.definition().phase() > 0
                                && term.definition().years() != null)
                        .forEach(term -> vectors.putIfAbsent(
                                term.name(), new DeviationVector(term.positions(), estimatedMean(terms)))));
        return List.copyOf(vectors.values());
    }

    /** The position of the first estimated term of a sum that does not go by year, or -1. */
    int estimatedMean(List<String> terms) {
        for (String reference : terms) {
            Parameter term = block(reference).definition();
            if (term.years() == null && term.phase() > 0) {
                return position(reference);
            }
        }
        return -1;
    }

    public Collection<Block> blocks() {
        return blocks.values();
    }

    /** The blocks that have a prior or a penalty. */
    public List<Block> penalised() {
        return penalised;
    }

    public Block block(String reference) {
        return Objects.requireNonNull(blocks.get(reference));
    }

    public int position(String scalar) {
        return block(scalar).positions()[0];
    }

    /** Gives a deviation vector one more member, at 0. */
    Block extend(String name) {
        Block old = block(name);
        int[] positions = Arrays.copyOf(old.positions(), old.positions().length + 1);
        positions[positions.length - 1] = add(old.definition(), 0, true);
        Block extended = new Block(name, old.definition(), positions);
        blocks.put(name, extended);
        penalised.replaceAll(block -> block.name().equals(name) ? extended : block);
        return extended;
    }

    private int add(Parameter parameter, double value, boolean logScale) {
        double range = parameter.upper() - parameter.lower();
        boolean many = parameter.years() != null || parameter.value().length > 1;
        double stepLimit = Math.min(many || logScale ? LONGEST_LOG_STEP : Double.MAX_VALUE, range / (many ? 10 : 4));
        return vector.add(value, parameter.lower(), parameter.upper(), stepLimit, parameter.phase());
    }
}
