package org.crabmse.metrics.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crabmse.events.Progress;
import org.crabmse.events.Submission;
import org.crabmse.metrics.results.FolderLock;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.study.Overrides;
import org.crabmse.study.Study;
import org.crabmse.study.StudyReader;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PastRunsTest {
    @Test
    void anUnfinishedRunIsRunningOnlyWhileItsFolderHasAWriter(@TempDir Path folder) throws IOException {
        Study study = StudyReader.read(Fixtures.smallStudy(folder, 1, 1), Overrides.NONE, read -> {});
        Manifest.of(Submission.of(study, 1), List.of()).write(folder);
        PastRuns runs = new PastRuns(List.of(folder));

        try (FolderLock lock = FolderLock.take(folder)) {
            assertThat(runs.all().get(0).progress().state()).isEqualTo(Progress.State.RUNNING);
        }
        // What a killed run leaves.
        Files.createFile(folder.resolve("run.lock"));
        assertThat(runs.all().get(0).progress().state()).isEqualTo(Progress.State.CANCELLED);
    }
}
