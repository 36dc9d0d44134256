package dev.lintel.publish.internal.site;

import dev.lintel.model.library.MetadataField;
import dev.lintel.model.library.PropertyLibrary;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a publisher puts on the home page.
 *
 * @param introduction a Markdown file
 * @param citation in place of the one that is made from the library's facts
 */
public record FrontMatter(Optional<Path> introduction, Optional<String> citation, boolean showsCheckCounts) {
    public static final FrontMatter DEFAULT = new FrontMatter(Optional.empty(), Optional.empty(), true);

    /** Authors (year). Title (version). Publisher. Address, as APA cites a data set. */
    String citation(PropertyLibrary library, Optional<LocalDate> issued, String address) {
        List<String> contributors = library.metadata().all(MetadataField.CONTRIBUTORS);
        String authors = contributors.isEmpty() ? library.publisher().orElse("") : String.join("; ", contributors);
        String year = issued.map(LocalDate::toString)
                .or(() -> library.metadata().get(MetadataField.ISSUED))
                .filter(date -> date.matches("(?s)\\d{4}.*"))
                .map(date -> " (" + date.substring(0, 4) + ")")
                .orElse("");
        String title = library.title().orElseThrow()
                + library.version().map(version -> " (Version " + version + ")").orElse("");
        Stream<String> parts = authors.isEmpty()
                ? Stream.of(title + year)
                : Stream.of(
                        authors + year,
                        title,
                        contributors.isEmpty() ? "" : library.publisher().orElse(""));
        return citation.orElseGet(() -> parts.filter(part -> !part.isEmpty())
                        .map(part -> part.endsWith(".") ? part + " " : part + ". ")
                        .collect(Collectors.joining())
                + address);
    }
}
