package org.crabmse.events.runtime;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.crabmse.events.Message;
import org.crabmse.events.Progress;
import org.crabmse.events.Submission;
import org.crabmse.events.Trajectory;
import org.crabmse.events.TrajectoryMessage;
import org.crabmse.events.numerics.Numerics;
import org.crabmse.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * The memory of a stateful stage: something shared for each study, and a state for each trajectory in flight. It lets
 * each year through once and in order, since a repeated message would otherwise fork its trajectory.
 *
 * @param <C> what a study's trajectories share
 * @param <S> one trajectory's state
 */
public final class Trajectories<C, S> {
    private final Function<Study, C> prepare;
    private final BiFunction<C, Trajectory, S> begin;
    private final Map<String, Run> runs = new ConcurrentHashMap<>();

    public Trajectories(Function<Study, C> prepare, BiFunction<C, Trajectory, S> begin) {
        this.prepare = prepare;
        this.begin = begin;
    }

    /** Takes note of submissions and progress, and ignores anything else. */
    public void control(Message message) {
        if (message instanceof Submission submission) {
            run(submission.studyId()).submit(submission);
        } else if (message instanceof Progress progress) {
            run(progress.studyId()).end(progress);
        }
    }

    /** What the study's trajectories share; empty if this one has ended. */
    public Optional<C> shared(Trajectory trajectory) {
        Run run = run(trajectory.studyId());
        return run.study(trajectory.number()).map(run::shared);
    }

    /** Applies a year to its trajectory's state, unless that year has been seen or is not the next. */
    public void advance(TrajectoryMessage message, Consumer<S> step) {
        advance(message, step, (state, dueYear) -> {});
    }

    /** The same, but hands over a message of another year, with the state if there is one and the year that is due. */
    public void advance(TrajectoryMessage message, Consumer<S> step, ObjIntConsumer<Optional<S>> outOfTurn) {
        Trajectory trajectory = message.trajectory();
        Run run = run(trajectory.studyId());
        Study study = run.study(trajectory.number()).orElse(null);
        if (study == null) {
            return;
        }
        Slot<S> slot = run.slots.get(trajectory.number());
        int dueYear = slot == null ? study.firstYear() : slot.nextYear();
        if (message.year() != dueYear) {
            outOfTurn.accept(Optional.ofNullable(slot).map(Slot::state), dueYear);
            return;
        }
        boolean goesOn = false;
        S state = slot == null ? begin.apply(run.shared(study), trajectory) : slot.state();
        try {
            step.accept(state);
            goesOn = message.year() < study.lastYear();
        } finally {
            run.store(trajectory.number(), goesOn ? new Slot<>(state, message.year() + 1) : null);
        }
    }

    /** Forgets a trajectory that cannot go on, and drops whatever else comes for it. */
    public void end(Trajectory trajectory) {
        run(trajectory.studyId()).store(trajectory.number(), null);
    }

    private Run run(String studyId) {
        return runs.computeIfAbsent(studyId, id -> new Run());
    }

    private record Slot<S>(S state, int nextYear) {}

    private final class Run {
        final Map<Integer, Slot<S>> slots = new ConcurrentHashMap<>();
        private final BitSet ended = new BitSet();
        private final Object preparing = new Object();
        private @Nullable Study study;
        private volatile @Nullable C shared;
        private @Nullable RuntimeException unusable;
        private volatile int revision;
        private boolean over;

        synchronized void submit(Submission submitted) {
            if (!over && study == null) {
                study = submitted.study();
                revision = submitted.revision();
            }
        }

        synchronized void end(Progress progress) {
            progress.ended().forEach(number -> store(number, null));
            if (progress.state() != Progress.State.RUNNING) {
                over = true;
                study = null;
                shared = null;
                slots.clear();
                ended.clear();
            }
        }

        synchronized Optional<Study> study(int number) {
            if (study == null && !over) {
                throw new IllegalStateException("the message belongs to no known study");
            }
            return ended.get(number) ? Optional.empty() : Optional.ofNullable(study);
        }

        synchronized void store(int number, @Nullable Slot<S> slot) {
            if (slot == null) {
                ended.set(number);
                slots.remove(number);
            } else if (!over && !ended.get(number)) {
                slots.put(number, slot);
            }
        }

        /** Prepared on first use, and once even if that fails: it may be a whole fit. */
        C shared(Study of) {
            Numerics.CURRENT.requireSame(revision);
            synchronized (preparing) {
                C prepared = shared;
                if (prepared != null) {
                    return prepared;
                }
                if (unusable != null) {
                    throw unusable;
                }
                try {
                    prepared = prepare.apply(of);
                } catch (RuntimeException e) {
                    unusable = e;
                    throw e;
                }
                shared = prepared;
                return prepared;
            }
        }
    }
}
