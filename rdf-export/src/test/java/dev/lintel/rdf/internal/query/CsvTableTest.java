package dev.lintel.rdf.internal.query;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSetRewindable;
import org.apache.jena.sparql.resultset.ResultsWriter;
import org.junit.jupiter.api.Test;

class CsvTableTest {
    @Test
    void itWritesWhatJenasWriterDoes() {
        String query = """
                SELECT ?a ?b {
                  VALUES ?a { 'plain' '' 'a,b' 'say "x"' 'two\\nlines' 'cr\\r' 'Wand \u00e4'@de -1.5e0 <urn:x,y> UNDEF }
                  { BIND (BNODE() AS ?b) } UNION {} }""";
        RowSetRewindable rows =
                QueryExec.graph(Graph.emptyGraph).query(query).select().rewindable();
        ByteArrayOutputStream jenas = new ByteArrayOutputStream();
        ResultsWriter.create().lang(ResultSetLang.RS_CSV).build().write(jenas, rows);
        rows.reset();
        StringBuilder ours = new StringBuilder();
        new CsvTable(rows.getResultVars(), ours::append).print(rows);

        assertThat(ours.toString()).isEqualTo(jenas.toString(UTF_8)).contains("\"a,b\",b");
    }
}
