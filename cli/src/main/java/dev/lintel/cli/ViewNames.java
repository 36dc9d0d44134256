package dev.lintel.cli;

import dev.lintel.model.LintelException;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.ViewChoice;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the value of {@code --view}: one view, or several with commas between them. */
final class ViewNames {
    private ViewNames() {}

    static ViewChoice parse(String names) {
        RdfView[] views = Stream.of(names.split(",", -1)).map(ViewNames::named).toArray(RdfView[]::new);
        return ViewChoice.of(views[0], views);
    }

    private static RdfView named(String name) {
        return Stream.of(RdfView.values())
                .filter(view -> view.label().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new LintelException("unknown view '" + name + "': --view takes "
                        + Stream.of(RdfView.values()).map(RdfView::label).collect(Collectors.joining(", "))
                        + ", or several of them with commas"));
    }
}
