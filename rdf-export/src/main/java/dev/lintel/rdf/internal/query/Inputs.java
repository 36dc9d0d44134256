package dev.lintel.rdf.internal.query;

import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Iris;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.internal.graph.ModelGraph;
import dev.lintel.rdf.internal.library.LibraryGraphReader;
import dev.lintel.rdf.internal.mapping.View;
import dev.lintel.rdf.internal.read.IfcOwlReleases;
import dev.lintel.rdf.internal.view.ModelView;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;

/** Gives each input a graph name of its own, which for a model is also the base of its instances. */
public final class Inputs {
    private Inputs() {}

    /** A named graph, with the schemas of its ifcOWL terms by their namespaces. */
    public record Input(String name, Graph graph, Map<String, Schema> schemas) {}

    public static List<Input> of(List<Source> sources, ModelView view) {
        List<String> bases = numbered(
                sources.stream().map(Source::name).map(Iris::defaultBase).toList());
        return IntStream.range(0, sources.size())
                .mapToObj(i -> view.input(sources.get(i), bases.get(i)))
                .toList();
    }

    /** Whether a source is a model that has views, and not RDF to be taken as it is, such as a properties view. */
    public static boolean isModel(Source source) {
        return !source.isRdf() || (source.schema().isPresent() && !LibraryGraphReader.holdsLibrary(source.graph()));
    }

    public static Input of(Source source, String base) {
        Graph graph = source.graph();
        if (graph instanceof ModelGraph model) {
            View view = model.view();
            return new Input(
                    base,
                    new ModelGraph(new View(view.model(), view.names(), base, view.selection())),
                    Map.of(view.names().namespace(), view.model().schema()));
        }
        Map<String, Schema> schemas = new LinkedHashMap<>();
        source.schema().ifPresent(schema -> schemas.put(IfcOwl.defaultNamespace(schema), schema));
        // One file may hold models of several versions.
        graph.find(Node.ANY, Terms.IMPORTS.node(), Node.ANY)
                .forEach(triple -> IfcOwlReleases.release(triple.getObject().toString())
                        .flatMap(Schema::nearest)
                        .ifPresent(schema -> schemas.putIfAbsent(IfcOwl.defaultNamespace(schema), schema)));
        return new Input(base, graph, schemas);
    }

    /** The same bases, each of which ends in a slash, with a number added to any that an earlier one has taken. */
    public static List<String> numbered(List<String> wanted) {
        Set<String> reserved = new HashSet<>(wanted);
        Set<String> bases = new LinkedHashSet<>();
        for (String base : wanted) {
            String free = base;
            for (int n = 2; bases.contains(free) || (n > 2 && reserved.contains(free)); n++) {
                free = base.substring(0, base.length() - 1) + "-" + n + "/";
            }
            bases.add(free);
        }
        return List.copyOf(bases);
    }
}
