package org.crabmse.study.gmacs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.population.Maturity;
import org.crabmse.population.Mean;
import org.crabmse.population.Numbers;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;
import org.crabmse.study.gmacs.files.OutputFile;
import org.crabmse.study.gmacs.files.Row;
import org.crabmse.study.input.Names;
import org.crabmse.study.stock.Tables;

/** What the fit estimated, in the output's own units. */
final class PrintedEstimates implements GmacsDynamics {
    private static final String SUMMARY = "Summary";
    private static final String CATCHES = "Catch_fit_summary";
    private static final String PARAMETERS = "Estimated parameters";

    private final OutputFile output;
    private final Dimensions model;
    private final Map<String, OutputFile.Table> tables = new HashMap<>();
    private final Map<String, Integer> summaryColumns = new HashMap<>();
    private final Map<String, Double> parameters = new HashMap<>();
    private final int summaryWidth;
    private final Map<String, Double> handling = new HashMap<>();
    private final Map<List<Integer>, double[]> rates = new HashMap<>();
    private final Seasons seasons;
    private final Controls controls;
    private final Map<Sex, Replay> replays = new EnumMap<>(Sex.class);

    PrintedEstimates(OutputFile output, Dimensions model, Seasons seasons, Controls controls) {
        this.output = output;
        this.model = model;
        this.seasons = seasons;
        this.controls = controls;
        summaryWidth = output.rows(SUMMARY).get(0).words().size() - 1;
        List<Row> catches = output.rows(CATCHES);
        int year = output.column(CATCHES, "Year");
        int fleet = output.column(CATCHES, "Fleet");
        int mortality = output.column(CATCHES, "HM");
        for (Row row : catches.subList(1, catches.size())) {
            row.ofLength(catches.get(0).words().size(), CATCHES);
            handling.put(
                    row.words().get(fleet) + " " + row.words().get(year),
                    row.number(mortality, "handling mortality", 0, 1));
        }
    }

    /** Replays every year, and throws an input exception unless that gives what was printed. */
    void prove() {
        model.sexes().forEach(this::replay);
    }

    @Override
    public int lastYear() {
        return model.lastYear();
    }

    @Override
    public Numbers numbers(Sex sex, int year) {
        return seasons.printed() == 1 ? printedNumbers(sex, year) : replay(sex).atStart(year);
    }

    @Override
    public double[] atMating(Sex sex, int year) {
        return replay(sex).atMating(year);
    }

    @Override
    public double[][] growth(Sex sex, int year) {
        return replay(sex).growth(year);
    }

    @Override
    public boolean retains(Sex sex, int fleet) {
        return true;
    }

    double summary(String column, int year) {
        int position = summaryColumns.computeIfAbsent(column, name -> output.column(SUMMARY, name) - 1);
        return table(SUMMARY, "Year")
                .row(year)
                .ofLength(summaryWidth, SUMMARY)
                .number(position, column, 0, Double.POSITIVE_INFINITY);
    }

    @Override
    public double recruits(Sex sex, int year) {
        return summary("Recruit_" + Names.of(sex), year);
    }

    /** At the start of {@link Seasons#printed}. A model with one shell state calls all new. */
    Numbers printedNumbers(Sex sex, int year) {
        Numbers crab = Numbers.empty(model.bins());
        for (Maturity maturity : model.maturities()) {
            for (Shell shell : model.byShell() ? List.of(Shell.values()) : List.of(Shell.NEW)) {
                double[] printed = table("N(sex_maturity_shell_con)", "year", "sex", "maturity", "shell_con")
                        .row(year, Names.of(sex), Names.of(maturity), Names.of(shell) + "_shell")
                        .amounts(model.bins(), "the number of crab");
                System.arraycopy(printed, 0, crab.of(maturity, shell), 0, printed.length);
            }
        }
        return crab;
    }

    /** Of one crab, despite the block's name. */
    @Override
    public double[] weight(Sex sex, Maturity maturity, int year) {
        return table("BiomassByXM", "Sex", "Maturity", "Year")
                .row(Names.of(sex), maturity == Maturity.MATURE ? 1 : 2, year)
                .amounts(model.bins(), "weight");
    }

    @Override
    public double[] matureShare(Sex sex) {
        return matureShare(output, model, sex);
    }

    static double[] matureShare(OutputFile output, Dimensions model, Sex sex) {
        return matrix(output, "maturity", model.sexes().size())
                .get(sex.ordinal())
                .chances(model.bins(), "maturity");
    }

    @Override
    public double[] maturing(Sex sex, int year) {
        return table("mature_probability", "Sex", "Year")
                .row(Names.of(sex), year)
                .chances(model.bins(), "the chance of maturing");
    }

    @Override
    public double[] molting(Sex sex, int year) {
        return table("Molt probability", "Sex", "Year")
                .row(Names.of(sex), year)
                .chances(model.bins(), "the chance of molting");
    }

