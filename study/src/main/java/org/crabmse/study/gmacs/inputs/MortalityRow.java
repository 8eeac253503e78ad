package org.crabmse.study.gmacs.inputs;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The natural mortality of one sex and maturity state. Each row that it names comes earlier.
 *
 * @param mirrored the row that this one copies, in which case it has no parameters and nothing else here applies
 * @param relativeTo the row whose base vector is multiplied by exp of the base and break values
 * @param followed the row whose changes through time this one follows
 * @param breakClasses the size class from which each break value holds
 * @param blocksMultiply whether a block multiplies M by exp(value), or else replaces it
 */
public record MortalityRow(
        @Nullable Integer mirrored,
        @Nullable Integer relativeTo,
        @Nullable Integer followed,
        @Nullable ParameterRow base,
        List<Integer> breakClasses,
        List<ParameterRow> breaks,
        int blockGroup,
        boolean blocksMultiply,
        List<ParameterRow> blocks,
        VaryingParameter.@Nullable EnvironmentLink link) {
    public MortalityRow withBlocks(int group, List<ParameterRow> values) {
        return new MortalityRow(
                mirrored, relativeTo, followed, base, breakClasses, breaks, group, blocksMultiply, values, link);
    }

    /** In the file's order. */
    public List<ParameterRow> parameters() {
        return Stream.of(
                        Stream.ofNullable(base).toList(),
                        breaks,
                        blocks,
                        link == null ? List.<ParameterRow>of() : link.terms())
                .flatMap(List::stream)
                .toList();
    }
}
