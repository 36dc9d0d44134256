package dev.lintel.rdf;

import dev.lintel.model.Diagnostic;
import dev.lintel.ontology.internal.Iris;
import dev.lintel.rdf.internal.linked.Lexicon;
import dev.lintel.rdf.internal.linked.LinkedView;
import dev.lintel.rdf.internal.properties.PropertiesView;
import dev.lintel.rdf.internal.view.CombinedView;
import dev.lintel.rdf.internal.view.IfcOwlView;
import dev.lintel.rdf.internal.view.ModelView;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The views in which models are exported, queried or stored, with their settings. Immutable.
 *
 * <p>Several views make one graph. If the ifcOWL view is among them, all of them identify an element by its ifcOWL IRI,
 * and {@code owl:sameAs} leads to its IRI by GlobalId.
 */
public final class ViewChoice {
    private final Set<RdfView> views;
    private final @Nullable LocalDate day;
    private final List<LinkedLibrary> libraries;
    private final @Nullable String ownBase;
    private final Consumer<Linkage> listener;

    private ViewChoice(
            Set<RdfView> views,
            @Nullable LocalDate day,
            List<LinkedLibrary> libraries,
            @Nullable String ownBase,
            Consumer<Linkage> listener) {
        this.views = views;
        this.day = day;
        this.libraries = libraries;
        this.ownBase = ownBase;
        this.listener = listener;
    }

    public static ViewChoice of(RdfView first, RdfView... more) {
        return new ViewChoice(EnumSet.of(first, more), null, List.of(), null, linkage -> {});
    }

    /** These views in place of the chosen ones, with the same settings. */
    public ViewChoice withViews(RdfView first, RdfView... more) {
        return new ViewChoice(EnumSet.of(first, more), day, libraries, ownBase, listener);
    }

    /** Computes costs from the values that apply on this day; null takes all values. */
    public ViewChoice on(@Nullable LocalDate newDay) {
        return new ViewChoice(views, newDay, libraries, ownBase, listener);
    }

    /**
     * The libraries whose terms the linked view uses. Of two sets with one name, the one with more properties counts. Without a library,
     * each model is linked to its own templates.
     */
    public ViewChoice withLibraries(List<LinkedLibrary> newLibraries) {
        return new ViewChoice(views, day, List.copyOf(newLibraries), ownBase, listener);
    }

    /** Where the linked view puts the terms of a model's own templates. By default they are under the model's base. */
    public ViewChoice withTemplateBase(String iri) {
        return new ViewChoice(views, day, libraries, Iris.prefix(iri, "library's base"), listener);
    }

    /**
     * Tells the listener how many properties were linked, each time that a model's whole linked view has been made. A
     * selective query on a large model does without that.
     */
    public ViewChoice whenLinked(Consumer<Linkage> newListener) {
        return new ViewChoice(views, day, libraries, ownBase, newListener);
    }

    public Set<RdfView> views() {
        return Collections.unmodifiableSet(views);
    }

    /**
     * Warnings about what the views of a model lack or may show unexpectedly: formulas without a result, and faulty
     * templates. There are none for ifcOWL, or for RDF that is not a model.
     */
    public List<Diagnostic> diagnostics(Source source) {
        return whole().diagnostics(source);
    }

    /** All the chosen views as one. */
    ModelView whole() {
        List<ModelView> parts = views.stream().map(this::part).toList();
        return parts.size() == 1 ? parts.get(0) : new CombinedView(parts, views.contains(RdfView.IFCOWL));
    }

    ModelView part(RdfView view) {
        return switch (view) {
            case IFCOWL -> new IfcOwlView();
            case PROPERTIES -> new PropertiesView(day);
            case LINKED ->
                new LinkedView(
                        new PropertiesView(day),
                        libraries.isEmpty() ? null : new Lexicon(libraries),
                        ownBase,
                        listener);
        };
    }
}
