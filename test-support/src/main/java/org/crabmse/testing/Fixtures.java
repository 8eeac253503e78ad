package org.crabmse.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The project's files, the reference material beside it, and result files. */
public final class Fixtures {
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    /** Uneven bins, time blocks, five fleets, and every kind of parameter and series, yet quick to fit. */
    public static final Path SMALL_STOCK = ROOT.resolve("test-support/src/main/resources/small-stock.yaml");

    private Fixtures() {}

    /** Skips the test if the reference material is absent, except in CI. */
    public static Path shared(String name) {
        Path path = ROOT.resolveSibling("shared").resolve(name);
        needs(Files.exists(path), path.toString());
        return path;
    }

    /** Skips the test for want of something, except in CI, where that fails it. */
    public static void needs(boolean present, String what) {
        assumeTrue(present || "true".equals(System.getenv("CI")), "needs " + what);
        assertThat(present).as("needs " + what).isTrue();
    }

    /** Three rules with the full assessment and noisy data, on a stock so small that it is quick. */
    public static Path smallStudy(Path folder, int replicates, long seed) throws IOException {
        Files.copy(SMALL_STOCK, folder.resolve("small.yaml"));
        return Files.writeString(folder.resolve("study.yaml"), """
                name: small
                stock: small.yaml
                replicates: %d
                years: 10
                seed: %d
                rules:
                  - {name: A, type: ramp, parameters: {highest_rate: 0.2}}
                  - {name: B, type: msy_catch}
                  - {name: C, type: legal_share, parameters: {share: 0.3}}
                """.formatted(replicates, seed));
    }

    public static void assertSameResults(Path expected, Path actual) {
        for (String name : List.of("trajectories.csv", "metrics.csv", "incidents.csv", "report.html", "summary.html")) {
            assertThat(actual.resolve(name)).hasSameBinaryContentAs(expected.resolve(name));
        }
    }

    /** Copies the files of a folder of the reference material, for a test to change. */
    public static void copyShared(String name, Path folder) throws IOException {
        try (Stream<Path> files = Files.list(shared(name))) {
            for (Path file : files.toList()) {
                Files.write(folder.resolve(file.getFileName()), Files.readAllBytes(file));
            }
        }
    }

    /** Replaces the first match, which must exist, and keeps every other byte. */
    public static void edit(Path file, String pattern, String replacement) throws IOException {
        String text = Files.readString(file, StandardCharsets.ISO_8859_1);
        assertThat(text).containsPattern(pattern);
        Files.writeString(file, text.replaceFirst(pattern, replacement), StandardCharsets.ISO_8859_1);
    }

    public static Path example(String name) {
        return ROOT.resolve("examples").resolve(name + ".yaml");
    }

    public static List<CSVRecord> csv(Path file) throws IOException {
        try (CSVParser parser = CSVParser.parse(
                file,
                StandardCharsets.UTF_8,
                CSVFormat.DEFAULT.builder().setHeader().get())) {
            return parser.getRecords();
        }
    }

    /** The quantities of a folder's summary.csv. */
    public static Map<String, Double> summary(Path results) throws IOException {
        return csv(results.resolve("summary.csv")).stream()
                .collect(Collectors.toMap(row -> row.get("quantity"), row -> number(row, "value")));
    }

    public static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
