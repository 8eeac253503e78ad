package org.crabmse.assessment.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.crabmse.assessment.diagnostics.AssessedPast;
import org.crabmse.population.Fate;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;
import org.crabmse.population.SizeBins;
import org.crabmse.study.output.CsvRow;
import org.crabmse.study.output.OutputFiles;
import org.crabmse.study.stock.Stock;

/** The result files that describe the stock's past. */
final class HistoryTables {
    private final AssessedPast past;
    private final Stock stock;

    HistoryTables(AssessedPast past) {
        this.past = past;
        stock = past.stock();
    }

    void write(Path folder) throws IOException {
        OutputFiles.writeCsv(
                folder.resolve("series.csv"),
                "year,mmb_mating_kt,mfb_mating_kt,recruits_millions,mmb_july_kt,retained_kt,total_mortality_kt,directed_rate",
                this::series);
        OutputFiles.writeCsv(
                folder.resolve("numbers.csv"), "year,sex,maturity,shell,size_mm,numbers_millions", this::numbers);
        OutputFiles.writeCsv(
                folder.resolve("catches.csv"),
                "fleet,year,sex,capture_rate,captured_kt,retained_kt,discarded_kt,dead_kt",
                this::catches);
    }

    private void series(CsvRow row) {
        for (int year = stock.firstYear(); year <= stock.lastYear(); year++) {
            row.whole(year)
                    .number(past.matingBiomassKt(Sex.MALE, year))
                    .number(stock.sexes().size() > 1 ? past.matingBiomassKt(Sex.FEMALE, year) : Double.NaN)
                    .number(past.recruitsMillions(year))
                    .number(past.julyBiomassKt(year))
                    .number(caughtKt(year, Fate.RETAINED))
                    .number(caughtKt(year, Fate.DEAD))
                    .number(past.directedRate(year))
                    .end();
        }
    }

    private void numbers(CsvRow row) {
        SizeBins bins = stock.bins();
        for (int year = stock.firstYear(); year <= stock.assessmentYear(); year++) {
            for (Sex sex : stock.sexes()) {
                for (Maturity maturity : Maturity.values()) {
                    for (Shell shell : Shell.values()) {
                        double[] crab = past.july(sex, year).of(maturity, shell);
                        for (int j = 0; j < crab.length; j++) {
                            row.whole(year)
                                    .word(sex)
                                    .word(maturity)
                                    .word(shell)
                                    .number(bins.midpointMm(j))
                                    .number(crab[j])
                                    .end();
                        }
                    }
                }
            }
        }
    }

    private void catches(CsvRow row) {
        for (int fleet = 0; fleet < past.fleets().size(); fleet++) {
            for (int year = stock.firstYear(); year <= stock.lastYear(); year++) {
                for (Sex sex : stock.sexes()) {
                    row.text(past.fleets().get(fleet)).whole(year).word(sex).number(past.rate(fleet, sex, year));
                    for (Fate fate : Fate.values()) {
                        row.number(past.caughtKt(fleet, sex, year, fate));
                    }
                    row.end();
                }
            }
        }
    }

    private double caughtKt(int year, Fate fate) {
        return stock.sexes().stream()
                .flatMapToDouble(sex -> IntStream.range(0, past.fleets().size())
                        .mapToDouble(fleet -> past.caughtKt(fleet, sex, year, fate)))
                .reduce(0, Double::sum);
    }
}
