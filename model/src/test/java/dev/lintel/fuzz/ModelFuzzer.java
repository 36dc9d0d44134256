package dev.lintel.fuzz;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.schema.Schema;
import dev.lintel.testing.Models;
import java.io.ByteArrayInputStream;

/** A Jazzer target for STEP and ifcXML: any input is refused with a message, or gives a model that survives writing. */
public final class ModelFuzzer {
    private ModelFuzzer() {}

    /** Parsing the schemas under instrumentation would count as a hang of the input that first names one. */
    public static void fuzzerInitialize() {
        Schema.bundledNames().forEach(Schema::of);
    }

    public static void fuzzerTestOneInput(byte[] input) {
        Model model;
        try {
            model = read(input);
        } catch (LintelException refusal) {
            requireNonNull(refusal.getMessage());
            return;
        }
        Model again = read(Models.step(model));
        if (!again.header().equals(model.header()) || !Models.content(again).equals(Models.content(model))) {
            throw new AssertionError(Models.content(model) + " came back as " + Models.content(again));
        }
    }

    private static Model read(byte[] file) {
        return Model.read(new ByteArrayInputStream(file), "fuzz", ReadOptions.defaults());
    }
}
