package dev.lintel.publish.internal.site;

import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.publish.internal.site.folder.Release;
import dev.lintel.publish.internal.site.page.Languages;
import dev.lintel.publish.internal.site.view.Frame;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.Section;
import dev.lintel.publish.internal.site.view.Span;
import dev.lintel.publish.internal.site.view.Text;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out the masthead, menu and footer of an edition. */
final class Frames {
    /** From {@code releases/1.0/}. */
    private static final String TOP = "../../";

    private Frames() {}

    static Frame of(Edition.Content content, boolean hasClasses, boolean frozen) {
        PropertyLibrary library = content.outline().library();
        List<Section> menu = Stream.of(Section.values())
                .filter(section -> switch (section) {
                    case CLASSES -> hasClasses;
                    case ENUMERATIONS -> !library.enumerations().isEmpty();
                    case VALUES ->
                        !library.examples().isEmpty()
                                || !library.appliedValues().isEmpty();
                    case RELEASES -> !content.history().releases().isEmpty();
                    default -> true;
                })
                .toList();
        String subtitle = Stream.concat(
                        library.publisher().stream(), library.version().map(version -> "Version " + version).stream())
                .collect(Collectors.joining(" · "));
        String title = library.title().orElseThrow();
        Line credit = Line.of(
                title + library.publisher().map(publisher -> " · " + publisher).orElse(""));
        return new Frame(
                title,
                subtitle,
                languages(library),
                menu,
                banner(content.history(), frozen),
                library.licence()
                        .map(licence -> credit.and(Span.plain("· Licence:")).and(Span.external(licence, licence)))
                        .orElse(credit),
                frozen ? TOP : "",
                content.branding().stylesheets(),
                content.branding().logoFile().orElse(null));
    }

    private static List<Text.Version> languages(PropertyLibrary library) {
        String own = library.language().orElse("");
        return Stream.concat(Stream.of(own), Languages.translatedInto(library).stream())
                .map(tag -> new Text.Version(tag, tag.isEmpty() ? "Original" : Languages.name(tag)))
                .toList();
    }

    private static Line banner(History history, boolean frozen) {
        if (frozen) {
            Release release = history.current().orElseThrow();
            return Line.of(
                    Span.plain("This is release " + release.version() + " of " + release.date()
                            + ", kept as it was published."),
                    Span.link("Go to the current library.", TOP + "index.html"));
        }
        return history.previous()
                .filter(latest -> history.current().isEmpty())
                .map(latest -> Line.of(
                        Span.plain("This is a working draft."),
                        Span.link("The latest release is " + latest.version() + ".", latest.folder() + "index.html")))
                .orElse(Line.of());
    }
}
