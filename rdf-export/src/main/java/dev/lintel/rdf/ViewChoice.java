package dev.lintel.rdf;

import dev.lintel.model.Diagnostic;
import dev.lintel.rdf.internal.properties.PropertiesView;
import dev.lintel.rdf.internal.view.CombinedView;
import dev.lintel.rdf.internal.view.IfcOwlView;
import dev.lintel.rdf.internal.view.ModelView;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The views in which models are exported, queried or stored, with their settings. Immutable.
 *
 * <p>Several views make one graph. If the ifcOWL view is among them, all call an element by its ifcOWL IRI, and {@code
 * owl:sameAs} leads to its IRI by GlobalId.
 */
public final class ViewChoice {
    private final Set<RdfView> views;
    private final @Nullable LocalDate day;

    private ViewChoice(Set<RdfView> views, @Nullable LocalDate day) {
        this.views = views;
        this.day = day;
    }

    public static ViewChoice of(RdfView first, RdfView... more) {
        return new ViewChoice(EnumSet.of(first, more), null);
    }

    /** These views in place of the chosen ones, with the same settings. */
    public ViewChoice withViews(RdfView first, RdfView... more) {
        return new ViewChoice(EnumSet.of(first, more), day);
    }

    /** Computes costs from the values that apply on this day; null takes all values. */
    public ViewChoice on(@Nullable LocalDate newDay) {
        return new ViewChoice(views, newDay);
    }

    public Set<RdfView> views() {
        return Collections.unmodifiableSet(views);
    }

    /**
     * What the views of a model lack, or show otherwise than its author may expect: formulas without a result, and
     * faulty templates. Nothing for ifcOWL, or for RDF that is not a model.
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
        };
    }
}
