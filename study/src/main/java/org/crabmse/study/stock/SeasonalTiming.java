package org.crabmse.study.stock;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.crabmse.population.SeasonalCalendar;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/**
 * A year of seasons, as GMACS has it, in place of the one pulse of fishing. Seasons count from 1. In each, fishing and
 * natural death compete; then comes any growth, and then any recruits. Reference points follow GMACS's steps.
 */
public record SeasonalTiming(
        @Setting(value = "The share of the year's natural mortality that falls in each season", min = 0, max = 1)
        double[] mortalityShares,

        @Setting(
                value = "The seasons in which fishing is instantaneous, so that a crab can be caught only once",
                otherwise = "[]",
                min = 1)
        List<Integer> instantaneous,

        @Setting(value = "Mature biomass is counted at the start of this season", min = 1)
        int mating,

        @Setting(value = "Crab molt at the end of this season", min = 1)
        int growth,

        @Setting(value = "Recruits enter at the end of this season, and are not fished before 1 July", min = 1)
        int recruitment,

        @Setting("The seasons in which each fleet fishes. Several entries for one fleet and sex are added together")
        List<Fishing> fishing,

        @Setting(
                value =
                        "Finds the equilibrium as GMACS does, by projecting an empty stock for one year fewer than this. By default the equilibrium is solved exactly",
                min = 3,
                max = 1000)
        @Nullable
        Integer equilibriumYears) {
    /** The seasons of a fleet, or of a part of it. */
    public record Fishing(
            @Setting("The fleet's name") String fleet,

            @Setting("The sex that this entry covers. The default is both") @Nullable
            Sex sex,

            @Setting(value = "The fleet's yearly rate is divided evenly among these seasons", min = 1)
            List<Integer> seasons,

            @Setting(
                    value =
                            "The seasons in which it fishes when FMSY is calculated, at the same rate in each. The default is `seasons`",
                    min = 1)
            @Nullable
            List<Integer> equilibriumSeasons,

            @Setting(
                    value = "The seasons in which it fishes when the OFL is calculated. The default is `seasons`",
                    min = 1)
            @Nullable
            List<Integer> oflSeasons,

            @Setting("The name of a table that multiplies the fleet's selectivity") @Nullable
            String captureFactors,

            @Setting("The name of a table that multiplies the fleet's retention") @Nullable
            String retentionFactors,

            @Setting("The name of a table that multiplies the fleet's handling mortality") @Nullable
            String handlingFactors) {
        boolean covers(Sex of) {
            return sex == null || sex == of;
        }
    }

    SeasonalCalendar resolved(Stock stock) {
        boolean[] once = new boolean[mortalityShares.length];
        instantaneous.forEach(season -> once[season - 1] = true);
        List<SeasonalCalendar.Fishing> entries = new ArrayList<>();
        for (Fishing each : fishing) {
            stock.sexes().stream()
                    .filter(each::covers)
                    .forEach(sex -> entries.add(new SeasonalCalendar.Fishing(
                            stock.fleetIndex(each.fleet()),
                            sex.ordinal(),
                            fromZero(each.seasons()),
                            fromZero(Objects.requireNonNullElse(each.equilibriumSeasons(), each.seasons())),
                            fromZero(Objects.requireNonNullElse(each.oflSeasons(), each.seasons())),
                            factors(stock, each.captureFactors()),
                            factors(stock, each.retentionFactors()),
                            factors(stock, each.handlingFactors()))));
        }
        return new SeasonalCalendar(
                mortalityShares, once, mating - 1, growth - 1, recruitment - 1, entries, equilibriumYears);
    }

    private static List<Integer> fromZero(List<Integer> seasons) {
        return seasons.stream().map(season -> season - 1).toList();
    }

    private static double[] factors(Stock stock, @Nullable String table) {
        return table == null
                ? DoubleStream.generate(() -> 1).limit(stock.bins().count()).toArray()
                : stock.table(table).orElseThrow();
    }
}
