package dev.lintel.shacl.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.VarExprList;
import org.apache.jena.sparql.expr.E_Add;
import org.apache.jena.sparql.expr.E_Divide;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_Multiply;
import org.apache.jena.sparql.expr.E_NotExists;
import org.apache.jena.sparql.expr.E_OneOf;
import org.apache.jena.sparql.expr.E_OneOfBase;
import org.apache.jena.sparql.expr.E_Subtract;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_OneOrMore1;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Path2;
import org.apache.jena.sparql.path.P_ZeroOrOne;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.serializer.SerializationContext;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementBind;
import org.apache.jena.sparql.syntax.ElementFilter;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementOptional;
import org.apache.jena.sparql.syntax.ElementPathBlock;
import org.apache.jena.sparql.syntax.ElementUnion;
import org.apache.jena.sparql.util.FmtUtils;
import org.apache.jena.vocabulary.RDF;

/** Writes a query for reading. ARQ's own layout brackets every operation and takes nested filters far to the right. */
final class QueryLayout {
    /** What is longer than this is spread over several lines. */
    private static final int WIDTH = 90;

    private static final String INDENT = "  ";

    private final SerializationContext context;

    private QueryLayout(PrefixMapping prefixes) {
        this.context = new SerializationContext(prefixes);
    }

    /** The query without its prefix declarations. */
    static String of(Query query, PrefixMapping prefixes) {
        return new QueryLayout(prefixes).query(query);
    }

    private String query(Query query) {
        StringBuilder text = new StringBuilder(query.isDistinct() ? "SELECT DISTINCT " : "SELECT ");
        text.append(variables(query.getProject())).append(" WHERE ").append(block(lines(query.getQueryPattern())));
        if (!query.getGroupBy().isEmpty()) {
            text.append("\nGROUP BY ").append(variables(query.getGroupBy()));
        }
        query.getHavingExprs()
                .forEach(test ->
                        text.append("\nHAVING (").append(expression(test)).append(')'));
        return query.hasLimit() ? text + "\nLIMIT " + query.getLimit() : text.toString();
    }

    private String variables(VarExprList list) {
        StringJoiner text = new StringJoiner(" ");
        list.forEachVarExpr((variable, value) -> text.add(
                value == null
                        ? node(variable)
                        : "(" + expression(value) + (variable.isAllocVar() ? "" : " AS " + node(variable)) + ")"));
        return text.toString();
    }

    private List<String> lines(Element element) {
        if (element instanceof ElementGroup group) {
            return group.getElements().stream()
                    .flatMap(inner -> inner instanceof ElementGroup ? Stream.of(group(inner)) : lines(inner).stream())
                    .toList();
        }
        if (element instanceof ElementPathBlock block) {
            return block.getPattern().getList().stream().map(this::triple).toList();
        }
        if (element instanceof ElementFilter filter) {
            String test = expression(filter.getExpr());
            return List.of("FILTER " + (filter.getExpr() instanceof ExprFunctionOp ? test : bracketed(test)));
        }
        if (element instanceof ElementUnion union) {
            return List.of(union.getElements().stream().map(this::group).collect(Collectors.joining("\nUNION ")));
        }
        if (element instanceof ElementOptional optional) {
            return List.of("OPTIONAL " + group(optional.getOptionalElement()));
        }
        if (element instanceof ElementBind bind) {
            return List.of("BIND (" + expression(bind.getExpr()) + " AS " + node(bind.getVar()) + ")");
        }
        throw new IllegalArgumentException("a portable query cannot hold " + element);
    }

    private String group(Element element) {
        List<String> lines = lines(element);
        String line = String.join(" ", lines).replaceFirst(" \\.$", "");
        return fits(line) ? "{ " + line + " }" : block(lines);
    }

    private static String block(List<String> lines) {
        return "{" + indented(String.join("\n", lines)) + "}";
    }

    private static String bracketed(String text) {
        return "(" + (text.contains("\n") ? indented(text) : text) + ")";
    }

    private static String indented(String text) {
        return "\n" + INDENT + text.replace("\n", "\n" + INDENT) + "\n";
    }

    private static boolean fits(String line) {
        return line.length() <= WIDTH && !line.contains("\n");
    }

    private String triple(TriplePath triple) {
        String verb = triple.getPath() == null ? node(triple.getPredicate()) : path(triple.getPath());
        return node(triple.getSubject()) + " " + verb + " " + node(triple.getObject()) + " .";
    }

