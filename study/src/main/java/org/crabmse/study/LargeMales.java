package org.crabmse.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crabmse.population.Spawning;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.stock.Currency;
import org.crabmse.study.stock.Stock;

/** The mature males from one size on, which a study's results show for every rule alike. */
public record LargeMales(double fromMm) {
    /** Empty for a study with no currency, unless it asks for them. Rules that a run leaves out count too, so its columns stay the same. */
    public static Optional<LargeMales> of(Study study) {
        Double given = study.settings().metrics().largeMalesFromMm();
        return Optional.ofNullable(
                        given != null
                                ? given
                                : Currency.fromMm(
                                        study.stock(),
                                        study.settings().management().federal()))
                .or(() -> Stream.concat(
                                study.settings().rules().stream(),
                                Stream.ofNullable(study.spareRules()).flatMap(List::stream))
                        .filter(rule -> rule.federal() != null)
                        .flatMap(rule -> Stream.ofNullable(study.currencyFromMm(rule)))
                        .max(Double::compare))
                .map(LargeMales::new);
    }

    /** Throws {@link org.crabmse.study.input.InvalidSetting} if the stock has no crab so large. */
    public Spawning measure(Stock stock) {
        return Spawning.MMB.malesFrom(Currency.firstBin(stock, fromMm, "metrics.large_males_from_mm"));
    }

    public String describe() {
        return "mature males from " + Decimals.plain(fromMm) + " mm";
    }
}
