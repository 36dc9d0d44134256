package dev.lintel.cli;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.LintelException;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.Source;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Chooses the graph that a model is seen as. */
final class ViewOptions {
    @Option(
            names = "--view",
            paramLabel = "VIEW",
            description =
                    "ifcowl (the default): the whole model. properties: elements with their effective properties.")
    private @Nullable String name;

    @Option(
            names = "--on",
            paramLabel = "DATE",
            description = "Compute costs from the values that are valid on this day, such as 2026-01-31.")
    private @Nullable LocalDate day;

    RdfView view() {
        RdfView view = given().orElse(RdfView.IFCOWL);
        if (day != null && view != RdfView.PROPERTIES) {
            throw new LintelException("--on needs --view properties: the ifcOWL view computes nothing");
        }
        return view;
    }

    RdfView viewOfNamedQuery() {
        if (given().equals(Optional.of(RdfView.IFCOWL))) {
            throw new LintelException("named queries are about the properties view; leave out --view ifcowl");
        }
        return RdfView.PROPERTIES;
    }

    @Nullable
    LocalDate day() {
        return day;
    }

    /** Reports the faults of the file and of its view, and returns the exit code. */
    int report(Source source, RdfView view, Terminal terminal) {
        List<Diagnostic> all = new ArrayList<>(source.diagnostics());
        all.addAll(view.diagnostics(source, day));
        return terminal.report(source.name(), all);
    }

    Optional<RdfView> given() {
        if (name == null) {
            return Optional.empty();
        }
        for (RdfView view : RdfView.values()) {
            if (view.label().equalsIgnoreCase(name)) {
                return Optional.of(view);
            }
        }
        throw new LintelException("unknown view '" + name + "': give --view ifcowl or --view properties");
    }
}
