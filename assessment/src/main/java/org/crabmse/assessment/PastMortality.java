package org.crabmse.assessment;

import java.util.Arrays;
import java.util.stream.Stream;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.truth.MortalityChange;

/** The natural mortality that an assessment gives each year of its history. */
public interface PastMortality {
    /** Per year, by size bin. */
    double[] in(Sex sex, Maturity maturity, int year);

    /** Whether any of these years differs from the first of them, for the crab that the change covers. */
    default boolean varies(Stock stock, MortalityChange change, int[] years) {
        return stock.sexes().stream()
                .anyMatch(sex -> Stream.of(Maturity.values())
                        .filter(maturity -> change.covers(sex, maturity))
                        .anyMatch(maturity -> Arrays.stream(years)
                                .anyMatch(
                                        year -> !Arrays.equals(in(sex, maturity, year), in(sex, maturity, years[0])))));
    }
}
