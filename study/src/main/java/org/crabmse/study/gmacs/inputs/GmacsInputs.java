package org.crabmse.study.gmacs.inputs;

import java.util.stream.IntStream;

/**
 * All that defines a GMACS model. Fleets, seasons, size classes, series and tables count from 0. Block groups alone keep
 * their numbers from the file, where 0 is none. No array in these records may be changed.
 *
 * @param revision the last number of the version 2.20.x, which also fixes the layout of the files
 * @param joining normally the revision's own
 */
public record GmacsInputs(
        int revision,
        JoiningRule joining,
        RunSettings run,
        ModelDimensions dimensions,
        ObservedData data,
        ModelControls controls,
        ProjectionSettings projection) {
    public static final int FIRST_REVISION = 14;
    public static final int LAST_REVISION = 34;
    public static final int FIRST_TO_FIT_INCREMENTS = 22;

    /** What each of the size tables that are joined side by side puts into the observed proportions. */
    public enum JoiningRule {
        /** Its values (2.20.14). */
        VALUES,
        /** Its values, scaled to sum to its sample size (2.20.15 to 2.20.19). */
        SCALED_TO_SAMPLE_SIZE,
        /** Its values times its sample size (from 2.20.20). */
        TIMES_SAMPLE_SIZE;

        public static JoiningRule of(int revision) {
            return revision < 15 ? VALUES : revision < 20 ? SCALED_TO_SAMPLE_SIZE : TIMES_SAMPLE_SIZE;
        }
    }

    /**
     * From gmacs.dat.
     *
     * @param highestPhase the reader has already fixed every parameter of a later phase
     */
    public record RunSettings(String stockName, String weightLabel, String numberLabel, int highestPhase) {}

    public GmacsInputs withJoining(JoiningRule rule) {
        return new GmacsInputs(revision, rule, run, dimensions, data, controls, projection);
    }

    /** Whether growth increments add to the objective. Earlier versions read and ignore them. */
    public boolean fitsIncrements() {
        return revision >= FIRST_TO_FIT_INCREMENTS;
    }

    /** Whether the recruitment term adds the log of the number of sexes to each deviation. */
    public boolean shiftsRecruitDeviations() {
        return revision == 30 || revision == 31;
    }

    /** Whether directed fleets share Tier 4's FMSY, where in earlier versions each takes all of it. */
    public boolean sharesTier4Rate() {
        return revision >= 18;
    }

    /** Whether a parameter's deviations are numbered afresh in each of its blocks. */
    public boolean restartsDeviationsInEachBlock() {
        return revision < 26;
    }

    /** What multiplies each of a link's terms in a year: the powers of its standardised environmental series. */
    public double[] covariates(VaryingParameter.EnvironmentLink link, int year) {
        return controls.treatments().get(link.treatment()).stream()
                .flatMapToDouble(variable -> {
                    double u = data.environment().get(variable.series()).standardised(year, variable.years());
                    return IntStream.rangeClosed(1, variable.degree()).mapToDouble(k -> StrictMath.pow(u, k));
                })
                .toArray();
    }
}
