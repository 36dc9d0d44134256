package dev.lintel.cli;

import dev.lintel.library.LoadedLibrary;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.publish.Publication;
import dev.lintel.publish.Site;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "publish",
        description = "Write a property library as a static web site, with an address for every term.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lintel publish library.xlsx --base https://example.com/library/ -o site",
            "  lintel publish library.ifc --base https://example.com/library/ -o site --release 1.1"
        })
final class PublishCommand implements Subcommand {
    @Parameters(paramLabel = "LIB", arity = "1..*", description = LibraryOptions.LIB)
    private List<Path> libraries;

    @Option(
            names = "--base",
            required = true,
            paramLabel = "IRI",
            description = "The web address at which the folder will be served.")
    private String base;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The site's folder. Files in it that Lintel did not write are left alone.")
    private Path output;

    @Option(
            names = "--release",
            paramLabel = "VERSION",
            description = "Also keep this edition at releases/VERSION/, and list what changed since the last release.")
    private @Nullable String release;

    @Option(names = "--issued", paramLabel = "YYYY-MM-DD", description = "The date of the release. Default: today.")
    private @Nullable LocalDate issued;

    @Option(
            names = "--logo",
            paramLabel = "FILE",
            description = "An SVG, PNG or JPEG image to show at the top of each page.")
    private @Nullable Path logo;

    @Option(names = "--stylesheet", paramLabel = "FILE", description = "CSS to apply after the site's own.")
    private @Nullable Path stylesheet;

    @Option(
            names = {"--introduction", "--intro"},
            paramLabel = "FILE",
            description = "A Markdown file to show on the home page.")
    private @Nullable Path introduction;

    @Option(
            names = "--citation",
            paramLabel = "TEXT",
            description = "How to cite the library. Default: made from its contributors, title and version.")
    private @Nullable String citation;

    @Option(
            names = "--no-check-counts",
            description = "Do not show on the home page how many findings the check of the library had.")
    private boolean noCheckCounts;

    @Mixin
    private MetadataOptions metadata;

    @Mixin
    private LibraryOptions libraryOptions;

    @Mixin
    private InputOptions inputOptions;

    @Override
    public int run(Terminal terminal) {
        if (issued != null && release == null) {
            throw new LintelException("--issued is the date of a release: give --release too");
        }
        LoadedLibrary loaded = libraryOptions.read(libraries, inputOptions.readOptions(), terminal);
        Site site = Site.of(metadata.applyTo(loaded.library()), base).withSources(loaded);
        site = release == null ? site : site.withRelease(release, issued == null ? LocalDate.now() : issued);
        site = logo == null ? site : site.withLogo(logo);
        site = stylesheet == null ? site : site.withStylesheet(stylesheet);
        site = introduction == null ? site : site.withIntroduction(introduction);
        site = citation == null ? site : site.withCitation(citation);
        site = noCheckCounts ? site.withoutCheckCounts() : site;
        Publication publication = site.publish(output);
        int exitCode = LibraryOptions.report(loaded, terminal);
        publication.notes().forEach(note -> terminal.err().println(Printable.of(note)));
        terminal.err()
                .println(Printable.of("Wrote " + publication.pages() + " pages; open " + output.resolve("index.html")));
        terminal.err().println(Printable.of(publication.findings() + "; see " + output.resolve("checks.html")));
        return exitCode;
    }
}
