package org.crabmse.study.gmacs;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crabmse.population.Sex;
import org.crabmse.study.gmacs.files.InputFile;
import org.crabmse.study.gmacs.files.Row;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ModelControls;
import org.crabmse.study.gmacs.inputs.RecruitmentControls;

/**
 * The switches of the .ctl file. What lies between them differs from one version to the next, so each group is found by
 * its pattern. {@link Replay} then proves them.
 *
 * @param legal the share of males that is legal, by bin
 * @param recruitBins how many bins receive recruits, by sex
 * @param recruitsFromEdge whether recruit sizes are measured from the lowest size break (option 1), and not from zero
 * @param functionalMaturity whether, with two maturity states, mature biomass counts only the proportion mature at size
 * @param equilibriumYears one more than the years that GMACS runs to reach an equilibrium
 */
record Controls(
        boolean terminalMolt,
        double[] legal,
        int[] recruitBins,
        boolean recruitsFromEdge,
        boolean functionalMaturity,
        int equilibriumYears) {
    private static final int GENERAL_CONTROLS = 17;
    private static final int FIRST_WITH_RECRUIT_OPTION = 29;

    static Controls of(GmacsInputs inputs) {
        ModelControls controls = inputs.controls();
        return new Controls(
                controls.biology().terminalMolt(),
                controls.biology().legalShare().get(0),
                controls.recruitment().recruitingClasses().stream()
                        .mapToInt(Integer::intValue)
                        .toArray(),
                controls.recruitment().sizeForm() == RecruitmentControls.SizeForm.GAMMA_DENSITY_FROM_FIRST_EDGE,
                controls.biology().functionalMaturity() && inputs.dimensions().maturityStates() == 2,
                controls.equilibriumYears());
    }

    static Controls read(InputFile control, int revision, Dimensions model, Function<Sex, double[]> matureShare) {
        skipTimeBlocks(control);
        skipTo(control, "the general controls", at -> generalControlsAt(control, at, model));
        control.skip(2, "the years of recruitment deviations");
        boolean terminalMolt = control.whole("the terminal molt switch", 0, 1) == 1;
        if (terminalMolt && !model.byMaturity()) {
            throw control.refusal("a terminal molt needs two maturity states, and the output has one", Row.RERUN);
        }
        control.skip(5, "the general controls");
        if (control.number("lambda", 0, 1) != 1) {
            throw control.refusal(
                    "a lambda below 1, which counts females in spawning biomass, is not supported",
                    "Run the model with lambda 1");
        }
        control.skip(2, "the general controls");
        int equilibriumYears = control.whole("the years to equilibrium", 3, 100_000);
        control.skip(GENERAL_CONTROLS - 12, "the general controls");
        int recruitOption = revision < FIRST_WITH_RECRUIT_OPTION ? 0 : control.whole("the recruit size option", 0, 99);
        if (recruitOption > 1) {
            throw control.refusal(
                    "recruitment size distribution option " + recruitOption + " is not supported",
                    "Run the model with option 0 or 1");
        }

        double[] mature = model.sexes().stream()
                .flatMapToDouble(sex -> Arrays.stream(matureShare.apply(sex)))
                .toArray();
        skipTo(control, "the proportions mature and legal", at -> sharesAt(control, at, mature, model));
        control.skip(mature.length, "the proportions mature");
        double[] legal = new double[mature.length];
        Arrays.setAll(legal, bin -> control.number("the proportion legal", 0, 1));
        int[] recruitBins = new int[model.sexes().size()];
        Arrays.setAll(recruitBins, sex -> control.whole("the largest class of recruits", 1, model.bins()));
        boolean functional = control.whole("the functional maturity switch", 0, 1) == 1 && model.byMaturity();
        return new Controls(
                terminalMolt,
                Arrays.copyOf(legal, model.bins()),
                recruitBins,
                recruitOption == 1,
                functional,
                equilibriumYears);
    }

    private static void skipTimeBlocks(InputFile control) {
        int blocks = 0;
        for (int group = control.whole("the number of time block groups", 0, 1000); group > 0; group--) {
            blocks += control.whole("the number of time blocks", 0, 1000);
        }
        control.skip(2 * blocks, "the years of the time blocks");
    }

    /** The first and last year of recruitment deviations, a switch, two phases and a sex ratio. */
    private static boolean generalControlsAt(InputFile control, int at, Dimensions model) {
        return (control.ahead(at) == 0 || within(control.ahead(at), model.firstYear(), model.lastYear()))
                && within(control.ahead(at + 1), model.firstYear(), model.lastYear())
                && within(control.ahead(at + 2), 0, 9)
                && within(control.ahead(at + 5), 0, 1);
    }

    /** The output's proportions mature, as many proportions legal, and each sex's largest class of recruits. */
    private static boolean sharesAt(InputFile control, int at, double[] mature, Dimensions model) {
        int count = mature.length;
        return IntStream.range(0, count).allMatch(i -> Math.abs(control.ahead(at + i) - mature[i]) < 1e-4)
                && IntStream.range(count, 2 * count).allMatch(i -> within(control.ahead(at + i), 0, 1))
                && IntStream.range(0, model.sexes().size())
                        .allMatch(sex -> within(control.ahead(at + 2 * count + sex), 1, model.bins()));
    }

    private static void skipTo(InputFile control, String what, IntPredicate startsAt) {
        int at = 0;
        while (!startsAt.test(at)) {
            if (!control.has(at++)) {
                throw control.fault(
                        what + " were not found, so this file is of another run or its layout is unknown",
                        "Use the .ctl file from which Gmacsall.out was made");
            }
        }
        control.pass(at);
    }

    private static boolean within(double value, double least, double most) {
        return value >= least && value <= most;
    }
}
