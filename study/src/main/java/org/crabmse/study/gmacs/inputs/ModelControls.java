package org.crabmse.study.gmacs.inputs;

import java.util.List;

/**
 * The .ctl file.
 *
 * @param treatments the variables of each treatment of the environment
 * @param deviationPhase of the deviations of parameters
 * @param equilibriumYears one more than the years that are run to reach an equilibrium
 * @param mortality by sex, then maturity state
 * @param fleets one for each fleet
 * @param indices one for each index series
 * @param sizes one for each size table
 * @param dispersions one for each group of size tables up to the largest, used or not
 * @param catchWeights one for each catch series
 * @param penaltyWeights GMACS's penalties 1 to 13, from position 0
 */
public record ModelControls(
        BlockGroups blocks,
        List<List<TreatedVariable>> treatments,
        int deviationPhase,
        int equilibriumYears,
        RecruitmentControls recruitment,
        InitialNumbers initial,
        Biology biology,
        List<MortalityRow> mortality,
        List<FleetControls> fleets,
        List<IndexControls> indices,
        List<SizeControls> sizes,
        List<ParameterRow> dispersions,
        double tagWeight,
        double[] catchWeights,
        double[] penaltyWeights) {
    /** An environmental series, standardised over these years, that enters with each power up to the degree. */
    public record TreatedVariable(int series, int degree, YearSpan years) {}

    public ModelControls with(BlockGroups newBlocks, RecruitmentControls newRecruitment, Biology newBiology) {
        return with(newBlocks, newRecruitment, newBiology, mortality);
    }

    public ModelControls withMortality(BlockGroups newBlocks, List<MortalityRow> rows) {
        return with(newBlocks, recruitment, biology, rows);
    }

    private ModelControls with(
            BlockGroups newBlocks,
            RecruitmentControls newRecruitment,
            Biology newBiology,
            List<MortalityRow> newMortality) {
        return new ModelControls(
                newBlocks,
                treatments,
                deviationPhase,
                equilibriumYears,
                newRecruitment,
                initial,
                newBiology,
                newMortality,
                fleets,
                indices,
                sizes,
                dispersions,
                tagWeight,
                catchWeights,
                penaltyWeights);
    }
}
