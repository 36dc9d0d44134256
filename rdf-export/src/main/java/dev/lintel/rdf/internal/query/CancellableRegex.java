package dev.lintel.rdf.internal.query;

import dev.lintel.model.internal.work.WatchedText;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.E_StrReplace;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.RegexEngine;
import org.apache.jena.sparql.expr.nodevalue.NodeValueOps;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.jspecify.annotations.Nullable;

/** REGEX or REPLACE that ends when its query is cancelled. One match can take years, and Java's cannot be stopped. */
final class CancellableRegex extends ExprFunctionN {
    private final boolean replaces;
    private final AtomicBoolean cancelled;
    private @Nullable Compiled last;

    private record Compiled(String regex, String flags, Pattern pattern) {}

    private CancellableRegex(boolean replaces, ExprList args, AtomicBoolean cancelled) {
        super(replaces ? "replace" : "regex", args);
        this.replaces = replaces;
        this.cancelled = cancelled;
    }

    static Op within(Op query, AtomicBoolean cancelled) {
        ExprTransformCopy calls = new ExprTransformCopy() {
            @Override
            public Expr transform(ExprFunctionN call, ExprList args) {
                String iri = call instanceof E_Function function ? function.getFunctionIRI() : "";
                boolean matches =
                        call instanceof E_Regex || (iri.equals(ARQConstants.fnPrefix + "matches") && args.size() > 1);
                boolean replaces = call instanceof E_StrReplace
                        || (iri.equals(ARQConstants.fnPrefix + "replace") && args.size() > 2);
                return matches || replaces
                        ? new CancellableRegex(replaces, args, cancelled)
                        : super.transform(call, args);
            }
        };
        return Transformer.transform(new TransformCopy(), calls, query);
    }

    @Override
    public NodeValue eval(List<NodeValue> args) {
        int flagsAt = replaces ? 3 : 2;
        Pattern pattern = compile(text(args.get(1)), args.size() > flagsAt ? text(args.get(flagsAt)) : "");
        Matcher matcher = pattern.matcher(new WatchedText(text(args.get(0)), this::stopIfCancelled));
        if (!replaces) {
            return NodeValue.booleanReturn(matcher.find());
        }
        // The search has been made with a check for cancellation, and Jena's REPLACE takes no longer than that search.
        return matcher.results().count() == 0 ? args.get(0) : XSDFuncOp.strReplace(args.get(0), pattern, args.get(2));
    }

    private String text(NodeValue value) {
        return NodeValueOps.checkAndGetStringLiteral(getFunctionPrintName(null), value)
                .getLiteralLexicalForm();
    }

    private Pattern compile(String regex, String flags) {
        if (last == null || !last.regex.equals(regex) || !last.flags.equals(flags)) {
            last = new Compiled(regex, flags, RegexEngine.makePattern("REGEX", regex, flags));
        }
        return last.pattern;
    }

    @Override
    public Expr copy(ExprList args) {
        return new CancellableRegex(replaces, args, cancelled);
    }

    private void stopIfCancelled() {
        if (cancelled.get()) {
            throw new QueryCancelledException();
        }
    }
}
