package dev.lintel.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.ReadOptions;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.Sparql;
import dev.lintel.rdf.SparqlQuery;
import dev.lintel.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Models for the tests of the server and the stores. */
final class Houses {
    static final String WALLS = "SELECT (COUNT(*) AS ?n) { ?wall a ifc:IfcWall }";

    /** Its bounded value breaks IfcPropertyBoundedValue.SameUnitUpperLower. */
    static final String STEP = Fixtures.step("IFC4", """
            #1=IFCPROJECT(G1,$,'Cottage',$,$,$,$,$,#2);
            #2=IFCUNITASSIGNMENT((#3));
            #3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
            #4=IFCBUILDINGSTOREY(G2,$,'Ground floor',$,$,$,$,$,$,$);
            #5=IFCRELAGGREGATES(G3,$,$,$,#1,(#4));
            #6=IFCWALL(G4,$,'<b>North</b> wall',$,$,$,$,$,.SOLIDWALL.);
            #7=IFCWALL(G5,$,'S\\X\\FCdwand',$,$,$,$,$,$);
            #8=IFCRELCONTAINEDINSPATIALSTRUCTURE(G6,$,$,$,(#6,#7),#4);
            #9=IFCPROPERTYSINGLEVALUE('Width',$,IFCLENGTHMEASURE(250.),$);
            #10=IFCPROPERTYBOUNDEDVALUE('Height',$,IFCPOSITIVELENGTHMEASURE(3000.),IFCLENGTHMEASURE(2400.),$,$);
            #11=IFCPROPERTYSET(G7,$,'Sizes',$,(#9,#10));
            #12=IFCRELDEFINESBYPROPERTIES(G8,$,$,$,(#6),#11);
            #13=IFCCARTESIANPOINT((1.5,2.));
            """);

    private Houses() {}

    static NamedGraphs graphs(String name, String text) {
        return NamedGraphs.of(
                Source.read(new ByteArrayInputStream(text.getBytes(UTF_8)), name, ReadOptions.defaults()));
    }

    static NamedGraphs house() {
        return graphs("house.ifc", STEP);
    }

    /** A file of this many walls. */
    static String walls(String schema, int count) {
        return Fixtures.step(
                schema,
                IntStream.rangeClosed(1, count)
                        .mapToObj(i -> "#%d=IFCWALL('%022d',$,'Wall %d',$,$,$,$,$%s);"
                                .formatted(i, i, i, schema.equals("IFC2X3") ? "" : ",$"))
                        .collect(Collectors.joining("\n")));
    }

    static int count(Sparql sparql, String query) {
        return Integer.parseInt(
                sparql.select(SparqlQuery.of(query)).get(0).get("n").getLiteralLexicalForm());
    }
}
