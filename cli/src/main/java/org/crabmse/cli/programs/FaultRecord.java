package org.crabmse.cli.programs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crabmse.events.Assessment;

/**
 * Gives up on a program that keeps failing, since each hang costs its timeout and each other fault a new start. It does
 * so for one scenario and rule at a time, unless the program has answered nothing in the whole study.
 */
final class FaultRecord {
    private static final int MOST_HANGS = 2;
    private static final int MOST_UNANSWERED = 5;
    private static final int MOST_KEPT = 100_000;

    private static final class Tally {
        int hangs;
        int faults;
        boolean answered;
        String last = "";
    }

    private final Map<List<String>, Tally> tallies = new HashMap<>();

    /** Why this trajectory is not worth asking about, if it is not. */
    synchronized Optional<String> objection(Assessment question) {
        Tally cell = ofCell(question);
        Tally study = ofStudy(question);
        boolean hopeless = cell.hangs >= MOST_HANGS || (!cell.answered && cell.faults >= MOST_UNANSWERED);
        return hopeless || (!study.answered && study.hangs >= 2 * MOST_HANGS)
                ? Optional.of(
                        "was not asked, since it keeps failing. The last time, it " + (hopeless ? cell : study).last)
                : Optional.empty();
    }

    synchronized void answered(Assessment question) {
        ofCell(question).answered = true;
        ofStudy(question).answered = true;
    }

    synchronized void failed(Assessment question, ProgramFault.Kind kind, String what) {
        for (Tally tally : List.of(ofCell(question), ofStudy(question))) {
            tally.faults++;
            tally.hangs += kind == ProgramFault.Kind.HUNG ? 1 : 0;
            tally.last = what;
        }
    }

    private Tally ofCell(Assessment question) {
        return of(List.of(
                question.studyId(),
                question.trajectory().scenario(),
                question.rule().name()));
    }

    private Tally ofStudy(Assessment question) {
        return of(List.of(question.studyId(), question.rule().type()));
    }

    private Tally of(List<String> key) {
        if (tallies.size() > MOST_KEPT) {
            tallies.clear();
        }
        return tallies.computeIfAbsent(key, unused -> new Tally());
    }
}
