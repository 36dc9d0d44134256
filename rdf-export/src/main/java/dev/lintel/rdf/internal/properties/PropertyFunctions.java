package dev.lintel.rdf.internal.properties;

import dev.lintel.model.LintelException;
import dev.lintel.model.Value;
import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.internal.Applicability;
import dev.lintel.model.property.BoundedValue;
import dev.lintel.model.property.Interpolation;
import dev.lintel.model.property.TableValue;
import dev.lintel.model.property.TypedValue;
import dev.lintel.model.property.Unit;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.Namespaces;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.QueryBuildException;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.Function;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.sparql.util.Symbol;
import org.apache.jena.vocabulary.RDFS;

/** Lintel's SPARQL functions. Where one has no answer it raises SPARQL's error, which leaves a variable unbound. */
public final class PropertyFunctions {
    /** The key under which a query's context holds the {@link Schemas} of its data. */
    public static final Symbol SCHEMAS = Symbol.create(Namespaces.LINTEL + "schemas");

    public record Schemas(Collection<Schema> all) {}

    /** An argument is empty if it is an unbound variable. */
    private interface Body {
        Optional<Node> apply(List<Optional<Node>> arguments, FunctionEnv environment);
    }

    private record Defined(String usage, int least, int most, Body body) implements Function {
        @Override
        public void build(String iri, ExprList arguments, Context context) {
            if (arguments.size() < least || arguments.size() > most) {
                throw new QueryBuildException("the function is called as " + usage);
            }
        }

        @Override
        public NodeValue exec(Binding binding, ExprList arguments, String iri, FunctionEnv environment) {
            List<Optional<Node>> values = new ArrayList<>();
            for (Expr argument : arguments) {
                values.add(
                        argument.isVariable()
                                ? Optional.ofNullable(binding.get(argument.asVar()))
                                : Optional.of(
                                        argument.eval(binding, environment).asNode()));
            }
            return body.apply(values, environment).map(NodeValue::makeNode).orElseThrow(ExprEvalException::new);
        }
    }

    private PropertyFunctions() {}

    public static void register(FunctionRegistry registry) {
        Stream.of(
                        new Defined(
                                "within(value, lower, upper) or within(value, property)",
                                2,
                                3,
                                PropertyFunctions::within),
                        new Defined("lookUp(table, value)", 2, 2, PropertyFunctions::lookUp),
                        new Defined("toSi(value, unit)", 2, 2, PropertyFunctions::toSi),
                        new Defined(
                                "summary(property)",
                                1,
                                1,
                                (given, environment) ->
                                        at(given.get(0), environment).flatMap(ViewNode::summary)),
                        new Defined("pathTo(complex, member)", 2, 2, PropertyFunctions::pathTo),
                        new Defined("appliesTo(setTemplate, entity)", 2, 2, PropertyFunctions::appliesTo))
                .forEach(function -> registry.put(
                        Namespaces.LINTEL + function.usage.substring(0, function.usage.indexOf('(')), iri -> function));
    }

    private static Optional<ViewNode> at(Optional<Node> node, FunctionEnv environment) {
        return node.map(each -> new ViewNode(environment.getActiveGraph(), each));
    }

    private static Node truth(boolean holds) {
        return NodeValue.booleanReturn(holds).asNode();
    }

    private static Optional<Node> within(List<Optional<Node>> given, FunctionEnv environment) {
        Optional<ViewNode> property = at(given.get(1), environment);
        Optional<Node> lower = given.size() == 3 ? given.get(1) : property.flatMap(each -> each.one(ViewTerms.LOWER));
        Optional<Node> upper = given.size() == 3 ? given.get(2) : property.flatMap(each -> each.one(ViewTerms.UPPER));
        BoundedValue bounds = BoundedValue.of(
                "",
                lower.map(ViewNode::value).orElse(null),
                upper.map(ViewNode::value).orElse(null));
        return given.get(0)
                .flatMap(ViewNode::number)
                .map(bounds::contains)
                .filter(answer -> answer != Value.Logical.UNKNOWN)
                .map(answer -> truth(answer == Value.Logical.TRUE));
    }

