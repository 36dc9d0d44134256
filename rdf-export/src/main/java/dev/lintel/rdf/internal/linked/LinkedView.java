package dev.lintel.rdf.internal.linked;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.rdf.Linkage;
import dev.lintel.rdf.LinkedLibrary;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.internal.mapping.View;
import dev.lintel.rdf.internal.properties.Linking;
import dev.lintel.rdf.internal.properties.PropertiesView;
import dev.lintel.rdf.internal.view.ModelView;
import dev.lintel.rdf.internal.write.SubjectWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.jena.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * The properties view with the terms of libraries in place of names.
 *
 * @param given the terms; null for those of each model's own templates
 * @param ownBase the base of a model's own templates; null for the model's
 * @param listener is told how far each model was linked
 */
public record LinkedView(
        PropertiesView plain,
        @Nullable Lexicon given,
        @Nullable String ownBase,
        Consumer<Linkage> listener) implements ModelView {
    @Override
    public Graph graph(View view) {
        return graph(view, false);
    }

    @Override
    public Graph besideIfcOwl(View view) {
        return graph(view, true);
    }

    /** The listener is told only if the whole view is made. That is done at once if nothing links, so that it is told so. */
    @Override
    public Graph onDemand(View view) {
        Lexicon lexicon = lexicon(view);
        Memberships memberships = new Memberships(lexicon, view.model());
        Graph graph = memberships.used().isEmpty() ? graph(view) : plain.onDemand(view, memberships, () -> graph(view));
        graph.getPrefixMapping().setNsPrefixes(prefixes(view, lexicon, lexicon.sets()));
        return graph;
    }

    /** A query has the prefix of every set, since it may ask for one that this model lacks. */
    private Graph graph(View view, boolean joined) {
        Lexicon lexicon = lexicon(view);
        Linking linking = new Linking(new Memberships(lexicon, view.model()), templatesBase(view));
        Graph graph = plain.graph(view, linking, joined);
        graph.getPrefixMapping().setNsPrefixes(prefixes(view, lexicon, lexicon.sets()));
        listener.accept(linking.linkage(view.model()));
        return graph;
    }

    @Override
    public void write(View view, RdfFormat format, OutputStream out) throws IOException {
        Lexicon lexicon = lexicon(view);
        Memberships memberships = new Memberships(lexicon, view.model());
        Linking linking = new Linking(memberships, templatesBase(view));
        Map<String, String> prefixes = PropertiesView.prefixes(view);
        prefixes.putAll(prefixes(view, lexicon, memberships.used()));
        plain.write(
                view,
                linking,
                format == RdfFormat.JSON_LD
                        ? SubjectWriter.jsonLd(prefixes, LinkedContext.terms(memberships.used(), List.of()), out)
                        : SubjectWriter.open(format, prefixes, view.base(), out));
        listener.accept(linking.linkage(view.model()));
    }

    @Override
    public List<Diagnostic> diagnostics(Source source) {
        return plain.diagnostics(source);
    }

    /** The classes of a library's IFC version, if that is not the model's, have a prefix such as {@code ifc4x3:}. */
    private static Map<String, String> prefixes(View view, Lexicon lexicon, Collection<SetTerm> sets) {
        Map<String, String> prefixes = lexicon.prefixes(sets);
        lexicon.libraries().stream()
                .map(each -> each.library().schema())
                .filter(schema ->
                        !IfcOwl.defaultNamespace(schema).equals(view.names().namespace()))
                .forEach(schema -> prefixes.putIfAbsent(
                        schema.name().replaceFirst("_.*", "").toLowerCase(Locale.ROOT),
                        IfcOwl.defaultNamespace(schema)));
        return prefixes;
    }

    private String templatesBase(View view) {
        return given == null && ownBase != null ? ownBase : view.base();
    }

    private Lexicon lexicon(View view) {
        if (given != null) {
            return given;
        }
        PropertyLibrary own = PropertyLibrary.templatesOf(view.model(), reportedElsewhere -> {});
        return new Lexicon(own.sets().isEmpty() ? List.of() : List.of(LinkedLibrary.of(own, templatesBase(view))));
    }
}
