package org.crabmse.population;

/** Millions of crab of one sex at size, in each maturity and shell state. */
public record Numbers(double[] immatureNew, double[] immatureOld, double[] matureNew, double[] matureOld) {
    public static Numbers empty(int bins) {
        return new Numbers(new double[bins], new double[bins], new double[bins], new double[bins]);
    }

    public double[] of(Maturity maturity, Shell shell) {
        if (maturity == Maturity.IMMATURE) {
            return shell == Shell.NEW ? immatureNew : immatureOld;
        }
        return shell == Shell.NEW ? matureNew : matureOld;
    }

    /** Both shell states together. */
    public double at(Maturity maturity, int bin) {
        return maturity == Maturity.IMMATURE ? immatureNew[bin] + immatureOld[bin] : matureNew[bin] + matureOld[bin];
    }

    public int bins() {
        return immatureNew.length;
    }

    Numbers times(double immature, double mature) {
        Numbers result = empty(bins());
        for (int i = 0; i < bins(); i++) {
            result.immatureNew[i] = immatureNew[i] * immature;
            result.immatureOld[i] = immatureOld[i] * immature;
            result.matureNew[i] = matureNew[i] * mature;
            result.matureOld[i] = matureOld[i] * mature;
        }
        return result;
    }

    /** Every state scaled by a factor at size. */
    public Numbers times(double[] atSize) {
        Numbers result = empty(bins());
        for (int i = 0; i < bins(); i++) {
            result.immatureNew[i] = immatureNew[i] * atSize[i];
            result.immatureOld[i] = immatureOld[i] * atSize[i];
            result.matureNew[i] = matureNew[i] * atSize[i];
            result.matureOld[i] = matureOld[i] * atSize[i];
        }
        return result;
    }
}
