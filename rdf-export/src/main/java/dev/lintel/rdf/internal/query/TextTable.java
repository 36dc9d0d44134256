package dev.lintel.rdf.internal.query;

import dev.lintel.model.internal.text.Printable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;

/** Rows in aligned columns, for people. The first rows decide the widths, so that any number can stream past. */
final class TextTable {
    private static final int SAMPLE = 2000;

    /** A longer value is written whole, but does not widen its column. */
    private static final int MAX_WIDTH = 60;

    private static final Pattern WIDE =
            Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\uFF01-\\uFF60]");
    private static final Pattern MARK = Pattern.compile("\\p{Mn}");

    private final List<Var> variables;
    private final PrefixMap prefixes;
    private final Consumer<String> out;
    private final Map<Node, String> blankNodes = new HashMap<>();
    private final int[] widths;
    private final BitSet textual = new BitSet();

    TextTable(List<Var> variables, Map<String, String> prefixes, Consumer<String> out) {
        this.variables = variables;
        this.prefixes = PrefixMapFactory.createForOutput(prefixes);
        this.out = out;
        this.widths = variables.stream()
                .mapToInt(variable -> width(variable.getName()))
                .toArray();
    }

    void print(Iterator<Binding> rows) {
        List<Binding> sample = new ArrayList<>();
        while (sample.size() < SAMPLE && rows.hasNext()) {
            sample.add(measure(rows.next()));
        }
        textual.set(0, sample.isEmpty() ? widths.length : 0);
        line(variables.stream().map(Var::getName).toList());
        line(Arrays.stream(widths).mapToObj("-"::repeat).toList());
        sample.forEach(this::line);
        long count = sample.size();
        for (; rows.hasNext(); count++) {
            line(rows.next());
        }
        out.accept(count == 1 ? "(1 row)\n" : "(" + count + " rows)\n");
    }

    private Binding measure(Binding row) {
        for (int i = 0; i < widths.length; i++) {
            Node node = row.get(variables.get(i));
            widths[i] = Math.max(widths[i], Math.min(MAX_WIDTH, width(cell(node))));
            if (node != null && !(node.isLiteral() && NodeValue.makeNode(node).isNumber())) {
                textual.set(i);
            }
        }
        return row;
    }

    private void line(Binding row) {
        line(variables.stream().map(variable -> cell(row.get(variable))).toList());
    }

    private void line(List<String> cells) {
        StringJoiner line = new StringJoiner("  ");
        for (int i = 0; i < widths.length; i++) {
            String padding = " ".repeat(Math.max(0, widths[i] - width(cells.get(i))));
            line.add(textual.get(i) ? cells.get(i) + padding : padding + cells.get(i));
        }
        out.accept(line.toString().stripTrailing() + "\n");
    }

    private String cell(@Nullable Node node) {
        if (node == null) {
            return "";
        }
        if (node.isBlank()) {
            return blankNodes.computeIfAbsent(node, key -> "_:b" + blankNodes.size());
        }
        if (!node.isLiteral()) {
            String name = NodeFmtLib.str(node, prefixes);
            // A bare "inst2:" would not say which model is meant.
            return Printable.of(name.endsWith(":") ? NodeFmtLib.strNT(node) : name);
        }
        String text = node.getLiteralLexicalForm();
        if (node.getLiteralDatatype().equals(XSDDatatype.XSDdouble)
                && NodeValue.makeNode(node).isDouble()) {
            return number(NodeValue.makeNode(node).getDouble(), text);
        }
        return Printable.of(text) + (node.getLiteralLanguage().isEmpty() ? "" : " @" + node.getLiteralLanguage());
    }

    /** 2.5 and 3000, where STEP has {@code 3000.} and Jena {@code 2.5e0}. */
    private static String number(double value, String written) {
        double size = Math.abs(value);
        return value == 0 || (size >= 1e-6 && size < 1e15)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : written;
    }

    /** In the columns of a terminal. */
    private static int width(String text) {
        if (text.chars().allMatch(c -> c < 0x300)) {
            return text.length();
        }
        return text.codePointCount(0, text.length())
                + (int) (WIDE.matcher(text).results().count()
                        - MARK.matcher(text).results().count());
    }
}
