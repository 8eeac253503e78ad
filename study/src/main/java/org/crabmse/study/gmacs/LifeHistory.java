package org.crabmse.study.gmacs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crabmse.population.Biology;
import org.crabmse.population.Maturity;
import org.crabmse.population.Mean;
import org.crabmse.population.Molt;
import org.crabmse.population.Sex;
import org.crabmse.population.Timing;
import org.crabmse.population.Weights;
import org.crabmse.study.input.Names;
import org.jspecify.annotations.Nullable;

/** One sex's weights, mortality, growth and maturation, in the years that the .prj file chooses for reference points. */
record LifeHistory(Assessment run, Sex sex) {
    /** Given this sex's share of the recruits. */
    Biology biology(double kgPerUnit, Timing timing, double recruitShare) {
        double[] immature = naturalMortality(Maturity.IMMATURE);
        double[] mature = naturalMortality(Maturity.MATURE);
        double[] recruits = run.estimates().recruitSizes(sex).clone();
        Arrays.setAll(recruits, bin -> recruitShare * recruits[bin]);
        return new Biology(
                timing,
                new Weights(
                        kg(Maturity.IMMATURE, kgPerUnit),
                        kg(Maturity.MATURE, kgPerUnit),
                        sex == Sex.MALE && run.controls().functionalMaturity()
                                ? run.estimates().matureShare(sex)
                                : null),
                immature[0],
                mature[0],
                new Molt(
                        molting().clone(),
                        growthRows(),
                        maturing().clone(),
                        run.controls().terminalMolt()),
                recruits,
                constant(immature) && constant(mature)
                        ? null
                        : new Biology.SizeFactors(factors(immature), factors(mature)));
    }

    /** Refuses what a stock cannot describe. */
    void addTo(Keys stock, Keys tables, Units units) {
        requireSupported();
        String of = Names.of(sex) + "_";
        for (Maturity maturity : run.model().maturities()) {
            stock.add("weights", crab(maturity).with("kg", kg(maturity, units.kg(1))));
            double[] perYear = naturalMortality(maturity);
            String bySize = constant(perYear) ? null : of + Names.of(maturity) + "_mortality";
            if (bySize != null) {
                tables.with(bySize, factors(perYear));
            }
            stock.add(
                    "natural_mortality",
                    crab(maturity).with("per_year", perYear[0]).with("by_size", bySize));
        }
        tables.with(of + "molting", molting()).with(of + "maturing", maturing());
        stock.add("maturity", crab(null).with("chance", of + "maturing"));
        stock.add(
                "fixed_growth",
                crab(null)
                        .with("rows", List.of(growthRows()))
                        .with("molt_probability", of + "molting")
                        .with("terminal_molt", run.controls().terminalMolt()));
    }

    double[] naturalMortality(Maturity maturity) {
        return run.mean(
                run.projection().mortality(), year -> run.estimates().naturalMortality(sex, run.state(maturity), year));
    }

    private double[] kg(Maturity maturity, double perUnit) {
        double[] kg = run.estimates()
                .weight(sex, run.state(maturity), run.growthYear())
                .clone();
        Arrays.setAll(kg, bin -> kg[bin] * perUnit);
        return kg;
    }

    private double[] molting() {
        return run.estimates().molting(sex, run.growthYear());
    }

    private double[] maturing() {
        return run.model().byMaturity()
                ? run.estimates().maturing(sex, run.growthYear())
                : run.estimates().matureShare(sex);
    }

    /** For each bin, the chances of rising by 0, 1, 2 ... bins. */
    private double[][] growthRows() {
        double[][] matrix = run.estimates().growth(sex, run.growthYear());
        double[][] rows = new double[matrix.length][];
        for (int from = 0; from < matrix.length; from++) {
            int end = matrix.length;
            while (end > from + 1 && matrix[from][end - 1] == 0) {
                end--;
            }
            rows[from] = from < largestBin() ? Arrays.copyOfRange(matrix[from], from, end) : new double[] {1};
        }
        return rows;
    }

    private int largestBin() {
        return run.model().largestBins()[sex.ordinal()];
    }

    private void requireSupported() {
        double[] maturing = maturing();
        double[] recruits = run.estimates().recruitSizes(sex);
        // Our crab mature once and for all, which equals a share by size only if that is 0 and then 1.
        if (!run.model().byMaturity()
                && IntStream.range(0, largestBin())
                        .anyMatch(bin -> (maturing[bin] != 0 && maturing[bin] != 1)
                                || (bin > 0 && maturing[bin] < maturing[bin - 1]))) {
            throw unsupported("a proportion mature that does not step once from 0 to 1");
        }
        if (run.model().byMaturity()
                && !run.controls().terminalMolt()
                && IntStream.range(0, maturing.length).anyMatch(bin -> maturing[bin] * recruits[bin] > 1e-4)) {
            throw unsupported("recruitment at sizes that mature, with two maturity states and no terminal molt,");
        }
        double[][] matrix = run.estimates().growth(sex, run.growthYear());
        for (int from = 0; from < largestBin(); from++) {
            if (Mean.of(Arrays.copyOf(matrix[from], from)).sum() > 1e-6) {
                throw unsupported("a growth matrix in which crab shrink");
            }
            if (Math.abs(Mean.of(matrix[from]).sum() - 1) > 2e-3) {
                throw unsupported("a growth matrix that loses or gains crab (size class " + (from + 1) + ")");
            }
        }
    }

    private Keys crab(@Nullable Maturity maturity) {
        return new Keys().with("sex", sex).with("maturity", run.model().byMaturity() ? maturity : null);
    }

    private static boolean constant(double[] rates) {
        for (double rate : rates) {
            if (rate != rates[0]) {
                return false;
            }
        }
        return true;
    }

    /** On the first bin's rate. */
    private static double[] factors(double[] rates) {
        return Arrays.stream(rates).map(rate -> rate / rates[0]).toArray();
    }

    private RuntimeException unsupported(String what) {
        return run.fault(
                what + " is not supported, and the " + Names.of(sex) + "s have it",
                "Run the model without it, or describe the stock in a stock file");
    }
}
