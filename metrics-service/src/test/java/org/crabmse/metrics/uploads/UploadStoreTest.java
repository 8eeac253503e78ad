package org.crabmse.metrics.uploads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crabmse.study.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UploadStoreTest {
    private static final byte[] TEXT = "text".getBytes(UTF_8);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"../x", "a/../../x", "/x", "a//x", "a/", ".", "", "a\\x", "a\nx", "a\0x", "\ud800", "other/x"})
    void aNameThatCouldBeTakenForAPathIsRefused(String name) {
        assertThatThrownBy(() -> new UploadStore(folder).add(Map.of(name, TEXT, "other", TEXT), null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cannot be the name of a file");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFolderThatIsSentAgainReplacesTheEarlierOneWhole() throws IOException {
        UploadStore store = new UploadStore(folder);
        Upload first = store.add(Map.of("modèle/a.dat", TEXT, "modèle/old.ctl", TEXT, "index.csv", TEXT), null);
        Upload second = store.add(Map.of("modèle/a.dat", new byte[1]), first);

        assertThat(second.files()).containsOnlyKeys("index.csv", "modèle/a.dat");
        assertThat(second.files().get("modèle/a.dat")).hasSize(1);
        assertThat(store.find(first.id()).orElseThrow().files()).hasSize(3);
        assertThat(folder.toFile().list()).containsOnly(first.id() + ".zip", second.id() + ".zip");
        assertThat(store.find("../" + folder.getFileName() + "/" + first.id())).isEmpty();
    }

    @Test
    void theLimitsCountTheEarlierFilesToo() throws IOException {
        UploadStore store = new UploadStore(folder);
        Upload full = store.add(
                IntStream.range(0, UploadStore.MOST_FILES).boxed().collect(Collectors.toMap(i -> "f" + i, i -> TEXT)),
                null);

        assertThatThrownBy(() -> store.add(Map.of("more", TEXT), full)).hasMessageContaining("201 files");
        assertThatThrownBy(() -> store.add(Map.of("f0", new byte[UploadStore.MOST_BYTES]), full))
                .hasMessageContaining("the limits are 200 files and 10 MB");
    }

    @Test
    void aFullStoreDropsWhatHasBeenUnusedLongest() throws IOException {
        UploadStore store = new UploadStore(folder);
        Upload used = store.add(Map.of("used", TEXT), null);
        used.zip().toFile().setLastModified(1000);
        for (int i = 2; i <= 50; i++) {
            Files.createFile(folder.resolve(i + ".zip")).toFile().setLastModified(1000L * i);
        }
        store.find(used.id());
        store.add(Map.of("new", TEXT), null);

        assertThat(folder.toFile().list())
                .hasSize(50)
                .contains(used.id() + ".zip")
                .doesNotContain("2.zip");
    }
}
