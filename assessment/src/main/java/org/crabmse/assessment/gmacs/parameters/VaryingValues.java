package org.crabmse.assessment.gmacs.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.IndexControls;
import org.crabmse.study.gmacs.inputs.ParameterList;
import org.crabmse.study.gmacs.inputs.VaryingParameter;
import org.crabmse.study.gmacs.inputs.YearSpan;
import org.jspecify.annotations.Nullable;

/** The values of parameters in a year, on their stored scale. */
public record VaryingValues(GmacsInputs inputs, GmacsParameters parameters) {
    /** The parameters that have yearly deviations, in the file's order. */
    static List<VaryingParameter> deviating(GmacsInputs inputs) {
        return ParameterList.curves(inputs).stream()
                .flatMap(curve -> curve.parameters().stream())
                .filter(parameter -> parameter.deviations() != null)
                .toList();
    }

    static int[] years(GmacsInputs inputs, VaryingParameter.Deviations deviations) {
        return inputs.controls().blocks().of(deviations.blockGroup()).stream()
                .flatMapToInt(YearSpan::years)
                .toArray();
    }

    public List<Scalar> in(List<VaryingParameter> set, int year) {
        List<Scalar> values = new ArrayList<>(set.size());
        for (VaryingParameter parameter : set) {
            values.add(in(parameter, year));
        }
        return values;
    }

    /** Of an index series. */
    public Scalar catchability(int series, int year) {
        return blocked(IndexControls::catchability, series, year);
    }

    public Scalar extraCv(int series, int year) {
        return blocked(IndexControls::extraCv, series, year).exp();
    }

    /** The value after a link, in a year in which the link acts; otherwise null. */
    public @Nullable Scalar linked(Scalar value, VaryingParameter.@Nullable EnvironmentLink link, int year) {
        if (link == null || block(link.blockGroup(), year) < 0) {
            return null;
        }
        double[] covariates = inputs.covariates(link, year);
        Scalar effect = Scalar.sum(IntStream.range(0, covariates.length)
                .mapToObj(k -> parameters.of(link.terms().get(k)).times(covariates[k]))
                .toList());
        return switch (link.form()) {
            case ADDED -> value.plus(effect);
            case MULTIPLIED -> value.times(effect);
            case EXPONENTIAL -> value.times(effect.exp());
        };
    }

    public Scalar in(VaryingParameter parameter, int year) {
        Scalar base = parameters.of(parameter.base());
        VaryingParameter.Deviations deviations = parameter.deviations();
        if (deviations != null && block(deviations.blockGroup(), year) >= 0) {
            Scalar deviation = deviation(parameter, deviations, year);
            return deviations.form() == VaryingParameter.DeviationForm.ADDED
                    ? base.plus(deviation)
                    : base.times(deviation.exp());
        }
        Scalar linked = linked(base, parameter.link(), year);
        int block = block(parameter.blockGroup(), year);
        if (linked != null || block < 0) {
            return Objects.requireNonNullElse(linked, base);
        }
        VaryingParameter.BlockValue value = parameter.blocks().get(block);
        return value.relative() ? base.times(parameters.of(value.row()).exp()) : parameters.of(value.row());
    }

    private Scalar deviation(VaryingParameter parameter, VaryingParameter.Deviations deviations, int year) {
        int listed = year;
        if (inputs.restartsDeviationsInEachBlock()) {
            int group = deviations.blockGroup();
            YearSpan block = inputs.controls().blocks().of(group).get(block(group, year));
            listed = years(inputs, deviations)[year - block.first()];
        }
        int position = parameters.position(ParameterList.parameterDeviation(parameter, listed));
        return parameters.yearly(
                position, Math.min(year, listed) - inputs.dimensions().firstYear());
    }

    private Scalar blocked(Function<IndexControls, IndexControls.BlockedValue> part, int series, int year) {
        IndexControls.BlockedValue value =
                part.apply(inputs.controls().indices().get(series));
        Integer mirrored = value.mirrored();
        return mirrored != null
                ? blocked(part, mirrored, year)
                : parameters.of(value.rows().get(1 + block(value.blockGroup(), year)));
    }

    private int block(int group, int year) {
        return inputs.controls().blocks().blockOf(group, year);
    }
}
