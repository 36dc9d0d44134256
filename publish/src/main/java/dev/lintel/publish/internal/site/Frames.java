package dev.lintel.publish.internal.site;

import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.publish.internal.site.folder.Release;
import dev.lintel.publish.internal.site.page.FactList;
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
                    case DICTIONARY -> !library.dictionary().classes().isEmpty();
                    case SETS ->
                        !library.sets().isEmpty()
                                || library.dictionary().classes().isEmpty();
                    case SHARED -> !content.outline().sharedProperties().isEmpty();
                    case CLASSES -> hasClasses;
                    case ENUMERATIONS -> !library.enumerations().isEmpty();
                    case VALUES ->
                        !library.examples().isEmpty()
                                || !library.appliedValues().isEmpty();
                    case RELEASES -> !content.history().releases().isEmpty();
                    default -> true;
                })
                .toList();
        Text subtitle = Text.phrase(words -> Stream.concat(
                        library.publisher().stream(),
                        library.version().map(version -> words.say("Version") + " " + version).stream())
                .collect(Collectors.joining(" · ")));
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
                        .map(licence -> credit.and(Span.phrase("· Licence:")).and(FactList.licence(library, licence)))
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
                    Span.phrase(
                            "This is release %s of %s, kept as it was published.",
                            release.version(), release.date().toString()),
                    Span.phrase("Go to the current library.").to(TOP + "index.html"));
        }
        return history.previous()
                .filter(latest -> history.current().isEmpty())
                .map(latest -> Line.of(
                        Span.phrase("This is a working draft."),
                        Span.phrase("The latest release is %s.", latest.version())
                                .to(latest.folder() + "index.html")))
                .orElse(Line.of());
    }
}
