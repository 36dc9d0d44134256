package dev.lintel.rdf.internal.reshape;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.text.Printable;
import java.io.IOException;

/** An implementation of the JSON-LD algorithms that fetches nothing. */
sealed interface Processor permits JsonLdJava, Titanium {
    void reshape(byte[] document, ObjectNode layout, boolean isFrame, JsonGenerator out) throws IOException;

    static LintelException remote(String file, String url) {
        return LintelException.at(
                ErrorCode.UNSUPPORTED,
                file,
                0,
                "the context " + Printable.of(url)
                        + " is in another file, which Lintel does not fetch; put it into this one");
    }

    static LintelException faulty(String file, Throwable fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof LintelException known) {
                return known;
            }
        }
        return LintelException.in(
                ErrorCode.INVALID_INPUT,
                file,
                "the JSON-LD is faulty: " + Printable.of(String.valueOf(fault.getMessage())),
                fault);
    }
}
