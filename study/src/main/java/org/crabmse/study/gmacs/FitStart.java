package org.crabmse.study.gmacs;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The values at which a stock is read, to be assessed.
 *
 * @param file a parameter file; with neither it nor {@code startValues}, the stock's own values are taken
 * @param startValues whether to take the values from which a full fit starts
 * @param fit whether a fit will follow, or only an evaluation
 */
public record FitStart(@Nullable Path file, boolean startValues, boolean fit) {}
