package org.crabmse.study.tcsam02;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.Years;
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

    /** The later assessments' rule for the CV of a total catch. */
    private static final TotalSeries.CvRule CATCH_CV = new TotalSeries.CvRule(0.2, 0.01);

    private static final Pattern NEXT_PART =
            Pattern.compile("(?i)CATCH_DATA|AGGREGATE_(ABUNDANCE|BIOMASS)|SIZE_FREQUENCY_DATA|EFFORT_DATA");
    private static final Pattern UNIT_OR_LEVEL = Pattern.compile("[A-Za-z_]+");

    private final Tokens in;
    private final Datasets datasets;
    private final Configuration configuration;
    private final Layout layout;
    private final String source;
    private final Series.Kind kind;

    CatchTables(Tokens in, Datasets datasets, String source, Series.Kind kind) {
        this.in = in;
        this.datasets = datasets;
        configuration = datasets.configuration;
        layout = datasets.info.layout;
        this.source = source;
        this.kind = kind;
    }

    void read() {
        in.keyword("CATCH_DATA");
        boolean abundance = in.flag("the flag for abundance data");
        boolean biomass = in.flag("the flag for biomass data");
        boolean sizes = in.flag("the flag for size data");
        if (abundance) {
            totals(TotalSeries.Measure.ABUNDANCE, MILLIONS);
        }
        if (biomass) {
            totals(TotalSeries.Measure.BIOMASS, Datasets.KT);
        }
        if (sizes) {
            sizes();
        }
    }

    private void totals(TotalSeries.Measure measure, Map<String, Double> units) {
        in.keyword("AGGREGATE_" + measure);
        String grouping = in.oneOf("the fitting option", List.of("BY_TOTAL", "BY_X", "BY_XM", "BY_X_MATONLY"));
        TotalSeries.Likelihood likelihood = in.oneOf("the likelihood", LIKELIHOODS);
        double weight = in.amount("the likelihood's weight");
        if (layout.from2019() && weight > 0 && likelihood == TotalSeries.Likelihood.NORMAL) {
            throw Tokens.unsupported(
                    in.place(), "NORMAL likelihood in files of this version", "Use LOGNORMAL or NORM2");
        }
        boolean fullLognormal = layout.from2021() && likelihood == TotalSeries.Likelihood.LOGNORMAL;
        boolean totalCatch = kind == Series.Kind.CAPTURED || kind == Series.Kind.DISCARDED;
        unlessMistyped(weight, () -> {
            int years = in.count("years");
            double unit = in.oneOf("the unit", units);
            List<Table> tables = tables(years, false, grouping, weight);
            for (Group group : groups(grouping, tables)) {
                List<TotalSeries.Total> rows = sums(inside(tables, group), unit);
                if (!rows.isEmpty()) {
                    datasets.data
                            .totals()
                            .add(new TotalSeries(
                                    source,
                                    kind,
                                    measure,
                                    group,
                                    likelihood,
                                    weight,
                                    rows,
                                    null,
                                    fullLognormal ? true : null,
                                    fullLognormal && totalCatch ? CATCH_CV : null));
                    configuration.places().markLast("data.totals", datasets.data.totals(), in);
                }
            }
        });
    }

    /** A year counts if any table uses it, and then all the tables' values and variances are added. */
    private static List<TotalSeries.Total> sums(List<Table> tables, double unit) {
        Map<Integer, double[]> sums = new TreeMap<>();
        Set<Integer> used = new HashSet<>();
        for (Table table : tables) {
            table.rows().forEach((year, row) -> {
                double[] sum = sums.computeIfAbsent(year, unused -> new double[2]);
                double value = row.values()[0];
                double cv = row.values()[1];
                sum[0] += value;
                sum[1] += value * cv * value * cv;
                if (row.used()) {
                    used.add(year);
                }
            });
        }
        sums.keySet().retainAll(used);
        List<TotalSeries.Total> rows = new ArrayList<>();
        sums.forEach((year, sum) ->
                rows.add(new TotalSeries.Total(year, sum[0] * unit, sum[0] > 0 ? Math.sqrt(sum[1]) / sum[0] : 0)));
        return rows;
    }

    /** TCSAM02 reads on past a typing error, and the published files have some where it does no harm. */
    private void unlessMistyped(double weight, Runnable part) {
        int start = in.position();
        try {
            part.run();
        } catch (InputException e) {
            List<String> mistyped =
                    weight == 0 && layout.from2021() ? in.passFrom(start, NEXT_PART, UNIT_OR_LEVEL) : List.of();
            if (mistyped.isEmpty()) {
                throw e;
            }
            mistyped.forEach(error -> datasets.warnings.add(
                    error + ". These data have a weight of 0, so they are left out and no result changes."));
        }
    }

    private void sizes() {
        in.keyword("SIZE_FREQUENCY_DATA");
        String grouping = in.oneOf("the fitting option", List.of("BY_TOTAL", "BY_X", "BY_XM", "BY_XE", "BY_XME"));
        String groupingPlace = in.place();
        boolean dirichlet = in.oneOf(
                "the likelihood",
                layout.from2021() ? Map.of("MULTINOMIAL", false, "DIRICHLET", true) : Map.of("MULTINOMIAL", false));
        double weight = in.amount("the likelihood's weight");
        if (layout.from2021() && weight > 0 && List.of("BY_TOTAL", "BY_XME").contains(grouping)) {
            throw Tokens.unsupported(
                    groupingPlace,
                    "fitting option " + grouping + " for sizes in files of this version",
                    "Use BY_X, BY_XE or BY_XM");
        }
        unlessMistyped(weight, () -> {
            double[] tails = layout.from2021() ? tails() : null;
            int years = in.count("years");
            in.oneOf("the unit", MILLIONS);
            cutPoints();
            List<Table> tables = tables(years, true, grouping, weight);
            List<Group> groups = groups(grouping, tables);
            List<List<Group>> vectors = grouping.endsWith("E") && !groups.isEmpty()
                    ? List.of(Objects.requireNonNull(GROUPINGS.get(grouping)))
                    : groups.stream().map(List::of).toList();
            SizeVectors.Form form = new SizeVectors.Form(source, kind, weight, tails, dirichlet && weight > 0);
            for (List<Group> pieces : vectors) {
                for (SizeSeries series : new SizeVectors(datasets, form, pieces, tables).series()) {
                    datasets.data.sizes().add(series);
                    configuration.places().markLast("data.sizes", datasets.data.sizes(), in);
                }
            }
        });
    }

    private double @Nullable [] tails() {
        double[] tails = in.amounts(2, "a tail's share");
        if (Math.max(tails[0], tails[1]) > SizeSeries.LARGEST_TAIL) {
            throw in.wrong("a tail's share is above " + SizeSeries.LARGEST_TAIL);
        }
        return tails[0] + tails[1] > 0 ? tails : null;
    }

    /** Counts are taken bin for bin. Where TCSAM02 ignores them, 30 may stand for 29.5, and the ends may be open. */
    private void cutPoints() {
        double[] edgesMm = configuration.edgesMm();
        in.integer("the count of cut points", edgesMm.length, edgesMm.length);
        for (int i = 0; i < edgesMm.length; i++) {
            double givenMm = in.number("a cut point");
            boolean outer = i == 0 || i == configuration.bins();
            double slackMm = configuration.usesCutPoints()
                    ? 1e-9
                    : outer ? Double.POSITIVE_INFINITY : (edgesMm[i + 1] - edgesMm[i]) / 2;
            if (Math.abs(givenMm - edgesMm[i]) > slackMm) {
                throw new InputException(
                        in.place(),
                        "the cut point " + Decimals.plain(givenMm) + " stands where the configuration has "
                                + Decimals.plain(edgesMm[i]),
                        "Bin the data as the model is binned");
            }
        }
    }

    /** As in TCSAM02, rows outside the model's years are not fitted. */
    private List<Table> tables(int years, boolean sizes, String grouping, double weight) {
        int last = configuration.assessmentYear() - (kind == Series.Kind.INDEX ? 0 : 1);
        List<Table> tables = new ArrayList<>();
        for (int left = in.count("tables"); left > 0; left--) {
            Table table = new Table(Levels.group(in), new TreeMap<>());
            boolean coarse = (grouping.contains("_X") && table.crab().sex() == null)
                    || (grouping.contains("M") && table.crab().maturity() == null);
            if (coarse && (weight > 0 || !layout.from2019())) {
                throw in.wrong("this table is not split finely enough for the fitting option " + grouping);
            }
            for (int row = 0; row < years; row++) {
                boolean used = !layout.from2021() || in.integer("the use flag", 0, 1) == 1;
                int dirichlet =
                        layout.from2021() && sizes ? in.integer("the position in " + Layout.DIRICHLET, 0, 999) : 0;
                int year = in.integer("a year", 1000, Years.LATEST);
                double[] values = in.amounts(sizes ? 1 + configuration.bins() : 2, "a value for " + year);
                if (table.rows().put(year, new Table.Row(used, dirichlet, values, in.place())) != null) {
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
