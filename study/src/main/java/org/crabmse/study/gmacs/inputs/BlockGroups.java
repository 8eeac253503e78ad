package org.crabmse.study.gmacs.inputs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The blocks of years in each group. Groups count from 1, and group 0 has no blocks. */
public record BlockGroups(List<List<YearSpan>> groups) {
    public List<YearSpan> of(int group) {
        return group == 0 ? List.of() : groups.get(group - 1);
    }

    /** The position of the last block of the group that holds the year, or -1. */
    public int blockOf(int group, int year) {
        List<YearSpan> blocks = of(group);
        int block = blocks.size() - 1;
        while (block >= 0 && !blocks.get(block).contains(year)) {
            block--;
        }
        return block;
    }

    /**
     * For each year from the first to the one after the last, the position of its given table. There is a table for each
     * block, and one for the years in no block, in order of first use.
     */
    public int[] tableOfEachYear(int group, YearSpan fished) {
        Map<Integer, Integer> tables = new HashMap<>();
        int[] positions = new int[fished.length() + 1];
        for (int i = 0; i < positions.length; i++) {
            int block = blockOf(group, fished.first() + i);
            tables.putIfAbsent(block, tables.size());
            positions[i] = Objects.requireNonNull(tables.get(block));
        }
        return positions;
    }
}
