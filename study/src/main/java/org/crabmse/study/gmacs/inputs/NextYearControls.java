package org.crabmse.study.gmacs.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crabmse.study.gmacs.inputs.Biology.Growth;

/** The .ctl file of a model that has gained a year. */
final class NextYearControls {
    private final ModelControls before;
    private final YearSpan fished;
    private final int growthYear;
    private final List<List<YearSpan>> groups = new ArrayList<>();

    /** Given tables, and the block group that picks among them. */
    private record Given<T>(int group, List<T> tables) {}

    NextYearControls(GmacsInputs inputs) {
        before = inputs.controls();
        fished = inputs.dimensions().years();
        growthYear = inputs.projection().growthYear();
        before.blocks().groups().forEach(group -> groups.add(withOpenBlocksMoved(group)));
    }

    ModelControls controls() {
        List<Growth> growth = new ArrayList<>(before.biology().growth());
        growth.replaceAll(sex -> {
            Given<double[][]> matrices = continued(new Given<>(sex.matrixBlockGroup(), sex.givenMatrices()));
            Given<double[]> maturing = continued(new Given<>(sex.maturingBlockGroup(), sex.maturing()));
            return sex.withGiven(matrices.group(), matrices.tables(), maturing.group(), maturing.tables());
        });
        YearSpan deviations = before.recruitment().deviationYears();
        return before.with(
                new BlockGroups(List.copyOf(groups)),
                before.recruitment().withDeviationYears(new YearSpan(deviations.first(), deviations.last() + 1)),
                before.biology().withGrowth(List.copyOf(growth)));
    }

    /** A block of several years that reaches the last is open. Left as it is, the new year would fall back to the base value. */
    private List<YearSpan> withOpenBlocksMoved(List<YearSpan> group) {
        List<YearSpan> moved = group;
        for (int i = 0; i < group.size(); i++) {
            YearSpan block = group.get(i);
            if (block.length() > 1
                    && block.last() >= fished.last()
                    && group.stream().noneMatch(next -> next.first() == block.last() + 1)) {
                moved = new ArrayList<>(moved);
                moved.set(i, new YearSpan(block.first(), block.last() + 1));
            }
        }
        return moved;
    }

    /**
     * Where tables are given year by year, GMACS would give a new year the first year's. It takes instead that of the
     * .prj file's growth year, in an open block of a new group, since parameters may share the old one.
     */
    private <T> Given<T> continued(Given<T> given) {
        int year = fished.last() + 1;
        List<YearSpan> blocks = given.group() == 0 ? List.of() : groups.get(given.group() - 1);
        if (given.tables().isEmpty() || blocks.isEmpty() || isOpen(blocks, year)) {
            return given;
        }
        int[] old = before.blocks().tableOfEachYear(given.group(), fished);
        List<YearSpan> extended = new ArrayList<>();
        blocks.stream()
                .filter(block -> block.first() < year)
                .forEach(block -> extended.add(new YearSpan(block.first(), Math.min(block.last(), year - 1))));
        extended.add(new YearSpan(year, year + 1));
        groups.add(List.copyOf(extended));
        List<T> tables = new ArrayList<>(given.tables()
                .subList(0, Arrays.stream(old, 0, fished.length()).max().orElseThrow() + 1));
        tables.add(given.tables().get(old[growthYear - fished.first()]));
        return new Given<>(groups.size(), List.copyOf(tables));
    }

    private static boolean isOpen(List<YearSpan> blocks, int year) {
        YearSpan last = blocks.get(blocks.size() - 1);
        return last.first() < year && last.last() >= year;
    }
}
