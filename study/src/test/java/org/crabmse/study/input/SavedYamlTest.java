package org.crabmse.study.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.crabmse.study.Overrides;
import org.crabmse.study.Study;
import org.crabmse.study.StudyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Study and stock files as they are saved, and the limits on them. */
class SavedYamlTest {
    private static final String STUDY = """
            name: Bahía
            stock: my data/stock.yaml
            replicates: 2
            years: 3
            estimator: PERFECT
            rules:
              - name: Légal
                type: legal_share
                parameters:
                  share: 0.3
            """;
    private static final String STOCK = """
            name: Île
            first_year: 1990
            assessment_year: 2020
            sexes: [male]
            size_edges_mm: [60, 80, 100, 120, 140]
            timing:
              fishery: 0.4
              mating: 0.6
            weights: [{power: [0.0003, 3]}]
            recruitment: [{log_millions: 4, size_mean_mm: 10, size_scale_mm: 4}]
            natural_mortality: [{per_year: 0.23}]
            growth: [{small_mm: 60, mean_at_small_mm: 75, large_mm: 120, mean_at_large_mm: 142, scale_mm: 1}]
            maturity: [{logits: logits}]
            curves: {pots: {shape: LOGISTIC, inputs: [105, 0.2]}}
            fleets:
              - name: pots
                periods: [{log_rate: -1, selectivity: pots, retention: pots, handling_mortality: 0.3}]
            parameters: {logits: {value: [-5, -1, 2]}}
            """;

    @TempDir
    Path folder;

    enum Form {
        WESTERN,
        UTF_8_WITH_MARK,
        UTF_16,
        UTF_16_WITHOUT_MARK,
        OLD_MAC,
        UTF_32,
        STRAY_BYTE,
        OTHER_CODE_PAGE_IN_A_COMMENT,
        TABS,
        NO_BREAK_SPACES,
        CODE_FENCE,
        BACKSLASH;

