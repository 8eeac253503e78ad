package org.crabmse.hcr;

import java.util.List;
import org.crabmse.events.Estimates;
import org.crabmse.events.LastSeason;
import org.crabmse.events.StockDetail;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.input.YamlFile;

/** A stock in round numbers, so that a TAC can be worked out on paper. */
final class RuleFixtures {
    static final LastSeason OPEN = new LastSeason(false, 1.0, null);

    private RuleFixtures() {}

    static RuleSpec spec(String type, String parameters) {
        return new YamlFile("test", "{name: r, type: " + type + ", parameters: {" + parameters + "}}")
                .bind(RuleSpec.class, 1);
    }

    static Estimates stock(double males, double females) {
        return new Estimates(
                50 * males,
                20 * females,
                50,
                20,
                20 * males,
                10 * males,
                60 * males,
                10 * males,
                8 * males,
                6 * males,
                30,
                0.7,
                0.7,
                40 * males,
                new StockDetail(
                        50 * males,
                        45 * males,
                        15,
                        40 * males,
                        40,
                        60 * females,
                        20 * males,
                        50 * males,
                        60 * males + 30 * females,
                        80,
                        0.2,
                        15 * males,
                        12 * males,
                        30 * males,
                        10 * males,
                        24 * males,
                        2,
                        1,
                        8 * males,
                        6.4 * males,
                        0.2,
                        20 * males,
                        5 * males,
                        List.of()));
    }
}
