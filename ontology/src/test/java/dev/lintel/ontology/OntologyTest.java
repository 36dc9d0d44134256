package dev.lintel.ontology;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.ClassHierarchy;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OntologyTest {
    private static final Schema SHOP = Schema.parse("shop.exp", """
            SCHEMA Shop;
            TYPE Label = STRING; END_TYPE;
            TYPE Size = ENUMERATION OF (SMALL, LARGE); END_TYPE;
            TYPE Held = SELECT (Box, Label); END_TYPE;
            ENTITY Thing ABSTRACT SUPERTYPE OF (ONEOF (Box, Shelf)); Name : OPTIONAL Label; END_ENTITY;
            ENTITY Box SUBTYPE OF (Thing); Size : Size; Grid : LIST [1:?] OF LIST [2:2] OF INTEGER;
              INVERSE On : SET [0:1] OF Shelf FOR Boxes; Marks : SET [0:?] OF Shelf FOR Mark; END_ENTITY;
            ENTITY Shelf SUBTYPE OF (Thing); Boxes : SET [2:5] OF Box; Mark : Held; END_ENTITY;
            END_SCHEMA;
            """);

    @ParameterizedTest
    @ValueSource(
            strings = {
                ":Box rdfs:subClassOf :Thing, :Held ; owl:disjointWith :Shelf",
                ":Thing rdfs:subClassOf [ owl:unionOf (:Box :Shelf) ]",
                ":Label rdfs:subClassOf express:STRING",
                ":SMALL a owl:NamedIndividual, :Size",
                ":name_Thing a owl:FunctionalProperty ; rdfs:domain :Thing ; rdfs:range :Label",
                ":Box rdfs:subClassOf [ owl:onProperty :size_Box ; owl:qualifiedCardinality ?n ] FILTER(?n = 1)",
                ":Shelf rdfs:subClassOf [ owl:minQualifiedCardinality ?a ], [ owl:maxQualifiedCardinality ?b ] FILTER(?a = 2 && ?b = 5)",
                ":grid_Box rdfs:range [ rdfs:subClassOf [ owl:onProperty list:hasContents ; owl:allValuesFrom express:INTEGER_List ] ]",
                "express:INTEGER_List_EmptyList rdfs:subClassOf express:INTEGER_List_List",
                ":on_Box owl:inverseOf :boxes_Shelf",
                ":marks_Box rdfs:subPropertyOf [ owl:inverseOf :mark_Shelf ] FILTER NOT EXISTS { :marks_Box owl:inverseOf [] }"
            })
    void statesWhatTheSchemaSays(String pattern) {
        Graph graph = Ontology.of(SHOP).withNamespace("urn:shop:").graph();
        Query query = new Query();
        query.getPrefixMapping().setNsPrefixes(graph.getPrefixMapping()).setNsPrefix("", "urn:shop:");
        QueryFactory.parse(query, "ASK {" + pattern + "}", null, Syntax.syntaxSPARQL_11);
        assertThat(QueryExec.graph(graph).query(query).ask()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"IFC2X3, IFC2X3_TC1.ttl", "IFC4, IFC4_ADD2_TC1.ttl"})
    void agreesWithThePublishedIfcOwl(String name, String file) throws IOException {
        Schema schema = Schema.of(name);
        IfcOwl names = new IfcOwl(schema);
        Graph published = published(file);
        Graph ours = Ontology.of(schema).graph();
        List<Triple> expected = new ArrayList<>();
        for (Entity entity : schema.entities()) {
            expected.add(Triple.create(names.classOf(entity).node(), RDF.Nodes.type, OWL.Class.asNode()));
            for (Attribute attribute : entity.attributes()) {
                Node property = names.property(attribute).node();
                expected.add(Triple.create(property, RDF.Nodes.type, OWL.ObjectProperty.asNode()));
                expected.add(ours.find(property, RDFS.Nodes.domain, Node.ANY).next());
                expected.add(ours.find(property, RDFS.Nodes.range, Node.ANY).next());
            }
        }
        ClassHierarchy.forEach(
                names,
                (child, parent) -> expected.add(Triple.create(child.node(), RDFS.Nodes.subClassOf, parent.node())));
        assertThat(expected).hasSizeGreaterThan(5000).allMatch(ours::contains);
        assertThat(expected.stream()
                        .filter(triple -> !published.contains(triple))
                        .distinct())
                .isEmpty();
    }

    /** This copy of the published files has the namespace under http. */
    private static Graph published(String file) throws IOException {
        String text =
                Files.readString(Fixtures.ROOT.resolve("ontology/target/ifcowl").resolve(file), ISO_8859_1);
        return RDFParser.fromString(text.replace("<http://standards.", "<https://standards."), Lang.TURTLE)
                .toGraph();
    }
}
