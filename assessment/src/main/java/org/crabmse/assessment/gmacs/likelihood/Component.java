package org.crabmse.assessment.gmacs.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ModelControls;
import org.crabmse.study.gmacs.inputs.SizeControls;

/**
 * A part of the objective that GMACS reports, and its weight.
 *
 * @param number of its series, group, sex or penalty, from 1; 0 where there is only one
 */
public record Component(Kind kind, int number, double weight) {
    /** In GMACS's order. */
    public enum Kind {
        CATCH,
        INDEX,
        SIZES,
        RECRUITMENT,
        SEX_RATIO,
        TAGS,
        INCREMENTS,
        PENALTY,
        PRIORS,
        INITIAL_SIZES,
        /** Holds the mean of the logits, on which nothing depends. It is 0 at a fit, and GMACS does not report it. */
        CENTRING
    }

    private static final int PENALTIES = 13;

    /** All that a model has, even those with no term. */
    public static List<Component> all(GmacsInputs inputs) {
        List<Component> all = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            int count = switch (kind) {
                case CATCH -> inputs.data().catches().size();
                case INDEX -> inputs.controls().indices().size();
                case SIZES -> inputs.controls().dispersions().size();
                case TAGS, INCREMENTS -> inputs.dimensions().sexes();
                case PENALTY -> PENALTIES;
                default -> -1;
            };
            for (int number = count < 0 ? 0 : 1; number <= Math.max(0, count); number++) {
                all.add(of(inputs, kind, number));
            }
        }
        return all;
    }

    static Component of(GmacsInputs inputs, Kind kind, int number) {
        ModelControls controls = inputs.controls();
        double weight = switch (kind) {
            case CATCH -> controls.catchWeights()[number - 1];
            case INDEX -> controls.indices().get(number - 1).weight();
            case SIZES -> groupWeight(controls, number - 1);
            case TAGS -> controls.tagWeight();
            case PENALTY -> controls.penaltyWeights()[number - 1];
            default -> 1;
        };
        return new Component(kind, number, weight);
    }

    /** Such as {@code catch}. */
    public String group() {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** Such as {@code catch_2}. */
    public String name() {
        return number == 0 ? group() : group() + "_" + number;
    }

    private static double groupWeight(ModelControls controls, int group) {
        double weight = 0;
        for (SizeControls table : controls.sizes()) {
            weight = table.group() == group ? table.weight() : weight;
        }
        return weight;
    }
}
