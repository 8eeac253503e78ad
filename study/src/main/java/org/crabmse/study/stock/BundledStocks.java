package org.crabmse.study.stock;

import java.util.List;

/** The stock files that come with crab-mse, under {@code /stocks} on the class path. */
final class BundledStocks {
    static final List<String> NAMES =
            List.of("tanner", "golden-king", "snow", "red-king", "pribilof-blue-king", "st-matthew-blue-king");

    private BundledStocks() {}
}
