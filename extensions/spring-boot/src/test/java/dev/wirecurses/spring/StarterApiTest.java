package dev.wirecurses.spring;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The starter's share of the architecture's rules. It is checked here, so that no other module needs Spring. */
class StarterApiTest {
    private static final String STARTER = "dev.wirecurses.spring";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(STARTER);

    @Test
    void itUsesTheLibrariesPublicApiOnly() {
        noClasses()
                .should()
                .dependOnClassesThat(describe(
                        "are the libraries' internals",
                        type -> type.getPackageName().matches("dev\\.wirecurses\\.(server\\.)?internal.*")))
                .check(CLASSES);
    }

    @Test
    void itPromisesThreeClasses() {
        assertEquals(
                List.of("CursesServerCustomizer", "CursesServerLifecycle", "WirecursesAutoConfiguration"),
                CLASSES.stream()
                        .filter(type -> type.getPackageName().equals(STARTER))
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(JavaClass::getSimpleName)
                        .sorted()
                        .toList());
    }
}
