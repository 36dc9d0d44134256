package dev.lintel.model.internal.read;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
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
        if (isIfc5(input)) {
            throw LintelException.at(
                    ErrorCode.UNSUPPORTED,
                    input.name(),
                    0,
                    "this is IFC5 (.ifcx), which Lintel does not read; export the model as IFC2X3, IFC4 or IFC4X3");
        }
        String start = input.head().stripLeading();
        boolean isXml = start.startsWith("<?")
                || start.startsWith("<!")
                || (start.startsWith("<") && XmlInput.rootName(start).isPresent());
        return isXml ? IfcXmlReader.read(input, options) : StepReader.read(input.bytes(), input.name(), options);
    }

    /** IFC5 is JSON, and so could be mistaken for JSON-LD. */
    public static boolean isIfc5(Input input) {
        String start = input.head().stripLeading();
        return (start.startsWith("{") || start.startsWith("["))
                && (input.extension().equals("ifcx")
                        || start.contains("\"ifcxVersion\"")
                        || start.contains("\"bsi::ifc::"));
    }
}