    private String path(Path path) {
        if (path instanceof P_Link link) {
            return link.getNode().equals(RDF.Nodes.type) ? "a" : node(link.getNode());
        }
        if (path instanceof P_Path2 pair) {
            List<String> parts = new ArrayList<>(parts(pair).map(this::step).toList());
            if (path instanceof P_Alt && parts(pair).allMatch(P_Link.class::isInstance)) {
                // shacl-engine drops a whole query if the data has none of these properties, unless one of them is
                // written so that the engine does not recognise it.
                parts.add("^(^" + parts.remove(parts.size() - 1) + ")");
            }
            return path instanceof P_Alt ? wrapped(parts, " |") : String.join("/", parts);
        }
        String inner = step(((P_Path1) path).getSubPath());
        inner = ((P_Path1) path).getSubPath() instanceof P_Path1 ? "(" + inner + ")" : inner;
        return path instanceof P_Inverse
                ? "^" + inner
                : inner + (path instanceof P_ZeroOrOne ? "?" : path instanceof P_OneOrMore1 ? "+" : "*");
    }

    private String step(Path path) {
        return path instanceof P_Path2 ? bracketed(path(path)) : path(path);
    }

    private static Stream<Path> parts(P_Path2 pair) {
        return Stream.of(pair.getLeft(), pair.getRight())
                .flatMap(part -> part.getClass() == pair.getClass() ? parts((P_Path2) part) : Stream.of(part));
    }

    private String expression(Expr expression) {
        if (expression instanceof ExprFunctionOp exists) {
            return (exists instanceof E_NotExists ? "NOT EXISTS " : "EXISTS ") + group(exists.getElement());
        }
        if (expression instanceof E_OneOfBase listed) {
            List<String> values =
                    listed.getRHS().getList().stream().map(this::expression).toList();
            return operand(listed.getLHS())
                    + (listed instanceof E_OneOf ? " IN " : " NOT IN ")
                    + bracketed(wrapped(values, ","));
        }
        if (!(expression instanceof ExprFunction function)) {
            return expression instanceof ExprAggregator aggregate
                    ? aggregate.getAggregator().asSparqlExpr(context)
                    : node(
                            expression.isVariable()
                                    ? expression.asVar()
                                    : expression.getConstant().asNode());
        }
        String operator = function.getOpName();
        if (operator == null) {
            String name = function.getFunctionPrintName(context);
            List<String> arguments =
                    function.getArgs().stream().map(this::expression).toList();
            return (function instanceof E_Function ? name : name.toUpperCase(Locale.ROOT))
                    + bracketed(wrapped(arguments, ","));
        }
        if (function.numArgs() == 1) {
            return operator + operand(function.getArg(1));
        }
        List<String> operands = operands(function).toList();
        String line = String.join(" " + operator + " ", operands);
        return fits(line) || !isLogical(function) ? line : String.join("\n" + operator + " ", operands);
    }

    private Stream<String> operands(ExprFunction function) {
        return function.getArgs().stream().flatMap(each -> {
            if (!isLogical(function)) {
                return Stream.of(precedence(each) > precedence(function) ? expression(each) : operand(each));
            }
            return each.getClass() == function.getClass()
                    ? operands(each.getFunction())
                    : Stream.of(isLogical(each) ? operand(each) : expression(each));
        });
    }

    private static int precedence(Expr expression) {
        return expression instanceof E_Multiply || expression instanceof E_Divide
                ? 2
                : expression instanceof E_Add || expression instanceof E_Subtract ? 1 : 0;
    }

    private static boolean isLogical(Expr expression) {
        return expression instanceof E_LogicalAnd || expression instanceof E_LogicalOr;
    }

    private String operand(Expr expression) {
        boolean operation = expression instanceof E_OneOfBase
                || expression instanceof E_NotExists
                || (expression instanceof ExprFunction function && function.getOpName() != null);
        return operation ? bracketed(expression(expression)) : expression(expression);
    }

    /** Fills lines with the items. */
    private static String wrapped(List<String> items, String separator) {
        StringBuilder text = new StringBuilder();
        for (String item : items) {
            int column = text.length() - text.lastIndexOf("\n");
            text.append(text.isEmpty() ? "" : separator + (column + item.length() > WIDTH ? "\n" : " "))
                    .append(item);
        }
        return text.toString();
    }

    private String node(Node node) {
        return node.isVariable() && node.getName().equals("this") ? "$this" : FmtUtils.stringForNode(node, context);
    }
}
