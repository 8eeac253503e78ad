package org.crabmse.study.slips;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.crabmse.population.PerRecruit;
import org.crabmse.study.Json;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Federal;
import org.crabmse.study.stock.Standing;
import org.crabmse.study.stock.Stock;

/** The slips of the federal control rule's settings. */
public final class FederalSlips {
    /** The keys that only some tiers read. */
    private static final Map<String, Set<Integer>> TIERS = new TreeMap<>(Map.of(
            "percent", Set.of(3, 5),
            "gamma", Set.of(4),
            "curve", Set.of(1, 2),
            "steepness", Set.of(1, 2),
            "years", Set.of(4, 5),
            "ofl_kt", Set.of(5)));

    private FederalSlips() {}

    /** Why an Fx% is no solution; empty if it is one. */
    public static Optional<String> endOfSearch(String name, double rate) {
        return rate == 0 || rate == PerRecruit.HIGHEST_RATE
                ? Optional.of(name + " is at the end of the search: "
                        + (rate == 0
                                ? "the directed fleet can take nothing, as where bycatch alone passes the target"
                                : "no directed rate brings the stock so low"))
                : Optional.empty();
    }

    /** Where the stock has no Fx%. */
    public static Optional<Slip> of(Standing standing, String path) {
        double rate = standing.rule().fMsy();
        int tier = standing.convention().tier();
        return endOfSearch("f" + Decimals.plain(standing.convention().percent()), rate)
                .filter(problem -> tier == 3 || tier == 5)
                .map(problem -> Slip.probable(
                        path,
                        problem + ". It is taken as " + Decimals.plain(rate),
                        "Check the selectivity, maturity and bycatch, or choose another tier"));
    }

    /**
     * The slips of one layer of settings.
     *
     * @param inForce all layers together, for each rule or study that this one reaches
     */
    public static List<Slip> of(Federal given, List<Federal> inForce, Stock stock) {
        List<Slip> slips = new ArrayList<>();
        JsonNode keys = Json.MAPPER.valueToTree(given);
        TIERS.forEach((key, tiers) -> {
            if (keys.has(key) && inForce.stream().noneMatch(all -> tiers.contains(tier(all)))) {
                slips.add(Slip.unused(key, "the tier is " + tier(inForce.get(0))));
            }
        });
        if (given.recruitsMillions() != null && given.regimes() != null) {
            slips.add(Slip.unused("recruits_millions", "regimes is set too, and decides mean recruitment"));
        }
        if (given.alpha() != null && given.beta() != null && inForce.stream().allMatch(FederalSlips::swapped)) {
            slips.add(Slip.probable(
                    "alpha",
                    "this is above beta, so the slope reaches 0 before the status at which the fishery closes",
                    "Swap them, if alpha is to be the slope's intercept and beta the closure"));
        }
        Double currencyMm = given.currencyFromMm();
        if (currencyMm != null && currencyMm > 0 && currencyMm < stock.sizeEdgesMm()[0]) {
            slips.add(Slip.probable(
                    "currency_from_mm",
                    "this is below the smallest crab, so every mature male counts",
                    "Give the size in mm, or 0 for all mature males"));
        }
        Years years = given.years();
        if (years != null
                && !years.contains(0)
                && !years.contains(Years.LATEST)
                && years.between(stock.firstYear(), stock.lastYear()).length < years.count()) {
            slips.add(Slip.probable(
                    "years",
                    "only those within the history, " + stock.firstYear() + " to " + stock.lastYear()
                            + ", are averaged",
                    "Keep to those years"));
        }
        return slips;
    }

    private static int tier(Federal all) {
        return all.tier() == null ? 3 : all.tier();
    }

    private static boolean swapped(Federal all) {
        return all.alpha() != null && all.beta() != null && all.alpha() > all.beta();
    }
}
