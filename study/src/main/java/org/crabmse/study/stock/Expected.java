package org.crabmse.study.stock;

import java.util.Arrays;
import java.util.List;
import org.crabmse.population.Maturity;
import org.crabmse.population.Mean;
import org.crabmse.population.Numbers;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;
import org.crabmse.population.Weights;

/** What a series would show with no sampling error, given the crab of each sex that it counts. */
public record Expected(List<Weights> weights) {
    public double total(TotalSeries series, List<Numbers> counted) {
        return total(series.crab(), series.measure(), counted);
    }

    public double total(Group crab, TotalSeries.Measure measure, List<Numbers> counted) {
        double sum = 0;
        for (int sex = 0; sex < counted.size(); sex++) {
            for (Maturity maturity : Maturity.values()) {
                if (crab.has(Sex.values()[sex]) && crab.has(maturity)) {
                    double[] kg = weights.get(sex).kg(maturity);
                    for (int j = 0; j < kg.length; j++) {
                        sum += counted.get(sex).at(maturity, j) * (measure == TotalSeries.Measure.BIOMASS ? kg[j] : 1);
                    }
                }
            }
        }
        return sum;
    }

    /**
     * Shares that sum to 1, or all 0 if there are no crab.
     *
     * @param labelledShellOnly count only the shell state that a part is labelled with
     */
    public double[] shares(SizeSeries series, List<Numbers> counted, boolean labelledShellOnly) {
        int bins = counted.get(0).bins();
        double[] shares = new double[series.parts().size() * bins];
        for (int part = 0; part < series.parts().size(); part++) {
            Group group = series.parts().get(part);
            Shell only = labelledShellOnly ? group.labelledShell() : null;
            only = group.shell() == null ? only : group.shell();
            for (int sex = 0; sex < counted.size(); sex++) {
                for (Maturity maturity : Maturity.values()) {
                    if (group.has(Sex.values()[sex]) && group.has(maturity)) {
                        Numbers crab = counted.get(sex);
                        for (int j = 0; j < bins; j++) {
                            shares[part * bins + j] += only == null ? crab.at(maturity, j) : crab.of(maturity, only)[j];
                        }
                    }
                }
            }
        }
        return scaled(shares);
    }

    /** The same, among the parts that a row samples. */
    public double[] shares(
            SizeSeries series, List<Numbers> counted, boolean labelledShellOnly, SizeSeries.Sample like) {
        double[] shares = shares(series, counted, labelledShellOnly);
        if (like.leftOut() == null) {
            return shares;
        }
        int bins = counted.get(0).bins();
        like.leftOut().forEach(part -> Arrays.fill(shares, (part - 1) * bins, part * bins, 0));
        return scaled(shares);
    }

    private static double[] scaled(double[] shares) {
        double sum = Mean.of(shares).sum();
        for (int cell = 0; sum > 0 && cell < shares.length; cell++) {
            shares[cell] /= sum;
        }
        return shares;
    }
}
