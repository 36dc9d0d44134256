package dev.lintel.cli;

import dev.lintel.rdf.internal.view.ModelView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs the usual commands once on a simple model, so that the launcher can archive the classes that they load. */
final class Rehearsal {
    private static final String MODEL = """
            ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('IFC4'));
            ENDSEC;DATA;
            #1=IFCWALL('0000000000000000000001',$,'W\\X\\E4nd',$,$,$,$,$,.USERDEFINED.);
            #2=IFCPROPERTYBOUNDEDVALUE('p',$,IFCPOSITIVELENGTHMEASURE(2.),IFCPOSITIVELENGTHMEASURE(1.),#8,$);
            #3=IFCPROPERTYSET('0000000000000000000003',$,'s',$,(#2,#18));
            #4=IFCRELDEFINESBYPROPERTIES('0000000000000000000004',$,$,$,(#1),#3);
            #5=IFCCARTESIANPOINT((0.,0.,0.));#6=IFCDIRECTION((0.,0.,1.));#7=IFCAXIS2PLACEMENT3D(#5,#6,#6);
            #8=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#9=IFCUNITASSIGNMENT((#8));
            #10=IFCAPPLIEDVALUE('a',$,IFCMONETARYMEASURE(1.),$,$,$,$,$,$,$);
            #11=IFCPROJECT('0000000000000000000011',$,'p',$,$,$,$,$,#9);
            #12=IFCCOSTVALUE('c',$,IFCMONETARYMEASURE(1.),$,$,$,$,$,.MULTIPLY.,(#10));
            #13=IFCQUANTITYLENGTH('q',$,$,1.,$);#14=IFCCOSTITEM('0000000000000000000014',$,'i',$,$,$,$,(#12),(#13));
            #15=IFCSIMPLEPROPERTYTEMPLATE('0000000000000000000015',$,'p',$,.P_BOUNDEDVALUE.,'IfcLengthMeasure',
            $,$,$,$,$,.READWRITE.);
            #16=IFCPROPERTYSETTEMPLATE('0000000000000000000016',$,'s',$,.PSET_OCCURRENCEDRIVEN.,'IfcWall',(#15));
            #17=IFCRELDEFINESBYTEMPLATE('0000000000000000000017',$,$,$,(#3),#16);
            #18=IFCPROPERTYSINGLEVALUE('v',$,IFCLENGTHMEASURE(1.),$);
            ENDSEC;END-ISO-10303-21;
            """;

    private static final String QUERY = "SELECT ?n (COUNT(*) AS ?c) "
            + "{ ?w a/rdfs:subClassOf* ifc:IfcWall ; ifc:name_IfcRoot/express:hasString ?n } GROUP BY ?n ORDER BY ?c";

    private static final String SELECTIVE = "SELECT ?v { ?w a ifc:IfcWall ; lintel:globalId '0000000000000000000001' ; "
            + "lintel:property [ lintel:name 'v' ; lintel:value ?v ] . [] lintel:name 'v' }";
    private static final String LIBRARY = "Set,Property,Data type,Unit,Applies to\ns,v,Length,mm,IfcWall\n";

    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        Path model = Files.writeString(Files.createTempFile("lintel", ".ifc"), MODEL);
        Path library = Files.writeString(Files.createTempFile("lintel", ".csv"), LIBRARY);
        Path output = Files.createTempFile("lintel", ".out");
        // Loads these classes so that they are archived too, and starting need not open the jar.
        Objects.requireNonNull(Main.class);
        HeadStart.on(new String[] {"export", model.toString()});
        try {
            for (String format : List.of("ttl", "jsonld")) {
                run("export", model, output, "--format", format);
            }
            for (String format : List.of("text", "json")) {
                run("validate", model, output, "--format", format);
            }
            run("validate", model, output, "--format", "text", "--engine", "shacl");
            run("validate", model, output, "--format", "text", "--normative");
            run("query", model, output, "--format", "table", "-e", QUERY);
            run("query", model, output, "--format", "csv", "--named", "properties");
            run("query", model, output, "--format", "csv", "--view", "linked", "-e", QUERY);
            Files.writeString(model, large());
            run("query", model, output, "--format", "csv", "--view", "properties", "-e", SELECTIVE);
            run(
                    "query",
                    model,
                    output,
                    "--format",
                    "csv",
                    "--view",
                    "linked",
                    "--library",
                    library.toString(),
                    "-e",
                    "SELECT * { ?w s:v ?v }");
        } finally {
            Files.delete(library);
            Files.delete(model);
            Files.delete(output);
        }
    }

    /** The model without its templates, and large enough to be read on several threads and mapped on demand. */
    private static String large() {
        String points = IntStream.range(100, 100 + ModelView.FEW_INSTANCES)
                .mapToObj(id -> "#" + id + "=IFCCARTESIANPOINT((0.,0.));\n")
                .collect(Collectors.joining());
        return MODEL.replaceFirst("(?s)#15=.*(?=#18=)", points);
    }

    private static void run(String command, Path model, Path output, String... options) {
        String[] args = Stream.concat(Stream.of(command, model.toString(), "-o", output.toString()), Stream.of(options))
                .toArray(String[]::new);
        if (Lintel.run(new Terminal(System.in, System.out, System.err), args) == ExitCode.FAILED) {
            throw new IllegalStateException("the rehearsal of " + command + " failed");
        }
    }
}
