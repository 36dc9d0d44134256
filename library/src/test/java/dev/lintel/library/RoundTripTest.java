package dev.lintel.library;

import static dev.lintel.library.Libraries.assertComesBack;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.library.AccessState;
import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.ClassProperty;
import dev.lintel.model.library.ClassType;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Deprecation;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.Metadata;
import dev.lintel.model.library.MetadataField;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.Relation;
import dev.lintel.model.library.RelationType;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.TypeFamily;
import dev.lintel.model.property.BoundedValue;
import dev.lintel.model.property.Unit;
import dev.lintel.testing.Fixtures;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RoundTripTest {
    private static final List<String> TEXTS = List.of(
            "Width",
            "width",
            "<script>",
            "../x",
            "\"quoted\"",
            "it's",
            "'=1",
            "=SUM(A1)",
            "防火 等級",
            "a|b",
            "a\\|b\\",
            "a,b",
            "a;b",
            "two\nlines",
            "yes",
            "-",
            "1,250",
            "1.250",
            "_x0041_",
            "bell\u0007ring",
            "Text",
            "List",
            "IfcReal",
            "Set",
            "Property",
            "any",
            "n/a",
            "0..100",
            "Left/Right",
            "a, etc.",
            "Zahl",
            "😀",
            "a4822558-98ec-46b8-a72b-b8b4c9280000");

    @Property(tries = 150, seed = "7")
    void aSheetHoldsAnyLibrary(@ForAll long seed) {
        PropertyLibrary library = new Inventor(new Random(seed)).dictionary();

        assertComesBack(library, LibraryFormat.CSV);
        assertComesBack(library, LibraryFormat.XLSX);
    }

    @Property(tries = 40, seed = "7")
    void rdfHoldsAnyLibrary(@ForAll long seed) {
        assertComesBack(new Inventor(new Random(seed)).library(), LibraryFormat.TURTLE);
    }

    @Property(tries = 60, seed = "7")
    void ifcAndBsddCanBeReadBack(@ForAll long seed) {
        PropertyLibrary library = new Inventor(new Random(seed)).library();

        for (LibraryFormat format : List.of(LibraryFormat.IFC, LibraryFormat.BSDD)) {
            LoadedLibrary back = Libraries.load("test", Libraries.bytes(library, format, new ArrayList<>()));
            assertThat(back.isComplete()).as("%s", back.diagnostics()).isTrue();
            // bSDD makes codes of the names.
            assertThat(back.library().sets())
                    .anyMatch(set -> format == LibraryFormat.BSDD
                            || set.name().equals(library.sets().get(0).name()));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"XLSX", "TURTLE", "JSON_LD", "RDF_XML", "N_QUADS"})
    void valuesFormulasAndSpecialUnitsComeBack(LibraryFormat format) {
        PropertyLibrary library =
                PropertyLibrary.from(Fixtures.model("IFC4", """
                #1=IFCPROPERTYSETTEMPLATE(G1,$,'Shelf',$,$,$,(#2));
                #2=IFCSIMPLEPROPERTYTEMPLATE(G2,$,'Span',$,.P_BOUNDEDVALUE.,'IfcLengthMeasure',$,$,#6,$,$,$);
                #3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
                #4=IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0);
                #5=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(333.),#3);
                #6=IFCCONVERSIONBASEDUNIT(#4,.LENGTHUNIT.,'bay',#5);
                #7=IFCPROPERTYBOUNDEDVALUE('Span',$,IFCLENGTHMEASURE(2.),IFCLENGTHMEASURE(1.),$,$);
                #8=IFCUNITASSIGNMENT((#3));
                #9=IFCPROJECT(G3,$,'Shelves',$,$,$,$,$,#8);
                #10=IFCCOSTVALUE('Sum',$,$,$,$,$,$,$,.ADD.,(#11));
                #11=IFCCOSTVALUE('Part','%s',IFCMONETARYMEASURE(2.5),$,$,$,$,$,$,$);
                """.formatted("long text ".repeat(4000))));

        assertThat(library.examples().get(0).property("Span"))
                .get()
                .matches(span -> ((BoundedValue) span).unit().equals(Optional.of(Unit.parse("mm"))));
        assertComesBack(library, format);
    }

    @Test
    void anEnumerationMayBeLongerThanACell() {
        String[] codes = IntStream.range(0, 4000).mapToObj(i -> "Pr_20_" + i).toArray(String[]::new);
        PropertyTemplate code = PropertyTemplate.builder("Code")
                .enumeration(PropertyEnumeration.of("Codes", codes))
                .build();

        assertComesBack(
                PropertyLibrary.builder()
                        .add(SetTemplate.builder("Product").add(code).build())
                        .build(),
                LibraryFormat.XLSX);
    }

    /** Makes libraries that use every field, with texts that mean something to a spreadsheet or to the reader. */
    private record Inventor(Random random) {
        PropertyLibrary library() {
            PropertyLibrary.Builder library = PropertyLibrary.builder()
                    .title(maybe())
                    .code(maybe())
                    .description(maybe())
                    .publisher(maybe())
                    .licence(maybe())
                    .version(maybe())
                    .iri(maybe())
                    .language(maybe(List.of("en", "pt-BR")))
                    .annotation(text(), maybe());
            library.add(set().add(property(0)).build());
            times(3, () -> library.add(set().build()));
            times(2, () -> library.add(enumeration()));
            return library.build();
        }

        PropertyLibrary dictionary() {
            PropertyLibrary.Builder library = library().toBuilder().metadata(metadata());
            times(2, () -> library.add(set().required(true).build()));
            times(3, () -> library.add(use()));
            times(3, () -> {
                ClassDefinition.Builder definition = describe(ClassDefinition.builder(text()))
                        .type(one(List.of(ClassType.values())))
                        .parent(maybe())
                        .system(maybe())
                        .applicableEntity(set().build().applicableEntity())
                        .metadata(metadata())
                        .relation(Relation.of(RelationType.values()[0], text()));
                times(4, () -> definition.add(ClassProperty.of(maybe(), use())));
                library.add(definition.build());
            });
            return library.build();
        }

        PropertyTemplate use() {
            return property(0).toBuilder()
                    .fixedValue(maybe())
                    .sharedProperty(maybe())
                    .metadata(metadata())
                    .build();
        }

        Metadata metadata() {
            return Metadata.NONE
                    .with(one(List.of(MetadataField.values())), maybe())
                    .with(MetadataField.SYNONYMS, List.of(text(), text()));
        }

        SetTemplate.Builder set() {
            SetTemplate.Builder set = describe(SetTemplate.builder(text()))
                    .type(one(List.of(SetType.values())))
                    .applicableEntity(one(List.of(
                            "",
                            "IfcWall",
                            "ifcwall,IfcBoilerType/STEAM[PerformanceHistory]",
                            "IfcFastener/Wire loop",
                            "a;b.c")));
            times(4, () -> set.add(property(0)));
            return set;
        }

        PropertyTemplate property(int depth) {
            PropertyTemplate.Builder property = describe(PropertyTemplate.builder(text()))
                    .type(maybe(List.of(TemplateType.values())))
                    .otherKinds(one(List.of(Set.of(), Set.of(TemplateType.P_LISTVALUE, TemplateType.Q_AREA))))
                    .measureType(maybe())
                    .typeFamily(maybe(List.of(TypeFamily.values())))
                    .secondaryMeasureType(maybe())
                    .unit(unit())
                    .secondaryUnit(unit())
                    .expression(maybe())
                    .usageName(maybe())
                    .accessState(maybe(List.of(AccessState.values())))
                    .required(random.nextBoolean())
                    .minimum(limit())
                    .maximum(limit())
                    .pattern(maybe(List.of(" a+ ", "[0-9]{2}", "\"x\"", "-?\\d")))
                    .enumeration(random.nextInt(3) == 0 ? enumeration() : null);
            times(depth < 2 && random.nextInt(4) == 0 ? 4 : 1, () -> property.add(property(depth + 1)));
            return property.build();
        }

        PropertyEnumeration enumeration() {
            PropertyEnumeration.Builder enumeration = describe(PropertyEnumeration.builder(text()))
                    .valueType(maybe(List.of("IfcReal", "Text")))
                    .unit(unit());
            times(
                    4,
                    () -> enumeration.add(
                            random.nextBoolean()
                                    ? AllowedValue.of(text())
                                    : describe(AllowedValue.builder(text())).build()));
            return enumeration.build();
        }

        <B extends Definition.Builder<B>> B describe(B term) {
            return term.label(maybe())
                    .description(maybe())
                    .globalId(maybe())
                    .iri(maybe())
                    .annotation(text(), maybe())
                    .translation(one(List.of("de", "ja-JP", "no")), maybe(), maybe())
                    .deprecation(random.nextInt(4) == 0 ? Deprecation.of(maybe(), maybe()) : null);
        }

        @Nullable
        Unit unit() {
            return maybe(Stream.of("mm", "W/(m²·K)", "EUR", "piece", "none", "%", "Kg", "Y/N")
                    .map(Unit::parse)
                    .toList());
        }

        @Nullable
        Limit limit() {
            return maybe(Stream.of("0", "-5", "1.125", "1200", "1E+40", "0.001")
                    .map(number -> new Limit(new BigDecimal(number), random.nextBoolean()))
                    .toList());
        }

        void times(int fewerThan, Runnable action) {
            IntStream.range(0, random.nextInt(fewerThan)).forEach(i -> action.run());
        }

        String text() {
            return one(TEXTS);
        }

        @Nullable
        String maybe() {
            return maybe(TEXTS);
        }

        <T> @Nullable T maybe(List<T> choices) {
            return random.nextInt(3) == 0 ? one(choices) : null;
        }

        <T> T one(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }
    }
}
