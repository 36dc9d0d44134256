package dev.lintel.rdf.internal.query;

import dev.lintel.model.internal.text.CsvCells;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.out.NodeToLabel;
import org.apache.jena.riot.system.SyntaxLabels;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;

/**
 * Rows as the CSV of SPARQL's results, with text guarded against being computed by a spreadsheet. Jena's own writer
 * flushes its stream after every cell.
 */
final class CsvTable {
    private static final int BUFFER = 1 << 15;

    private final NodeToLabel blankNodes = SyntaxLabels.createNodeToLabel();
    private final StringBuilder text = new StringBuilder();
    /** Neighbouring rows repeat most of their cells, so each column keeps its last one. */
    private final @Nullable Node[] lastNodes;

    private final String[] lastCells;
    private final List<Var> variables;
    private final Consumer<String> out;

    CsvTable(List<Var> variables, Consumer<String> out) {
        this.variables = variables;
        this.out = out;
        this.lastNodes = new Node[variables.size()];
        this.lastCells = new String[variables.size()];
        Arrays.fill(lastCells, "");
    }

    void print(Iterator<Binding> rows) {
        text.append(variables.stream().map(Var::getName).collect(Collectors.joining(",", "", "\r\n")));
        while (rows.hasNext()) {
            line(rows.next());
            if (text.length() > BUFFER) {
                out.accept(text.toString());
                text.setLength(0);
            }
        }
        out.accept(text.toString());
    }

    private void line(Binding row) {
        for (int i = 0; i < lastCells.length; i++) {
            Node node = row.get(variables.get(i));
            if (node != lastNodes[i]) {
                lastNodes[i] = node;
                lastCells[i] = node == null ? "" : quoted(cell(node));
            }
            text.append(i == 0 ? "" : ",").append(lastCells[i]);
        }
        text.append("\r\n");
    }

    private String cell(Node node) {
        if (node.isLiteral()) {
            String written = node.getLiteralLexicalForm();
            String guarded = CsvCells.guarded(written);
            return guarded.equals(written) || NodeValue.makeNode(node).isNumber() ? written : guarded;
        }
        if (node.isBlank()) {
            return blankNodes.get(null, node).substring("_:".length());
        }
        return node.isURI() ? node.getURI() : NodeFmtLib.strNT(node);
    }

    /** An empty text is quoted too, which tells it from an unbound variable. */
    private static String quoted(String cell) {
        boolean isPlain = !cell.isEmpty()
                && cell.indexOf('"') < 0
                && cell.indexOf(',') < 0
                && cell.indexOf('\r') < 0
                && cell.indexOf('\n') < 0;
        return isPlain ? cell : '"' + cell.replace("\"", "\"\"") + '"';
    }
}
