package org.crabmse.study;

import static org.crabmse.study.input.InvalidSetting.item;
import static org.crabmse.study.input.InvalidSetting.require;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crabmse.study.input.Binder;
import org.crabmse.study.input.InvalidSetting;
import org.jspecify.annotations.Nullable;

/** Turns a study's grids into its scenarios. */
final class ScenarioGrids {
    /** A level, and where the file gives it. */
    private record Choice(String factor, Grid.Level level, String path) {}

    private ScenarioGrids() {}

    /** The rules and replicates only let a grid with too many trajectories be refused before it is built. */
    static List<Scenario> expand(List<Scenario> bases, @Nullable List<Grid> grids, int rules, int replicates) {
        if (grids == null || grids.isEmpty()) {
            return bases;
        }
        List<Scenario> all = new ArrayList<>();
        for (int i = 0; i < grids.size(); i++) {
            Grid grid = grids.get(i);
            String path = item("grids", i);
            List<List<Choice>> designs = new ArrayList<>(List.of(List.of()));
            for (int f = 0; f < grid.singly().size(); f++) {
                choices(grid.singly().get(f), item(path + ".singly", f))
                        .forEach(choice -> designs.add(List.of(choice)));
            }
            List<List<Choice>> crossed = designs;
            for (int f = 0; f < grid.crossed().size(); f++) {
                List<Choice> levels = choices(grid.crossed().get(f), item(path + ".crossed", f));
                requireFew(all.size() + (long) crossed.size() * levels.size() * bases.size(), path);
                crossed = crossed.stream()
                        .flatMap(design -> levels.stream()
                                .map(level -> Stream.concat(design.stream(), Stream.of(level))
                                        .toList()))
                        .toList();
            }
            requireFew(all.size() + (long) crossed.size() * bases.size(), path);
            StudyCheck.requireFew(crossed.size() * bases.size(), rules, replicates);
            for (Scenario base : bases) {
                for (List<Choice> design : crossed) {
                    // The base's name is left out where it would say nothing.
                    boolean isBase = !grid.singly().isEmpty()
                            && design.size() == grid.crossed().size();
                    all.add(scenario(base, design, bases.size() > 1 || isBase));
                }
            }
        }
        // Two grids may both hold the base.
        Map<String, Scenario> distinct = new LinkedHashMap<>();
        all.forEach(
                scenario -> distinct.putIfAbsent(new String(Json.bytes(scenario), StandardCharsets.UTF_8), scenario));
        return List.copyOf(distinct.values());
    }

    private static void requireFew(long scenarios, String path) {
        require(
                scenarios <= Grid.MOST_SCENARIOS,
                path,
                "the grids make over " + Grid.MOST_SCENARIOS + " scenarios",
                "Use fewer levels, or vary them one at a time");
    }

    private static List<Choice> choices(Grid.Factor factor, String path) {
        List<Grid.Level> levels = factor.allLevels();
        return IntStream.range(0, levels.size())
                .mapToObj(i -> new Choice(
                        factor.name(), levels.get(i), item(path + (factor.key() == null ? ".levels" : ".values"), i)))
                .toList();
    }

    private static Scenario scenario(Scenario base, List<Choice> design, boolean namesBase) {
        Map<?, ?> tree = Trees.of(base);
        List<String> names = new ArrayList<>(namesBase ? List.of(base.name()) : List.of());
        Map<String, String> levels = new LinkedHashMap<>();
        double weight = Objects.requireNonNullElse(base.weight(), 1.0);
        for (Choice choice : design) {
            require(
                    levels.put(choice.factor(), choice.level().name()) == null,
                    choice.path(),
                    "the factor '" + choice.factor() + "' is in this grid twice",
                    "Give each its own name");
            tree = Trees.merged(tree, choice.level().set());
            names.add(choice.level().name());
            weight *= choice.level().weight();
            try {
                Binder.bind(tree, Scenario.class);
            } catch (InvalidSetting e) {
                throw e.restated(choice.path(), "level '" + choice.level().name() + "'");
            }
        }
        return Binder.bind(
                Trees.merged(tree, Map.of("name", String.join("-", names), "weight", weight, "levels", levels)),
                Scenario.class);
    }
}
