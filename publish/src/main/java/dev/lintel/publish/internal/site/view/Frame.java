package dev.lintel.publish.internal.site.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds every page of a site.
 *
 * @param subtitle the publisher and version; may be empty
 * @param languages the choices of the switch, the library's own first; a tag and its name
 * @param banner a line above every page; may be empty
 * @param top the way from a release's folder to the top of the whole site; else empty
 * @param stylesheets paths from the top of the site
 */
public record Frame(
        String title,
        Text subtitle,
        List<Text.Version> languages,
        List<Section> menu,
        Line banner,
        Line credit,
        String top,
        List<String> stylesheets,
        @Nullable String logo) {

    /** The languages of the menus, that for the library's own first. */
    public List<String> menuLanguages() {
        return languages.stream()
                .map(language -> SiteWords.nearest(language.language()))
                .distinct()
                .toList();
    }

    /** A release does not know those after it, so it leaves the list of releases to the top of the site. */
    public String pathOf(Section section) {
        return section == Section.RELEASES ? top + section.path() : section.path();
    }
}
