package org.crabmse.assessment.gmacs.dynamics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.crabmse.assessment.gmacs.tape.Row;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.study.gmacs.inputs.InitialNumbers;
import org.crabmse.study.gmacs.inputs.ModelDimensions;

/** The crab at the start of the first year. */
public final class InitialStock {
    private static final double EMPTY = StrictMath.exp(-100);

    private InitialStock() {}

    /** The cells' values c, by sex, state and shell, then by class. They are 0 where they are not parameters. */
    public static List<List<Scalar>> logCells(Processes processes) {
        ModelDimensions dimensions = processes.dimensions();
        InitialNumbers initial = processes.inputs().controls().initial();
        int classes = dimensions.classes();
        int rows = dimensions.sexes() * dimensions.maturityStates() * dimensions.shells();
        List<Scalar> cells = new ArrayList<>();
        initial.cells().forEach(row -> cells.add(processes.parameters().of(row)));
        if (initial.state() == InitialNumbers.State.SHARES) {
            cells.add(initial.referenceCell(), Scalar.ZERO);
        }
        cells.addAll(Collections.nCopies(rows * classes - cells.size(), Scalar.ZERO));
        return IntStream.range(0, rows)
                .mapToObj(row -> cells.subList(row * classes, (row + 1) * classes))
                .toList();
    }

    /** By sex. {@code each} is given every year of a run to equilibrium, in order. */
    static List<Crab> of(Processes processes, Consumer<Crab> each) {
        ModelDimensions dimensions = processes.dimensions();
        List<Row> cells = cells(processes);
        int perSex = cells.size() / dimensions.sexes();
        List<Crab> bySex = new ArrayList<>();
        for (int sex = 0; sex < dimensions.sexes(); sex++) {
            Crab crab = Crab.of(cells.subList(sex * perSex, (sex + 1) * perSex), dimensions.shells() == 2);
            if (processes.inputs().controls().initial().state() == InitialNumbers.State.UNFISHED) {
                SeasonalYear unfished = new SeasonalYear(processes, sex, dimensions.firstYear(), false);
                Scalar recruits = processes.recruitment().unfished(sex);
                for (int year = 1; year < processes.inputs().controls().equilibriumYears(); year++) {
                    crab = unfished.run(crab, recruits).end();
                    each.accept(crab);
                }
            }
            bySex.add(crab);
        }
        return bySex;
    }

    private static List<Row> cells(Processes processes) {
        List<Row> free =
                logCells(processes).stream().map(logs -> Row.of(logs).exp()).toList();
        int classes = processes.dimensions().classes();
        return switch (processes.inputs().controls().initial().state()) {
            case UNFISHED -> Collections.nCopies(free.size(), Row.filled(classes, 0));
            case EMPTY -> Collections.nCopies(free.size(), Row.filled(classes, EMPTY));
            case FREE -> free;
            case SHARES -> {
                Scalar total = processes
                        .parameters()
                        .of(processes.inputs().controls().recruitment().logInitial())
                        .exp();
                Scalar scale = total.over(Scalar.sum(free.stream().map(Row::sum).toList()));
                yield free.stream().map(row -> row.times(scale)).toList();
            }
        };
    }
}
