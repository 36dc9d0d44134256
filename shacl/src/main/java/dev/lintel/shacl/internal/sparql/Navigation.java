package dev.lintel.shacl.internal.sparql;

import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.EnumerationType;
import dev.lintel.model.schema.InverseAttribute;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Type;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Term;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.rules.internal.schema.Admitted;
import dev.lintel.shacl.internal.sparql.Symbol.Logical;
import dev.lintel.shacl.internal.sparql.Symbol.Resource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_Multiply;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.E_StrLength;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.path.Path;

/** The steps through the ifcOWL view that a rule can take: to an attribute, a type, a literal or the members. */
record Navigation(Rulebook rules, IfcOwl names, Variables variables) {
    Resource resource(Node node, Type type) {
        return new Resource(node, type, Admitted.by(type, rules.schema()));
    }

    Condition hasType(Operand value, Predicate<NamedType> wanted) {
        return value.satisfies(symbol -> hasType(asResource(symbol), wanted));
    }

    /** A bare export has no class hierarchy, so the classes are listed: those wanted, or the others if fewer. */
    Condition hasType(Resource resource, Predicate<NamedType> wanted) {
        Map<Boolean, List<NamedType>> split = resource.candidates().stream().collect(Collectors.partitioningBy(wanted));
        List<NamedType> yes = split.getOrDefault(true, List.of());
        List<NamedType> no = split.getOrDefault(false, List.of());
        if (yes.isEmpty() || no.isEmpty()) {
            return Condition.of(!yes.isEmpty());
        }
        if (yes.stream().anyMatch(EnumerationType.class::isInstance)) {
            throw new Unsupported("the type of an enumeration item");
        }

        Var type = typeOf(resource);
        Condition listed = yes.size() <= no.size()
                ? isClassOf(type, yes)
                : isClassOf(type, no).not();
        return GraphPattern.of(resource.node(), Paths.TYPE, type).has(listed);
    }

    /** Whether a node, which may be anything, is of one of these types. */
    Condition isA(Node node, List<? extends Type> types) {
        Var type = variables.after(node, "type", "type");
        return GraphPattern.of(node, Paths.TYPE, type).has(isClassOf(type, types));
    }

    private Condition isClassOf(Var variable, List<? extends Type> types) {
        return Condition.oneOf(
                variable, types.stream().map(type -> names.classOf(type).node()).toList());
    }

    /** All instances of an entity. */
    Members population(Entity entity) {
        return new Members.Found(() -> {
            Var node = variables.fresh("instance");
            GraphPattern pattern = entity.withSubtypes().size() == 1
                    ? GraphPattern.of(node, Paths.TYPE, names.classOf(entity).node())
                    : GraphPattern.EMPTY.then(((Condition.Exists) isA(node, entity.withSubtypes())).pattern());
            return new Members.Each(pattern, node, resource(node, entity));
        });
    }

    Var typeOf(Resource resource) {
        return variables.after(resource.node(), "type", "type");
    }

    /** The resource as one of fewer types, where it is that. */
    Operand narrow(Resource resource, List<NamedType> candidates) {
        Resource narrowed = new Resource(resource.node(), resource.type(), candidates);
        return Operand.of(narrowed).when(hasType(resource, Set.copyOf(candidates)::contains));
    }

    Operand explicit(Resource instance, Attribute attribute) {
        Path link = Paths.of(names.property(attribute));
        if (attribute.type() instanceof Type.Aggregate set && set.isSet()) {
            Members members = new Members.Links(this, instance.node(), link, set.member(), set.member(), set.maxSize());
            return Operand.of(new Symbol.Many(members)).when(isSet(instance, attribute, set));
        }
        Var value = variables.after(instance.node(), attribute.toString(), attribute.name());
        return Operand.of(GraphPattern.of(instance.node(), link, value), resource(value, attribute.type()));
    }

    private Condition isSet(Resource instance, Attribute attribute, Type.Aggregate set) {
        Node property = names.property(attribute).node();
        if (!attribute.optional() && set.minSize() == 0) {
            return hasType(instance, type -> type instanceof Entity entity && entity.isA(attribute.owner()));
        }
        Var any = variables.fresh("any");
        Condition hasMembers = GraphPattern.of(instance.node(), Paths.of(names.property(attribute)), any)
                .exists();
        return set.minSize() > 0
                ? hasMembers
                : hasMembers.or(GraphPattern.of(instance.node(), Paths.of(Terms.EMPTY_SET), property)
                        .exists());
    }

    Operand inverse(Resource instance, InverseAttribute inverse) {
        Members members = referrers(instance, inverse);
        return inverse.single() ? members.at(1) : Operand.of(new Symbol.Many(members));
    }

    Members referrers(Resource instance, InverseAttribute inverse) {
        Attribute attribute = inverse.attribute();
        Path back = Paths.backAlong(names, attribute);
        Members all =
                new Members.Links(this, instance.node(), back, attribute.owner(), inverse.source(), inverse.maxSize());
        if (!hasItsOwnCells(inverse)) {
            return all;
        }
        Var cell = variables.fresh("cell");
        return new Members.Witnessed(
                all, GraphPattern.of(cell, Paths.CONTENTS, instance.node()).has(isA(cell, List.of(attribute.type()))));
    }

