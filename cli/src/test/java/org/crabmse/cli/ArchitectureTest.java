package org.crabmse.cli;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.crabmse.events.Observation;
import org.crabmse.events.Outcome;
import org.crabmse.study.Json;
import org.crabmse.study.Scenario;
import org.crabmse.study.TrueFuture;
import org.crabmse.study.stock.StockReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/org/crabmse/testing/"))
            .importPackages("org.crabmse");

    /** The top package of each module, in the order of docs/architecture.md. */
    private static final List<String> MODULES = List.of(
            "population",
            "study",
            "assessment",
            "events",
            "advice",
            "hcr",
            "runtime",
            "pages",
            "operatingmodel",
            "estimation",
            "hcrservice",
            "metrics",
            "cli");

    private static final List<String> SERVICES = List.of("operatingmodel", "estimation", "hcrservice", "metrics");

    @Test
    void everyClassIsInAModuleOfTheOrder() {
        classes().should().resideInAnyPackage(packages(MODULES)).check(CLASSES);
    }

    @ParameterizedTest
    @FieldSource("MODULES")
    void aModuleUsesOnlyThoseAboveIt(String module) {
        assertNoUse(module, MODULES.subList(MODULES.indexOf(module) + 1, MODULES.size()));
    }

    @ParameterizedTest
    @FieldSource("SERVICES")
    void noServiceUsesAnother(String service) {
        assertNoUse(
                service,
                SERVICES.stream().filter(other -> !other.equals(service)).toList());
    }

    /** Two released classes cannot move: StockReader, which knows every format, and Json, which every package uses. */
    @Test
    void packagesImportInNoCircle() {
        slices().matching("org.crabmse.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        belongToAnyOf(StockReader.class), resideInAnyPackage("..study.gmacs..", "..study.tcsam02.."))
                .ignoreDependency(alwaysTrue(), belongToAnyOf(Json.class))
                .check(CLASSES);
    }

    @Test
    void theAssessmentUsesNoMessageAndNoFramework() {
        classes()
                .that()
                .resideInAPackage("org.crabmse.assessment..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "java..",
                        "jdk.incubator.vector",
                        "org.jspecify..",
                        "org.apache.commons..",
                        "org.crabmse.population..",
                        "org.crabmse.study..",
                        "org.crabmse.assessment..")
                .check(CLASSES);
    }

    @Test
    void onlyTheAdaptersKnowOfKafkaOrQuarkus() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.crabmse.runtime..", "org.crabmse.metrics.api", "org.crabmse.cli..")
                .and()
                .haveNameNotMatching("org\\.crabmse\\.(" + String.join("|", SERVICES) + ")\\.\\w+Channels")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.apache.kafka..",
                        "io.quarkus..",
                        "io.smallrye..",
                        "io.micrometer..",
                        "jakarta..",
                        "org.eclipse..",
                        "org.jboss..")
                .check(CLASSES);
    }

    /** So that no study, message or request can start a program. */
    @Test
    void noLibraryOrServiceStartsAProcess() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.crabmse.cli..", "org.crabmse.testing..", "org.crabmse.benchmarks..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(ProcessBuilder.class, Process.class)
                .check(CLASSES);
    }

    @Test
    void thePopulationModelDoesNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAPackage("org.crabmse.population..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio..", "com.fasterxml..")
                .check(CLASSES);
    }

    /** The list is of those who may, so that a new package is behind the barrier from the start. */
    @Test
    void managersCannotReachTheTruth() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of("study", "events", "operatingmodel", "metrics", "cli")))
                .and()
                .haveNameNotMatching(".*PerfectEstimator.*")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Observation.Truth.class, Outcome.class, Scenario.class, TrueFuture.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("org.crabmse.study.truth..")
                .check(CLASSES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exp", "expm1", "log", "log1p", "log10"})
    void nothingUsesAFunctionThatDiffersBetweenJvms(String function) {
        noClasses()
                .should()
                .callMethod(Math.class, function, double.class)
                .orShould()
                .callMethod(Math.class, "pow", double.class, double.class)
                .check(CLASSES);
    }

    private static void assertNoUse(String module, List<String> others) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of(module)))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(others))
                .check(CLASSES);
    }

    private static String[] packages(List<String> modules) {
        return modules.stream().map(module -> "org.crabmse." + module + "..").toArray(String[]::new);
    }
}
