package dev.lintel.rdf.internal.write;

import dev.lintel.model.Instance;
import dev.lintel.model.internal.work.Progress;
import dev.lintel.model.internal.work.Workers;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.internal.mapping.HeaderMapper;
import dev.lintel.rdf.internal.mapping.InstanceMapper;
import dev.lintel.rdf.internal.mapping.View;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Streams the ifcOWL view of a model, using all cores. The bytes are the same as with one core. */
public final class ViewWriter {
    private static final int PART = 1024;

    private final View view;
    private final RdfFormat format;
    private final OrderedOutput output;
    private final AtomicInteger nextPart = new AtomicInteger();
    private final Progress.Task progress;

    private ViewWriter(View view, RdfFormat format, OutputStream out, Progress.Task progress) {
        this.view = view;
        this.format = format;
        this.output = new OrderedOutput(out);
        this.progress = progress;
    }

    public static void write(View view, RdfFormat format, OutputStream out) throws IOException {
        try (Progress.Task progress = Progress.start("Writing", view.model().size())) {
            ViewWriter writer = new ViewWriter(view, format, out, progress);
            Syntax syntax = writer.syntax();
            out.write(Bytes.of(syntax.opening()));
            syntax.writeTo(out);
            HeaderMapper.map(view.model().header(), view.names(), syntax);
            syntax.flush();
            Workers.run(view.model().size() / PART, writer::writeParts, writer.output::abandon);
            out.write(Bytes.of(syntax.closing()));
            out.flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private Syntax syntax() {
        return switch (format) {
            case TURTLE, TRIG -> new Turtle(view, format == RdfFormat.TRIG);
            case N_TRIPLES, N_QUADS -> new NTriples(view, format == RdfFormat.N_QUADS);
            case JSON_LD -> new JsonLd(view);
            case RDF_XML -> new RdfXml(view);
        };
    }

    private void writeParts() {
        List<Instance> instances = view.model().instances();
        OrderedOutput.Lane lane = output.new Lane();
        Syntax syntax = syntax();
        syntax.writeTo(lane);
        InstanceMapper mapper = view.mapper(syntax);
        while (!output.isAbandoned()) {
            int part = nextPart.getAndIncrement();
            int start = part * PART;
            if (start >= instances.size()) {
                return;
            }
            lane.begin(part);
            int end = Math.min(start + PART, instances.size());
            for (int index = start; index < end; index++) {
                mapper.map(instances.get(index));
            }
            syntax.flush();
            try {
                lane.end();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            progress.advance(end - start);
        }
    }
}
