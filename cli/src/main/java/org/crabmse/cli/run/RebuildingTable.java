package org.crabmse.cli.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.crabmse.cli.terminal.TextTable;
import org.crabmse.events.Trajectory;
import org.crabmse.metrics.results.RebuildingTables;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.study.RebuildingPlan;
import org.crabmse.study.Study;

/** A rebuilding plan's results, as text. */
final class RebuildingTable {
    private static final int MOST_LINES = 40;

    private RebuildingTable() {}

    /** Prints nothing for a study with no plan. */
    static void print(Study study, Path folder, PrintWriter out) throws IOException {
        RebuildingPlan plan = study.settings().metrics().rebuilding();
        if (plan == null) {
            return;
        }
        List<String> times = List.of("t_min_years", "generation_years", "t_max_years", "t_half_years");
        List<String> chances = List.of("p_rebuilt_by_t_max", "p_ever_rebuilt", "p_fall_back");
        TextTable table = new TextTable(
                "llrrrrrrr",
                "scenario",
                "rule",
                "Tmin",
                "generation",
                "Tmax",
                "half rebuilt",
                "rebuilt by Tmax",
                "ever rebuilt",
                "falls back");
        for (RebuildingTables.Line line :
                RebuildingTables.read(folder).subList(0, Math.min(MOST_LINES, study.cells()))) {
            Trajectory first = Trajectory.of("", study.settings(), line.cell());
            List<String> row = new ArrayList<>(List.of(first.scenario(), first.rule()));
            times.forEach(column -> row.add(MetricsTable.cell(line.get(column), Double.NaN, "years")));
            chances.forEach(
                    column -> row.add(MetricsTable.cell(line.get(column), line.get(column + "_mc_se"), "share")));
            table.add(row.toArray(String[]::new));
        }
        out.println("\nRebuilding, in years from " + plan.firstYear(study)
                + " ('-' where the run is too short, or none is rebuilt)\n");
        table.print(out);
        out.println("\n" + (study.cells() > MOST_LINES ? ResultFiles.REBUILDING + " has the other lines. " : "")
                + ResultFiles.REBUILDING_BY_YEAR + " gives the chance of being rebuilt in each year.");
    }
}
