package dev.lintel.cli;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.LintelException;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.ViewChoice;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Chooses the graph that a model is seen as. */
final class ViewOptions {
    @Option(
            names = "--view",
            paramLabel = "VIEW",
            description = "ifcowl (the default): the whole model. properties: elements with their effective properties."
                    + " linked: the same in the terms of a library. Several, as in ifcowl,properties, make one graph.")
    private @Nullable String name;

    @Option(
            names = "--on",
            paramLabel = "DATE",
            description = "Compute costs from the values that are valid on this day, such as 2026-01-31.")
    private @Nullable LocalDate day;

    @Mixin
    private LinkOptions links;

    LinkOptions links() {
        return links;
    }

    boolean isGiven() {
        return name != null;
    }

    ViewChoice views(Terminal terminal) {
        ViewChoice views = name == null ? ViewChoice.of(RdfView.IFCOWL) : ViewNames.parse(name);
        if (day != null && views.views().equals(Set.of(RdfView.IFCOWL))) {
            throw new LintelException(
                    "--on needs --view properties or --view linked: the ifcOWL view computes nothing");
        }
        return linked(views, terminal);
    }

    ViewChoice viewsOfNamedQuery(Terminal terminal) {
        ViewChoice views = name == null ? ViewChoice.of(RdfView.PROPERTIES) : ViewNames.parse(name);
        if (!views.views().contains(RdfView.PROPERTIES)) {
            throw new LintelException("named queries are about the properties view; leave out --view " + name);
        }
        return linked(views, terminal);
    }

    private ViewChoice linked(ViewChoice views, Terminal terminal) {
        if (!links.paths().isEmpty() && !views.views().contains(RdfView.LINKED)) {
            throw new LintelException("--library needs --view linked: no other view uses a library's terms");
        }
        return links.applyTo(views.on(day), terminal);
    }

    @Nullable
    LocalDate day() {
        return day;
    }

    /** Reports the faults of the file and of its view, and returns the exit code. */
    int report(Source source, ViewChoice views, Terminal terminal) {
        List<Diagnostic> all = new ArrayList<>(source.diagnostics());
        all.addAll(views.diagnostics(source));
        return Math.max(links.exitCode(), terminal.report(source.name(), all));
    }
}
