package org.crabmse.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crabmse.estimation.model.Component;
import org.crabmse.estimation.model.Evaluator;
import org.crabmse.estimation.model.Model;
import org.crabmse.estimation.model.Parameters;
import org.crabmse.events.Fit;
import org.crabmse.population.Fate;
import org.crabmse.population.Maturity;
import org.crabmse.population.Season;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;
import org.crabmse.population.SizeBins;
import org.crabmse.population.Tier3;
import org.crabmse.study.input.Years;
import org.crabmse.study.output.CsvRow;
import org.crabmse.study.output.OutputFiles;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Parameter;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/** The tables of one assessment. */
final class AssessmentResults {
    static final List<String> FILES =
            List.of("summary.csv", "components.csv", "series.csv", "parameters.csv", "numbers.csv", "catches.csv");

    record Quantity(String name, double value, String unit) {}

    /** One parameter value; the element is its year or its place in a vector. */
    record Estimate(
            String name,
            @Nullable Integer element,
            double value,
            double lower,
            double upper,
            int phase,
            double gradient) {}

    private final Stock stock;
    private final Model model;
    private final History history;
    private final List<Component> components;
    private final double[] gradient;
    private final @Nullable Fit fit;
    private final List<Quantity> summary = new ArrayList<>();

    AssessmentResults(Model model, Evaluator evaluator, @Nullable Fit fit) {
        this.model = model;
        this.fit = fit;
        stock = model.fittedStock();
        history = new History(stock);
        components = evaluator.components(model);
        gradient = new double[model.parameters().size()];
        evaluator.gradient(model, gradient);
        Tier3 tier3 = history.tier3(stock.referencePoints().rateAverage());
        double recruits = history.meanRecruitment().value();
        Tier3.Limit limit = tier3.limit(history.july(stock.assessmentYear()), recruits);
        add("objective", objective(), "");
        groups().forEach((group, value) -> add("objective_" + group, value, ""));
        add("b35_kt", limit.b35Kt(), "kt");
        add("f35", tier3.f35(), "per year");
        add("ofl_kt", limit.oflKt(), "kt");
        add("mmb_over_bmsy", limit.projectedMmbKt() / limit.b35Kt(), "ratio");
        add("abc_kt", stock.referencePoints().abcShare() * limit.oflKt(), "kt");
        add("f_ofl", limit.fOfl(), "per year");
        add("projected_mmb_kt", limit.projectedMmbKt(), "kt");
        add("mmb_july_kt", julyBiomassKt(stock.assessmentYear()), "kt");
        add("b100_kt", tier3.b100Kt(recruits), "kt");
        add("msst_kt", limit.msstKt(), "kt");
        add("msy_kt", tier3.msyKt(recruits), "kt");
        add("mean_recruits_millions", recruits, "millions");
        add("parameters", model.parameters().free(Integer.MAX_VALUE).length, "count");
        if (fit != null) {
            add("evaluations", fit.evaluations(), "count");
        }
    }

    double objective() {
        return components.stream().mapToDouble(Component::value).reduce(0, Double::sum);
    }

    void print(PrintWriter out) {
        out.println(stock.name() + ", assessment year " + stock.assessmentYear());
        for (Quantity line : summary) {
            String value = line.unit().equals("count")
                    ? String.format(Locale.ROOT, "%7.0f", line.value())
                    : String.format(Locale.ROOT, "%14.6f  %s", line.value(), line.unit());
            out.println(
                    String.format(Locale.ROOT, "  %-24s %s", line.name(), value).stripTrailing());
        }
    }

    void write(Path folder) throws IOException {
        new AssessmentReport(history, summary, estimates(), fit).write(folder);
        OutputFiles.writeCsv(
                folder.resolve("summary.csv"),
                "quantity,value,unit",
                row -> summary.forEach(line -> row.text(line.name())
                        .number(line.value())
                        .text(line.unit())
                        .end()));
        OutputFiles.writeCsv(
                folder.resolve("components.csv"),
                "group,component,value",
                row -> components.forEach(part -> row.text(part.group())
                        .text(part.name())
                        .number(part.value())
                        .end()));
        OutputFiles.writeCsv(
                folder.resolve("series.csv"),
                "year,mmb_mating_kt,mfb_mating_kt,recruits_millions,mmb_july_kt,retained_kt,total_mortality_kt,directed_rate",
                this::series);
        OutputFiles.writeCsv(
                folder.resolve("parameters.csv"), "name,element,value,lower,upper,phase,gradient", this::parameters);
        OutputFiles.writeCsv(
                folder.resolve("numbers.csv"), "year,sex,maturity,shell,size_mm,numbers_millions", this::numbers);
        OutputFiles.writeCsv(
                folder.resolve("catches.csv"),
                "fleet,year,sex,capture_rate,captured_kt,retained_kt,discarded_kt,dead_kt",
                this::catches);
    }

