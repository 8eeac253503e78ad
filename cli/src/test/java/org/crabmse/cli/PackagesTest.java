package org.crabmse.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crabmse.testing.Fixtures.ROOT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the source folders to the rules of docs/contributing.md. */
class PackagesTest {
    private static final int MOST_FILES = 20;

    /** Their classes are released, and so cannot move. */
    private static final List<String> EXEMPT = List.of("population", "study");

    static List<Path> packages() throws IOException {
        return sources("main").stream()
                .filter(file -> EXEMPT.stream().noneMatch(file::startsWith))
                .map(Path::getParent)
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("packages")
    void aPackageIsSmallAndSaysItsJobInOneSentence(Path folder) throws IOException {
        assertThat(ROOT.resolve(folder).toFile().list((parent, name) -> name.endsWith(".java")))
                .as("%s", folder)
                .hasSizeLessThanOrEqualTo(MOST_FILES);
        String comment = StringUtils.substringBetween(
                Files.readString(ROOT.resolve(folder).resolve("package-info.java")), "/**", "*/");
        assertThat(StringUtils.normalizeSpace(StringUtils.remove(comment, '*')))
                .as("%s", folder)
                .endsWith(".")
                .doesNotContainPattern("[.?!] [A-Z{<]");
    }

    @Test
    void onlyEndToEndTestsStartABrowserOrAProcess() throws IOException {
        Pattern slow = Pattern.compile("(new (Browser|Programs|ProcessBuilder)|Browser.firefox)\\(");
        assertThat(sources("test"))
                .filteredOn(file -> file.toString().endsWith("Test.java"))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(slow.matcher(Files.readString(ROOT.resolve(file)))
                                .find())
                        .as("%s should leave its end-to-end tests to a class whose name ends in IT", file)
                        .isFalse());
    }

    /** The Java files of every module, relative to the root. */
    private static List<Path> sources(String kind) throws IOException {
        List<Path> found = new ArrayList<>();
        for (String module :
                StringUtils.substringsBetween(Files.readString(ROOT.resolve("pom.xml")), "<module>", "</module>")) {
            Path top = ROOT.resolve(module + "/src/" + kind + "/java");
            if (Files.exists(top)) {
                try (Stream<Path> files = Files.walk(top)) {
                    files.filter(file -> file.toString().endsWith(".java"))
                            .sorted()
                            .map(ROOT::relativize)
                            .forEach(found::add);
                }
            }
        }
        return found;
    }
}
