package org.crabmse.advice.tuning;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Searches one or two parameters for the most of one metric, such as the catch, while another keeps within a limit. The best
 * setting usually lies on the limit, along which no single parameter can move. So each value of the second gets a whole
 * search of the first.
 */
public final class BestWithinLimit {
    private static final int FIRST_VALUES = 9;
    private static final int FIRST_HALVINGS = 5;
    private static final int SECOND_VALUES = 5;
    private static final int SECOND_HALVINGS = 2;

    /** Where a parameter is searched. */
    public record Range(double low, double high) {
        public boolean endsAt(double value) {
            return value == low || value == high;
        }
    }

    /**
     * One setting, with both metrics at the first parameter's value.
     *
     * @param second NaN if there is one parameter
     */
    public record Candidate(double second, Trial limited, Trial gain) {
        public double first() {
            return gain.parameter();
        }
    }

    /** Runs the study at these values of the first parameter, leaving out those that the rule refuses. */
    public interface Trials {
        List<Candidate> at(List<Double> firsts, double second) throws IOException, InterruptedException;
    }

    private interface Line {
        List<Candidate> at(List<Double> values) throws IOException, InterruptedException;
    }

    private final Target limit;
    private final List<Candidate> seen = new ArrayList<>();

    private BestWithinLimit(Target limit) {
        this.limit = limit;
    }

    public static BestWithinLimit search(Target limit, Range first, @Nullable Range second, Trials trials)
            throws IOException, InterruptedException {
        BestWithinLimit search = new BestWithinLimit(limit);
        Line profile = seconds -> {
            List<Candidate> found = new ArrayList<>();
            for (double each : seconds) {
                found.addAll(search.along(
                        first, FIRST_VALUES, FIRST_HALVINGS, Candidate::first, firsts -> trials.at(firsts, each)));
            }
            return found;
        };
        search.seen.addAll(
                second == null
                        ? profile.at(List.of(Double.NaN))
                        : search.along(second, SECOND_VALUES, SECOND_HALVINGS, Candidate::second, profile));
        search.seen.sort(Comparator.comparingDouble(Candidate::second).thenComparingDouble(Candidate::first));
        return search;
    }

    /** By the second parameter, then the first. */
    public List<Candidate> seen() {
        return List.copyOf(seen);
    }

    public boolean keeps(Candidate candidate) {
        return limit.acceptable(candidate.limited());
    }

    /** The best that keeps the limit, or if none does the nearest to it. Empty if none has both metrics. */
    public Optional<Candidate> best() {
        return bestOf(seen);
    }

    /** The best at each value of the second parameter. */
    public List<Candidate> profile() {
        return seen.stream()
                .map(Candidate::second)
                .distinct()
                .flatMap(second -> bestOf(seen.stream()
                                .filter(each -> second.equals(each.second()))
                                .toList())
                        .stream())
                .toList();
    }

    /** An even grid, and then ever shorter steps to either side of the best so far. */
    private List<Candidate> along(Range range, int count, int halvings, ToDoubleFunction<Candidate> place, Line line)
            throws IOException, InterruptedException {
        double step = (range.high() - range.low()) / (count - 1);
        List<Double> grid = IntStream.range(0, count)
                .mapToObj(i -> i == 0
                        ? range.low()
                        : i == count - 1 ? range.high() : TunableParameter.tidy(range.low() + i * step))
                .distinct()
                .toList();
        Set<Double> tried = new HashSet<>(grid);
        List<Candidate> found = new ArrayList<>(line.at(grid));
        for (int halving = 1; halving <= halvings && bestOf(found).isPresent(); halving++) {
            double centre = place.applyAsDouble(bestOf(found).orElseThrow());
            double reach = step / (1 << halving);
            List<Double> next = DoubleStream.of(centre - reach, centre + reach)
                    .mapToObj(TunableParameter::tidy)
                    .filter(value -> value > range.low() && value < range.high() && !tried.contains(value))
                    .distinct()
                    .toList();
            tried.addAll(next);
            found.addAll(next.isEmpty() ? List.of() : line.at(next));
        }
        return found;
    }

    private Optional<Candidate> bestOf(List<Candidate> candidates) {
        return candidates.stream()
                .filter(each ->
                        Double.isFinite(each.gain().metric() + each.limited().metric()))
                .max(Comparator.<Candidate>comparingDouble(each -> keeps(each) ? 0 : -limit.miss(each.limited()))
                        .thenComparingDouble(each -> each.gain().metric())
                        .thenComparingDouble(
                                each -> limit.side() * each.limited().metric()));
    }
}
