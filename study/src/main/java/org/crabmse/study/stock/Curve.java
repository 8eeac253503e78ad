package org.crabmse.study.stock;

import java.util.List;
import org.crabmse.population.CurveShape;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** A curve over size. */
public record Curve(
        @Setting("[The curve's formula](reference/stock-file.md#curves)")
        CurveShape shape,

        @Setting("The inputs of that formula, in order. Each is a parameter, or a list of parameters that are added up")
        List<List<String>> inputs,

        @Setting(value = "Scales the curve so that it is 1 at this size", min = 0) @Nullable
        Double oneAtMm,

        @Setting(
                value = "If `true`, the curve is scaled so that its highest value over the size bins is 1",
                otherwise = "false")
        boolean oneAtLargest) {
    public Curve {
        InvalidSetting.require(
                inputs.size() == shape.parameterCount(),
                "inputs",
                "there are " + inputs.size() + " inputs",
                "The shape " + Names.of(shape) + " takes " + shape.parameterCount());
        InvalidSetting.require(
                oneAtMm == null || !oneAtLargest, "one_at_largest", "one_at_mm is set too", "Keep one of them");
    }
}