    /** Whether the inverse's attribute is a list, and the class of a cell tells that it belongs to that attribute. */
    private boolean hasItsOwnCells(InverseAttribute inverse) {
        Attribute attribute = inverse.attribute();
        return Paths.isFlatList(attribute.type())
                && inverse.source() == attribute.owner()
                && rules.schema().entities().stream()
                        .flatMap(entity -> entity.attributes().stream())
                        .filter(other -> !other.equals(attribute))
                        .noneMatch(other -> hasCells(other.type(), names.classOf(attribute.type())));
    }

    private boolean hasCells(Type type, Term cell) {
        return type instanceof Type.Aggregate list
                && ((!list.isSet() && names.classOf(list).equals(cell)) || hasCells(list.member(), cell));
    }

    Members members(Symbol symbol) {
        if (symbol instanceof Symbol.Many many) {
            return many.members();
        }
        if (symbol instanceof Resource resource && resource.type().base() instanceof Type.Aggregate type) {
            return type.isSet()
                    ? new Members.Links(
                            this,
                            resource.node(),
                            Paths.of(Terms.HAS_SET),
                            type.member(),
                            type.member(),
                            type.maxSize())
                    : new Members.Cells(this, resource.node(), type);
        }
        if (symbol instanceof Resource resource && !resource.candidates().isEmpty()) {
            // A SELECT of lists that differ only in their sizes.
            Set<Type> lists = resource.candidates().stream()
                    .map(each -> each.base() instanceof Type.Aggregate list && list.kind() == Type.Aggregation.LIST
                            ? new Type.Aggregate(list.kind(), 0, Type.UNBOUNDED, 1, false, false, list.member())
                            : each)
                    .collect(Collectors.toSet());
            if (lists.size() == 1 && lists.iterator().next() instanceof Type.Aggregate list) {
                return new Members.Cells(this, resource.node(), list);
            }
        }
        throw new Unsupported("a value that may or may not be an aggregate");
    }

    /** The number of bits in a binary. The graph states it only if the last byte is not full. */
    Operand bitLength(Resource binary) {
        Var bits = variables.after(binary.node(), "bits", "bits");
        Var digits = variables.after(binary.node(), "literal", "digits");
        GraphPattern stated = GraphPattern.of(binary.node(), Paths.of(Terms.BIT_LENGTH), bits);
        GraphPattern whole = GraphPattern.of(binary.node(), Paths.of(Terms.HAS_HEX_BINARY), digits);
        Expr counted = new E_Multiply(new E_StrLength(new E_Str(new ExprVar(digits))), NodeValue.makeInteger(4));
        return Operand.of(stated, new Symbol.Scalar(new ExprVar(bits), false))
                .plus(Operand.of(whole.where(stated.exists().not()), new Symbol.Scalar(counted, false)));
    }

    /** A resource as what it holds: a scalar or a logical. An instance or an item is its own IRI. */
    Operand content(Symbol symbol) {
        if (!(symbol instanceof Resource resource)) {
            return Operand.of(symbol);
        }
        Node node = resource.node();
        Var literal = variables.after(node, "literal", node.getName().replaceFirst("_\\d+$", "") + "Value");
        if (resource.type().base() instanceof Type.Simple simple) {
            GraphPattern pattern = GraphPattern.of(node, Paths.of(Terms.valueProperty(simple.primitive())), literal);
            return Operand.of(pattern, simple(simple.primitive(), literal));
        }
        if (resource.type().base() instanceof Type.Aggregate) {
            throw new Unsupported("an aggregate compared as a whole");
        }
        Operand itself = Operand.of(new Symbol.Scalar(ExprLib.nodeToExpr(node), false));
        Optional<Path> toLiteral = Equality.literalPath(resource.candidates());
        if (toLiteral.isEmpty()) {
            return itself;
        }
        GraphPattern pattern = GraphPattern.of(node, toLiteral.get(), literal);
        Operand simple = Operand.of(pattern, new Symbol.Scalar(new ExprVar(literal), true));
        boolean allSimple = resource.candidates().stream().allMatch(type -> type.base() instanceof Type.Simple);
        return allSimple ? simple : simple.plus(itself.when(pattern.exists().not()));
    }

    private static Symbol simple(Type.Primitive primitive, Var variable) {
        Expr literal = new ExprVar(variable);
        return switch (primitive) {
            // shacl-engine can take a bare variable in a filter for true when it is false.
            case BOOLEAN -> Logical.of(Condition.test(new E_Equals(literal, NodeValue.TRUE)));
            case LOGICAL -> new Logical(is(variable, Terms.TRUE), is(variable, Terms.FALSE));
            case BINARY -> throw new Unsupported("a binary");
            case REAL, NUMBER -> new Symbol.Scalar(Numbers.withoutNegativeZero(literal), false);
            default -> new Symbol.Scalar(literal, false);
        };
    }

    private static Condition is(Var variable, Term individual) {
        return Condition.oneOf(variable, List.of(individual.node()));
    }

    static Resource asResource(Symbol symbol) {
        if (symbol instanceof Resource resource) {
            return resource;
        }
        throw new Unsupported("a computed value where an instance or a typed value is needed");
    }
}
