package org.crabmse.population;

/** The stock that constant recruitment and fishing lead to. Crab never shrink, so it is solved bin by bin. */
public final class Equilibrium {
    private Equilibrium() {}

    /** Numbers of one sex on 1 July for each million recruits of both sexes. */
    public static Numbers perRecruit(Biology biology, double[] deathRate) {
        Molt molt = biology.molt();
        double moltTime = biology.timing().molt();
        boolean fishedFirst = biology.timing().fishery() <= moltTime;
        int bins = biology.bins();
        double[] fished = Baranov.survival(deathRate);
        double[] matured = new double[bins];
        Numbers july = Numbers.empty(bins);
        for (Maturity maturity : Maturity.values()) {
            double[] toMolt = biology.survival(maturity, moltTime);
            double[] fromMolt = biology.survival(maturity, 1 - moltTime);
            boolean immature = maturity == Maturity.IMMATURE;
            double[] arriving = immature ? new double[bins] : matured;
            for (int j = 0; j < bins; j++) {
                double before = fishedFirst ? toMolt[j] * fished[j] : toMolt[j];
                double after = fishedFirst ? fromMolt[j] : fromMolt[j] * fished[j];
                double molting = molt.probability(maturity, j);
                if (molt.skipsAfterMolting(maturity)) {
                    // Only old shell crab molt, and at equilibrium they are s / (1 + s p) of all, for survival s.
                    molting *= before * after / (1 + before * after * molting);
                }
                double staying = immature ? 1 - molt.maturing()[j] : 1;
                double[] growth = molt.growth()[j];
                double recruits = biology.recruits(maturity, j);
                double crab = (recruits + after * staying * arriving[j])
                        / (1 - before * after * (1 - molting + molting * growth[0] * staying));
                for (int k = 0; molting > 0 && k < growth.length; k++) {
                    arriving[j + k] += crab * before * molting * growth[k];
                }
                july.of(maturity, Shell.NEW)[j] = recruits + after * staying * arriving[j];
                july.of(maturity, Shell.OLD)[j] = crab * before * (1 - molting) * after;
                if (immature) {
                    matured[j] = molt.maturing()[j] * arriving[j];
                }
            }
        }
        return july;
    }
}
