package dev.lintel.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lintel.model.Model;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Models about properties that the tests of several modules share. */
public final class PropertyModels {
    private PropertyModels() {}

    /** The STEP text of a model with every kind of property, link and applied value. */
    public static String everyKind() {
        return text("properties.ifc");
    }

    /** A case for each warning, beside look-alikes that are sound. */
    public static Model warnings() {
        return read(text("warnings.ifc"));
    }

    /** As "12 Lintel.SetPointOutOfBounds", in the order of the file: an instance that gets a rule is named after it. */
    public static List<String> expectedWarnings(Model model) {
        return model.instances().stream()
                .flatMap(each ->
                        each
                                .text("Name")
                                .filter(name -> name.contains("."))
                                .map(rule -> each.id() + " " + rule)
                                .stream())
                .toList();
    }

    public static Model read(String step) {
        return Fixtures.read(step.getBytes(UTF_8));
    }

    private static String text(String resource) {
        try (InputStream in = requireNonNull(PropertyModels.class.getResourceAsStream(resource))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
