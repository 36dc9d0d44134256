package dev.lintel.ids;

import dev.lintel.ids.internal.IdsReader;
import dev.lintel.ids.internal.IdsWriter;
import dev.lintel.model.Diagnostic;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.file.Input;
import dev.lintel.model.internal.text.Hint;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * An Information Delivery Specification (IDS 1.0): what a model must contain. Immutable.
 *
 * <pre>{@code
 * Report report = Validator.create().withIds(Ids.read(Path.of("handover.ids"))).validate(model);
 * }</pre>
 *
 * @param source the name by which messages and reports call it
 * @param warnings what the reader accepted although IDS 1.0 does not allow it, or although it is probably a mistake
 */
public record Ids(String source, IdsInfo info, List<Specification> specifications, List<Diagnostic> warnings) {
    public static final String NAMESPACE = "http://standards.buildingsmart.org/IDS";

    public Ids {
        specifications = List.copyOf(specifications);
        warnings = List.copyOf(warnings);
    }

    /** A document that was not read from a file. Reports call it by its title. */
    public static Ids of(IdsInfo info, List<Specification> specifications) {
        return new Ids(info.title(), info, specifications, List.of());
    }

    /** @throws LintelException with the line and the cause, if the file is malformed or no model could meet it */
    public static Ids read(Path file) {
        return Input.read(file, Ids::read);
    }

    /** Reads a stream, which stays open. Messages call it by the name {@code source}. */
    public static Ids read(InputStream in, String source) {
        try {
            Input input = Input.open(in, source);
            // An IDS has no setting for its encoding, so a message must not name the one for models.
            return Hint.worded(
                    hint -> hint == Hint.GIVE_ENCODING ? "correct the XML declaration" : "the XML declaration",
                    () -> read(input));
        } catch (IOException e) {
            throw LintelException.io(source, e);
        }
    }

    private static Ids read(Input input) {
        try {
            return IdsReader.read(input, null);
        } catch (IOException e) {
            throw LintelException.io(input.name(), e);
        }
    }

    /** Writes IDS 1.0 in UTF-8, and leaves the stream open. */
    public void write(OutputStream out) throws IOException {
        IdsWriter.document(this).write(out);
    }
}
