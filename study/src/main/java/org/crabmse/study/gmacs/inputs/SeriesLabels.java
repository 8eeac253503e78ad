package org.crabmse.study.gmacs.inputs;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;
import org.crabmse.study.gmacs.inputs.ObservedData.CatchRow;
import org.crabmse.study.gmacs.inputs.ObservedData.CatchType;
import org.crabmse.study.gmacs.inputs.ObservedData.IndexRow;
import org.crabmse.study.gmacs.inputs.ObservedData.SizeRow;
import org.crabmse.study.input.Names;
import org.jspecify.annotations.Nullable;

/** What messages and reports call a model's data: the fleet, what is counted, and which crab. */
public record SeriesLabels(GmacsInputs inputs) {
    public String of(CatchRow row) {
        return String.join(
                " ", fleet(row.fleet()), kind(row.type()), Names.of(row.unit()), crab(null, null, row.sex()));
    }

    public String of(IndexRow row) {
        return String.join(
                " ", fleet(row.fleet()), "index", Names.of(row.unit()), crab(null, row.maturity(), row.sex()));
    }

    /** Of one row from each of the tables that are joined. */
    public String of(List<SizeRow> parts) {
        SizeRow first = parts.get(0);
        boolean byState = inputs.dimensions().maturityStates() == 2;
        boolean byShell = inputs.dimensions().shells() == 2;
        return fleet(first.fleet()) + " " + (inputs.data().fishes(first.fleet()) ? kind(first.type()) : "index")
                + " sizes "
                + parts.stream()
                        .map(part -> crab(byShell ? part.shell() : null, byState ? part.maturity() : null, part.sex()))
                        .collect(Collectors.joining("+"));
    }

    private String fleet(int fleet) {
        return inputs.dimensions().fleets().get(fleet);
    }

    private static String kind(CatchType type) {
        return type == CatchType.TOTAL ? "captured" : Names.of(type);
    }

    private static String crab(@Nullable Shell shell, @Nullable Maturity maturity, @Nullable Sex sex) {
        String label = Stream.of(
                        shell == null ? null : Names.of(shell) + " shell",
                        maturity == null ? null : Names.of(maturity),
                        sex == null ? null : Names.of(sex))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
        return label.isEmpty() ? "all" : label;
    }
}
