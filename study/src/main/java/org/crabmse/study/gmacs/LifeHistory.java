package org.crabmse.study.gmacs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crabmse.population.Maturity;
import org.crabmse.population.Mean;
import org.crabmse.population.Sex;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.Names;
import org.jspecify.annotations.Nullable;

/** One sex's weights, mortality, growth and maturation, in the years that the .prj file chooses for reference points. */
record LifeHistory(Assessment run, Sex sex, Replay replay) {
    void addTo(Keys stock, Keys tables, Units units) {
        int year = run.projection().growthYear();
        String of = Names.of(sex) + "_";
        for (Maturity maturity : run.model().maturities()) {
            double[] kg = Arrays.stream(run.estimates().weight(sex, maturity, year))
                    .map(units::kg)
                    .toArray();
            stock.add("weights", crab(maturity).with("kg", kg));
            double[] perYear = naturalMortality(maturity);
            String bySize = null;
            if (Arrays.stream(perYear).anyMatch(rate -> rate != perYear[0])) {
                bySize = of + Names.of(maturity) + "_mortality";
                tables.with(
                        bySize,
                        Arrays.stream(perYear).map(rate -> rate / perYear[0]).toArray());
            }
            stock.add(
                    "natural_mortality",
                    crab(maturity).with("per_year", perYear[0]).with("by_size", bySize));
        }
        tables.with(of + "molting", run.estimates().molting(sex, year)).with(of + "maturing", maturing(year));
        stock.add("maturity", crab(null).with("chance", of + "maturing"));
        stock.add(
                "fixed_growth",
                crab(null)
                        .with("rows", growthRows(replay.growth(year)))
                        .with("molt_probability", of + "molting")
                        .with("terminal_molt", run.controls().terminalMolt()));
    }

    double[] naturalMortality(Maturity maturity) {
        return run.projection().mortality().mean(year -> run.estimates().naturalMortality(sex, maturity, year));
    }

    private Keys crab(@Nullable Maturity maturity) {
        return new Keys().with("sex", sex).with("maturity", run.model().byMaturity() ? maturity : null);
    }

    private double[] maturing(int year) {
        if (!run.model().byMaturity()) {
            // Our crab mature once and for all, which equals a share by size only if that is 0 and then 1.
            double[] share = run.estimates().matureShare(sex);
            int largest = run.model().largestBins()[sex.ordinal()];
            if (IntStream.range(0, largest)
                    .anyMatch(
                            bin -> (share[bin] != 0 && share[bin] != 1) || (bin > 0 && share[bin] < share[bin - 1]))) {
                throw unsupported("a proportion mature that does not step once from 0 to 1");
            }
            return share;
        }
        double[] maturing = run.estimates().maturing(sex, year);
        if (!run.controls().terminalMolt()
                && IntStream.range(0, maturing.length)
                        .anyMatch(bin -> maturing[bin] * replay.recruitSizes()[bin] > 1e-4)) {
            throw unsupported("recruitment at sizes that mature, with two maturity states and no terminal molt,");
        }
        return maturing;
    }

    /** For each bin, the chances of rising by 0, 1, 2 ... bins. */
    private List<double[]> growthRows(double[][] matrix) {
        List<double[]> rows = new ArrayList<>();
        for (int bin = 0; bin < matrix.length; bin++) {
            int from = bin;
            double[] chances =
                    Arrays.stream(matrix).mapToDouble(row -> row[from]).toArray();
            if (from >= run.model().largestBins()[sex.ordinal()]) {
                rows.add(new double[] {1});
                continue;
            }
            if (Mean.of(Arrays.copyOf(chances, from)).sum() > 1e-6) {
                throw unsupported("a growth matrix in which crab shrink");
            }
            if (Math.abs(Mean.of(chances).sum() - 1) > 2e-3) {
                throw unsupported("a growth matrix that loses or gains crab (size class " + (from + 1) + ")");
            }
            int end = chances.length;
            while (chances[end - 1] == 0) {
                end--;
            }
            rows.add(Arrays.copyOfRange(chances, from, end));
        }
        return rows;
    }

    private InputException unsupported(String what) {
        return run.output()
                .fault(
                        what + " is not supported, and the " + Names.of(sex) + "s have it",
                        "Run the model without it, or describe the stock in a stock file");
    }
}
