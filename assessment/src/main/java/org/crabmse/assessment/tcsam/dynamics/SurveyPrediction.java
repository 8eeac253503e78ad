package org.crabmse.assessment.tcsam.dynamics;

import org.crabmse.assessment.kernel.Totals;
import org.crabmse.assessment.tcsam.parameters.ParameterSchedule;
import org.crabmse.population.Maturity;
import org.crabmse.population.Shell;
import org.jspecify.annotations.Nullable;

/** What a survey sees of one maturity state on 1 July: catchability times selectivity times numbers. */
final class SurveyPrediction extends Prediction {
    private final PeriodValues periods;
    private final int sex;
    private final int survey;
    private final int july;
    private final int kg;

    /** By year. */
    private final int[] catchability;

    private final int[] selectivity;

    /** Absent if it sees both shell states. */
    private final @Nullable ShellNumbers ofShell;

    private final int spanBar;
    private final int maturityRow;

    /** The adjoint of the first 1 July that was last predicted. */
    private int julyBar;

    SurveyPrediction(
            PeriodValues periods, SexModel sex, int survey, Maturity maturity, @Nullable Shell shell, int capacity) {
        super(periods.space, new double[capacity]);
        this.periods = periods;
        this.sex = sex.index;
        this.survey = survey;
        maturityRow = maturity == Maturity.MATURE ? space.bins : 0;
        july = sex.dynamics.july + maturityRow;
        kg = sex.kg + maturityRow;
        // A span of fished years holds the survey that follows each.
        spanBar = sex.dynamics.julyBar + 2 * space.bins;
        ofShell = shell == null ? null : new ShellNumbers(space, sex.dynamics, shell);

        catchability = new int[capacity];
        selectivity = new int[capacity];
    }

    @Override
    int curveIn(ParameterSchedule schedule, int year) {
        ParameterSchedule.Surveying surveying = schedule.sexes[sex].surveys()[survey];
        catchability[year] = surveying.catchability()[year];
        selectivity[year] = surveying.selectivity()[year];
        return selectivity[year] == ParameterSchedule.NONE ? NONE : periods.curves[selectivity[year]].curve;
    }

    @Override
    void sumOverBins(int offset) {
        julyBar = spanBar + offset;
        crab = ofShell == null ? july + 2 * firstYear * space.bins : ofShell.rows + maturityRow;
        crabBar = (ofShell == null ? julyBar : ofShell.bar) + maturityRow;
        for (int y = 0; ofShell != null && y < years; y++) {
            if (curves[firstYear + y] != NONE) {
                ofShell.forward(firstYear + y, y);
            }
        }
        for (int year = firstYear; year < firstYear + years; year++) {
            scales[year] = curves[year] == NONE ? 0 : periods.factors.values[catchability[year]];
        }
        Totals.KERNEL.ofSurvey(space, this, kg);
    }

    @Override
    public void backward() {
        Totals.KERNEL.ofSurveyBackward(space, this, kg);
        int factor = ParameterSchedule.NONE;
        double logBar = 0;
        for (int year = firstYear; year < firstYear + years; year++) {
            if (curves[year] != NONE) {
                if (catchability[year] != factor) {
                    addToFactor(factor, logBar);
                    factor = catchability[year];
                    logBar = 0;
                }
                logBar += wholeScaleLogBar(year - firstYear);
                periods.curveUsed[selectivity[year]] = true;
                if (ofShell != null) {
                    ofShell.backward(year, year - firstYear, julyBar + 2 * (year - firstYear) * space.bins);
                }
            }
        }
        addToFactor(factor, logBar);
    }

    private void addToFactor(int factor, double logBar) {
        if (factor != ParameterSchedule.NONE && periods.factors.values[factor] != 0) {
            periods.factors.bar[factor] += logBar / periods.factors.values[factor];
        }
    }
}
