package dev.wirecurses.bench;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. They live here because only this module sees all the others. */
class ArchitectureTest {
    private static final String[] CORE = {
        "dev.wirecurses.curses..",
        "dev.wirecurses.xopen..",
        "dev.wirecurses.widgets..",
        "dev.wirecurses.art..",
        "dev.wirecurses.emulator..",
        "dev.wirecurses.testkit..",
        "dev.wirecurses.internal.."
    };
    private static final String SERVER = "dev.wirecurses.server..";
    private static final String APPS = "dev.wirecurses.apps..";
    private static final String[] PROGRAMS = {APPS, "dev.wirecurses.bench..", "dev.wirecurses.testing.."};
    private static final String INTERNAL = "dev.wirecurses..internal..";
    private static final String CORE_INTERNAL = "dev.wirecurses.internal..";
    private static final String HOST = "dev.wirecurses.internal.host";

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.wirecurses");

    @Test
    void theCoreKnowsNothingOfSocketsOrTheModulesAboveIt() {
        noClasses()
                .that()
                .resideInAnyPackage(CORE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(SERVER, APPS, "io.netty.channel..", "org.apache.sshd..", "java.nio.channels..")
                .check(CLASSES);
    }

    @Test
    void theServerKnowsNothingOfTheAppsOrTheirLibraries() {
        noClasses()
                .that()
                .resideInAPackage(SERVER)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(APPS, "picocli..", "java.sql..", "org.tomlj..", "io.prometheus..")
                .check(CLASSES);
    }

    @Test
    void appsAndWidgetsUseThePublicApiOnly() {
        noClasses()
                .that()
                .resideInAnyPackage(APPS, "dev.wirecurses.widgets..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(INTERNAL, "io.netty..")
                .check(CLASSES);
    }

    @Test
    void internalPackagesFormNoCycle() {
        slices().matching("dev.wirecurses.(**)")
                .that(describe("are internal", slice -> slice.getNamePart(1).contains("internal")))
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    /** Below the public package a cell is a {@code long}. The API's enums are only constants, and may be named. */
    @Test
    void aCellGoesOnlyDownFromAWindowToTheWire() {
        List<String> fromTheTop = List.of("host", "screen", "window", "render", "input", "grid", "terminfo", "text");
        for (int level = 1; level < fromTheTop.size(); level++) {
            noClasses()
                    .that()
                    .resideInAPackage(coreInternal(fromTheTop.get(level)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(fromTheTop.stream()
                            .limit(level)
                            .map(ArchitectureTest::coreInternal)
                            .toArray(String[]::new))
                    .check(CLASSES);
        }
        noClasses()
                .that()
                .resideInAnyPackage(fromTheTop.stream()
                        .filter(name -> !Set.of("host", "screen", "input").contains(name))
                        .map(ArchitectureTest::coreInternal)
                        .toArray(String[]::new))
                .should()
                .dependOnClassesThat(resideInAnyPackage(CORE)
                        .and(not(resideInAnyPackage(CORE_INTERNAL)))
                        .and(describe("are not enums", type -> !type.isEnum())))
                .check(CLASSES);
    }

    @Test
    void aScreenKnowsNothingOfBytes() {
        noClasses()
                .that()
                .resideInAnyPackage(coreInternal("screen"), coreInternal("window"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(coreInternal("render"), coreInternal("input"), "io.netty..")
                .check(CLASSES);
    }

    @Test
    void theServerAndExtensionsUseTheCoresInternalsThroughOnePackage() {
        List<String> others = CLASSES.stream()
                .filter(not(resideInAnyPackage(CORE).or(resideInAnyPackage(PROGRAMS))))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> resideInAnyPackage(CORE_INTERNAL)
                        .and(not(resideInAnyPackage(HOST)))
                        .test(use.getTargetClass()))
                .map(Dependency::getDescription)
                .toList();
        assertEquals(List.of(), others);
    }

    /** A nested class is known by its outer one's name as well, so it is left out. */
    @Test
    void noTwoClassesOfTheLibrariesShareAName() {
        Map<String, List<String>> packagesByName = CLASSES.stream()
                .filter(resideInAnyPackage(CORE).or(resideInAnyPackage(SERVER)))
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(
                        JavaClass::getSimpleName,
                        TreeMap::new,
                        Collectors.mapping(JavaClass::getPackageName, Collectors.toList())));
        packagesByName.values().removeIf(packages -> packages.size() == 1);
        assertEquals(Map.of(), packagesByName);
    }

    @Test
    void nothingPublicMentionsAnInternalTypeOrABuffer() {
        List<String> leaks = promised()
                .flatMap(ArchitectureTest::visibleMembers)
                .filter(member -> member.getAllInvolvedRawTypes().stream()
                        .anyMatch(resideInAnyPackage(INTERNAL, "io.netty.buffer..", "org.apache.sshd..")))
                .map(JavaMember::getFullName)
                .toList();
        assertEquals(List.of(), leaks);
    }

    /** After adding to the API on purpose, copy the file that the message names over the list. Never remove a line. */
    @Test
    void thePublicApiIsTheOneListed() throws IOException {
        Path root = Path.of(System.getProperty("project.root"));
        List<String> actual = promised()
                .flatMap(type -> Stream.concat(
                        Stream.of(type.getName()), visibleMembers(type).map(ArchitectureTest::signature)))
                .map(line -> line.replace("dev.wirecurses.", "").replace("java.lang.", ""))
                .sorted()
                .toList();
        Path found = Files.write(root.resolve("bench/target/public-api.txt"), actual);
        List<String> listed = Files.readAllLines(root.resolve("bench/public-api.txt"));
        assertEquals(
                List.of(),
                listed.stream().filter(line -> !actual.contains(line)).toList(),
                "promised, but gone");
        assertEquals(
                List.of(),
                actual.stream().filter(line -> !listed.contains(line)).toList(),
                "new; see " + found);
    }

    private static String coreInternal(String name) {
        return "dev.wirecurses.internal." + name;
    }

    private static String signature(JavaMember member) {
        JavaClass type =
                member instanceof JavaField field ? field.getRawType() : ((JavaCodeUnit) member).getRawReturnType();
        return member.getFullName() + ": " + type.getSimpleName();
    }

    private static Stream<JavaClass> promised() {
        return CLASSES.stream()
                .filter(resideInAnyPackage(PROGRAMS)
                        .or(resideInAnyPackage(INTERNAL))
                        .negate())
                .filter(ArchitectureTest::isVisible);
    }

    private static boolean isVisible(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true);
    }

    private static Stream<JavaMember> visibleMembers(JavaClass type) {
        return type.getMembers().stream()
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                        || member.getModifiers().contains(JavaModifier.PROTECTED))
                .filter(member -> !member.getModifiers().contains(JavaModifier.SYNTHETIC)
                        && !Set.of("toString", "equals", "hashCode", "values", "valueOf")
                                .contains(member.getName()));
    }
}
