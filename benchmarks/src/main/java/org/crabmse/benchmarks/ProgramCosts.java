package org.crabmse.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** What the example rule programs add to a simulated year, over the same rule as a formula. Start-up is included. */
record ProgramCosts(Path root, String stock, Supplier<Path> folders) {
    private static final int REPLICATES = 200;
    private static final int YEARS = 100;

    void print() throws IOException, InterruptedException {
        System.out.printf(
                Locale.ROOT,
                "%nrule-programs/study.yaml, %d replicates of %d years, in process on one thread%n",
                REPLICATES,
                YEARS);
        CommandCost formula = run("formula");
        double msEach = 1000.0 / (REPLICATES * YEARS);
        for (String rule : List.of("R", "Python")) {
            CommandCost program = run(rule);
            System.out.printf(
                    Locale.ROOT,
                    "  %-6s adds %.2f ms of CPU and %.2f ms of wall time to a year%n",
                    rule,
                    msEach * (program.cpuSeconds() - formula.cpuSeconds()),
                    msEach * (program.wallSeconds() - formula.wallSeconds()));
        }
    }

    private CommandCost run(String rule) throws IOException, InterruptedException {
        Path examples = root.resolve("examples/rule-programs");
        return CommandCost.withChildren(new ProcessBuilder(
                root.resolve("crab-mse").toString(),
                "run",
                examples.resolve("study.yaml").toString(),
                "--stock=" + stock,
                "--rules=" + rule,
                "--replicates=" + REPLICATES,
                "--years=" + YEARS,
                "--in-process",
                "--threads=1",
                "--rule-program=r_ramp=Rscript \"" + examples.resolve("ramp.R") + "\"",
                "--rule-program=python_ramp=python3 \"" + examples.resolve("ramp.py") + "\"",
                "--out=" + folders.get()));
    }
}
