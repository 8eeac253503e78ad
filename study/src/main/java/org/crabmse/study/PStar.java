package org.crabmse.study;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.Federal;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockFits;

/** The sigma behind a P* ABC, and what a reader is told of that ABC. */
public final class PStar {
    private PStar() {}

    /** With the assessment's own sigma written in where one is needed, so that no service has to find it. */
    static StudyFile resolved(StudyFile study, Stock stock) {
        Federal shared = shared(study, stock);
        boolean needed = shared.pStar() != null
                || study.rules().stream()
                        .map(RuleSpec::federal)
                        .anyMatch(keys -> keys != null && keys.containsKey("p_star") && !keys.containsKey("ofl_sigma"));
        if (!needed || shared.oflSigma() != null) {
            return study;
        }
        Federal settings = Objects.requireNonNullElse(study.management().federal(), Federal.UNSET);
        try {
            return Trees.changed(study, "management.federal.ofl_sigma", assessedSigma(stock, settings));
        } catch (InvalidSetting e) {
            throw new InvalidSetting("management.federal", e.problem(), "Give ofl_sigma beside p_star");
        }
    }

    /** The SD of the log of the OFL in the stock's own fit, to four decimals. Throws {@link InvalidSetting} if it has none. */
    public static double assessedSigma(Stock stock, Federal settings) {
        try {
            double sigma = StockFits.installed().oflSigma(stock, Trees.changed(settings, "ofl_sigma", 0));
            return Math.rint(1e4 * sigma) / 1e4;
        } catch (InvalidSetting e) {
            throw new InvalidSetting(
                    "",
                    "P* needs the uncertainty of the OFL, which stock '" + stock.name() + "' cannot give, since "
                            + e.problem(),
                    "Give a sigma");
        }
    }

    static Stream<String> notes(Study study) {
        Federal shared = shared(study.settings(), study.stock());
        return Stream.concat(
                note("the ABC", shared),
                study.settings().rules().stream()
                        .filter(rule -> rule.federal() != null
                                && !Objects.equals(
                                        shared.but(rule.boundFederal()).givenAbcShare(), shared.givenAbcShare()))
                        .flatMap(rule ->
                                note("the ABC of rule '" + rule.name() + "'", shared.but(rule.boundFederal()))));
    }

    /** A sentence, or none for settings with no P*. */
    public static Stream<String> note(String subject, Federal settings) {
        Double chance = settings.pStar();
        return chance == null
                ? Stream.empty()
                : Stream.of(String.format(
                        Locale.ROOT,
                        "%s is %.4f of the OFL, from a P* of %s and a sigma of %s",
                        subject,
                        settings.givenAbcShare(),
                        Decimals.plain(chance),
                        Decimals.plain(Objects.requireNonNull(settings.oflSigma()))));
    }

    private static Federal shared(StudyFile study, Stock stock) {
        return Federal.UNSET
                .but(stock.referencePoints().federal())
                .but(study.management().federal());
    }
}
