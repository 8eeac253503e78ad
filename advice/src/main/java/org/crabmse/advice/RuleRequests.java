package org.crabmse.advice;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.crabmse.events.Requested;
import org.crabmse.population.Numbers;
import org.crabmse.population.Sex;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.RuleSpec.Request;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/** Works out what one rule asks for, and nothing else. Each method gives null where it asks for nothing of the kind. */
public record RuleRequests(RuleSpec rule, Stock stock) {
    /** An assessment's view of the years fished. */
    public record Past(int lastYear, ToDoubleBiFunction<Sex, Integer> matingKt, IntToDoubleFunction recruitsMillions) {}

    /** The numbers are by sex. There is no past without an assessment. */
    public @Nullable Requested estimated(Supplier<List<Numbers>> july, @Nullable Past past) {
        return rule.requests().isEmpty()
                ? null
                : new Requested(
                        stock.bins().edgesMm(),
                        numbers(july),
                        past != null && rule.asks(Request.TIME_SERIES) ? series(past) : null,
                        null);
    }

    public Requested.@Nullable NumbersAtSize numbers(Supplier<List<Numbers>> july) {
        if (!rule.asks(Request.NUMBERS_AT_SIZE)) {
            return null;
        }
        // Copies, since a fit's numbers may lie in scratch space.
        List<Requested.OneSex> sexes = july.get().stream()
                .map(crab -> new Requested.OneSex(
                        crab.immatureNew().clone(),
                        crab.immatureOld().clone(),
                        crab.matureNew().clone(),
                        crab.matureOld().clone()))
                .toList();
        return new Requested.NumbersAtSize(sexes.get(0), sexes.size() > 1 ? sexes.get(1) : null);
    }

    /** The history's data as they stood on 1 July of this year, for a trajectory to add to. */
    public @Nullable DataRecord dataUpTo(int year) {
        return rule.asks(Request.DATA) ? new DataRecord(stock, year) : null;
    }

    private Requested.TimeSeries series(Past past) {
        int[] years = IntStream.rangeClosed(stock.firstYear(), past.lastYear()).toArray();
        Function<Sex, double[]> matingKt = sex -> IntStream.of(years)
                .mapToDouble(
                        year -> stock.sexes().contains(sex) ? past.matingKt().applyAsDouble(sex, year) : 0)
                .toArray();
        return new Requested.TimeSeries(
                years,
                matingKt.apply(Sex.MALE),
                matingKt.apply(Sex.FEMALE),
                IntStream.of(years).mapToDouble(past.recruitsMillions()).toArray());
    }
}
