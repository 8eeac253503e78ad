package org.crabmse.metrics.uploads;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.crabmse.study.Json;
import org.crabmse.study.Scenario;
import org.crabmse.study.StockSource;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.Trees;
import org.crabmse.study.input.TextFiles;
import org.crabmse.study.input.YamlFile;
import org.crabmse.study.output.OutputFiles;
import org.crabmse.study.output.YamlText;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockReader;
import org.jspecify.annotations.Nullable;

/**
 * A past study in a form that a person can edit and submit again.
 *
 * @param files those that the text names, by name
 */
public record StudyDraft(String text, Map<String, byte[]> files) {
    private static final String TEXT = "submitted.yaml";
    private static final String FILES = "submitted-files.zip";

    /** Only a resolved study is longer, and that is no text to edit. */
    private static final int LONGEST_TEXT_BYTES = 256 << 10;

    /** Keeps what was submitted in the study's folder, unless it was a resolved study. */
    public static void keep(byte[] body, @Nullable Upload upload, Path folder) throws IOException {
        String text = TextFiles.text(TEXT, body);
        if (body.length > LONGEST_TEXT_BYTES || new YamlFile(TEXT, text).has("settings")) {
            return;
        }
        Files.createDirectories(folder);
        if (upload != null) {
            OutputFiles.write(folder.resolve(FILES), out -> Files.copy(upload.zip(), out));
        }
        OutputFiles.writeText(folder.resolve(TEXT), text);
    }

    /** As it was submitted, with its comments, if that was kept. Otherwise it is written from the resolved study. */
    public static StudyDraft of(Path folder, Study study) throws IOException {
        if (Files.exists(folder.resolve(TEXT))) {
            Path zip = folder.resolve(FILES);
            return new StudyDraft(
                    TextFiles.read(folder.resolve(TEXT)), Files.exists(zip) ? Upload.filesIn(zip) : Map.of());
        }
        Map<String, byte[]> files = new TreeMap<>();
        String own = nameFor(study.stock(), files);
        Map<String, String> rivals = new HashMap<>();
        study.rivals()
                .forEach(label -> rivals.put(label, nameFor(study.on(label).stock(), files)));
        StudyFile settings = study.settings();
        List<Scenario> scenarios = settings.scenarios().stream()
                .map(each -> each.stock() == null
                        ? each
                        : Trees.changed(each, "stock", rivals.getOrDefault(each.stock(), own)))
                .toList();
        return new StudyDraft(
                "# Written from a run's manifest, which keeps no comments, and spells out families and grids.\n"
                        + YamlText.of(settings.with(own, scenarios, settings.rules())),
                files);
    }

    /** A bundled stock's name, or else that of the file which this adds. */
    private static String nameFor(Stock stock, Map<String, byte[]> files) {
        byte[] json = Json.bytes(stock);
        if (StockReader.BUNDLED.contains(stock.name())
                && Arrays.equals(json, Json.bytes(StockSource.BUNDLED.read(stock.name(), warning -> {})))) {
            return stock.name();
        }
        String name = "stock-" + (files.size() + 1) + UploadedStocks.RECORDED;
        files.put(name, json);
        return name;
    }
}
