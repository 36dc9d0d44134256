package dev.lintel.publish;

import dev.lintel.library.LoadedLibrary;
import dev.lintel.model.LintelException;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.ontology.internal.Iris;
import dev.lintel.publish.internal.site.Branding;
import dev.lintel.publish.internal.site.FrontMatter;
import dev.lintel.publish.internal.site.Publisher;
import dev.lintel.publish.internal.site.folder.Release;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;

/**
 * A property library as a static web site, with a page, Turtle and JSON-LD at the IRI of each term. It works on any web
 * host and from disk, and loads nothing from any other host. Immutable.
 *
 * <p>The title, publisher and licence are the library's.
 */
public final class Site {
    private static final String UNTITLED = "Property library";

    private final PropertyLibrary library;
    private final Optional<LoadedLibrary> sources;
    private final String base;
    private final Optional<Release> release;
    private final Branding branding;
    private final FrontMatter front;

    private Site(
            PropertyLibrary library,
            Optional<LoadedLibrary> sources,
            String base,
            Optional<Release> release,
            Branding branding,
            FrontMatter front) {
        this.library = library;
        this.sources = sources;
        this.base = base;
        this.release = release;
        this.branding = branding;
        this.front = front;
    }

    /**
     * @param base the web address at which the folder will be served
     * @throws LintelException unless that is an http or https address without a query or fragment
     */
    public static Site of(PropertyLibrary library, String base) {
        String prefix = Iris.prefix(base, "base");
        if (!prefix.matches("https?://[^/?#]+/([^?#]*/)?")) {
            throw new LintelException("the base '" + base
                    + "' must be the web address of a folder, such as https://example.org/library/");
        }
        return new Site(
                library,
                Optional.empty(),
                prefix,
                Optional.empty(),
                new Branding(Optional.empty(), Optional.empty()),
                FrontMatter.DEFAULT);
    }

    /**
     * Checks the files that the library came from, so that findings have line numbers. Without them, the library is
     * checked as IFC.
     */
    public Site withSources(LoadedLibrary loaded) {
        return new Site(library, Optional.of(loaded), base, release, branding, front);
    }

    /**
     * Also keeps this edition at {@code releases/<version>/}, permanently, and lists what changed since the last
     * release.
     *
     * @throws LintelException if the version cannot be the name of a folder
     */
    public Site withRelease(String version, LocalDate issued) {
        if (!Release.isVersion(version)) {
            throw new LintelException("the release '" + version
                    + "' must be at most 50 letters, digits, dots and dashes, such as 1.0 or 2026-03");
        }
        return new Site(
                library.toBuilder().version(version).build(),
                sources,
                base,
                Optional.of(new Release(version, issued)),
                branding,
                front);
    }

    /** An SVG, PNG or JPEG image to show at the top of each page. */
    public Site withLogo(Path image) {
        return new Site(
                library, sources, base, release, new Branding(Optional.of(image), branding.stylesheet()), front);
    }

    /** CSS that comes after the site's own. */
    public Site withStylesheet(Path css) {
        return new Site(library, sources, base, release, new Branding(branding.logo(), Optional.of(css)), front);
    }

    /** A Markdown file to show on the home page. The pictures that it names are copied into the site. */
    public Site withIntroduction(Path markdown) {
        return with(new FrontMatter(Optional.of(markdown), front.citation(), front.showsCheckCounts()));
    }

    /** How to cite the library, in place of the citation that is made from its contributors, title and version. */
    public Site withCitation(String text) {
        return with(new FrontMatter(front.introduction(), Optional.of(text), front.showsCheckCounts()));
    }

    /** Keeps the numbers of the check's findings off the home page. The page of the checks still has them. */
    public Site withoutCheckCounts() {
        return with(new FrontMatter(front.introduction(), front.citation(), false));
    }

    private Site with(FrontMatter newFront) {
        return new Site(library, sources, base, release, branding, newFront);
    }

    /**
     * Writes the site, even if the library is invalid. Only files that Lintel wrote there earlier are replaced or
     * deleted.
     *
     * @throws LintelException if another file is in the way, or the release exists and differs; the folder is then as
     *     it was
     */
    public Publication publish(Path folder) {
        PropertyLibrary titled = library.toBuilder()
                .title(library.title().or(library::code).orElse(UNTITLED))
                .build();
        Publisher.Outcome outcome = new Publisher(titled, sources, base, release, branding, front).publish(folder);
        return new Publication(outcome.pages(), outcome.findings(), outcome.notes());
    }
}
