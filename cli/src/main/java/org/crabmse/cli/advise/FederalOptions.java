package org.crabmse.cli.advise;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.crabmse.study.Json;
import org.crabmse.study.Management;
import org.crabmse.study.PStar;
import org.crabmse.study.Trees;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.Currency;
import org.crabmse.study.stock.Federal;
import org.crabmse.study.stock.ReferencePoints;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Options that replace keys of a stock's {@code reference_points}. */
final class FederalOptions {
    @Option(
            names = "--tier",
            paramLabel = "N",
            description = "The federal tier, from 1 to 5 (default: the stock's, or 3).")
    @Nullable
    String tier;

    @Option(
            names = "--system",
            paramLabel = "NAME",
            description =
                    "current (today's federal system) or review (the one proposed by the crab tier system review).")
    @Nullable
    String system;

    @Option(
            names = "--alpha",
            paramLabel = "X",
            description = "The share of BMSY at which the slope of the federal control rule would reach 0.")
    @Nullable
    String alpha;

    @Option(
            names = "--beta",
            paramLabel = "X",
            description = "The share of BMSY below which the directed fishery closes.")
    @Nullable
    String beta;

    @Option(names = "--gamma", paramLabel = "X", description = "In Tier 4, FMSY is this multiple of natural mortality.")
    @Nullable
    String gamma;

    @Option(names = "--mating-ratio", paramLabel = "X", description = "How many females one male can mate.")
    @Nullable
    String matingRatio;

    @Option(
            names = "--currency-from-mm",
            paramLabel = "X",
            description = "As spawning biomass, count only mature males in size bins with a midpoint of at least this.")
    @Nullable
    String currencyFromMm;

    @Option(
            names = "--p-star",
            paramLabel = "X",
            description = "Set the ABC so that it has this chance of exceeding the true OFL.")
    @Nullable
    String pStar;

    @Option(
            names = "--ofl-sigma",
            paramLabel = "X",
            description = "With --p-star: the SD of the log of the OFL (default: the assessment's own, from a fit).")
    @Nullable
    String oflSigma;

    Stock applyTo(Stock stock) {
        if (matingRatio != null && stock.referencePoints().spawning().sexesCounted() == 1) {
            throw new InputException(
                    "option --mating-ratio",
                    "this stock's spawning biomass is MMB, which has no mating ratio",
                    "Name another measure under reference_points.spawners in the stock file");
        }
        ReferencePoints settings = stock.referencePoints();
        settings = with(settings, "federal.tier", tier);
        settings = with(settings, "federal.system", system);
        settings = with(settings, "federal.alpha", alpha);
        settings = with(settings, "federal.beta", beta);
        settings = with(settings, "federal.gamma", gamma);
        settings = with(settings, "federal.currency_from_mm", currencyFromMm);
        try {
            Currency.fromMm(stock, settings.federal());
        } catch (InvalidSetting e) {
            throw e.at(
                    currencyFromMm == null
                            ? "the stock's reference_points.federal.currency_from_mm"
                            : "option --currency-from-mm");
        }
        settings = with(settings, "spawners.mating_ratio", matingRatio);
        return withPStar(replaced(stock, settings));
    }

    /** It comes last, since the assessment's sigma is that of the OFL under the other options. */
    private Stock withPStar(Stock stock) {
        ReferencePoints settings = stock.referencePoints();
        if (pStar != null) {
            ObjectNode tree = Json.MAPPER.valueToTree(settings);
            tree.withObjectProperty("federal").remove("abc_share");
            settings = with(Json.MAPPER.convertValue(tree, ReferencePoints.class), "federal.p_star", pStar);
        }
        settings = with(settings, "federal.ofl_sigma", oflSigma);
        Federal federal = Federal.UNSET.but(settings.federal());
        if (federal.pStar() == null && oflSigma != null) {
            throw new InputException("option --ofl-sigma", "it is used only with a P*", "Give --p-star too");
        }
        if (federal.pStar() != null && federal.oflSigma() == null) {
            try {
                settings = Trees.changed(settings, "federal.ofl_sigma", PStar.assessedSigma(stock, federal));
            } catch (InvalidSetting e) {
                throw new InputException(
                        pStar == null ? "the stock's reference_points.federal.p_star" : "option --p-star",
                        e.problem(),
                        "Give --ofl-sigma");
            }
        }
        return federal.pStar() == null ? stock : replaced(stock, settings);
    }

    private static Stock replaced(Stock stock, ReferencePoints settings) {
        ObjectNode tree = Json.MAPPER.valueToTree(stock);
        return Json.MAPPER.convertValue(tree.set("reference_points", Json.MAPPER.valueToTree(settings)), Stock.class);
    }

    /** Managers who follow the federal keys of a stock to which these options were applied. */
    static Management managing(Stock applied) {
        ObjectNode tree = Json.MAPPER.valueToTree(Management.USUAL);
        tree.set("federal", Json.MAPPER.valueToTree(applied.referencePoints().federal()));
        return Json.MAPPER.convertValue(tree, Management.class);
    }

    private static ReferencePoints with(ReferencePoints settings, String key, @Nullable String value) {
        try {
            return value == null ? settings : Trees.changed(settings, key, value);
        } catch (InvalidSetting e) {
            throw e.at("option --" + key.substring(key.indexOf('.') + 1).replace('_', '-'));
        }
    }
}
