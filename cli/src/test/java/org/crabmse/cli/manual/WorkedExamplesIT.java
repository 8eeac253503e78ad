package org.crabmse.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crabmse.cli.Commands.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the commands of the worked examples on their public folders, cut short. */
class WorkedExamplesIT {
    /** Tuning runs a study some twenty times, so it does without the refits. */
    private static final Map<String, List<String>> SHORTER = Map.of(
            "run", List.of("--replicates=1", "--years=2"),
            "tune", List.of("--replicates=1", "--years=2", "--estimator=perfect"));

    @TempDir
    Path folder;

    /** A text block shows what the commands before it print, and so follows only commands that are run whole. */
    @ParameterizedTest
    @CsvSource({"snow-crab, snow-2025, snow-2025", "bristol-bay, BBRKC, bbrkc-2024"})
    void theCommandsRunAndPrintWhatThePageShows(String example, String published, String copy) throws IOException {
        PathUtils.copyDirectory(Fixtures.shared("data/gmacs/" + published), folder.resolve(copy));
        Files.copy(Fixtures.example("gmacs/" + example), folder.resolve(example + ".yaml"));
        List<String> commands = new ArrayList<>();
        String printed = "";
        for (Manual.Block block : Manual.blocks(Fixtures.ROOT.resolve("docs/learn/" + example + ".md"))) {
            if (block.language().equals("text")) {
                assertThat(StringUtils.normalizeSpace(printed))
                        .containsSubsequence(block.text()
                                .lines()
                                .map(line -> StringUtils.normalizeSpace(line.replace("...", "")))
                                .filter(line -> !line.isEmpty())
                                .toList());
            }
            for (String line : block.text().replace("\\\n", " ").lines().toList()) {
                if (line.startsWith("crab-mse ")) {
                    List<String> words =
                            new ArrayList<>(ManualCommandsIT.words(line.replaceFirst(" --replicates \\d+", "")));
                    commands.add(words.get(0));
                    words.addAll(SHORTER.getOrDefault(words.get(0), List.of()));
                    words.set(1, folder.resolve(words.get(1)).toString());
                    int out = words.indexOf("--out") + 1;
                    if (out > 0) {
                        words.set(out, folder.resolve(words.get(out)).toString());
                    }
                    printed = succeed(words.toArray()).out();
                }
            }
        }
        assertThat(commands).contains("advise", "run");
    }
}
