package dev.lintel.spark;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.Severity;
import dev.lintel.rdf.RdfExport;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.Source;
import dev.lintel.shacl.Finding;
import dev.lintel.shacl.Report;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.example.data.Group;

/** The task for one model. What is wrong with the model becomes a finding; only a failure to write fails the task. */
record ModelRun(ModelFile file, Toolkit toolkit, Portfolio portfolio) {
    void run() throws IOException {
        portfolio.delete(portfolio.rows(ParquetTable.MODELS, file));
        try {
            process();
        } catch (LintelException e) {
            // The file may be readable next time if the fault lay with its file system.
            unreadable(e, e.code() != ErrorCode.IO && e.code() != ErrorCode.NOT_FOUND);
        } catch (OutOfMemoryError e) {
            unreadable(
                    LintelException.at(
                            file.source(), 0, "it needs more memory than the executor has; raise --executor-memory"),
                    false);
        }
    }

    private void process() throws IOException {
        Source source = read();
        Model model = source.model();
        RdfExport whole = RdfExport.of(model).withBase(file.graph()).withViews(toolkit.views());
        RdfExport export = toolkit.settings().noGeometry() ? whole.withoutGeometry() : whole;
        portfolio.write(portfolio.graph(file), partial -> {
            try (OutputStream out = new QuickGzip(portfolio.files().create(partial))) {
                export.write(out, RdfFormat.N_QUADS);
            }
        });
        ParquetTable.PROPERTIES.write(portfolio, file, sink -> new PropertyTable(sink, toolkit.terms()).addAll(model));
        Report report = toolkit.validator().validate(source);
        finish(
                report,
                row -> row.append("readable", true)
                        .append("instances", (long) model.size())
                        .append("fingerprint", file.fingerprint()));
    }

    private Source read() {
        Path path = new Path(file.source());
        try (InputStream in = path.getFileSystem(portfolio.hadoop().value()).open(path)) {
            return Source.read(in, file.source(), ReadOptions.defaults());
        } catch (IOException e) {
            throw LintelException.io(file.source(), e);
        }
    }

    /**
     * Removes the output for an earlier version of the file, so that no table describes a model that is no longer
     * there.
     */
    private void unreadable(LintelException cause, boolean lasting) throws IOException {
        portfolio.delete(portfolio.graph(file));
        ParquetTable.PROPERTIES.write(portfolio, file, sink -> {});
        finish(
                Report.unreadable(file.source(), cause),
                row -> row.append("readable", false).append("fingerprint", lasting ? file.fingerprint() : ""));
    }

    private void finish(Report report, Consumer<Group> outcome) throws IOException {
        ParquetTable.FINDINGS.write(portfolio, file, sink -> {
            for (Finding finding : report.findings()) {
                Group row = sink.row()
                        .append("severity", finding.severity().label())
                        .append("kind", finding.kind().label())
                        .append("rule", finding.rule())
                        .append("message", finding.message());
                finding.entity().ifPresent(entity -> row.add("entity", entity));
                finding.globalId().ifPresent(id -> row.add("global_id", id));
                finding.name().ifPresent(name -> row.add("name", name));
                finding.instance().ifPresent(number -> row.add("instance", number));
                finding.line().ifPresent(line -> row.add("line", (long) line));
                sink.add(row);
            }
        });
        ParquetTable.MODELS.write(portfolio, file, sink -> {
            Group row = sink.row()
                    .append("source", file.source())
                    .append("bytes", file.bytes())
                    .append("conforms", report.conforms())
                    .append("violations", report.count(Severity.VIOLATION))
                    .append("warnings", report.count(Severity.WARNING));
            report.schema().ifPresent(schema -> row.add("schema", schema));
            outcome.accept(row);
            sink.add(row);
        });
    }

    /** N-Quads repeat themselves so much that the quickest level packs them well. */
    private static final class QuickGzip extends GZIPOutputStream {
        private static final int BUFFER = 1 << 16;

        QuickGzip(OutputStream out) throws IOException {
            super(out, BUFFER);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
