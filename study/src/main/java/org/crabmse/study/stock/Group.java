package org.crabmse.study.stock;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** Some of the crab. */
public record Group(
        @Setting("The sex that is counted. The default is both") @Nullable
        Sex sex,

        @Setting("The maturity state that is counted. The default is both") @Nullable
        Maturity maturity,

        @Setting(
                "The shell condition with which the samples are labelled. The assessment still predicts both conditions together")
        @Nullable
        Shell labelledShell,

        @Setting("In a size composition, the only shell condition that is sampled and predicted. The default is both")
        @Nullable
        Shell shell) {
    public Group(@Nullable Sex sex, @Nullable Maturity maturity, @Nullable Shell labelledShell) {
        this(sex, maturity, labelledShell, null);
    }

    public boolean has(Sex crabSex) {
        return sex == null || sex == crabSex;
    }

    public boolean has(Maturity crabMaturity) {
        return maturity == null || maturity == crabMaturity;
    }

    public String label() {
        String label =
                Stream.of(maturity, sex).filter(Objects::nonNull).map(Names::of).collect(Collectors.joining(" "));
        if (shell != null) {
            label = (Names.of(shell) + " shell " + label).strip();
        }
        return label.isEmpty() ? "all" : label;
    }
}
