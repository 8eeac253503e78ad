package org.crabmse.study;

import static org.crabmse.study.input.InvalidSetting.item;
import static org.crabmse.study.input.InvalidSetting.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.crabmse.population.Sex;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Fleet;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.Survey;
import org.jspecify.annotations.Nullable;

/** Checks that a scenario's changes of growth, maturity and selectivity fit its stock. */
final class ShiftCheck {
    /** Values by year under one key, and the sex that they are for. */
    record Schedule(
            String path,
            Map<Integer, Double> values,
            @Nullable Sex sex) {}

    private ShiftCheck() {}

    static List<Schedule> schedules(Scenario scenario) {
        List<Schedule> all = new ArrayList<>();
        each(
                scenario.growthChange(),
                "growth_change",
                (change, path) -> all.add(new Schedule(path + ".factors", change.factors(), change.sex())));
        each(
                scenario.maturityChange(),
                "maturity_change",
                (change, path) -> all.add(new Schedule(path + ".shift_mm", change.shiftMm(), change.sex())));
        each(
                scenario.selectivityChange(),
                "selectivity_change",
                (change, path) -> all.add(new Schedule(path + ".shift_mm", change.shiftMm(), change.sex())));
        return all;
    }

    static void check(Scenario scenario, Study study, History history) {
        Stock stock = study.stock();
        for (Schedule schedule : schedules(scenario)) {
            require(
                    !schedule.values().isEmpty(),
                    schedule.path(),
                    "no year is given",
                    "Give values by year, like {" + (study.firstYear() + 5) + ": ...}");
            requireSimulated(schedule.values().keySet(), study.firstYear(), schedule.path());
            require(
                    schedule.sex() == null || stock.sexes().contains(schedule.sex()),
                    schedule.path(),
                    "the stock has no females",
                    "Remove the entry");
        }
        List<String> sources = Stream.concat(
                        stock.fleets().stream().map(Fleet::name),
                        stock.surveys().stream().map(Survey::name))
                .toList();
        each(scenario.selectivityChange(), "selectivity_change", (change, path) -> {
            require(!change.source().isEmpty(), path + ".source", "the list is empty", "Name a fleet or a survey");
            change.source()
                    .forEach(source ->
                            InvalidSetting.requireOneOf(source, sources, path + ".source", "fleet or survey"));
        });
        each(
                scenario.maturityChange(),
                "maturity_change",
                (change, path) -> require(
                        stock.sexes().stream()
                                .filter(sex -> change.sex() == null || change.sex() == sex)
                                .map(sex -> history.seasons(stock.lastYear())
                                        .get(sex.ordinal())
                                        .biology()
                                        .molt()
                                        .maturing())
                                .anyMatch(chance ->
                                        Arrays.stream(chance).distinct().count() > 1),
                        path,
                        "the stock's chance of maturing is the same at every size, so there is no curve to move",
                        "Remove the entry"));
    }

    /** Values by year may start from the last year of the history, as a line's first point. */
    static void requireSimulated(Collection<Integer> years, int first, String path) {
        for (int year : years) {
            require(
                    year >= first - 1 && year <= Years.LATEST,
                    path + "." + year,
                    year + " is not a simulated year",
                    "Give calendar years from " + first + " on");
        }
    }

    /** Visits the entries of a list that may be absent, each with its path. */
    static <T> void each(@Nullable List<T> entries, String key, BiConsumer<? super T, String> visit) {
        for (int i = 0; entries != null && i < entries.size(); i++) {
            visit.accept(entries.get(i), item(key, i));
        }
    }
}
