package org.crabmse.cli.advise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crabmse.cli.Commands.ONE_TAU;
import static org.crabmse.cli.Commands.command;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.testing.Fixtures.SMALL_STOCK;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.number;
import static org.crabmse.testing.Fixtures.summary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.crabmse.metrics.results.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PStarTest {
    @TempDir
    Path folder;

    @Test
    void theAbcIsThatQuantileOfALognormalOfl() throws IOException {
        String notes = succeed(
                        "run", study("{p_star: 0.25, ofl_sigma: 0.5}"), "--in-process", "--out", folder.resolve("run"))
                .err();

        // From tables of the normal distribution, z is -0.67449 at 0.25 and -1.28155 at 0.1.
        assertThat(csv(folder.resolve("run/trajectories.csv")))
                .extracting(row -> Math.round(1e4 * number(row, "abc_estimate_kt") / number(row, "ofl_estimate_kt")))
                .containsExactly(7137L, 5269L, 8000L);
        assertThat(notes).contains("the ABC is 0.7137 of the OFL", "rule 'B' is 0.5269");
    }

    @Test
    void withNoSigmaItIsTheCvThatAssessGives() throws IOException {
        succeed("run", study("{p_star: 0.25}"), "--in-process", "--out", folder.resolve("run"));
        succeed("assess", SMALL_STOCK, "--out", folder.resolve("fit"));

        CSVRecord ofl = csv(folder.resolve("fit/uncertainty.csv")).stream()
                .filter(row -> row.get("name").equals("ofl_kt"))
                .findFirst()
                .orElseThrow();
        assertThat(Manifest.read(folder.resolve("run"))
                        .study()
                        .settings()
                        .management()
                        .federal()
                        .oflSigma())
                .isCloseTo(number(ofl, "hessian_se") / number(ofl, "estimate"), within(1e-3));
        assertThat(abcShareOf("--p-star=0.25"))
                .isCloseTo(Math.exp(-0.67449 * number(ofl, "hessian_se") / number(ofl, "estimate")), within(1e-3));
    }

    @Test
    void referencePointsTakesAPStarAndItsSigma() throws IOException {
        assertThat(abcShareOf("--p-star=0.25", "--ofl-sigma=0.5")).isCloseTo(0.7137, within(1e-4));
        assertThat(command("reference-points", "red-king", "--ofl-sigma=0.5").err())
                .contains("Give --p-star too");
        assertThat(command("reference-points", "red-king", "--p-star=0.4").err())
                .contains("option --p-star", "cannot give", "Give --ofl-sigma");
    }

    @Test
    void twoWaysToSetTheAbcAreRefused() throws IOException {
        assertThat(command("validate", study("{p_star: 0.25, abc_share: 0.8}")).err())
                .contains("both set the ABC");
    }

    private double abcShareOf(String... options) throws IOException {
        Path out = folder.resolve("points");
        succeed(Stream.concat(Stream.of("reference-points", SMALL_STOCK, ONE_TAU, "--out", out), Stream.of(options))
                .toArray());
        return summary(out).get("abc_kt") / summary(out).get("ofl_kt");
    }

    private Path study(String federal) throws IOException {
        return Files.writeString(folder.resolve("study.yaml"), """
                name: small
                stock: '%s'
                replicates: 1
                years: 1
                estimator: perfect
                management: {federal: %s}
                rules:
                  - {name: A, type: abc}
                  - {name: B, type: abc, federal: {p_star: 0.1}}
                  - {name: C, type: abc, federal: {abc_share: 0.8}}
                """.formatted(SMALL_STOCK, federal));
    }
}