    /** The output does not say which years use which. */
    List<double[][]> growthMatrices(Sex sex) {
        List<double[][]> matrices = new ArrayList<>();
        String stem = "growth_matrix_" + Names.of(sex) + "_";
        do {
            double[][] reached = matrix(output, stem + (matrices.size() + 1), model.bins()).stream()
                    .map(row -> row.chances(model.bins(), "growth"))
                    .toArray(double[][]::new);
            matrices.add(MatrixUtils.createRealMatrix(reached).transpose().getData());
        } while (output.has(stem + (matrices.size() + 1)));
        return matrices;
    }

    /** The females' parameters are log multipliers on the males'. */
    @Override
    public double[] recruitSizes(Sex sex) {
        double meanMm = parameter("Recruitment_ra-males");
        double scaleMm = parameter("Recruitment_rb-males");
        if (sex == Sex.FEMALE) {
            meanMm *= FastMath.exp(parameter("Recruitment_ra-females"));
            scaleMm *= FastMath.exp(parameter("Recruitment_rb-females"));
        }
        double[] edges = model.edgesMm();
        double[] shares = new double[model.bins()];
        double shape = meanMm / scaleMm;
        int last = controls.recruitBins()[sex.ordinal()] - 1;
        for (int bin = 0; bin < shares.length && scaleMm > 0 && shape > 0 && shape < 1e7; bin++) {
            if (controls.recruitsFromEdge()) {
                // A gamma density whose mean is ra / rb, with its tail in the last class of recruits.
                double aboveMm = (edges[bin] + edges[bin + 1]) / 2 - edges[0];
                shares[Math.min(bin, last)] +=
                        FastMath.pow(aboveMm, shape / scaleMm - 1) * FastMath.exp(-aboveMm / scaleMm);
            } else if (bin <= last) {
                shares[bin] = Gamma.regularizedGammaP(shape, edges[bin + 1] / scaleMm)
                        - Gamma.regularizedGammaP(shape, edges[bin] / scaleMm);
            }
        }
        double total = Mean.of(shares).sum();
        if (!(total > 0 && Double.isFinite(total))) {
            throw output.fault("Recruitment_ra and Recruitment_rb put no recruits in any size class", Row.RERUN);
        }
        return Tables.shares(
                Arrays.stream(shares).map(share -> Math.max(0, share)).toArray());
    }

    @Override
    public double[] naturalMortality(Sex sex, Maturity maturity, int year) {
        return table("Natural_mortality-by-class", "Year", "Sex", "Maturity")
                .row(year, Names.of(sex), Names.of(maturity))
                .amounts(model.bins(), "natural mortality");
    }

    @Override
    public double[] seasonLengths(int year) {
        return table("m_prop", "Year").row(year).chances(model.seasons(), "a season's share of natural mortality");
    }

    @Override
    public double rate(Sex sex, int fleet, int year, int season) {
        return rates(sex, fleet, year)[season];
    }

    @Override
    public double femaleOffset(int fleet) {
        return parameter("Log_foff_" + name(fleet));
    }

    @Override
    public double[] selectivity(Sex sex, int fleet, int year) {
        return table("slx_capture", "Year", "Sex", "Fleet")
                .row(year, Names.of(sex), name(fleet))
                .amounts(model.bins(), "selectivity");
    }

    @Override
    public double[] retention(Sex sex, int fleet, int year) {
        return table("slx_retaind", "Year", "Sex", "Fleet")
                .row(year, Names.of(sex), name(fleet))
                .chances(model.bins(), "retention");
    }

    @Override
    public double handlingMortality(int fleet, int year) {
        Double mortality = handling.get(name(fleet) + " " + year);
        if (mortality == null && Arrays.stream(rates(Sex.MALE, fleet, year)).anyMatch(rate -> rate > 0)) {
            throw output.fault(
                    name(fleet) + " fished in " + year + ", and " + CATCHES + " has no row for that", Row.RERUN);
        }
        return mortality == null ? 0 : mortality;
    }

    @Override
    public double baseMortality() {
        return parameter("M_base_male_mature");
    }

    private double[] rates(Sex sex, int fleet, int year) {
        return rates.computeIfAbsent(
                List.of(sex.ordinal(), fleet, year),
                key -> table("Fully-selected_FM_by_season_sex_and_fishery", "Sex", "Fleet", "Year")
                        .row(Names.of(sex), name(fleet), year)
                        .amounts(model.seasons(), "the fishing rate"));
    }

    private String name(int fleet) {
        return model.fleets().get(fleet);
    }

    private Replay replay(Sex sex) {
        return replays.computeIfAbsent(
                sex, key -> new Replay(output, this, new SeasonalModel(model, seasons, controls, this, sex)));
    }

    private double parameter(String name) {
        return parameters.computeIfAbsent(
                name,
                key -> output.labelled(PARAMETERS, name)
                        .orElseThrow(() -> output.unknownLayout("the parameter " + name))
                        .number(0, name));
    }

    private static List<Row> matrix(OutputFile output, String block, int height) {
        List<Row> rows = output.rows(block);
        if (rows.size() != height) {
            throw rows.get(0).fault("the block " + block + " has " + rows.size() + " rows, and needs " + height);
        }
        return rows;
    }

    private OutputFile.Table table(String block, String... keys) {
        return tables.computeIfAbsent(block, name -> output.table(name, keys));
    }
}
