package org.crabmse.study.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class OutputFilesTest {
    private static final Path FILE = Path.of("manifest.json");

    private final AtomicInteger tries = new AtomicInteger();

    private void refusedTwice() throws IOException {
        if (tries.incrementAndGet() <= 2) {
            throw new AccessDeniedException("manifest.json.tmp");
        }
    }

    @Test
    void aReaderThatLetsGoIsWaitedFor() throws IOException {
        OutputFiles.outlastingReaders(FILE, 3, this::refusedTwice);
        assertThat(tries).hasValue(3);
    }

    @Test
    void oneThatHoldsOnIsNamedAsTheLikelyCause() {
        assertThatThrownBy(() -> OutputFiles.outlastingReaders(FILE, 2, this::refusedTwice))
                .hasMessageStartingWith("manifest.json: ")
                .hasMessageContaining("open in another program");
    }
}
