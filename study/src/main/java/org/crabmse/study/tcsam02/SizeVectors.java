package org.crabmse.study.tcsam02;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.crabmse.population.Maturity;
import org.crabmse.population.Shell;
import org.crabmse.study.input.InputException;
import org.crabmse.study.stock.Group;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.SizeSeries;
import org.jspecify.annotations.Nullable;

/** Adds up tables of sizes into one vector a year. Each of its pieces is one sex, or one sex and maturity. */
final class SizeVectors {
    /** How a part of a fleet's file is fitted. */
    record Form(String source, Series.Kind kind, double weight, double @Nullable [] tails, boolean dirichlet) {}

    /** The states that hold crab, one bit each. No immature crab has an old shell. */
    private static final int IMMATURE = 1;

    private static final int MATURE_NEW = 2;
    private static final int MATURE_OLD = 4;

    private final Datasets datasets;
    private final Form form;
    private final List<Group> pieces;
    private final List<List<Table>> byPiece;
    private final boolean byLabels;

    SizeVectors(Datasets datasets, Form form, List<Group> pieces, List<Table> tables) {
        this.datasets = datasets;
        this.form = form;
        this.pieces = pieces;
        byPiece = pieces.stream()
                .map(piece ->
                        tables.stream().filter(table -> table.inside(piece)).toList())
                .toList();
        byLabels = datasets.options.predictsByLabels();
    }

    /** Usually one. A year whose rows in use name other crab than the rest goes to a series of its own. */
    List<SizeSeries> series() {
        Set<Integer> years = new TreeSet<>();
        byPiece.forEach(
                tables -> tables.forEach(table -> years.addAll(table.rows().keySet())));
        Map<List<Group>, List<SizeSeries.Sample>> byCrab = new LinkedHashMap<>();
        for (int year : years) {
            if (IntStream.range(0, pieces.size())
                    .anyMatch(piece -> !inUse(piece, year).isEmpty())) {
                byCrab.computeIfAbsent(
                                IntStream.range(0, pieces.size())
                                        .mapToObj(piece -> crab(piece, year))
                                        .toList(),
                                unused -> new ArrayList<>())
                        .add(sample(year));
            }
        }
        List<String> dirichlet = form.dirichlet() && !byCrab.isEmpty()
                ? IntStream.range(0, pieces.size()).mapToObj(this::dirichlet).toList()
                : null;
        Boolean leftOutInTotal = (datasets.info.layout.from2021() && !byLabels && pieces.size() > 1) ? true : null;
        List<SizeSeries> series = new ArrayList<>();
        byCrab.forEach((parts, rows) -> series.add(new SizeSeries(
                form.source(),
                form.kind(),
                parts,
                form.weight(),
                rows,
                null,
                form.tails(),
                dirichlet,
                leftOutInTotal)));
        return series;
    }

    private List<Table> inUse(int piece, int year) {
        return byPiece.get(piece).stream()
                .filter(table ->
                        table.rows().containsKey(year) && row(table, year).used())
                .toList();
    }

    private static Table.Row row(Table table, int year) {
        return Objects.requireNonNull(table.rows().get(year));
    }

    /** A piece with no row in use is left out. Otherwise all its rows count, unless the version goes by labels. */
    private SizeSeries.Sample sample(int year) {
        int bins = datasets.configuration.bins();
        double sampleSize = 0;
        double[] counts = new double[pieces.size() * bins];
        List<Integer> leftOut = new ArrayList<>();
        for (int piece = 0; piece < pieces.size(); piece++) {
            if (datasets.info.layout.from2021() && inUse(piece, year).isEmpty()) {
                leftOut.add(piece + 1);
                continue;
            }
            int top = datasets.configuration.topSampledBin(pieces.get(piece).sex());
            for (Table table : byLabels ? inUse(piece, year) : byPiece.get(piece)) {
                Table.Row row = table.rows().get(year);
                if (row != null) {
                    sampleSize += row.values()[0];
                    for (int j = 0; j < bins; j++) {
                        counts[piece * bins + Math.min(j, top)] += row.values()[1 + j];
                    }
                }
            }
        }
        return new SizeSeries.Sample(year, sampleSize, counts, leftOut.isEmpty() ? null : leftOut);
    }

    /** The crab that are predicted for a piece in a year. */
    private Group crab(int piece, int year) {
        Group whole = pieces.get(piece);
        Set<@Nullable Shell> shells = new HashSet<>();
        byPiece.get(piece).forEach(table -> shells.add(table.crab().labelledShell()));
        Shell labelled = shells.size() == 1 ? shells.iterator().next() : null;
        List<Table> used = inUse(piece, year);
        if (!byLabels || used.isEmpty() || form.weight() == 0) {
            return new Group(whole.sex(), whole.maturity(), labelled);
        }
        int named = 0;
        boolean overlap = false;
        for (Table table : used) {
            int states = states(table.crab().maturity(), table.crab().labelledShell());
            overlap |= (named & states) != 0;
            named |= states;
        }
        for (Shell shell : new @Nullable Shell[] {null, Shell.NEW, Shell.OLD}) {
            for (Maturity maturity : new @Nullable Maturity[] {whole.maturity(), Maturity.IMMATURE, Maturity.MATURE}) {
                if (!overlap && named != 0 && named == states(maturity, shell)) {
                    return new Group(whole.sex(), maturity, labelled, shell);
                }
            }
        }
        throw Tokens.unsupported(
                row(used.get(0), year).place(),
                "mixture of maturity and shell states that the rows in use for " + year + " name",
                "Use rows that name each state once, and together one maturity, one shell state or all");
    }

    private static int states(@Nullable Maturity maturity, @Nullable Shell shell) {
        int all = IMMATURE | MATURE_NEW | MATURE_OLD;
        return (maturity == null ? all : maturity == Maturity.IMMATURE ? IMMATURE : MATURE_NEW | MATURE_OLD)
                & (shell == null ? all : shell == Shell.NEW ? IMMATURE | MATURE_NEW : MATURE_OLD);
    }

    /** The one parameter that a piece's rows name. A piece with no row in use needs none, so a number will do. */
    private String dirichlet(int piece) {
        String name = null;
        for (Table table : byPiece.get(piece)) {
            for (Table.Row row : table.rows().values()) {
                if (!row.used()) {
                    continue;
                }
                String named = ParameterLists.name(Layout.DIRICHLET, row.dirichlet());
                if (!datasets.info.lists.has(named)) {
                    throw new InputException(
                            row.place(),
                            "the row uses " + named + ", which its list does not have",
                            "Correct the position, or add the parameter");
                }
                if (name != null && !name.equals(named)) {
                    throw Tokens.unsupported(
                            row.place(),
                            "change from " + name + " to " + named + " within the sizes of one group of crab",
                            "Give all its rows one position");
                }
                name = named;
            }
        }
        return name == null ? "0" : name;
    }
}
