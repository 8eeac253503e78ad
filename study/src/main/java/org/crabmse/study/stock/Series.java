package org.crabmse.study.stock;

import java.util.List;
import org.crabmse.population.Fate;

/** Yearly data from one fleet or survey. */
public interface Series {
    /** Which crab a series counts. */
    enum Kind {
        INDEX,
        RETAINED,
        CAPTURED,
        DISCARDED,
        /** Kept, or killed by handling. */
        DEAD;

        public Fate fate() {
            return switch (this) {
                case RETAINED -> Fate.RETAINED;
                case DISCARDED -> Fate.DISCARDED;
                case DEAD -> Fate.DEAD;
                case INDEX, CAPTURED -> Fate.CAPTURED;
            };
        }
    }

    /** One year of a series. */
    interface Row {
        int year();
    }

    String source();

    Kind kind();

    double weight();

    List<? extends Row> rows();

    /** Unique within a stock; messages know the series by it. */
    String label();

    /** A series goes on in simulated years if it is fitted and was sampled when its source last operated. */
    default boolean continuesIn(Stock stock) {
        int last = kind() == Kind.INDEX
                ? stock.surveys().get(stock.surveyIndex(source())).lastRunYear(stock.assessmentYear())
                : stock.fleets().get(stock.fleetIndex(source())).lastOpenYear(stock.lastYear());
        return weight() > 0 && rows().stream().anyMatch(row -> row.year() == last);
    }
}