    private Map<String, Double> groups() {
        return components.stream()
                .collect(Collectors.toMap(Component::group, Component::value, Double::sum, TreeMap::new));
    }

    private void series(CsvRow row) {
        for (int year = stock.firstYear(); year <= stock.lastYear(); year++) {
            List<Season> sexes = history.seasons(year);
            row.whole(year)
                    .number(sexes.get(0).matingBiomassKt())
                    .number(sexes.size() > 1 ? sexes.get(1).matingBiomassKt() : Double.NaN)
                    .number(history.model().recruitsMillions(year))
                    .number(julyBiomassKt(year))
                    .number(caughtKt(sexes, Fate.RETAINED))
                    .number(caughtKt(sexes, Fate.DEAD))
                    .number(sexes.get(0).fleets().get(Stock.DIRECTED).rate())
                    .end();
        }
    }

    private void parameters(CsvRow row) {
        for (Estimate each : estimates()) {
            row.text(each.name())
                    .whole(each.element())
                    .number(each.value())
                    .number(each.lower())
                    .number(each.upper())
                    .whole(each.phase())
                    .number(each.gradient())
                    .end();
        }
    }

    private List<Estimate> estimates() {
        List<Estimate> estimates = new ArrayList<>();
        for (Parameters.Block block : model.parameters().blocks()) {
            Parameter definition = block.definition();
            int[] positions = block.positions();
            int[] elements = definition.years() != null
                    ? definition.years().between(0, Years.LATEST)
                    : IntStream.rangeClosed(1, positions.length).toArray();
            for (int i = 0; stock.parameters().containsKey(block.name()) && i < positions.length; i++) {
                estimates.add(new Estimate(
                        block.name(),
                        positions.length > 1 || definition.years() != null ? elements[i] : null,
                        model.parameters().values()[positions[i]],
                        definition.lower(),
                        definition.upper(),
                        definition.phase(),
                        definition.phase() > 0 ? gradient[positions[i]] : Double.NaN));
            }
        }
        return estimates;
    }

    private void numbers(CsvRow row) {
        SizeBins bins = stock.bins();
        for (int year = stock.firstYear(); year <= stock.assessmentYear(); year++) {
            for (Sex sex : stock.sexes()) {
                for (Maturity maturity : Maturity.values()) {
                    for (Shell shell : Shell.values()) {
                        double[] crab = history.july(year).get(sex.ordinal()).of(maturity, shell);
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
        for (int fleet = 0; fleet < stock.fleets().size(); fleet++) {
            for (int year = stock.firstYear(); year <= stock.lastYear(); year++) {
                for (Sex sex : stock.sexes()) {
                    Season season = history.seasons(year).get(sex.ordinal());
                    row.text(stock.fleets().get(fleet).name())
                            .whole(year)
                            .word(sex)
                            .number(season.fleets().get(fleet).rate());
                    for (Fate fate : Fate.values()) {
                        row.number(season.caughtKt(fleet, fate));
                    }
                    row.end();
                }
            }
        }
    }

    private double julyBiomassKt(int year) {
        return history.model()
                .weights(Sex.MALE)
                .matureBiomassKt(history.july(year).get(0));
    }

    private double caughtKt(List<Season> sexes, Fate fate) {
        return sexes.stream()
                .flatMapToDouble(season ->
                        IntStream.range(0, stock.fleets().size()).mapToDouble(fleet -> season.caughtKt(fleet, fate)))
                .reduce(0, Double::sum);
    }

    private void add(String name, double value, String unit) {
        summary.add(new Quantity(name, value, unit));
    }
}
