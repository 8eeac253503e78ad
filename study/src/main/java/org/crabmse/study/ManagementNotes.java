package org.crabmse.study;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crabmse.study.stock.Currency;
import org.jspecify.annotations.Nullable;

/** Where a study's rules or scenarios depart from its stock's own management, for the terminal and the report. */
public final class ManagementNotes {
    private ManagementNotes() {}

    /** Sentences, with no capital and no full stop. */
    public static List<String> of(Study study) {
        return currencies(study).distinct().toList();
    }

    private static Stream<String> currencies(Study study) {
        Double ofStudy =
                Currency.fromMm(study.stock(), study.settings().management().federal());
        return Stream.of(
                        Stream.ofNullable(ofStudy).map(mm -> "BMSY, FMSY, the status and the OFL count " + counted(mm)),
                        study.settings().rules().stream()
                                .filter(rule ->
                                        rule.federal() != null && !Objects.equals(study.currencyFromMm(rule), ofStudy))
                                .map(rule -> "rule '" + rule.name() + "' counts " + counted(study.currencyFromMm(rule))
                                        + ", and is scored like every rule by " + counted(ofStudy)),
                        LargeMales.of(study).stream()
                                .map(large -> "the large males of the results are " + large.describe()))
                .flatMap(Function.identity());
    }

    private static String counted(@Nullable Double fromMm) {
        return fromMm == null ? "the stock's own spawning biomass" : new LargeMales(fromMm).describe();
    }
}
