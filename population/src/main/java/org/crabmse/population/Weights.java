package org.crabmse.population;

/** Weight of one crab at size. */
public record Weights(double[] immatureKg, double[] matureKg) {
    public double[] kg(Maturity maturity) {
        return maturity == Maturity.IMMATURE ? immatureKg : matureKg;
    }

    public double biomassKt(Numbers crab, int bin) {
        return immatureKg[bin] * crab.at(Maturity.IMMATURE, bin) + matureKg[bin] * crab.at(Maturity.MATURE, bin);
    }

    public double biomassKt(Numbers crab) {
        double sum = 0;
        for (int i = 0; i < crab.bins(); i++) {
            sum += biomassKt(crab, i);
        }
        return sum;
    }

    public double matureBiomassKt(Numbers crab) {
        double sum = 0;
        for (int i = 0; i < crab.bins(); i++) {
            sum += matureKg[i] * crab.at(Maturity.MATURE, i);
        }
        return sum;
    }
}
