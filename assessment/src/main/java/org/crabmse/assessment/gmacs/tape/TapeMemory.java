package org.crabmse.assessment.gmacs.tape;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Replays any tape, and holds the values and adjoints of its last sweep. A sweep of a tape that has not grown allocates nothing. */
public final class TapeMemory {
    private double[] m = {};
    private double[] bar = {};
    private double[] work = {};
    private Tape tape = new Tape(0);
    private int fixedStepsDone;

    /** The nodes that have been read since the last sweep, and are not on the tape. */
    private @Nullable Addresses extension;

    /** Works out every step. {@code fixed} has the positions of the inputs that belong to {@link Node#FIXED}. */
    public void forward(Tape next, double[] inputs, int[] fixed) {
        reserve(next.addresses.end(), next.work);
        boolean same = next == tape;
        for (int position : fixed) {
            same &= m[Addresses.FIRST_INPUT + position] == inputs[position];
        }
        tape = next;
        load(inputs);
        Step[] steps = tape.stages.get(Node.FIXED).steps();
        forward(steps, same ? fixedStepsDone : 0);
        fixedStepsDone = steps.length;
        forwardStages(Node.SHARED);
    }

    /** Works out the last tape again from this stage on. */
    public void forwardFrom(int stage, double[] inputs) {
        load(inputs);
        forwardStages(stage);
    }

    /** The weighted sum of the tape's terms. */
    public double value() {
        // Tens of thousands of terms would lose more to rounding than a tight fit can gain, so it is compensated.
        double sum = 0;
        double lost = 0;
        for (int s = 0; s < tape.stages.size(); s++) {
            for (Tape.Entry entry : tape.stages.get(s).entries()) {
                double term = entry.weight() * entry.term().value(m, entry.in(), work) - lost;
                double next = sum + term;
                lost = (next - sum) - term;
                sum = next;
            }
        }
        return sum;
    }

    /** Writes the gradient of {@link #value} in the inputs. */
    public void backward(double[] inputsBar) {
        Arrays.fill(bar, 0, tape.addresses.end(), 0);
        for (int s = tape.stages.size() - 1; s >= Node.SHARED; s--) {
            Tape.Stage stage = tape.stages.get(s);
            for (Tape.Entry entry : stage.entries()) {
                backward(entry);
            }
            backward(stage.steps());
        }
        System.arraycopy(bar, Addresses.FIRST_INPUT, inputsBar, 0, tape.inputs);
    }

    /** The same for these terms alone, with the years before a stage held as they are. */
    public void backward(List<Tape.Entry> entries, int firstStage, boolean throughShared, double[] inputsBar) {
        Arrays.fill(bar, 0, Addresses.FIRST_INPUT + tape.inputs, 0);
        if (throughShared) {
            clear(Node.SHARED);
        }
        for (int s = firstStage; s < tape.stages.size(); s++) {
            clear(s);
        }
        for (int i = 0; i < entries.size(); i++) {
            backward(entries.get(i));
        }
        for (int s = tape.stages.size() - 1; s >= firstStage; s--) {
            backwardWhereReached(tape.stages.get(s).steps());
        }
        if (throughShared) {
            backwardWhereReached(tape.stages.get(Node.SHARED).steps());
        }
        System.arraycopy(bar, Addresses.FIRST_INPUT, inputsBar, 0, tape.inputs);
    }

    /** Any expression's value at the last sweep's inputs, whether or not it is on the tape. */
    public double read(Scalar scalar) {
        int at = evaluate(scalar)[0];
        return m[at];
    }

    public double[] read(Row row) {
        int at = evaluate(row)[0];
        return Arrays.copyOfRange(m, at, at + row.size());
    }

    public double[][] read(Matrix matrix) {
        int at = evaluate(matrix)[0];
        int size = matrix.size();
        double[][] rows = new double[size][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(m, at + i * Row.padded(size), at + i * Row.padded(size) + size));
        return rows;
    }

    public double read(Term term) {
        int[] in = evaluate(term.inputs());
        reserve(0, term.work());
        return term.value(m, in, work);
    }

    private int[] evaluate(Cells... cells) {
        Addresses more = Objects.requireNonNullElseGet(extension, tape.addresses::extension);
        extension = more;
        return more.of(cells, (step, stage) -> {
            reserve(more.end(), 0);
            step.operation().forward(m, step);
        });
    }

    private void reserve(int cells, int workCells) {
        if (cells > m.length) {
            m = Arrays.copyOf(m, cells + cells / 2);
            bar = new double[m.length];
        }
        if (workCells > work.length) {
            work = new double[workCells];
        }
    }

    private void load(double[] inputs) {
        System.arraycopy(inputs, 0, m, Addresses.FIRST_INPUT, tape.inputs);
        extension = null;
    }

    private void forwardStages(int first) {
        for (int s = first; s < tape.stages.size(); s++) {
            forward(tape.stages.get(s).steps(), 0);
        }
    }

    private void forward(Step[] steps, int first) {
        for (int i = first; i < steps.length; i++) {
            steps[i].operation().forward(m, steps[i]);
        }
    }

    private void backward(Tape.Entry entry) {
        entry.term().backward(m, bar, entry.in(), entry.weight(), work);
    }

    private void backward(Step[] steps) {
        for (int i = steps.length - 1; i >= 0; i--) {
            steps[i].operation().backward(m, bar, steps[i]);
        }
    }

    /** Most steps serve other terms, and have no adjoint to pass on. */
    private void backwardWhereReached(Step[] steps) {
        for (int i = steps.length - 1; i >= 0; i--) {
            Step step = steps[i];
            int cell = step.out();
            int end = cell + step.length();
            while (cell < end && bar[cell] == 0) {
                cell++;
            }
            if (cell < end) {
                step.operation().backward(m, bar, step);
            }
        }
    }

    private void clear(int stage) {
        int[] ranges = tape.stages.get(stage).ranges();
        for (int i = 0; i < ranges.length; i += 2) {
            Arrays.fill(bar, ranges[i], ranges[i + 1], 0);
        }
    }
}
