package dev.lintel.rdf.internal.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.rdf.ResultFormat;
import dev.lintel.rdf.internal.write.XmlText;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.resultset.ResultsWriter;

/** Writes the answer to a SELECT or ASK query. */
record ResultWriter(ResultFormat format, Map<String, String> prefixes, OutputStream out) {
    void write(boolean answer) {
        if (format == ResultFormat.TABLE) {
            print(answer + "\n");
        } else if (format == ResultFormat.XLSX) {
            Var column = Var.alloc("answer");
            Binding row = BindingFactory.binding(
                    column, NodeValue.booleanReturn(answer).asNode());
            write(RowSetStream.create(List.of(column), List.of(row).iterator()));
        } else {
            ResultsWriter.create().lang(lang()).build().write(out, answer);
        }
    }

    void write(RowSet answer) {
        // Most failures come before the first row, and then nothing has been written.
        RowSet rows = answer.hasNext() ? answer : answer.materialize();
        if (format == ResultFormat.TABLE) {
            new TextTable(rows.getResultVars(), prefixes, this::print).print(rows);
        } else if (format == ResultFormat.XLSX) {
            ResultWorkbook.write(rows, out);
        } else if (format == ResultFormat.CSV) {
            new CsvTable(rows.getResultVars(), this::print).print(rows);
        } else {
            ResultsWriter.create().lang(lang()).build().write(out, format == ResultFormat.XML ? fitForXml(rows) : rows);
        }
    }

    private static RowSet fitForXml(RowSet rows) {
        return RowSetStream.create(rows.getResultVars(), Iter.map(rows, row -> {
            row.forEach((variable, node) -> XmlText.require(node));
            return row;
        }));
    }

    private Lang lang() {
        return switch (format) {
            case TABLE, XLSX -> throw new IllegalStateException("Jena does not write " + format);
            case CSV -> ResultSetLang.RS_CSV;
            case TSV -> ResultSetLang.RS_TSV;
            case JSON -> ResultSetLang.RS_JSON;
            case XML -> ResultSetLang.RS_XML;
        };
    }

    private void print(String text) {
        try {
            out.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
