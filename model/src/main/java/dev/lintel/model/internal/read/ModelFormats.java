package dev.lintel.model.internal.read;

import dev.lintel.model.Model;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.internal.file.Input;
import dev.lintel.model.internal.file.XmlInput;
import dev.lintel.model.internal.step.StepReader;
import dev.lintel.model.internal.xml.IfcXmlReader;
import java.io.IOException;

/** Chooses the reader for a model by how its file begins. */
public final class ModelFormats {
    private ModelFormats() {}

    public static Model read(Input input, ReadOptions options) throws IOException {
        String start = input.head().stripLeading();
        boolean isXml = start.startsWith("<?")
                || start.startsWith("<!")
                || (start.startsWith("<") && XmlInput.rootName(start).isPresent());
        return isXml ? IfcXmlReader.read(input, options) : StepReader.read(input.bytes(), input.name(), options);
    }
}
