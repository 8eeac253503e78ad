package org.crabmse.study.stock;

import java.util.Arrays;
import java.util.List;
import org.crabmse.population.Numbers;
import org.crabmse.population.Sex;
import org.crabmse.population.SizeBins;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.Setting;

/** A maturity ogive: the share that is mature among a survey's new shell crab, by size. It is fitted as a binomial. */
public record OgiveSeries(
        @Setting("The name of the survey") String source,
        @Setting("The sex of the crab") Sex sex,

        @Setting(value = "The edges of the ogive's own size bins, in ascending order", min = 0)
        double[] edgesMm,

        @Setting(value = "Multiplies the series' term in the objective", otherwise = "1", min = 0)
        double weight,

        @Setting("The observations, one for each year and bin")
        List<Share> rows)
        implements Series {
    /** TCSAM02 adds this to the crab in a bin, in millions, before it divides by them. */
    public static final double LEAST_MILLIONS = 1e-10;

    /** The crab of one bin in one year. */
    public record Share(
            @Setting("The year of the sample") int year,

            @Setting(value = "The ogive's size bin, numbered from 1", min = 1)
            int bin,

            @Setting(value = "The sample size in that bin", min = 0)
            double sampleSize,

            @Setting(value = "The share of the sample that is mature", min = 0, max = 1)
            double mature)
            implements Row {}

    public OgiveSeries {
        boolean ascending = edgesMm.length > 1;
        for (int k = 1; k < edgesMm.length; k++) {
            ascending &= edgesMm[k] > edgesMm[k - 1];
        }
        InvalidSetting.require(ascending, "edges_mm", "the edges do not ascend", "List them from smallest to largest");
    }

    @Override
    public Kind kind() {
        return Kind.INDEX;
    }

    @Override
    public String label() {
        return source + " ogive " + Names.of(sex);
    }

    /** Ogives were not measured every year, so they go on for as long as their survey does. */
    @Override
    public boolean continuesIn(Stock stock) {
        return weight > 0
                && Period.find(stock.surveys().get(stock.surveyIndex(source)).periods(), sex, stock.assessmentYear())
                        .isPresent();
    }

    public int binCount() {
        return edgesMm.length - 1;
    }

    /** By the ogive's bin, the sample sizes of the last year. */
    public double[] lastSampleSizes() {
        int last = rows.stream().mapToInt(Share::year).max().orElseThrow();
        double[] sizes = new double[binCount()];
        rows.stream().filter(row -> row.year() == last).forEach(row -> sizes[row.bin() - 1] += row.sampleSize());
        return sizes;
    }

    /** By the ogive's bin and the model's, the share of the model bin's width that lies in the ogive's. */
    public double[][] overlap(SizeBins bins) {
        double[] model = bins.edgesMm();
        double[][] shares = new double[binCount()][bins.count()];
        for (int k = 0; k < shares.length; k++) {
            for (int j = 0; j < bins.count(); j++) {
                double commonMm = Math.min(edgesMm[k + 1], model[j + 1]) - Math.max(edgesMm[k], model[j]);
                shares[k][j] = Math.max(0, commonMm) / (model[j + 1] - model[j]);
            }
        }
        return shares;
    }

    /** By the ogive's bin, the share that is mature among the crab that the survey sees. */
    public static double[] expected(double[][] overlap, Numbers seen) {
        return Arrays.stream(overlap)
                .mapToDouble(shares -> {
                    double mature = 0;
                    double all = LEAST_MILLIONS;
                    for (int j = 0; j < shares.length; j++) {
                        mature += shares[j] * seen.matureNew()[j];
                        all += shares[j] * (seen.matureNew()[j] + seen.immatureNew()[j]);
                    }
                    return mature / all;
                })
                .toArray();
    }

    public OgiveSeries withRows(List<Share> replaced) {
        return new OgiveSeries(source, sex, edgesMm, weight, replaced);
    }
}
