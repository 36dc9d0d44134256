package dev.lintel.model.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.lintel.model.LintelException;
import dev.lintel.model.schema.internal.SchemaParser;
import dev.lintel.model.schema.internal.SchemaSyntax;
import dev.lintel.testing.Fixtures;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaTest {
    private static Schema sample() {
        return Schema.read(Fixtures.sample("express"));
    }

    /** The counts come from the text itself, by another way than the parser's. */
    @ParameterizedTest
    @CsvSource({"IFC2X3, 653", "IFC4, 776", "IFC4X1, 801", "IFC4X3_ADD2, 876"})
    void everyDeclarationOfABundledSchemaIsRead(String name, int entities) {
        Schema schema = Schema.of(name);
        SchemaSyntax syntax = SchemaParser.parse(name, schema.source());
        ToIntFunction<String> ends = keyword -> schema.source().split("END_" + keyword + "\\s*;", -1).length - 1;
        assertThat(schema.entities()).hasSize(entities).hasSize(ends.applyAsInt("ENTITY"));
        assertThat(schema.types()).hasSize(entities + ends.applyAsInt("TYPE"));
        assertThat(syntax.functions()).hasSize(ends.applyAsInt("FUNCTION"));
        assertThat(syntax.rules()).hasSize(ends.applyAsInt("RULE"));
    }

    @Test
    void attributesAreInheritedInOrderAndMayBecomeDerived() {
        Entity tree = sample().entity("TREE").orElseThrow();
        assertThat(tree.attributes())
                .extracting(Attribute::toString, Attribute::optional, tree::derives)
                .containsExactly(
                        tuple("Plant.Name", true, false),
                        tuple("Plant.Kind", true, false),
                        tuple("Plant.Tall", false, true),
                        tuple("Tree.Code", false, false));
        assertThat(tree.withSupertypes()).extracting(Entity::isAbstract).containsExactly(true, false);
        assertThat(tree.inverses())
                .extracting(
                        InverseAttribute::toString,
                        inverse -> inverse.attribute().toString(),
                        InverseAttribute::maxSize)
                .containsExactly(tuple("Plant.Beds", "Bed.Plants", 1));
    }

    @Test
    void typesKeepTheirBoundsAndWidths() {
        Schema schema = sample();
        Function<String, Type> base = name -> schema.type(name).orElseThrow().base();
        assertThat(base.apply("label")).hasToString("STRING(20) FIXED");
        assertThat(base.apply("Height")).hasToString("REAL");
        assertThat(base.apply("Grid")).hasToString("ARRAY [-1:1] OF LIST [2:?] OF UNIQUE Height");
        assertThat(((EnumerationType) base.apply("Season")).items()).containsExactly("SPRING", "AUTUMN");
        SelectType thing = (SelectType) base.apply("Thing");
        assertThat(thing.alternatives()).extracting(NamedType::name).containsExactly("Plant", "Label", "Season");
        assertThat(schema.entities())
                .filteredOn(thing::admits)
                .extracting(Entity::name)
                .containsExactly("Plant", "Tree");
    }

    @Test
    void selectsMayBeNestedToAnyDepth() {
        String chain = IntStream.range(0, 25_000)
                .mapToObj(i -> "TYPE t" + i + " = SELECT (t" + (i + 1) + "); END_TYPE;")
                .collect(Collectors.joining());
        Schema schema = Schema.parse("a.exp", "SCHEMA a;" + chain + "ENTITY t25000; END_ENTITY; END_SCHEMA;");
        assertThat(((SelectType) schema.types().get(0)).alternatives()).containsExactlyElementsOf(schema.entities());
    }

    /** Each text begins on line 2, and a tilde is a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ENTITY a;~x : b;~END_ENTITY;                                       | 3 | b is not declared
            ENTITY a;~x : REAL~END_ENTITY;                                     | 4 | expected ';' but found 'END_ENTITY'
            ENTITY a; END_ENTITY;~TYPE b = REAL; END_TYPE; ENTITY A; END_ENTITY; | 3 | A is declared twice
            ENTITY a; x, X : REAL; END_ENTITY;                                 | 2 | two attributes named X
            ENTITY a SUBTYPE OF (a); END_ENTITY;                               | 2 | its own supertype
            ENTITY a; END_ENTITY;~ENTITY b SUBTYPE OF (a, a); END_ENTITY;      | 3 | several supertypes
            ENTITY a; INVERSE i : a FOR x; END_ENTITY;                         | 2 | a has no attribute x
            TYPE a = LIST OF a; END_TYPE;                                      | 2 | in terms of itself
            TYPE a = LIST [3:2] OF REAL; END_TYPE;                             | 2 | no LIST can have these bounds
            TYPE a = ARRAY [0:?] OF REAL; END_TYPE;                            | 2 | no ARRAY can have these bounds
            TYPE a = GENERIC; END_TYPE;                                        | 2 | only in a function
            TYPE a = REAL; WHERE 'two~lines' = ;                               | 3 | expected an expression
            TYPE a = REAL; WHERE 'open;~                                       | 2 | string is never closed
            TYPE a = REAL; WHERE "41";                                         | 2 | eight hexadecimal digits
            TYPE a = REAL; WHERE 99999999999999999999;                         | 2 | 64 bits
            ~(* open (* *)~                                                    | 3 | remark is never closed
            USE FROM other;                                                    | 2 | long form
            END_SCHEMA;~SCHEMA b;                                              | 3 | a second schema
            """)
    void faultsNameTheirLine(String text, int line, String cause) {
        assertThatThrownBy(() -> Schema.parse("a.exp", "SCHEMA s;\r\n" + text.replace('~', '\n') + " END_SCHEMA;"))
                .isInstanceOf(LintelException.class)
                .hasMessageStartingWith("a.exp:" + line + ": ")
                .hasMessageContaining(cause);
    }
}
