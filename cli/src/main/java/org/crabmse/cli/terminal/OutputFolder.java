package org.crabmse.cli.terminal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.SystemUtils;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.runtime.BrokerLog;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.TextFiles;

/** Guards the folders that commands write to, so that no result is ever overwritten. */
public final class OutputFolder {
    public static final String KAFKA = BrokerLog.NAME;
    public static final String LOG = "services.log";

    /** What assess, reference-points, advise, tune and check write. */
    private static final List<String> TABLES = List.of(
            "summary.csv",
            "components.csv",
            "series.csv",
            "parameters.csv",
            "numbers.csv",
            "catches.csv",
            "uncertainty.csv",
            "draws.csv",
            "jitter.csv",
            "retrospective.csv",
            "fmsy.csv",
            "curves.csv",
            "advice.csv",
            "reasons.csv",
            "past-advice.csv",
            "tuning.csv",
            "check.csv");

    private OutputFolder() {}

    /** A new folder under runs/, named after the study. */
    public static Path fresh(String studyName) {
        String safe = studyName.replaceAll("[^A-Za-z0-9_]+", "-").replaceAll("^-|-$", "");
        String stem = safe.isEmpty() ? "study" : safe.substring(0, Math.min(60, safe.length()));
        // Windows keeps these names for devices.
        int first = SystemUtils.IS_OS_WINDOWS && stem.matches("(?i)con|prn|aux|nul|(com|lpt)\\d") ? 2 : 1;
        Path runs = Path.of("runs");
        try {
            Files.createDirectories(runs);
            for (int attempt = first; ; attempt++) {
                Path folder = runs.resolve(attempt == 1 ? stem : stem + "-" + attempt);
                if (!Files.exists(folder, java.nio.file.LinkOption.NOFOLLOW_LINKS)) {
                    return Files.createDirectory(folder);
                }
            }
        } catch (IOException e) {
            throw unwritable(runs, e);
        }
    }

    /** Creates the folder if need be. It may hold other files, but none that a command would write. */
    public static Path claim(Path folder) {
        Stream.of(ResultFiles.CHECKED, TABLES, List.of(KAFKA, LOG, ResultFiles.UNFINISHED))
                .flatMap(List::stream)
                .filter(name -> Files.exists(folder.resolve(name)))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(
                            folder,
                            "the folder already holds a run or its results (" + name + ")",
                            "Give --out a new folder, or finish that run with 'crab-mse resume'");
                });
        try {
            Files.createDirectories(folder);
            Files.delete(Files.createTempFile(folder, "probe", null));
            return folder;
        } catch (IOException e) {
            throw unwritable(folder, e);
        }
    }

    private static InputException unwritable(Path folder, IOException e) {
        return new InputException(
                folder,
                "results cannot be written here (" + TextFiles.reason(e) + ")",
                "Give --out a folder that you can write to");
    }
}
