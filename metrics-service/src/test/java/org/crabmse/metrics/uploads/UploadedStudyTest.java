package org.crabmse.metrics.uploads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crabmse.study.Overrides;
import org.crabmse.study.StockSource;
import org.crabmse.study.Study;
import org.crabmse.study.StudyReader;
import org.crabmse.study.input.InputException;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A study reads its upload as it would a folder, and nothing else. */
class UploadedStudyTest {
    private static final String HEAD =
            "name: t\nreplicates: 1\nyears: 2\nestimator: perfect\nrules: [{name: A, type: abc}]\n";

    @TempDir
    Path folder;

    private final Map<String, byte[]> files = new HashMap<>();
    private final UploadedStocks atOnce = new UploadedStocks(Runnable::run);

    @BeforeEach
    void putFilesOnTheServerAndInTheUpload() throws IOException {
        Files.copy(Fixtures.SMALL_STOCK, folder.resolve("servers.yaml"));
        Files.writeString(folder.resolve("servers.dat"), "the server's own");
        files.put("small.yaml", Files.readAllBytes(Fixtures.SMALL_STOCK));
    }

    @Test
    void theStudyIsTheOneThatTheFolderGivesAndSoIsItsCopy() throws IOException {
        String text = HEAD + "stock: small.yaml # mine\nscenarios: [{name: a}, {name: b, stock: ./small.yaml}]";
        Files.copy(Fixtures.SMALL_STOCK, folder.resolve("small.yaml"));
        Study study =
                StudyReader.read(Files.writeString(folder.resolve("study.yaml"), text), Overrides.NONE, read -> {});
        assertThat(read(text, files).hash()).isEqualTo(study.hash());

        StudyDraft written = StudyDraft.of(folder, study);
        assertThat(written.text()).contains("\nreplicates: 1\n", "  - {name: A, type: abc}\n");
        assertThat(read(written.text(), written.files()).hash()).isEqualTo(study.hash());

        StudyDraft.keep(text.getBytes(UTF_8), upload(files), folder);
        assertThat(StudyDraft.of(folder, study).text()).isEqualTo(text);
        assertThat(StudyDraft.of(folder, study).files()).containsOnlyKeys("small.yaml");
    }

    /** Each name is tried as an absolute path, and as one that climbs from the working folder or from the upload's. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            stock: HERE/servers.yaml                                                         |           |                    | neither among the uploaded files
            stock: small.yaml;scenarios: [{name: a, stock: HERE/servers.yaml}]               |           |                    | neither among the uploaded files
            stock: small.yaml;scenarios: [{name: a, recruitment: {type: series, file: HERE/servers.dat}}] | |                 | there is no such file
            stock: link.yaml | link.yaml   | gmacs: HERE/model                                          | is not the folder of a GMACS run
            stock: m         | m/gmacs.dat | HERE/servers.dat                                           | is not there, nor in the folder
            stock: m | m/Configuration.inp | 2016.11.15 x 1990 2000 2 10 20 30 1 F 1 S FALSE TRUE HERE/servers.dat | servers.dat is missing
            """)
    void noNameReachesTheServersOwnFiles(String study, String name, String content, String refusal) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("model")).resolve("gmacs.dat"), "the server's own");
        for (String here : List.of(
                folder.toString(), "..", "../".repeat(30) + folder.toString().substring(1))) {
            if (name != null) {
                files.put(name, content.replace("HERE", here).getBytes(UTF_8));
            }
            assertThatThrownBy(() -> read(HEAD + study.replace("HERE", here).replace(';', '\n'), files))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(refusal);
        }
    }

    @Test
    void aStockIsReadOnceAndInTheBackground() throws IOException {
        List<Runnable> waiting = new ArrayList<>();
        UploadedStocks stocks = new UploadedStocks(waiting::add);
        StockSource source = stocks.of(upload(files));

        UploadedStocks.StillReading reading =
                catchThrowableOfType(UploadedStocks.StillReading.class, () -> source.read("small.yaml", warning -> {}));
        assertThat(reading.over()).isFalse();
        waiting.remove(0).run();
        assertThat(reading.over()).isTrue();
        assertThat(stocks.of(upload(files)).read("small.yaml", warning -> {}))
                .isSameAs(source.read("small.yaml", warning -> {}));
        assertThat(waiting).isEmpty();
    }

    private Upload upload(Map<String, byte[]> sent) throws IOException {
        return new UploadStore(folder.resolve("uploads")).add(sent, null);
    }

    private Study read(String text, Map<String, byte[]> sent) throws IOException {
        Upload upload = upload(sent);
        try (FileSystem inside = upload.open()) {
            StockSource stocks = atOnce.of(upload);
            return StudyReader.readWithFiles("it", text.getBytes(UTF_8), inside, stocks, read -> {}, warning -> {});
        }
    }
}
