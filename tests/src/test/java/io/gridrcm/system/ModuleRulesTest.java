package io.gridrcm.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds each module to the imports that the design allows it. */
class ModuleRulesTest {
    private static final List<String> OUTSIDE_CORE = List.of("formats", "protocol", "node", "coordinator", "cli");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("io.gridrcm");

    /** A rule holds trivially for a module whose classes were not found. */
    @BeforeAll
    static void everyModuleIsThere() {
        Stream.concat(Stream.of("graph", "sparse", "ordering", "metrics"), OUTSIDE_CORE.stream())
                .forEach(part -> assertThat(PRODUCT)
                        .as("the classes of %s", part)
                        .anyMatch(found -> found.getName().startsWith("io.gridrcm." + part + ".")));
    }

    @Test
    void coreNeedsOnlyTheJdk() {
        String[] others = packagesOf(OUTSIDE_CORE.stream());
        noClasses()
                .that()
                .resideOutsideOfPackages(others)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(others)
                .orShould()
                .dependOnClassesThat()
                .resideOutsideOfPackages("io.gridrcm..", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @ParameterizedTest(name = "{0} imports core and [{1}]")
    @CsvSource({"formats, ''", "protocol, ''", "node, protocol formats", "coordinator, protocol formats"})
    void aModuleImportsOnlyWhatItMay(String module, String imports) {
        List<String> allowed = List.of((module + " " + imports).split(" "));
        noClasses()
                .that()
                .resideInAnyPackage(packagesOf(Stream.of(module)))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packagesOf(OUTSIDE_CORE.stream().filter(other -> !allowed.contains(other))))
                .check(PRODUCT);
    }

    @Test
    void readersAndTheLocalEngineKnowNoActors() {
        noClasses()
                .that()
                .resideInAnyPackage("io.gridrcm.formats..", "io.gridrcm.cli.internal.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.pekko..")
                .check(PRODUCT);
    }

    @Test
    void namesSayWhatThingsAreFor() {
        classes()
                .should()
                .resideOutsideOfPackage("..util..")
                .andShould()
                .haveSimpleNameNotEndingWith("Manager")
                .check(PRODUCT);
    }

    private static String[] packagesOf(Stream<String> modules) {
        return modules.map(module -> "io.gridrcm." + module + "..").toArray(String[]::new);
    }
}
