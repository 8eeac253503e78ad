package org.crabmse.study.gmacs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.crabmse.study.gmacs.files.PrintedFit;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.GmacsInputs.JoiningRule;

/**
 * Our objective beside the one that GMACS printed, at the same parameters. Only if they agree is our model the user's.
 *
 * @param inputs as they agree, or else as they were given
 * @param verdict one or two sentences for the user
 */
record ObjectiveCheck(GmacsInputs inputs, boolean agrees, String verdict) {
    /** Far above what parameters printed to eight decimals can cause, and far below any difference of model. */
    private static final double TOLERANCE = 1e-3;

    /** Where two rules give the same objective, the later is the likelier. */
    private static final List<JoiningRule> LATEST_FIRST =
            List.of(JoiningRule.TIMES_SAMPLE_SIZE, JoiningRule.SCALED_TO_SAMPLE_SIZE, JoiningRule.VALUES);

    /** A build between releases can carry the old version's number, so other rules for joining size tables may be tried. */
    static ObjectiveCheck of(GmacsFitter fitter, GmacsInputs inputs, PrintedFit printed, boolean tryOtherJoining) {
        String agreement =
                "At the estimates in Gmacsall.out, our objective agrees with its total, " + figure(printed.total());
        GmacsFitter.Evaluation ours = fitter.evaluate(inputs, printed.parameters());
        if (same(ours.objective(), printed.total())) {
            return new ObjectiveCheck(inputs, true, agreement + ".");
        }
        for (JoiningRule rule : tryOtherJoining ? LATEST_FIRST : List.<JoiningRule>of()) {
            GmacsInputs other = inputs.withJoining(rule);
            if (rule != inputs.joining()
                    && same(fitter.evaluate(other, printed.parameters()).objective(), printed.total())) {
                return new ObjectiveCheck(
                        other,
                        true,
                        agreement + ", once size tables are joined as in " + versions(rule) + " and not as in 2.20."
                                + inputs.revision() + ". That rule is used.");
            }
        }
        return new ObjectiveCheck(
                inputs,
                false,
                "At the estimates in Gmacsall.out, our objective as GMACS 2.20." + inputs.revision() + " is "
                        + figure(ours.objective()) + ", which does not agree with its total, " + figure(printed.total())
                        + ". " + differences(ours.terms(), printed) + ".");
    }

    static boolean same(double ours, double theirs) {
        return Math.abs(ours - theirs) <= TOLERANCE;
    }

    private static String differences(Map<String, Double> terms, PrintedFit printed) {
        List<String> found = new ArrayList<>();
        for (PrintedFit.Component component : printed.components()) {
            double ours = terms.entrySet().stream()
                    .filter(term -> component.holds(term.getKey()))
                    .mapToDouble(Map.Entry::getValue)
                    .reduce(0, Double::sum);
            if (!same(ours, component.value())) {
                found.add(component.label() + " (" + figure(ours) + " against " + figure(component.value()) + ")");
            }
        }
        return found.isEmpty() ? "No component that it prints differs" : "These differ: " + String.join("; ", found);
    }

    private static String versions(JoiningRule rule) {
        return switch (rule) {
            case VALUES -> "2.20.14";
            case SCALED_TO_SAMPLE_SIZE -> "2.20.15 to 2.20.19";
            case TIMES_SAMPLE_SIZE -> "2.20.20 and later";
        };
    }

    private static String figure(double value) {
        return String.format(Locale.ROOT, "%.4f", value);
    }
}
