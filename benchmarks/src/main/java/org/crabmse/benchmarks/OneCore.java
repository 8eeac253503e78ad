package org.crabmse.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Confines a run to one core. One thread is not enough: its compiler, collector and report would use the others. */
final class OneCore {
    private static final List<String> PREFIX = List.of("taskset", "--cpu-list", "0");

    /** False where the system cannot pin a process to a core. */
    static final boolean PINNED = canPin();

    private OneCore() {}

    static List<String> of(List<String> run) {
        List<String> command = new ArrayList<>(PINNED ? PREFIX : List.of());
        command.addAll(run);
        command.add("--threads=1");
        return command;
    }

    private static boolean canPin() {
        List<String> probe = new ArrayList<>(PREFIX);
        probe.add("true");
        try {
            return new ProcessBuilder(probe).start().onExit().join().exitValue() == 0;
        } catch (IOException absent) {
            return false;
        }
    }
}
