package dev.lintel.rdf.internal.write;

import dev.lintel.rdf.internal.mapping.NodeSink;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** One RDF syntax. What it writes for a node depends on no other node, so parts of a model can be written at once. */
abstract class Syntax implements NodeSink {
    private static final int SPILL = 1 << 16;

    protected final Bytes out = new Bytes();
    private OutputStream destination = OutputStream.nullOutputStream();

    /** What comes before the first node. */
    abstract String opening();

    /** What comes after the last node. */
    abstract String closing();

    /** Ends the node that is open. */
    protected abstract void endNode();

    final void writeTo(OutputStream stream) {
        destination = stream;
    }

    @Override
    public final void close() {
        endNode();
        if (out.length() >= SPILL) {
            flush();
        }
    }

    final void flush() {
        try {
            out.writeTo(destination);
            out.clear();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
