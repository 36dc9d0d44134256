package dev.lintel.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.lintel.shacl.internal.check.Family;
import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the layout that docs/architecture.md describes. */
class ArchitectureTest {
    private static final JavaClasses LINTEL = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/") && !location.contains("-tests.jar"))
            .importPackages("dev.lintel");

    /** Each module, by its package, with the modules that it may use. It may also use what those may. */
    private static final Map<String, List<String>> MODULES = Map.of(
            "model", List.of(),
            "ids", List.of("model"),
            "rules", List.of("ids"),
            "ontology", List.of("model"),
            "rdf", List.of("ontology"),
            "shacl", List.of("rules", "rdf"),
            "library", List.of("ids", "rdf"),
            "publish", List.of("shacl", "library"),
            "cli", List.of("publish"));

    /** Whatever is public outside an internal package is promised for ever, so it is kept small and self-contained. */
    private static List<JavaClass> promised() {
        return LINTEL.stream()
                .filter(type -> !isInternal(type) && isVisible(type))
                .toList();
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().startsWith("dev.lintel")
                && type.getPackageName().contains(".internal");
    }

    private static boolean isVisible(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true);
    }

    /** The part of the class's package that follows the parent package, or "" if it lies elsewhere. */
    private static String part(JavaClass type, String parent) {
        String name = type.getPackageName();
        return name.startsWith(parent + ".")
                ? name.substring(parent.length() + 1).split("\\.")[0]
                : "";
    }

    /** The uses of one part of a package by another part, as the filter selects them by the parts' names. */
    private static List<String> uses(String parent, BiPredicate<String, String> filter) {
        return LINTEL.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> {
                    String from = part(use.getOriginClass(), parent);
                    String to = part(use.getTargetClass().getBaseComponentType(), parent);
                    return !from.isEmpty() && !to.isEmpty() && !from.equals(to) && filter.test(from, to);
                })
                .map(Dependency::getDescription)
                .toList();
    }

    private static boolean mayUse(String module, String other) {
        return MODULES.get(module).stream().anyMatch(next -> next.equals(other) || mayUse(next, other));
    }

    private static Stream<Path> sources(String module) {
        Path folder = Fixtures.ROOT.resolve((module.equals("rdf") ? "rdf-export" : module) + "/src/main/java");
        return Fixtures.files(folder, ".java").stream();
    }

    @Test
    void modulesUseOnlyThoseBelowThem() {
        assertThat(uses("dev.lintel", ArchitectureTest::mayUse)).isNotEmpty();
        assertThat(uses("dev.lintel", (from, to) -> !mayUse(from, to))).isEmpty();
    }

    /** So a released class cannot move to another jar. */
    @Test
    void eachPackageLiesInItsOwnModule() {
        for (String module : MODULES.keySet()) {
            Path own = Path.of("dev", "lintel", module);
            assertThat(sources(module)).allMatch(file -> file.toString().contains(own.toString()));
        }
    }

    @Test
    void whatRunsOnAModelAloneHasNoJena() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.lintel.model..", "dev.lintel.ids..", "dev.lintel.rules..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.apache.jena.."))
                .check(LINTEL);
    }

    @Test
    void aFamilyOfChecksIsUsedByNoOtherPackage() {
        String parent = "dev.lintel.shacl.internal";
        Set<String> families = LINTEL.get(Family.class).getAllSubclasses().stream()
                .map(family -> part(family, parent))
                .collect(Collectors.toSet());
        assertThat(families).contains("schema", "proposition", "library", "user");
        assertThat(uses(parent, (from, to) -> families.contains(to))).isEmpty();
        // Two normative rules are the library check, applied to the standard's sets.
        assertThat(uses(
                        "dev.lintel.rules.internal",
                        (from, to) -> families.contains(to) && !(from.equals("normative") && to.equals("library"))))
                .isEmpty();
    }

    @Test
    void siteServerAndStoreDoNotUseEachOther() {
        Set<String> parts = Set.of("site", "server", "store");
        assertThat(uses("dev.lintel.publish.internal", (from, to) -> parts.contains(from) && parts.contains(to)))
                .isEmpty();
    }

    @Test
    void noClassNameIsUsedTwice() {
        Map<String, List<Path>> byName = MODULES.keySet().stream()
                .flatMap(ArchitectureTest::sources)
                .filter(file -> !file.endsWith("package-info.java"))
                .collect(Collectors.groupingBy(file -> file.getFileName().toString()));
        assertThat(byName.values()).filteredOn(files -> files.size() > 1).isEmpty();
    }

    @Test
    void onlyTheCommandLineNamesItsFlags() throws IOException {
        Pattern flagInString = Pattern.compile("\"[^\"]*(?<![\\w<!-])--[a-z]{2}[^\"]*\"");
        List<String> found = new ArrayList<>();
        for (String module : MODULES.keySet()) {
            for (Path file :
                    module.equals("cli") ? List.<Path>of() : sources(module).toList()) {
                Files.readAllLines(file).stream()
                        .filter(line -> line.contains("--")
                                && flagInString.matcher(line).find())
                        .forEach(line -> found.add(file.getFileName() + ": " + line.strip()));
            }
        }
        assertThat(found).as("messages take the name of a setting from Hint").isEmpty();
    }

    @Test
    void onlyThesePackagesArePublic() {
        assertThat(promised().stream().map(JavaClass::getPackageName).distinct())
                .containsExactlyInAnyOrder(
                        "dev.lintel.model",
                        "dev.lintel.model.schema",
                        "dev.lintel.model.property",
                        "dev.lintel.model.library",
                        "dev.lintel.ids",
                        "dev.lintel.ontology",
                        "dev.lintel.rdf",
                        "dev.lintel.shacl",
                        "dev.lintel.library",
                        "dev.lintel.publish",
                        "dev.lintel.cli");
        assertThat(promised())
                .filteredOn(type -> type.getPackageName().endsWith(".cli"))
                .extracting(JavaClass::getSimpleName)
                .containsExactly("Main");
    }

    @Test
    void eachPublicPackageIsDescribed() {
        assertThat(MODULES.keySet().stream()
                        .flatMap(ArchitectureTest::sources)
                        .map(Path::getParent)
                        .map(Fixtures.ROOT::relativize)
                        .filter(folder -> !folder.toString().contains("internal"))
                        .distinct())
                .allMatch(folder -> Files.exists(Fixtures.ROOT.resolve(folder).resolve("package-info.java")));
    }

    @Test
    void noPublicSignatureShowsAnInternalType() {
        assertThat(promised().stream()
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(member ->
                                member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
                        .map(JavaMember::getFullName))
                .isEmpty();
    }
}
