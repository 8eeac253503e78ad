package org.crabmse.study.stock;

import java.util.List;
import java.util.Optional;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** Settings that hold for some years, and for one sex or both. */
public interface Period {
    Years years();

    default @Nullable Sex sex() {
        return null;
    }

    /** The last period in the list that covers this sex and year. */
    static <T extends Period> Optional<T> find(List<T> periods, Sex sex, int year) {
        for (int i = periods.size() - 1; i >= 0; i--) {
            T period = periods.get(i);
            if (period.years().contains(year) && (period.sex() == null || period.sex() == sex)) {
                return Optional.of(period);
            }
        }
        return Optional.empty();
    }
}
