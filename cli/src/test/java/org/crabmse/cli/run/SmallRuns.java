package org.crabmse.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.crabmse.cli.Commands;
import org.crabmse.testing.Fixtures;

/** Writes and runs studies of one replicate in a folder. The estimator is {@code perfect} unless a line names another. */
final class SmallRuns {
    static final String TAKE_OFL = "type: formula, parameters: {tac_kt: ofl_retained_kt}";

    private final Path folder;
    private int count;

    SmallRuns(Path folder) {
        this.folder = folder;
    }

    Path study(Object stock, int years, String... lines) throws IOException {
        String rest = String.join("\n", lines);
        return Files.writeString(
                folder.resolve(++count + ".yaml"),
                "name: a\nstock: '" + stock + "'\nreplicates: 1\nyears: " + years + "\n"
                        + (rest.contains("estimator:") ? "" : "estimator: perfect\n") + rest);
    }

    /** The rows of trajectories.csv. */
    List<CSVRecord> run(Object stock, int years, String... lines) throws IOException {
        Commands.succeed("run", study(stock, years, lines), "--in-process", "--out", results());
        return Fixtures.csv(results().resolve("trajectories.csv"));
    }

    /** Of the last run. */
    Path results() {
        return folder.resolve("run" + count);
    }

    /** What validate says of a study that it must refuse. */
    String refusal(Object stock, String... lines) throws IOException {
        Commands.Result result = Commands.command("validate", study(stock, 3, lines));
        assertThat(result.status()).as(result.err()).isEqualTo(2);
        return result.err();
    }

    static List<CSVRecord> where(List<CSVRecord> rows, String column, String value) {
        return rows.stream().filter(row -> row.get(column).equals(value)).toList();
    }

    static double[] column(List<CSVRecord> rows, String name) {
        assertThat(rows).isNotEmpty();
        return rows.stream().mapToDouble(row -> Fixtures.number(row, name)).toArray();
    }
}
