package org.crabmse.study.gmacs.files;

import java.util.List;
import java.util.Map;
import org.crabmse.population.Maturity;
import org.crabmse.study.gmacs.inputs.Biology.IncrementForm;
import org.crabmse.study.gmacs.inputs.Biology.MatrixForm;
import org.crabmse.study.gmacs.inputs.GearCurve;
import org.crabmse.study.gmacs.inputs.InitialNumbers;
import org.crabmse.study.gmacs.inputs.ObservedData.GrowthDataKind;
import org.crabmse.study.gmacs.inputs.SizeControls.Likelihood;

/** GMACS's numbers for the choices whose numbering has gaps, and the revisions at which its layout changed. */
final class Codes {
    static final int FIRST_WITH_TAIL_LIMITS = 15;
    static final int FIRST_TO_DROP_COLUMNS = 24;
    static final int FIRST_WITH_SERIES_COLUMN = 27;
    static final int FIRST_WITH_RECRUIT_FORM = 29;
    static final int FIRST_WITH_TREATMENTS = 32;
    static final int FIRST_WITH_SHARED_GROWTH = 33;
    static final int FIRST_WITH_JITTER_SEED = 34;

    /** It ends the index table from the revision that has the recruit form. */
    static final int INDEX_MARK = 999;

    static final int PENALTIES = 13;

    static final Map<Integer, InitialNumbers.State> INITIAL_STATES = Map.of(
            0,
            InitialNumbers.State.UNFISHED,
            2,
            InitialNumbers.State.FREE,
            3,
            InitialNumbers.State.SHARES,
            5,
            InitialNumbers.State.EMPTY);
    static final Map<Integer, MatrixForm> MATRICES = Map.of(
            1,
            MatrixForm.GIVEN,
            2,
            MatrixForm.GIVEN_WITH_MOLTING,
            3,
            MatrixForm.GAMMA_INCREMENT,
            4,
            MatrixForm.GAMMA_SIZE,
            8,
            MatrixForm.NORMAL_INCREMENT);
    static final Map<Integer, IncrementForm> INCREMENTS = Map.of(
            0,
            IncrementForm.NONE,
            1,
            IncrementForm.LINEAR,
            2,
            IncrementForm.BY_CLASS,
            3,
            IncrementForm.BY_CLASS,
            4,
            IncrementForm.POWER,
            5,
            IncrementForm.POWER_THROUGH_TWO_SIZES);
    static final Map<Integer, GrowthDataKind> GROWTH_DATA = Map.of(
            0,
            GrowthDataKind.NONE,
            1,
            GrowthDataKind.LOGNORMAL_INCREMENTS,
            2,
            GrowthDataKind.TAGS,
            3,
            GrowthDataKind.TAGS,
            4,
            GrowthDataKind.GAMMA_INCREMENTS);
    static final Map<Integer, Likelihood> LIKELIHOODS = Map.of(
            0,
            Likelihood.NONE,
            1,
            Likelihood.MULTINOMIAL,
            2,
            Likelihood.ROBUST_MULTINOMIAL,
            5,
            Likelihood.DIRICHLET,
            6,
            Likelihood.DIRICHLET_MULTINOMIAL);

    /** In the order of their codes, from 1. */
    static final List<Maturity> MATURITIES = List.of(Maturity.MATURE, Maturity.IMMATURE);

    private Codes() {}

    static Map<Integer, GearCurve.Type> curves(int revision) {
        boolean swapped = revision >= FIRST_WITH_RECRUIT_FORM;
        return Map.ofEntries(
                Map.entry(0, GearCurve.Type.BY_CLASS),
                Map.entry(1, GearCurve.Type.FIRST_CLASSES),
                Map.entry(2, GearCurve.Type.LOGISTIC),
                Map.entry(3, GearCurve.Type.LOGISTIC_95),
                Map.entry(4, GearCurve.Type.DOUBLE_NORMAL),
                Map.entry(swapped ? 6 : 5, GearCurve.Type.ALL),
                Map.entry(swapped ? 5 : 6, GearCurve.Type.NONE),
                Map.entry(8, GearCurve.Type.DECLINING_LOGISTIC),
                Map.entry(10, GearCurve.Type.ONE_PARAMETER_LOGISTIC),
                Map.entry(11, GearCurve.Type.GIVEN),
                Map.entry(14, GearCurve.Type.ASCENDING_NORMAL));
    }

    /** The highest of the codes that mean this. */
    static <T> int of(Map<Integer, T> codes, T choice) {
        return codes.keySet().stream()
                .filter(code -> choice.equals(codes.get(code)))
                .max(Integer::compare)
                .orElseThrow();
    }
}
