package dev.lintel.model;

import dev.lintel.model.schema.Schema;
import java.util.List;

/** What a file says about itself: FILE_DESCRIPTION, FILE_NAME and FILE_SCHEMA. A field that is not given is empty. */
public record Header(
        List<String> descriptions,
        String implementationLevel,
        String name,
        String timeStamp,
        List<String> authors,
        List<String> organizations,
        String preprocessor,
        String originatingSystem,
        String authorization,
        List<String> schemas) {

    public Header {
        descriptions = List.copyOf(descriptions);
        authors = List.copyOf(authors);
        organizations = List.copyOf(organizations);
        schemas = List.copyOf(schemas);
    }

    /** The smallest header that a valid file of this schema can have. */
    public static Header of(Schema schema) {
        List<String> blank = List.of("");
        return new Header(blank, "2;1", "", "", blank, blank, "", "", "", List.of(schema.name()));
    }
}
