package org.crabmse.assessment.gmacs.likelihood;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.crabmse.assessment.gmacs.dynamics.InitialStock;
import org.crabmse.assessment.gmacs.dynamics.Processes;
import org.crabmse.assessment.gmacs.dynamics.StockHistory;
import org.crabmse.assessment.gmacs.parameters.GmacsParameters;
import org.crabmse.assessment.gmacs.tape.Row;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.assessment.gmacs.tape.Tape;
import org.crabmse.assessment.gmacs.tape.Term;
import org.crabmse.study.gmacs.inputs.GearCurve;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.InitialNumbers;
import org.crabmse.study.gmacs.inputs.MortalityRow;
import org.crabmse.study.gmacs.inputs.ObservedData.CatchRow;
import org.crabmse.study.gmacs.inputs.ObservedData.IndexRow;
import org.crabmse.study.gmacs.inputs.ObservedData.SizeRow;
import org.crabmse.study.gmacs.inputs.ParameterList;
import org.crabmse.study.gmacs.inputs.ParameterRow;
import org.crabmse.study.gmacs.inputs.YearSpan;
import org.jspecify.annotations.Nullable;

/**
 * Every term of the objective but the {@link YearlyTerms}. Those with a weight are on the tape.
 *
 * <p>A term that is dated after the last fished year is provisional, and is recorded again when a year is added: a block
 * that ends in the last year leaves the next year on the base value only until it is moved on.
 */
public final class RecordedTerms {
    /** A term, and its entry if it is on the tape. */
    public record Recorded(Component component, Term term, Tape.@Nullable Entry entry) {}

    /** One set of the values of a curve that has them by class. */
    private record CurveSet(int curve, List<Scalar> logs) {}

    private static final int UNDATED = Integer.MIN_VALUE;

    private final Tape tape;
    private final List<Recorded> settled;
    private final List<Recorded> provisional;
    private final List<Tape.Entry> newest;
    private final Set<CurveSet> smoothed;
    private final IdentityHashMap<CatchRow, Recorded> catches;
    private StockHistory stock;

    public RecordedTerms(StockHistory stock, Tape tape) {
        this.stock = stock;
        this.tape = tape;
        settled = new ArrayList<>();
        provisional = new ArrayList<>();
        newest = new ArrayList<>();
        smoothed = new HashSet<>();
        catches = new IdentityHashMap<>();
        addData(null);
        addUndated();
    }

    /** A copy, for copies of the history and the tape. */
    public RecordedTerms(RecordedTerms other, StockHistory stock, Tape tape) {
        this.stock = stock;
        this.tape = tape;
        settled = new ArrayList<>(other.settled);
        provisional = new ArrayList<>(other.provisional);
        newest = new ArrayList<>(other.newest);
        smoothed = new HashSet<>(other.smoothed);
        catches = new IdentityHashMap<>(other.catches);
    }

    /** Adds the rows that a history of one more year has gained. It must share its older rows, in their order. */
    public void extend(StockHistory longer) {
        GmacsInputs before = inputs();
        stock = longer;
        provisional.forEach(this::takeOffTape);
        provisional.clear();
        newest.clear();
        addData(before);
    }

    public Stream<Recorded> all() {
        return Stream.concat(settled.stream(), provisional.stream());
    }

    /** The terms of the rows that came with the last year added. */
    public List<Tape.Entry> newest() {
        return newest;
    }

    private void addData(@Nullable GmacsInputs before) {
        GmacsInputs inputs = inputs();
        int settledTo = before == null ? UNDATED : before.dimensions().lastYear();
        for (int series = 0; series < inputs.data().catches().size(); series++) {
            addCatches(
                    series, before == null ? List.of() : before.data().catches().get(series), settledTo);
        }
        List<IndexRow> indices = inputs.data().indices();
        boolean[] newIndices =
                added(indices, before == null ? indices : before.data().indices());
        for (int i = 0; i < indices.size(); i++) {
            IndexRow row = indices.get(i);
            if (newIndices[i] || row.year() > settledTo) {
                add(Component.Kind.INDEX, row.series() + 1, row.year(), new Indices(stock).term(row), newIndices[i]);
            }
        }
        for (int group = 0; group < inputs.controls().dispersions().size(); group++) {
            addSizes(group, before == null ? inputs : before, settledTo);
        }
        addTags(settledTo);
        addMortalityPriors(settledTo);
        addSmoothness(Math.max(settledTo + 1, inputs.dimensions().firstYear()));
    }

    /** A catch that is reported late takes the place of a row of 0, or of a stand-in. */
    @SuppressWarnings("ReferenceEquality") // Old rows are shared.
    private void addCatches(int series, List<CatchRow> old, int settledTo) {
        List<CatchRow> rows = inputs().data().catches().get(series);
        int next = 0;
        for (CatchRow row : rows) {
            if (row.year() <= settledTo) {
                while (old.get(next).year() > settledTo) {
                    next++;
                }
                CatchRow was = old.get(next++);
                if (was == row) {
                    continue;
                }
                Recorded replaced = Objects.requireNonNull(catches.remove(was));
                settled.remove(replaced);
                takeOffTape(replaced);
            }
            Term term = new Catches(stock).term(row, rows);
            Recorded recorded = add(Component.Kind.CATCH, series + 1, row.year(), term, settledTo != UNDATED);
            catches.put(row, recorded);
        }
    }

