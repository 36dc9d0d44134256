package dev.lintel.rdf.internal.query;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.rdf.internal.properties.PropertyFunctions;
import java.util.List;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.OpVisitorBase;
import org.apache.jena.sparql.algebra.walker.Walker;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprVisitorBase;
import org.apache.jena.sparql.function.FunctionFactory;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.jspecify.annotations.Nullable;

/** The functions that a query may call. Jena's own registry would load any class that a {@code java:} IRI names. */
final class Functions extends FunctionRegistry {
    static final Functions ALL = new Functions();

    private Functions() {
        FunctionRegistry standard = FunctionRegistry.get();
        standard.keys().forEachRemaining(iri -> put(iri, standard.get(iri)));
        PropertyFunctions.register(this);
        for (String effect : List.of("wait", "print", "eval")) {
            remove(ARQConstants.ARQFunctionLibraryURI + effect);
        }
    }

    @Override
    public @Nullable FunctionFactory get(String iri) {
        return isRegistered(iri) ? super.get(iri) : null;
    }

    /** To SPARQL an unknown function is just an unbound value, which nobody would notice. */
    void requireKnown(Query query, String name) {
        try {
            walk(query, name);
        } catch (StackOverflowError e) {
            throw LintelException.at(ErrorCode.LIMIT_EXCEEDED, name, 0, "the query is nested too deeply");
        }
    }

    private void walk(Query query, String name) {
        Walker.walk(Algebra.compile(query), new OpVisitorBase(), new ExprVisitorBase() {
            @Override
            public void visit(ExprFunctionN call) {
                if (call instanceof E_Function function && !isRegistered(function.getFunctionIRI())) {
                    throw LintelException.at(name, 0, "there is no function <" + function.getFunctionIRI() + ">");
                }
            }
        });
    }
}
