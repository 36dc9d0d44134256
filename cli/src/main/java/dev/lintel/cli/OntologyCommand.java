package dev.lintel.cli;

import dev.lintel.model.LintelException;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.Ontology;
import dev.lintel.ontology.Vocabulary;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.internal.write.GraphWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "ontology",
        description = "Write the OWL ontology of a schema, following the conventions of ifcOWL.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lintel ontology IFC4X3_ADD2 -o ifc4x3.ttl",
            "  lintel ontology lintel -o lintel.ttl",
            "  lintel ontology draft.exp --namespace https://example.com/draft#"
        })
final class OntologyCommand implements Subcommand {
    @Parameters(
            paramLabel = "SCHEMA",
            description =
                    "IFC2X3, IFC4, IFC4X1, IFC4X3_ADD2 or an EXPRESS file; or lintel, for Lintel's own vocabulary.")
    private String schema;

    @Mixin
    private RdfOutputOptions output;

    @Option(names = "--namespace", paramLabel = "IRI", description = "The namespace of the classes and properties.")
    private @Nullable String namespace;

    @Override
    public int run(Terminal terminal) {
        RdfFormat syntax = output.syntax();
        if (schema.equalsIgnoreCase("lintel")) {
            if (namespace != null) {
                throw new LintelException(
                        "--namespace can be used only with a schema, because Lintel's own vocabulary has a fixed namespace");
            }
            terminal.write(output.file(), out -> GraphWriter.write(Vocabulary.graph(), syntax, out));
            return ExitCode.DONE;
        }
        Ontology plain = Ontology.of(Schema.of(schema));
        Ontology ontology = namespace == null ? plain : plain.withNamespace(namespace);
        terminal.write(output.file(), out -> GraphWriter.write(ontology.graph(), syntax, out));
        return ExitCode.DONE;
    }
}
