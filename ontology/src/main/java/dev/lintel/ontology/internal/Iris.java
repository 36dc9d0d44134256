package dev.lintel.ontology.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.LintelException;
import dev.lintel.model.internal.file.FileNames;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;

/** Checks and makes the IRIs under which things are published. */
public final class Iris {
    /** Where models are put unless the user gives a base. */
    public static final String DEFAULT_ROOT = "https://example.org/";

    private Iris() {}

    /**
     * An IRI that names can be appended to: the given one, with a slash added unless it ends in a separator.
     *
     * @param role what the IRI is for, as a message should call it
     */
    public static String prefix(String iri, String role) {
        boolean separated = iri.endsWith("/") || iri.endsWith("#") || iri.endsWith(":");
        String prefix = separated ? iri : iri + "/";
        try {
            URI uri = new URI(prefix + "x");
            if (uri.isAbsolute() && uri.normalize().getRawSchemeSpecificPart().equals(uri.getRawSchemeSpecificPart())) {
                return prefix;
            }
        } catch (URISyntaxException e) {
            throw new LintelException("the " + role + " '" + iri + "' is not an IRI: " + e.getReason(), e);
        }
        throw new LintelException(
                "the " + role + " '" + iri + "' must be an absolute IRI, such as https://example.org/house/");
    }

    /** {@code https://example.org/<file stem>/}. */
    public static String defaultBase(String source) {
        String stem = FileNames.stem(source);
        return DEFAULT_ROOT + (stem.isEmpty() ? "model" : segment(stem)) + "/";
    }

    /** Text as one segment of a path, with everything but unreserved ASCII percent-encoded. */
    public static String segment(String text) {
        if (text.equals(".") || text.equals("..")) {
            return text.replace(".", "%2E");
        }
        return URLEncoder.encode(text, UTF_8).replace("+", "%20").replace("*", "%2A");
    }
}
