package org.crabmse.study.gmacs.inputs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The selectivity or retention of one fleet and sex. Its parameters are stored as logarithms.
 *
 * @param extraCount how many classes have values of their own, in {@code FIRST_CLASSES} and {@code DECLINING_LOGISTIC}
 * @param peak whether a third parameter multiplies the curve
 * @param unitClass the size class by whose value the curve is divided, if it has parameters and is scaled
 * @param mirroredFleet an earlier fleet, for {@code MIRROR}
 * @param given for {@code GIVEN}, as written: GMACS limits the values to [1e-10, 1 - 1e-10]
 */
public record GearCurve(
        Type type,
        int extraCount,
        boolean peak,
        @Nullable Integer unitClass,
        @Nullable Integer mirroredFleet,
        List<VaryingParameter> parameters,
        @Nullable YearlyRows given) {
    public enum Type {
        /** GMACS's type 0. */
        BY_CLASS,
        /** Type 1. */
        FIRST_CLASSES,
        /** Type 2. */
        LOGISTIC,
        /** Type 3. */
        LOGISTIC_95,
        /** Type 4. */
        DOUBLE_NORMAL,
        /** Type 5, and 6 from 2.20.29. */
        ALL,
        /** Type 6, and 5 from 2.20.29. */
        NONE,
        /** Type 8. */
        DECLINING_LOGISTIC,
        /** Type 10. */
        ONE_PARAMETER_LOGISTIC,
        /** Type 11. */
        GIVEN,
        /** Type 14. */
        ASCENDING_NORMAL,
        /** A negative type: the same sex's curve of another fleet, before any enclosing fleet multiplies it. */
        MIRROR,
        /** Females in a fleet whose curves are not by sex. */
        SAME_AS_MALES
    }
}
