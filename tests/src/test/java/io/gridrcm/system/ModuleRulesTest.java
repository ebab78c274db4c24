package io.gridrcm.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds each module to the imports that the design allows it. */
class ModuleRulesTest {
    private static final List<String> OUTSIDE_CORE = List.of("formats", "protocol", "node", "coordinator", "cli");

    /** The layers of core, from the lowest up. */
    private static final Map<String, Integer> LAYER_OF = Map.of(
            "threads", 0, "graph", 1, "sparse", 2, "metrics", 3, "analysis", 3, "cut", 4, "ordering", 5, "job", 6);

    /** Two enums that storage needs too, in the package where the manual has them. */
    private static final Set<String> OF_STORAGE = Set.of("io.gridrcm.sparse.Field", "io.gridrcm.sparse.Operator");

    private static final Pattern QUALIFIED_NAME = Pattern.compile("io\\.gridrcm(\\.[a-z]+)+(\\.[A-Z]\\w*)?");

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

    /** Reads the sources, since a class file keeps no trace of a constant that it took from above. */
    @Test
    void noImportWithinCoreRunsUpward() throws IOException {
        Path sources = Path.of("../core/src/main/java");
        List<String> upward = new ArrayList<>();
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String user = sources.relativize(file)
                        .toString()
                        .replace(file.getFileSystem().getSeparator(), ".")
                        .replace(".java", "");
                QUALIFIED_NAME
                        .matcher(Files.readString(file).replaceFirst("(?m)^package .*", ""))
                        .results()
                        .map(MatchResult::group)
                        .filter(used -> layerOf(used) > layerOf(user))
                        .forEach(used -> upward.add(user + " uses " + used));
            }
        }

        assertThat(upward).isEmpty();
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

    private static int layerOf(String name) {
        String part = OF_STORAGE.contains(name) ? "graph" : name.split("\\.", -1)[2];
        return Objects.requireNonNull(LAYER_OF.get(part), name + " is in no layer of core");
    }

    private static String[] packagesOf(Stream<String> modules) {
        return modules.map(module -> "io.gridrcm." + module + "..").toArray(String[]::new);
    }
}
