package org.crabmse.study.tcsam02;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Data;
import org.crabmse.study.stock.Group;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.SizeSeries;
import org.crabmse.study.stock.TotalSeries;
import org.jspecify.annotations.Nullable;

/** One CATCH_DATA part of a fleet's file. Its tables are added up into the series that the likelihood sees. */
final class CatchTables {
    private static final Map<String, Double> MILLIONS = Map.of("ONES", 1e-6, "THOUSANDS", 1e-3, "MILLIONS", 1.0);
    private static final Map<String, TotalSeries.Likelihood> LIKELIHOODS = Map.of(
            "NORM2",
            TotalSeries.Likelihood.SQUARES,
            "NORMAL",
            TotalSeries.Likelihood.NORMAL,
            "LOGNORMAL",
            TotalSeries.Likelihood.LOGNORMAL);

    private static final List<Group> BY_SEX =
            List.of(new Group(Sex.MALE, null, null), new Group(Sex.FEMALE, null, null));
    private static final List<Group> BY_STATE = Stream.of(Sex.values())
            .flatMap(sex -> Stream.of(Maturity.values()).map(maturity -> new Group(sex, maturity, null)))
            .toList();
    private static final Map<String, List<Group>> GROUPINGS = Map.of(
            "BY_TOTAL",
            List.of(new Group(null, null, null)),
            "BY_X",
            BY_SEX,
            "BY_XM",
            BY_STATE,
            "BY_X_MATONLY",
            BY_STATE.stream().filter(group -> group.has(Maturity.MATURE)).toList(),
            "BY_XE",
            BY_SEX,
            "BY_XME",
            BY_STATE);

    private record Table(Group crab, Map<Integer, double[]> rows) {
        boolean inside(Group group) {
            return (group.sex() == null || group.sex() == crab.sex())
                    && (group.maturity() == null || group.maturity() == crab.maturity());
        }
    }

    private final Tokens in;
    private final Configuration configuration;
    private final String source;
    private final Series.Kind kind;

    CatchTables(Tokens in, Configuration configuration, String source, Series.Kind kind) {
        this.in = in;
        this.configuration = configuration;
        this.source = source;
        this.kind = kind;
    }

    void readInto(Data data) {
        in.keyword("CATCH_DATA");
        boolean abundance = in.flag("the flag for abundance data");
        boolean biomass = in.flag("the flag for biomass data");
        boolean sizes = in.flag("the flag for size data");
        if (abundance) {
            totals(TotalSeries.Measure.ABUNDANCE, MILLIONS, data);
        }
        if (biomass) {
            totals(TotalSeries.Measure.BIOMASS, Datasets.KT, data);
        }
        if (sizes) {
            sizes(data);
        }
    }

    private void totals(TotalSeries.Measure measure, Map<String, Double> units, Data data) {
        in.keyword("AGGREGATE_" + measure);
        String grouping = in.oneOf("the fitting option", List.of("BY_TOTAL", "BY_X", "BY_XM", "BY_X_MATONLY"));
        TotalSeries.Likelihood likelihood = in.oneOf("the likelihood", LIKELIHOODS);
        double weight = in.amount("the likelihood's weight");
        int years = in.count("years");
        double unit = in.oneOf("the unit", units);
        List<Table> tables = tables(years, 2, grouping);
        for (Group group : groups(grouping, tables)) {
            Map<Integer, double[]> sums = new TreeMap<>();
            for (Table table : inside(tables, group)) {
                table.rows().forEach((year, row) -> {
                    double[] sum = sums.computeIfAbsent(year, unused -> new double[2]);
                    sum[0] += row[0];
                    sum[1] += row[0] * row[1] * row[0] * row[1];
                });
            }
            List<TotalSeries.Total> rows = new ArrayList<>();
            sums.forEach((year, sum) ->
                    rows.add(new TotalSeries.Total(year, sum[0] * unit, sum[0] > 0 ? Math.sqrt(sum[1]) / sum[0] : 0)));
            data.totals().add(new TotalSeries(source, kind, measure, group, likelihood, weight, rows, null));
            configuration.places().markLast("data.totals", data.totals(), in);
        }
    }

