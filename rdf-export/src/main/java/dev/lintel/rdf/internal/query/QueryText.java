package dev.lintel.rdf.internal.query;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.rdf.SparqlQuery;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryException;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.QueryParseException;
import org.apache.jena.query.Syntax;
import org.apache.jena.sparql.lang.sparql_11.JavaCharStream;
import org.apache.jena.sparql.lang.sparql_11.SPARQLParser11Constants;
import org.apache.jena.sparql.lang.sparql_11.SPARQLParser11TokenManager;
import org.apache.jena.sparql.lang.sparql_11.Token;
import org.apache.jena.sys.JenaSystem;

/** Parses queries. Prefixes are bound beside the text and not put before it, so that lines keep their numbers. */
public final class QueryText {
    /** Jena's default would be the working folder, which would make results depend on it. */
    private static final String BASE = "https://example.org/";

    private static final Pattern POSITION = Pattern.compile("(?i)line (\\d+), column (\\d+)");
    private static final Pattern UNEXPECTED = Pattern.compile("Encountered \" \\S+ \"(.*?) \"\"");
    private static final Pattern UPDATE =
            Pattern.compile("(?i)insert|delete|load|clear|drop|create|add|move|copy|with");

    static {
        JenaSystem.init();
    }

    private QueryText() {}

    /** An IRI or prefixed name, as it is written in a query. */
    record Name(String written, int line, boolean declares) {}

    /** Checks the syntax before the data, and so the prefixes, are known. */
    public static Query check(String text, String name) {
        Query query = new Query() {
            @Override
            public String expandPrefixedName(String prefixed) {
                return BASE + prefixed;
            }
        };
        parse(query, text, name);
        for (Token token : tokens(text)) {
            if (token.kind == SPARQLParser11Constants.SERVICE) {
                throw LintelException.at(
                        ErrorCode.UNSUPPORTED,
                        name,
                        token.beginLine,
                        "SERVICE is refused, because Lintel does not send queries to other servers");
            }
        }
        return query;
    }

    static Query parse(SparqlQuery source, Map<String, String> prefixes) {
        Query query = new Query();
        query.getPrefixMapping().setNsPrefixes(prefixes);
        parse(query, source.text(), source.name());
        return query;
    }

    private static void parse(Query query, String text, String name) {
        if (text.isBlank()) {
            throw LintelException.at(name, 0, "the query is empty");
        }
        try {
            QueryFactory.parse(query, text, BASE, Syntax.syntaxSPARQL_11);
        } catch (QueryException e) {
            if (e.getCause() instanceof StackOverflowError) {
                throw LintelException.at(ErrorCode.LIMIT_EXCEEDED, name, 0, "the query is nested too deeply");
            }
            String message = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            Matcher position = POSITION.matcher(message);
            boolean placed = position.find();
            int line = placed
                    ? Integer.parseInt(position.group(1))
                    : e instanceof QueryParseException at ? at.getLine() : 0;
            throw LintelException.at(
                    name, line, Printable.of(cause(message, placed ? " at column " + position.group(2) : "")));
        }
    }

    private static String cause(String message, String column) {
        Matcher unexpected = UNEXPECTED.matcher(message);
        if (unexpected.find()) {
            return UPDATE.matcher(unexpected.group(1)).matches()
                    ? unexpected.group(1) + " belongs to an update, and Lintel only answers queries"
                    : "syntax error" + column + ": unexpected '"
                            + unexpected.group(1).replace("\\\"", "\"") + "'";
        }
        if (message.startsWith("Encountered \"<EOF>\"")) {
            return "syntax error: the query ends too soon; is a bracket not closed?";
        }
        if (message.startsWith("Lexical error")) {
            Matcher after = Pattern.compile("after (?:prefix|:) \"(.+)\"").matcher(message);
            return "syntax error" + column + ": "
                    + (after.find()
                            ? "cannot read '"
                                    + after.group(1).replace("\\\"", "\"").replace("\\'", "'") + "'"
                            : "unexpected character");
        }
        return message.replaceFirst("^Line \\d+, column \\d+: ", "")
                .replaceFirst("Unresolved prefixed name: (.*)", "the prefix of $1 is not declared");
    }

    /** The names in a text that has been checked. Of a PREFIX declaration, the prefix alone. */
    static List<Name> names(String text) {
        List<Name> names = new ArrayList<>();
        List<Token> tokens = tokens(text);
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.kind == SPARQLParser11Constants.PREFIX) {
                names.add(new Name(tokens.get(i + 1).image, token.beginLine, true));
                i += 2;
            } else if (token.kind == SPARQLParser11Constants.IRIref || token.kind == SPARQLParser11Constants.PNAME_LN) {
                names.add(new Name(token.image, token.beginLine, false));
            }
        }
        return names;
    }

    private static List<Token> tokens(String text) {
        SPARQLParser11TokenManager lexer = new SPARQLParser11TokenManager(new JavaCharStream(new StringReader(text)));
        return Stream.generate(lexer::getNextToken)
                .takeWhile(token -> token.kind != SPARQLParser11Constants.EOF)
                .toList();
    }
}