    private static Optional<Node> lookUp(List<Optional<Node>> given, FunctionEnv environment) {
        ViewNode table = at(given.get(0), environment).orElse(null);
        Node key = given.get(1).orElse(null);
        if (table == null || key == null) {
            return Optional.empty();
        }
        List<TableValue.Row> rows = new ArrayList<>();
        Optional<Node> exact = Optional.empty();
        for (ViewNode row : table.items()) {
            Optional<TypedValue> defining = row.one(ViewTerms.DEFINING_VALUE).map(ViewNode::value);
            Optional<Node> defined = row.one(ViewTerms.VALUE);
            if (defining.isEmpty() || defined.isEmpty()) {
                return Optional.empty();
            }
            rows.add(new TableValue.Row(defining.get(), ViewNode.value(defined.get())));
            exact = exact.isEmpty() && defining.get().sameValue(ViewNode.value(key)) ? defined : exact;
        }
        Interpolation curve = Stream.of(Interpolation.values())
                .filter(each -> table.text(ViewTerms.INTERPOLATION).equals(Optional.of(each.name())))
                .findFirst()
                .orElse(Interpolation.LINEAR);
        return exact.or(() -> ViewNode.number(key)
                .flatMap(TableValue.of("", rows).withInterpolation(curve)::valueAt)
                .map(PlainLiterals::decimal));
    }

    private static Optional<Node> pathTo(List<Optional<Node>> given, FunctionEnv environment) {
        return at(given.get(1), environment)
                .flatMap(member -> given.get(0).flatMap(member::pathFrom))
                .map(NodeFactory::createLiteralString);
    }

    /** The unit is a node of the view, a QUDT IRI or a symbol. */
    private static Optional<Node> toSi(List<Optional<Node>> given, FunctionEnv environment) {
        Optional<BigDecimal> factor = at(given.get(1), environment)
                .flatMap(unit -> unit.one(ViewTerms.SI_FACTOR))
                .flatMap(ViewNode::number);
        Optional<Unit> unit = given.get(1)
                .map(node -> ViewNode.value(node).text())
                .filter(text -> !text.isBlank())
                .map(Unit::parse);
        return given.get(0)
                .flatMap(ViewNode::number)
                .flatMap(number -> factor.map(number::multiply).or(() -> unit.flatMap(each -> each.toSi(number))))
                .map(PlainLiterals::decimal);
    }

    /** The entity is a class such as ifc:IfcWall, or text such as "IfcBoiler/STEAM". */
    private static Optional<Node> appliesTo(List<Optional<Node>> given, FunctionEnv environment) {
        ViewNode set = at(given.get(0), environment).orElse(null);
        String text = given.get(1)
                .map(node -> node.isURI()
                        ? node.getLocalName()
                        : ViewNode.value(node).text())
                .orElse("");
        List<ApplicableEntity.Target> asked = ApplicableEntity.parse(text).targets();
        if (set == null || asked.size() != 1) {
            return Optional.empty();
        }
        ApplicableEntity.Target target = asked.get(0);
        Schema schema = schema(set, target.entity(), environment);
        Entity entity = schema.entity(target.entity()).orElseThrow();
        SetTemplate template = SetTemplate.builder("set")
                .type(set.text(ViewTerms.lintel("templateType"))
                        .flatMap(SetType::named)
                        .orElse(SetType.NOTDEFINED))
                .applicableEntity(set.text(ViewTerms.lintel("applicableEntity")).orElse(""))
                .build();
        return Optional.of(truth(new Applicability(template, schema).mayApply(entity, target.predefinedType())));
    }

    /** The first that has the entity, of the schema that the library names and those of the data. */
    private static Schema schema(ViewNode set, String entity, FunctionEnv environment) {
        Schemas ofData = environment.getContext().get(SCHEMAS, new Schemas(List.of()));
        List<Schema> schemas = Stream.concat(
                        set
                                .follow(RDFS.Nodes.isDefinedBy)
                                .flatMap(library -> library.text(ViewTerms.lintel("schemaName")))
                                .flatMap(Schema::nearest)
                                .stream(),
                        ofData.all().stream())
                .distinct()
                .toList();
        List<Schema> known =
                schemas.isEmpty() ? List.of(PropertyLibrary.builder().build().schema()) : schemas;
        return known.stream()
                .filter(schema -> schema.entity(entity).isPresent())
                .findFirst()
                .orElseThrow(() -> new LintelException("there is no entity " + entity + " in "
                        + known.stream().map(Schema::name).collect(Collectors.joining(" or "))));
    }
}
