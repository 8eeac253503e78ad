package org.crabmse.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crabmse.cli.Commands.succeed;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.crabmse.events.Topic;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.runtime.BrokerLog;
import org.crabmse.runtime.RecordedMessage;
import org.crabmse.testing.Fixtures;
import org.crabmse.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(600)
class ExtendIT {
    @TempDir
    Path folder;

    @Test
    void overKafkaOnlyWhatIsNewIsStartedAndTheWholeAuditsAsOne() throws Exception {
        Files.copy(Fixtures.SMALL_STOCK, folder.resolve("small.yaml"));
        Path smaller = Files.writeString(folder.resolve("smaller.yaml"), ExtendTest.SMALLER);
        Path larger = Files.writeString(folder.resolve("larger.yaml"), ExtendTest.LARGER);
        Path extended = folder.resolve("new");
        try (Programs programs = new Programs(folder)) {
            programs.run(0, Map.of(), Programs.application("cli", "run", smaller, "--out=old"));
            programs.run(0, Map.of(), Programs.application("cli", "extend", "old", "--study", larger, "--out=new"));
        }
        PathUtils.deleteDirectory(folder.resolve("old"));
        succeed("run", larger, "--in-process", "--out", folder.resolve("whole"));
        ExtendTest.assertSameFiles(folder.resolve("whole"), extended);

        List<RecordedMessage> starts = new ArrayList<>();
        BrokerLog.of(extended).orElseThrow().read(List.of(Topic.STARTS), starts::add);
        assertThat(starts).hasSize(27 - 8);

        succeed("archive", extended, "--to", folder.resolve("all.jsonl"));
        for (Path source : List.of(extended, folder.resolve("all.jsonl"))) {
            assertThat(succeed("audit", source).out())
                    .contains("passed: " + 27 * (1 + 3 * 4) + " messages of 27 trajectories", "trajectories.csv");
        }
        String scenario =
                Manifest.read(extended).study().settings().scenarios().get(2).name();
        assertThat(succeed("explain", extended, "--scenario", scenario, "--rule=B", "--replicate=2", "--year=2013")
                        .out())
                .contains("decides the same");
    }
}
