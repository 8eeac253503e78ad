package org.crabmse.study.gmacs.inputs;

import java.util.List;

/**
 * How many recruit, and at what sizes.
 *
 * @param deviationYears the years of the recruit deviations and of the sex ratio's logits
 * @param sexRatioPhase not above 0 with one sex
 * @param biasRampYears the ramp is 0 up to the first, 1 from the second to the third, and 0 after the fourth
 * @param sizeMean by sex: the males' in mm, and the females' log multiplier on it
 * @param sizeScale likewise
 * @param recruitingClasses how many size classes receive recruits, by sex
 */
public record RecruitmentControls(
        YearSpan deviationYears,
        int deviationPhase,
        int sexRatioPhase,
        double startMaleShare,
        double[] biasRampYears,
        SizeForm sizeForm,
        ParameterRow logUnfished,
        ParameterRow logInitial,
        ParameterRow logMean,
        List<ParameterRow> sizeMean,
        List<ParameterRow> sizeScale,
        ParameterRow logSigma,
        ParameterRow steepness,
        ParameterRow autocorrelation,
        List<Integer> recruitingClasses) {
    /** GMACS's forms 0 and 1. */
    public enum SizeForm {
        GAMMA_FROM_ZERO,
        GAMMA_DENSITY_FROM_FIRST_EDGE
    }

    public RecruitmentControls withDeviationYears(YearSpan years) {
        return new RecruitmentControls(
                years,
                deviationPhase,
                sexRatioPhase,
                startMaleShare,
                biasRampYears,
                sizeForm,
                logUnfished,
                logInitial,
                logMean,
                sizeMean,
                sizeScale,
                logSigma,
                steepness,
                autocorrelation,
                recruitingClasses);
    }
}
