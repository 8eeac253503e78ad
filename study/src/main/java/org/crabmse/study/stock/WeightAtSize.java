package org.crabmse.study.stock;

import java.util.Objects;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.population.SizeBins;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** Weights as a table, or as grams = a x size^b. */
public record WeightAtSize(
        @Setting("The sex that has these weights. The default is both") @Nullable
        Sex sex,

        @Setting("The maturity state that has these weights. The default is both") @Nullable
        Maturity maturity,

        @Setting(value = "The weight of one crab in each size bin", min = 0)
        double @Nullable [] kg,

        @Setting(
                value =
                        "In place of `kg`, the a and b of grams = a x mm^b. The weight is averaged over five evenly spaced sizes in each bin",
                min = 0)
        double @Nullable [] power) {
    private static final int POINTS = 5;

    public WeightAtSize {
        InvalidSetting.require(
                (kg == null) != (power == null), "", "exactly one of kg and power is needed", "Give one of them");
        InvalidSetting.require(
                power == null || power.length == 2,
                "power",
                "this is not two numbers",
                "Write it like [0.00027, 3.02]");
    }

    boolean covers(Sex crabSex, Maturity crabMaturity) {
        return (sex == null || sex == crabSex) && (maturity == null || maturity == crabMaturity);
    }

    double[] resolved(SizeBins bins) {
        if (power == null) {
            return Objects.requireNonNull(kg);
        }
        double[] weights = new double[bins.count()];
        for (int i = 0; i < weights.length; i++) {
            double width = bins.edgesMm()[i + 1] - bins.edgesMm()[i];
            for (int point = 0; point < POINTS; point++) {
                weights[i] += power[0]
                        * FastMath.pow(bins.edgesMm()[i] + width * (point + 0.5) / POINTS, power[1])
                        / (1000 * POINTS);
            }
        }
        return weights;
    }
}
