package dev.lintel.cli;

import dev.lintel.model.LintelException;
import dev.lintel.publish.Store;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.ResultFormat;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.Sparql;
import dev.lintel.rdf.SparqlQuery;
import dev.lintel.rdf.ViewChoice;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "query",
        description = "Answer a SPARQL query about models.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lintel query house.ifc -e 'SELECT ?wall { ?wall a/rdfs:subClassOf* ifc:IfcWall }'",
            "  lintel query house.ifc --named properties -o properties.xlsx",
            "  lintel query house.ifc --view linked --library library.xlsx -e 'SELECT * { ?x Set:Property ?value }'",
            "  lintel query library.ifc --named applicable --entity IfcWall",
            "  lintel query house.ifc garage.ifc -q doors.rq -o doors.csv",
            "  lintel query --store portfolio --named elements",
            "  lintel query house.ifc -e 'DESCRIBE inst:IfcProject_1'"
        })
final class QueryCommand implements Subcommand {
    @Parameters(
            paramLabel = "INPUT",
            arity = "0..*",
            description = "IFC or RDF files, folders of them, or - for standard input.")
    private List<Path> inputs = new ArrayList<>();

    @Option(
            names = "--store",
            paramLabel = "DIR",
            description = "Query a store that 'lintel load' has made, in all its views unless --view names one.")
    private @Nullable Path folder;

    @Option(
            names = {"-q", "--query"},
            paramLabel = "FILE.rq",
            description =
                    "A file that holds the query, or - for standard input. The query need not declare the usual prefixes.")
    private @Nullable Path file;

    @Option(
            names = {"-e", "--expression"},
            paramLabel = "TEXT",
            description = "The query itself.")
    private @Nullable String text;

    @Mixin
    private OutputOption output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "table, csv, tsv, json, xml or xlsx; for CONSTRUCT and DESCRIBE ttl, nt, nq, trig, jsonld or"
                    + " rdfxml. Default: by the output's extension, else table or ttl.")
    private @Nullable String format;

    @Mixin
    private NamedQueryOptions named;

    @Mixin
    private ViewOptions viewOptions;

    @Mixin
    private InputOptions inputOptions;

    /** Writes the answer in a format that was chosen before any input was read. */
    private interface Answer {
        void write(Sparql sparql, OutputStream out) throws IOException;
    }

    @Override
    public int run(Terminal terminal) {
        SparqlQuery query = query(terminal);
        Answer answer = answer(query);
        ViewChoice views = named.isGiven() ? viewOptions.viewsOfNamedQuery(terminal) : viewOptions.views(terminal);
        if (inputs.isEmpty() == (folder == null)) {
            throw new LintelException("give either an INPUT or --store DIR");
        }
        if (folder != null) {
            return answerFromStore(folder, views, query, answer, terminal);
        }
        List<Source> sources = inputs.stream()
                .flatMap(input -> Folders.models(input).stream())
                .map(input -> inputOptions.read(input, viewOptions.links(), terminal))
                .toList();
        print(Sparql.over(sources, views), query, answer, terminal);
        return sources.stream()
                .mapToInt(source -> viewOptions.report(source, views, terminal))
                .max()
                .orElse(ExitCode.DONE);
    }

    private int answerFromStore(Path from, ViewChoice views, SparqlQuery query, Answer answer, Terminal terminal) {
        if (viewOptions.day() != null) {
            throw new LintelException("--on cannot be used with --store, whose costs were computed when it was loaded");
        }
        if (!viewOptions.links().paths().isEmpty()) {
            throw new LintelException(
                    "--library cannot be used with --store, whose models were linked when they were loaded");
        }
        try (Store store = Store.open(from)) {
            print(
                    named.isGiven() || viewOptions.isGiven() ? store.sparql(views.views()) : store.sparql(),
                    query,
                    answer,
                    terminal);
        }
        return ExitCode.DONE;
    }

    private void print(Sparql sparql, SparqlQuery query, Answer answer, Terminal terminal) {
        terminal.report(query.name(), sparql.warnings(query));
        terminal.write(output.file(), out -> answer.write(sparql, out));
    }

    private SparqlQuery query(Terminal terminal) {
        Optional<SparqlQuery> ready = named.query();
        if (Stream.of(text != null, file != null, ready.isPresent())
                        .filter(given -> given)
                        .count()
                != 1) {
            throw new LintelException("give one query: -q FILE.rq, -e TEXT or --named NAME");
        }
        if (file == null) {
            return text == null ? ready.orElseThrow() : SparqlQuery.of(text);
        }
        return Terminal.isStream(file) ? SparqlQuery.read(terminal.in(), "stdin") : SparqlQuery.read(file);
    }

    private Answer answer(SparqlQuery query) {
        try {
            if (query.form().givesGraph()) {
                RdfFormat syntax = Formats.rdf(format, output.file());
                return (sparql, out) -> sparql.write(query, out, syntax);
            }
            ResultFormat table = Formats.choose(
                    format, output.file(), ResultFormat::named, "table", "csv", "tsv", "json", "xml", "xlsx");
            return (sparql, out) -> sparql.write(query, out, table);
        } catch (LintelException e) {
            throw new LintelException("for " + query.form() + ", " + e.getMessage(), e);
        }
    }
}
