package dev.lintel.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Whatever is public outside an internal package is promised for ever, so it is kept small and self-contained. */
class ArchitectureTest {
    private static final JavaClasses LINTEL = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/") && !location.contains("-tests.jar"))
            .importPackages("dev.lintel");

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

    @Test
    void modulesUseOnlyThoseBelowThem() {
        List<String> order = List.of("model", "ids", "rules", "ontology", "rdf", "shacl", "library", "publish", "cli");
        for (int i = 0; i < order.size() - 1; i++) {
            String[] above = order.subList(i + 1, order.size()).stream()
                    .map(name -> "dev.lintel." + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("dev.lintel." + order.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(above)
                    .check(LINTEL);
        }
        noClasses()
                .that()
                .resideInAPackage("dev.lintel.model..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.jena..")
                .check(LINTEL);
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
