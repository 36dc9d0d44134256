package dev.lintel.rdf.internal.library;

import static dev.lintel.rdf.internal.library.LibraryTerms.IFC_EXCERPT;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.Instance;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.ModelBuilder;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.Value;
import dev.lintel.model.property.PropertyWriter;
import dev.lintel.model.property.ReferenceValue;
import dev.lintel.model.property.Unit;
import dev.lintel.model.schema.Schema;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Writes and reads small IFC files inside literals, for the two things that only IFC can express in full: a file's own
 * units, and reference values.
 */
final class IfcExcerpts {
    private IfcExcerpts() {}

    static String of(Unit unit) {
        return write(Schema.of("IFC4X3_ADD2"), unit::addTo);
    }

    /** The instance with all that it refers to. */
    static String of(Instance target) {
        return write(
                target.model().schema(), builder -> new PropertyWriter(builder).add(ReferenceValue.of("", target)));
    }

    private static String write(Schema schema, Consumer<ModelBuilder> content) {
        ModelBuilder builder = Model.builder(schema, "excerpt");
        content.accept(builder);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            builder.build().write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }

    static Optional<Unit> unit(Subject holder) {
        return last(holder)
                .map(last -> Unit.read(last).orElseThrow(() -> holder.fault("has an excerpt that is not a unit")));
    }

    static Optional<Value> target(Subject holder) {
        return last(holder)
                .map(last -> last.instance("PropertyReference")
                        .orElseThrow(() -> holder.fault("has an excerpt that is not a reference")));
    }

    /** What an excerpt is about comes last, after all that it refers to. */
    private static Optional<Instance> last(Subject holder) {
        return holder.text(IFC_EXCERPT).map(text -> {
            try {
                Model model =
                        Model.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "excerpt", ReadOptions.defaults());
                if (model.size() > 0 && model.isComplete()) {
                    return model.instances().get(model.size() - 1);
                }
            } catch (LintelException e) {
                throw holder.fault("has an excerpt that is not valid IFC: " + e.getMessage());
            }
            throw holder.fault("has an incomplete excerpt");
        });
    }
}
