package org.crabmse.assessment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.testing.Fixtures;
import org.crabmse.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's program, in a JVM that has this module's libraries and none of the services'. */
class ManualProgramIT {
    @Test
    void tenLinesFitTheTannerCrabStock(@TempDir Path folder) throws IOException, InterruptedException {
        String source = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(Fixtures.ROOT.resolve("docs/tasks/java-libraries.md")))
                .results()
                .map(block -> block.group(1))
                .filter(text -> text.contains("class FitTanner"))
                .findFirst()
                .orElseThrow();
        assertThat(source.lines().filter(line -> !line.isBlank())).hasSizeLessThanOrEqualTo(10);

        String printed;
        try (Programs programs = new Programs(folder)) {
            printed = programs.run(
                    0,
                    Map.of(),
                    List.of(
                            Path.of(System.getProperty("java.home"), "bin", "java"),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Files.writeString(folder.resolve("FitTanner.java"), source)));
        }

        // The stock's data are exact, so at its own values only the priors are left to gain.
        AssessmentModel truth = ModelFamilies.modelOf(TestStocks.tanner());
        Matcher result = Pattern.compile("CONVERGED at (\\S+)").matcher(printed);
        assertThat(result.find()).as(printed).isTrue();
        assertThat(Double.parseDouble(result.group(1)))
                .isLessThan(truth.newObjective().value(truth));
    }
}
