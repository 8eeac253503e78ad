package org.crabmse.study.gmacs.inputs;

import java.util.List;

/**
 * Weight, maturity and growth.
 *
 * @param weights of one crab by size class, for each sex and then maturity state
 * @param matureShare by sex and size class
 * @param legalShare likewise; it has no part in the objective
 * @param functionalMaturity whether, with two maturity states, mature biomass is also multiplied by the mature share
 * @param growth by sex
 */
public record Biology(
        boolean terminalMolt,
        List<YearlyRows> weights,
        List<double[]> matureShare,
        List<double[]> legalShare,
        boolean functionalMaturity,
        List<Growth> growth) {
    /** GMACS's forms 1, 2, 3, 4 and 8. */
    public enum MatrixForm {
        GIVEN,
        GIVEN_WITH_MOLTING,
        GAMMA_INCREMENT,
        GAMMA_SIZE,
        NORMAL_INCREMENT
    }

    /** GMACS's forms 0, 1, 2 or 3, 4 and 5. */
    public enum IncrementForm {
        NONE,
        LINEAR,
        BY_CLASS,
        POWER,
        POWER_THROUGH_TWO_SIZES
    }

    /** GMACS's forms 1 and 2. */
    public enum MoltingForm {
        ALWAYS,
        LOGISTIC
    }

    /**
     * One sex's. The given tables are in the order of {@link BlockGroups#tableOfEachYear}, and cover the classes that the
     * sex can reach.
     *
     * @param matrixBlockGroup picks among given matrices
     * @param givenMatrices each indexed by the class reached, then the class left
     * @param maturing the chance of maturing at the size after the molt; none with one maturity state
     */
    public record Growth(
            MatrixForm matrixForm,
            IncrementForm incrementForm,
            int matrixBlockGroup,
            List<VaryingParameter> increment,
            List<double[][]> givenMatrices,
            MoltingForm moltingForm,
            int moltingBlockGroup,
            List<VaryingParameter> molting,
            int maturingBlockGroup,
            List<double[]> maturing) {
        Growth withGiven(int matrixGroup, List<double[][]> matrices, int maturingGroup, List<double[]> chances) {
            return new Growth(
                    matrixForm,
                    incrementForm,
                    matrixGroup,
                    increment,
                    matrices,
                    moltingForm,
                    moltingBlockGroup,
                    molting,
                    maturingGroup,
                    chances);
        }

        Growth withParameters(List<VaryingParameter> ofIncrement, List<VaryingParameter> ofMolting) {
            return new Growth(
                    matrixForm,
                    incrementForm,
                    matrixBlockGroup,
                    ofIncrement,
                    givenMatrices,
                    moltingForm,
                    moltingBlockGroup,
                    ofMolting,
                    maturingBlockGroup,
                    maturing);
        }
    }

    public Biology withGrowth(List<Growth> bySex) {
        return new Biology(terminalMolt, weights, matureShare, legalShare, functionalMaturity, bySex);
    }
}
