package org.crabmse.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.Names;
import org.crabmse.study.truth.DieOffs;
import org.crabmse.study.truth.MortalityChange;
import org.jspecify.annotations.Nullable;

/** What a study's die-offs do, and what its managers assume of them, for the terminal and the report. */
public final class MortalityNotes {
    private static final int MOST_LISTED = 3;

    /** A factor on M that is large enough to change how a stock's status reads. */
    private static final double LARGE_FACTOR = 1.5;

    private MortalityNotes() {}

    /** Empty for a study with no die-offs, much raised or resampled M, or estimated deviations of M. */
    public static List<String> of(Study study) {
        Map<String, List<String>> scenarios = new LinkedHashMap<>();
        for (Scenario scenario : study.settings().scenarios()) {
            MortalityChange change = scenario.mortalityChange();
            if (change != null) {
                randomParts(change)
                        .forEach(text -> scenarios
                                .computeIfAbsent(text, key -> new ArrayList<>())
                                .add("'" + scenario.name() + "'"));
            }
        }
        List<String> notes = new ArrayList<>();
        scenarios.forEach((text, names) -> notes.add(in(names) + text));
        if (notes.size() > MOST_LISTED + 1) {
            int others = notes.size() - MOST_LISTED;
            notes.subList(MOST_LISTED, notes.size()).clear();
            notes.add("scenarios have " + others + " other kinds of die-off");
        }
        if (study.settings().estimator().needs(StudyFile.Estimator.Need.REFIT)) {
            Double sd = study.settings().management().mortalityDeviationSd();
            if (sd != null) {
                notes.add("each refit estimates a deviation of M in every new year, with a prior SD of "
                        + Decimals.plain(sd) + " on its log, and keeps those years out of its reference points");
            } else if (!notes.isEmpty()) {
                notes.add("refits assume the usual M in new years, so they must explain a die-off by other means"
                        + (study.stock().gmacs() == null ? "" : ". See management.mortality_deviation_sd"));
            }
        }
        List<String> shrunk = study.settings().scenarios().stream()
                .filter(scenario -> movesReferencePoints(scenario.mortalityChange(), study))
                .map(scenario -> "'" + scenario.name() + "'")
                .toList();
        if (!shrunk.isEmpty()) {
            notes.add(in(shrunk)
                    + "the true reference points follow the raised M. That shrinks a Tier 3 BMSY, so a collapsed"
                    + " stock can score as healthy. Judge the stock by its biomass, or set yardstick: start");
        }
        return notes;
    }

    private static boolean movesReferencePoints(@Nullable MortalityChange change, Study study) {
        Yardstick yardstick = Yardstick.of(study.settings());
        if (change == null || yardstick == Yardstick.START) {
            return false;
        }
        return IntStream.rangeClosed(study.firstYear(), study.lastYear())
                        .anyMatch(year -> change.trend(year) >= LARGE_FACTOR)
                || (yardstick == Yardstick.PREVAILING
                        && change.events() != null
                        && change.events().factor() >= LARGE_FACTOR);
    }

    private static String in(List<String> scenarios) {
        return "in " + (scenarios.size() > MOST_LISTED ? scenarios.size() + " scenarios" : String.join(", ", scenarios))
                + ", ";
    }

    /** Its die-offs and its resampling, as sentences with no capital and no full stop. */
    public static Stream<String> randomParts(MortalityChange change) {
        return Stream.concat(
                Stream.ofNullable(change.events()).map(events -> describe(change, events)),
                Stream.ofNullable(change.resampleYears())
                        .map(years -> "each year takes the assessment's M of a random year of " + years));
    }

    private static String describe(MortalityChange change, DieOffs events) {
        String kind = Stream.of(
                        events.maturity() != null ? events.maturity() : change.maturity(),
                        events.sex() != null ? events.sex() : change.sex())
                .filter(Objects::nonNull)
                .map(each -> Names.of(each) + " ")
                .collect(Collectors.joining());
        List<String> follows = new ArrayList<>();
        Optional.ofNullable(events.probabilityByYear()).ifPresent(given -> follows.add("the year"));
        Optional.ofNullable(events.environmentSlope()).ifPresent(given -> follows.add("the environment"));
        Optional.ofNullable(events.densityPower()).ifPresent(given -> follows.add("density"));
        return "a die-off begins with a yearly chance of " + Decimals.plain(events.probability())
                + (follows.isEmpty() ? "" : ", which changes with " + String.join(" and ", follows) + ",")
                + " and multiplies the M of " + (kind.isEmpty() ? "all " : kind) + "crab"
                + (events.fromMm() == null ? "" : " from " + Decimals.plain(events.fromMm()) + " mm")
                + (events.toMm() == null ? "" : " up to " + Decimals.plain(events.toMm()) + " mm")
                + " by " + Decimals.plain(events.factor()) + " for "
                + (events.years() == 1 ? "a year" : events.years() + " years");
    }
}
