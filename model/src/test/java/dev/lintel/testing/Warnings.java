package dev.lintel.testing;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.Model;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** A model with a case for each warning, beside look-alikes that are sound. */
public final class Warnings {
    private Warnings() {}

    public static Model model() {
        try (InputStream in = requireNonNull(Warnings.class.getResourceAsStream("warnings.ifc"))) {
            return Fixtures.read(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As "12 Lintel.SetPointOutOfBounds", in the order of the file. */
    public static List<String> expected() {
        return model().instances().stream()
                .flatMap(each ->
                        each
                                .text("Name")
                                .filter(name -> name.contains("."))
                                .map(rule -> each.id() + " " + rule)
                                .stream())
                .toList();
    }
}
