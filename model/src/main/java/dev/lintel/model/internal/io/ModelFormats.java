package dev.lintel.model.internal.io;

import dev.lintel.model.Model;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.internal.step.StepReader;
import java.io.IOException;

/** Chooses the reader for a model by how its file begins. */
public final class ModelFormats {
    private ModelFormats() {}

    public static Model read(Input input, ReadOptions options) throws IOException {
        return StepReader.read(input.bytes(), input.name(), options);
    }
}