        byte[] of(String text) {
            return switch (this) {
                case WESTERN -> text.replace("\n", "\r\n").getBytes(Charset.forName("windows-1252"));
                case UTF_16 -> text.getBytes(Charset.forName("x-UTF-16LE-BOM"));
                case UTF_8_WITH_MARK -> ("\uFEFF" + text).getBytes(UTF_8);
                case UTF_16_WITHOUT_MARK -> text.getBytes(UTF_16BE);
                case OLD_MAC -> text.replace("\n", "\r\r").getBytes(UTF_8);
                case UTF_32 -> text.getBytes(Charset.forName("X-UTF-32LE-BOM"));
                case STRAY_BYTE -> ArrayUtils.addAll((text + "# caf").getBytes(UTF_8), (byte) 0xE9);
                case OTHER_CODE_PAGE_IN_A_COMMENT ->
                    ArrayUtils.addAll(WESTERN.of(text), "# камчатский".getBytes(Charset.forName("windows-1251")));
                case TABS -> text.replace("  ", "\t").replace(": ", ":\t").getBytes(UTF_8);
                case NO_BREAK_SPACES -> text.replaceAll("(?<![a-z]) ", "\u00a0").getBytes(UTF_8);
                case CODE_FENCE -> ("```yaml\n" + text + "```\n").getBytes(UTF_8);
                case BACKSLASH -> text.replace('/', '\\').getBytes(UTF_8);
            };
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyFormGivesTheCleanStudy(Form form) throws IOException {
        assertThat(read(form.of(STUDY), form.of(STOCK)).hash())
                .isEqualTo(read(STUDY, STOCK).hash());
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
    void theLocaleChangesNothing(String tag) throws IOException {
        String clean = read(STUDY, STOCK).hash();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(read(STUDY, STOCK).hash()).isEqualTo(clean);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aNameInAnotherCodePageIsRefusedAndNotGarbled() {
        byte[] study = STUDY.replace("Légal", "Камчатка").getBytes(Charset.forName("windows-1251"));
        assertThatThrownBy(() -> read(study, STOCK.getBytes(UTF_8)))
                .hasMessageContaining("line 7: this text is in a code page that cannot be identified");
    }

    static Stream<Arguments> refusals() {
        String aliases = IntStream.range(1, 10)
                .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n")
                .collect(Collectors.joining("", "a0: &a0 [x]\n", ""));
        String edges = IntStream.rangeClosed(0, Limits.BINS + 1)
                .mapToObj(i -> "" + (60 + i))
                .collect(Collectors.joining(","));
        return Stream.of(
                Arguments.of("a:\n  b:\n\tc: 1\n", STOCK, "depends on the width of a tab"),
                Arguments.of("a: 1\nb: \u0007\n", STOCK, "line 2: YAML does not allow the character BEL"),
                Arguments.of("stock: \"C:\\data\"\n", STOCK, "backslashes in single quotes"),
                Arguments.of("a: " + "[".repeat(10_000), STOCK, "Nesting Depth exceeded max 30"),
                Arguments.of(aliases, STOCK, "expands to over 1000000 values"),
                Arguments.of("a: " + "x".repeat(200_000), STOCK, "longer than 100000 characters"),
                Arguments.of(STUDY.replace("years: 3", "years: 1001"), STOCK, "from 1 to 1000"),
                Arguments.of(
                        STUDY.replace("replicates: 2", "replicates: 1000000")
                                + "scenarios: [{name: a}, {name: b}, {name: c}]",
                        STOCK,
                        "3000000 trajectories"),
                Arguments.of(grid("recruitment.sigma", 2, 101), STOCK, "the grids make over 10000 scenarios"),
                Arguments.of(grid("recruitment.sigma", 31, 1), STOCK, "over 30 factors are crossed"),
                Arguments.of(grid("a.".repeat(20_000), 1, 1), STOCK, "nests deeper than 30"),
                Arguments.of(family(2, 101), STOCK, "makes over 10000 rules"),
                Arguments.of(family(31, 1), STOCK, "over 30 lists are crossed"),
                // None of these files exists, so the count comes before any is opened.
                Arguments.of(
                        grid("recruitment.driver.file", 1, 3).replace("replicates: 2", "replicates: 1000000"),
                        STOCK,
                        "3000000 trajectories"),
                Arguments.of(STUDY, STOCK.replace("60, 80, 100, 120, 140", edges), "" + Limits.BINS),
                Arguments.of(STUDY, STOCK.replace("1990", "1500"), "2 to " + Limits.HISTORY_YEARS + " years"));
    }

    private static String grid(String key, int factors, int levels) {
        return IntStream.range(0, factors)
                .mapToObj(i -> "{name: f" + i + ", key: " + key + ", values: " + values(levels) + "}")
                .collect(Collectors.joining(", ", STUDY + "grids: [{crossed: [", "]}]"));
    }

    private static String family(int lists, int members) {
        return IntStream.range(0, lists)
                .mapToObj(i -> "p" + i + ": " + values(members))
                .collect(Collectors.joining(", ", STUDY + "    vary: {", "}"));
    }

    private static List<Integer> values(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("refusals")
    void aDoubtOrALimitIsNamed(String study, String stock, String message) {
        assertThatThrownBy(() -> read(study, stock))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aHugeFileIsRefused() throws IOException {
        Path file = folder.resolve("huge.yaml");
        try (RandomAccessFile huge = new RandomAccessFile(file.toFile(), "rw")) {
            huge.setLength(TextFiles.MOST_BYTES + 1L);
        }
        assertThatThrownBy(() -> YamlFile.read(file)).hasMessageContaining("larger than 32 MB");
    }

    private Study read(String study, String stock) throws IOException {
        return read(study.getBytes(UTF_8), stock.getBytes(UTF_8));
    }

    private Study read(byte[] study, byte[] stock) throws IOException {
        Files.write(Files.createDirectories(folder.resolve("my data")).resolve("stock.yaml"), stock);
        return StudyReader.read(Files.write(folder.resolve("study.yaml"), study), Overrides.NONE, unused -> {});
    }
}