    private void takeOffTape(Recorded recorded) {
        Tape.Entry entry = recorded.entry();
        if (entry != null) {
            tape.remove(entry);
        }
    }

    private void addSizes(int group, GmacsInputs before, int settledTo) {
        int[] tables = SizeGroups.tables(inputs(), group);
        if (tables.length == 0) {
            return;
        }
        List<SizeRow> rows = inputs().data().sizes().get(tables[0]);
        boolean[] fresh = added(rows, before.data().sizes().get(tables[0]));
        for (int i = 0; i < rows.size(); i++) {
            if (fresh[i] || rows.get(i).year() > settledTo) {
                add(
                        Component.Kind.SIZES,
                        group + 1,
                        rows.get(i).year(),
                        new SizeGroups(stock).term(tables, i),
                        fresh[i]);
            }
        }
    }

    private void addTags(int settledTo) {
        int last = inputs().dimensions().lastYear();
        GrowthData data = new GrowthData(stock.processes());
        for (int sex = 0; sex < inputs().dimensions().sexes(); sex++) {
            for (Term term : data.tags(sex, year -> year > settledTo && year <= last)) {
                add(Component.Kind.TAGS, sex + 1, last, term, false);
            }
            for (Term term : data.tags(sex, year -> year > last)) {
                add(Component.Kind.TAGS, sex + 1, last + 1, term, false);
            }
        }
    }

    /** Of the blocks that came with appended years. */
    private void addMortalityPriors(int settledTo) {
        Processes processes = stock.processes();
        for (MortalityRow mortality : inputs().controls().mortality()) {
            List<YearSpan> blocks = inputs().controls().blocks().of(mortality.blockGroup());
            for (int block = 0; block < blocks.size(); block++) {
                ParameterRow row = mortality.blocks().get(block);
                int year = blocks.get(block).first();
                if (year > settledTo && processes.parameters().appended(row)) {
                    ParameterRow.Prior prior = row.prior();
                    Term term = new PriorTerm(
                            prior.type(),
                            prior.a(),
                            prior.b(),
                            row.lower(),
                            row.upper(),
                            processes.mortality().deviation(row, year));
                    add(Component.Kind.PRIORS, 0, year, term, settledTo != UNDATED);
                }
            }
        }
    }

    /** Penalty 9, once for each distinct set of values. */
    private void addSmoothness(int firstYear) {
        int last = inputs().dimensions().lastYear();
        List<GearCurve> curves = ParameterList.curves(inputs());
        for (int year = firstYear; year <= last + 1; year++) {
            for (int curve = 0; curve < curves.size(); curve++) {
                List<Scalar> logs = stock.processes().curves().logsByClass(curves.get(curve), year);
                if (logs != null && !smoothed.contains(new CurveSet(curve, logs))) {
                    add(Component.Kind.PENALTY, 9, year, Term.of(Normal.ofDifferences(logs)), false);
                    if (year <= last) {
                        smoothed.add(new CurveSet(curve, logs));
                    }
                }
            }
        }
    }

    private void addUndated() {
        Processes processes = stock.processes();
        GmacsParameters parameters = processes.parameters();
        for (int sex = 0; sex < inputs().dimensions().sexes(); sex++) {
            int number = sex + 1;
            new GrowthData(processes)
                    .increments(sex)
                    .ifPresent(term -> addUndated(Component.Kind.INCREMENTS, number, term));
        }
        for (List<Scalar> cells : InitialStock.logCells(processes)) {
            addUndated(Component.Kind.PENALTY, 10, Term.of(Normal.ofDifferences(cells)));
        }
        for (ParameterList.Entry entry : parameters.history().entries()) {
            ParameterRow row = entry.row();
            if (row != null && entry.estimated()) {
                addUndated(Component.Kind.PRIORS, 0, PriorTerm.of(entry, row, parameters.of(row)));
            }
        }
        InitialNumbers initial = inputs().controls().initial();
        List<Scalar> estimated = initial.cells().stream()
                .filter(ParameterRow::estimated)
                .map(parameters::of)
                .toList();
        if (initial.state() == InitialNumbers.State.SHARES && !estimated.isEmpty()) {
            addUndated(
                    Component.Kind.INITIAL_SIZES, 0, Term.of(Row.of(estimated).dot(Row.of(estimated))));
        }
    }

    private void addUndated(Component.Kind kind, int number, Term term) {
        add(kind, number, UNDATED, term, false);
    }

    private Recorded add(Component.Kind kind, int number, int year, Term term, boolean isNew) {
        Component component = Component.of(inputs(), kind, number);
        Tape.Entry entry = component.weight() == 0 ? null : tape.record(term, component.weight());
        Recorded recorded = new Recorded(component, term, entry);
        (year > inputs().dimensions().lastYear() ? provisional : settled).add(recorded);
        if (isNew && entry != null) {
            newest.add(entry);
        }
        return recorded;
    }

    /** Which rows are not among the old ones. */
    @SuppressWarnings("ReferenceEquality") // A new row may equal an old one.
    private static boolean[] added(List<?> rows, List<?> old) {
        boolean[] added = new boolean[rows.size()];
        int next = 0;
        for (int i = 0; i < added.length; i++) {
            added[i] = next == old.size() || rows.get(i) != old.get(next);
            next += added[i] ? 0 : 1;
        }
        if (next < old.size()) {
            throw new IllegalArgumentException("The longer inputs lack a row of the shorter");
        }
        return added;
    }

    private GmacsInputs inputs() {
        return stock.processes().inputs();
    }
}
