package org.crabmse.assessment.gmacs.tape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;

/**
 * The steps that an objective's terms need, in the order in which they run: stage by stage, so that a sweep can start or
 * stop at any year. It holds no values; a {@link TapeMemory} replays it.
 */
public final class Tape {
    /** A term on the tape. */
    public record Entry(Term term, double weight, int[] in, int stage) {}

    /** Never changed, so copies of a tape share it. Its results lie in the ranges, which are pairs of bounds. */
    record Stage(Step[] steps, Entry[] entries, int[] ranges) {
        static final Stage EMPTY = new Stage(new Step[0], new Entry[0], new int[0]);

        Stage with(Step step) {
            int end = step.out() + step.length();
            boolean joins = ranges.length > 0 && step.out() - ranges[ranges.length - 1] <= NEAR;
            int[] wider = joins ? ranges.clone() : ArrayUtils.addAll(ranges, step.out(), end);
            wider[wider.length - 1] = end;
            return new Stage(ArrayUtils.add(steps, step), entries, wider);
        }
    }

    /** A gap of so many cells costs less to clear than to skip. */
    private static final int NEAR = 64;

    final int inputs;
    final Addresses addresses;
    final List<Stage> stages;
    int work;

    /** With room for so many inputs. */
    public Tape(int inputs) {
        this(inputs, new Addresses(inputs), List.of(Stage.EMPTY, Stage.EMPTY), 0);
    }

    private Tape(int inputs, Addresses addresses, List<Stage> stages, int work) {
        this.inputs = inputs;
        this.addresses = addresses;
        this.stages = new ArrayList<>(stages);
        this.work = work;
    }

    /** How many steps and terms it holds. */
    public long length() {
        return stages.stream()
                .mapToLong(stage -> (long) stage.steps.length + stage.entries.length)
                .sum();
    }

    public Tape copy() {
        return new Tape(inputs, addresses.copy(), stages, work);
    }

    /** Makes every sweep work these out. */
    public void record(Cells... cells) {
        addresses.of(cells, this::add);
    }

    public Entry record(Term term, double weight) {
        Cells[] cells = term.inputs();
        Entry entry = new Entry(term, weight, addresses.of(cells, this::add), Node.latestStage(cells));
        Stage stage = stage(entry.stage);
        stages.set(entry.stage, new Stage(stage.steps, ArrayUtils.add(stage.entries, entry), stage.ranges));
        work = Math.max(work, term.work());
        return entry;
    }

    public void remove(Entry entry) {
        Stage stage = stage(entry.stage);
        Entry[] others =
                ArrayUtils.remove(stage.entries, Arrays.asList(stage.entries).indexOf(entry));
        stages.set(entry.stage, new Stage(stage.steps, others, stage.ranges));
    }

    private void add(Step step, int stage) {
        stages.set(stage, stage(stage).with(step));
    }

    private Stage stage(int number) {
        while (stages.size() <= number) {
            stages.add(Stage.EMPTY);
        }
        return stages.get(number);
    }
}