    private void sizes(Data data) {
        in.keyword("SIZE_FREQUENCY_DATA");
        String grouping = in.oneOf("the fitting option", List.of("BY_TOTAL", "BY_X", "BY_XM", "BY_XE", "BY_XME"));
        in.oneOf("the likelihood", List.of("MULTINOMIAL"));
        double weight = in.amount("the likelihood's weight");
        int years = in.count("years");
        in.oneOf("the unit", MILLIONS);
        cutPoints();
        List<Table> tables = tables(years, 1 + configuration.bins(), grouping);
        List<Group> groups = groups(grouping, tables);
        List<List<Group>> vectors = grouping.endsWith("E") && !groups.isEmpty()
                ? List.of(Objects.requireNonNull(GROUPINGS.get(grouping)))
                : groups.stream().map(List::of).toList();
        for (List<Group> parts : vectors) {
            data.sizes().add(vector(parts, tables, weight));
            configuration.places().markLast("data.sizes", data.sizes(), in);
        }
    }

    /** Counts are taken bin for bin. Some files put 29.5 for 30, and the two outer ends may be open. */
    private void cutPoints() {
        double[] edgesMm = configuration.edgesMm();
        in.integer("the count of cut points", edgesMm.length, edgesMm.length);
        in.number("a cut point");
        for (int i = 1; i < configuration.bins(); i++) {
            double givenMm = in.number("a cut point");
            if (Math.abs(givenMm - edgesMm[i]) > Math.abs(edgesMm[i + 1] - edgesMm[i]) / 2) {
                throw new InputException(
                        in.place(),
                        "the cut point " + Decimals.plain(givenMm) + " stands where the configuration has "
                                + Decimals.plain(edgesMm[i]),
                        "Bin the data as the model is binned");
            }
        }
        in.number("a cut point");
    }

    private SizeSeries vector(List<Group> groups, List<Table> tables, double weight) {
        int bins = configuration.bins();
        Map<Integer, double[]> sums = new TreeMap<>();
        List<Group> parts = new ArrayList<>();
        for (Group group : groups) {
            int offset = parts.size() * bins;
            Set<@Nullable Shell> shells = new HashSet<>();
            for (Table table : inside(tables, group)) {
                shells.add(table.crab().labelledShell());
                table.rows().forEach((year, row) -> {
                    double[] sum = sums.computeIfAbsent(year, unused -> new double[1 + groups.size() * bins]);
                    sum[0] += row[0];
                    for (int j = 1; j <= bins; j++) {
                        sum[offset + j] += row[j];
                    }
                });
            }
            parts.add(new Group(
                    group.sex(),
                    group.maturity(),
                    shells.size() == 1 ? shells.iterator().next() : null));
        }
        List<SizeSeries.Sample> rows = new ArrayList<>();
        sums.forEach(
                (year, sum) -> rows.add(new SizeSeries.Sample(year, sum[0], Arrays.copyOfRange(sum, 1, sum.length))));
        return new SizeSeries(source, kind, parts, weight, rows, null);
    }

    /** As in TCSAM02, rows outside the model's years are not fitted. */
    private List<Table> tables(int years, int columns, String grouping) {
        int last = configuration.assessmentYear() - (kind == Series.Kind.INDEX ? 0 : 1);
        List<Table> tables = new ArrayList<>();
        for (int left = in.count("tables"); left > 0; left--) {
            Table table = new Table(Levels.group(in), new TreeMap<>());
            if ((grouping.contains("_X") && table.crab().sex() == null)
                    || (grouping.contains("M") && table.crab().maturity() == null)) {
                throw in.wrong("this table is not split finely enough for the fitting option " + grouping);
            }
            for (int row = 0; row < years; row++) {
                int year = in.integer("a year", 1000, Years.LATEST);
                if (table.rows().put(year, in.amounts(columns, "a value for " + year)) != null) {
                    throw in.wrong(year + " is given twice");
                }
            }
            table.rows().keySet().removeIf(year -> year < configuration.firstYear() || year > last);
            if (!table.rows().isEmpty()) {
                tables.add(table);
            }
        }
        return tables;
    }

    private static List<Group> groups(String grouping, List<Table> tables) {
        return Objects.requireNonNull(GROUPINGS.get(grouping)).stream()
                .filter(group -> !inside(tables, group).isEmpty())
                .toList();
    }

    private static List<Table> inside(List<Table> tables, Group group) {
        return tables.stream().filter(table -> table.inside(group)).toList();
    }
}
