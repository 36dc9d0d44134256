package dev.lintel.cli;

import dev.lintel.model.LintelException;
import dev.lintel.model.library.Metadata;
import dev.lintel.model.library.MetadataField;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.internal.LanguageTags;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The facts about a whole library, which most formats have no place for. */
final class MetadataOptions {
    @Option(
            names = "--title",
            paramLabel = "TEXT",
            description = "The library's title. This option and the next six override what the library's file says.")
    private @Nullable String title;

    @Option(names = "--description", paramLabel = "TEXT", description = "What the library is for.")
    private @Nullable String description;

    @Option(names = "--publisher", paramLabel = "NAME", description = "Who publishes it.")
    private @Nullable String publisher;

    @Option(
            names = {"--licence", "--license"},
            paramLabel = "NAME|IRI",
            description = "Its licence.")
    private @Nullable String licence;

    @Option(
            names = "--language",
            paramLabel = "TAG",
            description = "The language that it is written in, such as en or de-CH.")
    private @Nullable String language;

    @Option(names = "--status", paramLabel = "TEXT", description = "Its status, such as Preview or Active.")
    private @Nullable String status;

    @Option(
            names = "--contributor",
            paramLabel = "NAME",
            description = "Someone who worked on it. Give this once for each.")
    private @Nullable List<String> contributors;

    PropertyLibrary applyTo(PropertyLibrary library) {
        if (language != null && LanguageTags.parse(language).isEmpty()) {
            throw new LintelException("--language takes a tag such as en or de-CH, not '" + language + "'");
        }
        PropertyLibrary.Builder builder = library.toBuilder();
        Optional.ofNullable(title).ifPresent(builder::title);
        Optional.ofNullable(description).ifPresent(builder::description);
        Optional.ofNullable(publisher).ifPresent(builder::publisher);
        Optional.ofNullable(licence).ifPresent(builder::licence);
        Optional.ofNullable(language).ifPresent(builder::language);
        Metadata metadata = library.metadata();
        metadata = status == null ? metadata : metadata.with(MetadataField.STATUS, status);
        metadata = contributors == null ? metadata : metadata.with(MetadataField.CONTRIBUTORS, contributors);
        // The old URL belongs to the licence that is being replaced.
        metadata = licence == null ? metadata : metadata.with(MetadataField.LICENCE_URL, List.of());
        return builder.metadata(metadata).build();
    }
}
