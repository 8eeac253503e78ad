package org.crabmse.assessment.gmacs.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crabmse.assessment.gmacs.parameters.GmacsParameters;
import org.crabmse.assessment.gmacs.tape.Node;
import org.crabmse.assessment.gmacs.tape.Row;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.gmacs.inputs.ParameterRow;
import org.crabmse.study.gmacs.inputs.RecruitmentControls;

/** Recruits and their sizes. */
public final class Recruitment {
    private final ModelDimensions dimensions;
    private final RecruitmentControls controls;
    private final GmacsParameters parameters;
    private final YearlyRecruits yearly;

    Recruitment(GmacsInputs inputs, GmacsParameters parameters) {
        this.parameters = parameters;
        dimensions = inputs.dimensions();
        controls = inputs.controls().recruitment();
        yearly = new YearlyRecruits(inputs, parameters);
    }

    public YearlyRecruits yearly() {
        return yearly;
    }

    public Scalar recruits(int sex, int year) {
        int index = year - dimensions.firstYear();
        return Scalar.input(yearly.position(sex, index), Node.stageOfYear(index));
    }

    /** R0 times the first year's share. Unlike a year's recruits, it lacks the factor for the number of sexes. */
    Scalar unfished(int sex) {
        Scalar all = parameters.of(controls.logUnfished()).exp();
        int year = dimensions.firstYear();
        return dimensions.sexes() == 1
                ? all
                : all.times(recruits(sex, year).over(recruits(0, year).plus(recruits(1, year))));
    }

    /** Shares that sum to 1. */
    public Row sizes(int sex) {
        Scalar mean = bySex(controls.sizeMean(), sex);
        Scalar scale = bySex(controls.sizeScale(), sex);
        int top = controls.recruitingClasses().get(sex);
        return controls.sizeForm() == RecruitmentControls.SizeForm.GAMMA_FROM_ZERO
                ? GammaChances.ofSize(mean, scale, Row.of(dimensions.edgesMm()), top)
                : fromDensity(mean, scale, top);
    }

    /** u^(mean / scale^2 - 1) exp(-u / scale), at u above the first edge. The top class takes those above it. */
    private Row fromDensity(Scalar mean, Scalar scale, int top) {
        double[] z = dimensions.midpointsMm();
        Row u = Row.of(
                Arrays.stream(z).map(size -> size - z[0] + (z[1] - z[0]) / 2).toArray());
        Row density = u.log()
                .times(mean.over(scale.squared()).plus(-1))
                .plus(Scalar.of(-1).over(scale), u)
                .exp();
        Scalar pooled = Scalar.sum(
                IntStream.range(top - 1, z.length).mapToObj(density::get).toList());
        return Row.of(IntStream.range(0, z.length)
                        .mapToObj(i -> i < top - 1 ? density.get(i) : i < top ? pooled : Scalar.ZERO)
                        .toList())
                .shares();
    }

    /** The females' row is a log multiplier on the males'. */
    private Scalar bySex(List<ParameterRow> rows, int sex) {
        Scalar males = parameters.of(rows.get(0));
        return sex == 0 ? males : males.times(parameters.of(rows.get(sex)).exp());
    }
}
