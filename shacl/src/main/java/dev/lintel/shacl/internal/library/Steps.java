package dev.lintel.shacl.internal.library;

import dev.lintel.model.property.internal.Sets;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rules.internal.library.SetForm;
import dev.lintel.shacl.internal.sparql.Condition;
import dev.lintel.shacl.internal.sparql.GraphPattern;
import dev.lintel.shacl.internal.sparql.Paths;
import dev.lintel.shacl.internal.sparql.Variables;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_OneOf;
import org.apache.jena.sparql.expr.E_StrReplace;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathFactory;

/** The paths and tests of which a library's queries are made, for one schema. */
final class Steps {
    private static final String SPACES = "[\\s\u00A0\u2000-\u200B\u202F\u3000\uFEFF]+";
    static final Path TEXT = Paths.of(Terms.HAS_STRING);

    static final String OVERRIDES = "IfcRelOverridesProperties";

    private final IfcOwl names;
    private final SetForm form;
    private Variables variables = new Variables();
    private final Map<List<List<String>>, Path> known = new HashMap<>();

    Steps(IfcOwl names) {
        this.names = names;
        this.form = new SetForm(names.schema());
    }

    Schema schema() {
        return names.schema();
    }

    SetForm form() {
        return form;
    }

    /** A variable that the query in hand does not use yet. */
    Var fresh(String hint) {
        return variables.fresh(hint);
    }

    void startQuery() {
        variables = new Variables();
    }

    /** Along any of these attributes. With none, it is a step that no node can take. */
    Path along(List<Attribute> attributes) {
        return attributes.isEmpty()
                ? Paths.of(Terms.NIL)
                : Paths.anyOf(attributes.stream()
                        .map(attribute -> Paths.of(names.property(attribute)))
                        .toList());
    }

    Path along(List<String> entities, String... attributes) {
        return known.computeIfAbsent(
                List.of(entities, List.of(attributes)),
                key -> along(SetForm.attributes(form.entities(entities), List.of(attributes))));
    }

    Path along(String entity, String attribute) {
        return along(List.of(entity), attribute);
    }

    static Path back(Path path) {
        return PathFactory.pathInverse(path);
    }

    Path setName() {
        return along(form.sets().stream().map(Entity::name).toList(), "Name");
    }

    Path members() {
        List<String> holders = Stream.concat(
                        form.sets().stream().map(Entity::name),
                        Stream.of("IfcComplexProperty", "IfcPhysicalComplexQuantity"))
                .toList();
        return along(
                holders,
                Stream.concat(SetForm.MEMBERS.stream(), Stream.of("HasQuantities"))
                        .toArray(String[]::new));
    }

    /** From a property to something that it says, which an empty list does not. */
    Path anyValue() {
        return Paths.anyOf(
                SetForm.attributes(form.entities(List.of("IfcProperty", "IfcPhysicalQuantity")), Sets.VALUES).stream()
                        .map(attribute -> attribute.name().endsWith("Values")
                                ? Paths.sequence(along(List.of(attribute)), Paths.CONTENTS)
                                : along(List.of(attribute)))
                        .toList());
    }

    Path propertyName() {
        return Paths.sequence(along(List.of("IfcProperty", "IfcPhysicalQuantity"), "Name"), TEXT);
    }

    /** From a set or a complex property to its members, and to the properties that IFC2X3 puts in their place. */
    Path membersOrOverriding() {
        return schema().entity(OVERRIDES).isEmpty()
                ? members()
                : Paths.anyOf(List.of(
                        members(), Paths.sequence(back(along(OVERRIDES, "RelatingPropertyDefinition")), overriding())));
    }

    Path overriding() {
        return along(OVERRIDES, "OverridingProperties");
    }

    /** From a set to the templates that IfcRelDefinesByTemplate gives it. */
    Path linkedTemplate() {
        return Paths.sequence(
                back(along("IfcRelDefinesByTemplate", "RelatedPropertySets")),
                along("IfcRelDefinesByTemplate", "RelatingTemplate"));
    }

    /** From a set to what it is on. */
    Path holder() {
        Path related = Paths.sequence(
                PathFactory.pathZeroOrOne(back(Paths.of(Terms.HAS_SET))),
                back(along("IfcRelDefinesByProperties", "RelatingPropertyDefinition")),
                along("IfcRelDefinesByProperties", "RelatedObjects"));
        Path subject = along(form.sets().stream().map(Entity::name).toList(), SetForm.SUBJECTS.toArray(String[]::new));
        return Paths.anyOf(List.of(related, back(along("IfcTypeObject", "HasPropertySets")), subject));
    }

    /** From an occurrence to its type. IFC2X3 has one RelatedObjects for several relations, so the second step tells. */
    Path type() {
        return Paths.sequence(
                back(along("IfcRelDefinesByType", "RelatedObjects")), along("IfcRelDefinesByType", "RelatingType"));
    }

    Node item(String name) {
        return names.item(name).node();
    }

    /** Whether a node is of one of the types. */
    Condition isA(Node node, List<? extends NamedType> types) {
        Var type = fresh("class");
        return GraphPattern.of(node, Paths.TYPE, type)
                .has(oneOf(
                        type,
                        types.stream().map(each -> names.classOf(each).node()).toList()));
    }

    Condition isA(Node node, Predicate<Entity> wanted) {
        return isA(
                node,
                schema().entities().stream()
                        .filter(entity -> !entity.isAbstract() && wanted.test(entity))
                        .toList());
    }

    static Condition oneOf(Var variable, List<Node> values) {
        ExprList list = new ExprList();
        values.stream().distinct().forEach(value -> list.add(NodeValue.makeNode(value)));
        return list.isEmpty() ? Condition.FALSE : Condition.test(new E_OneOf(new ExprVar(variable), list));
    }

    /** Whether a model's name is one of a library's, which have no spaces around them and their accents joined. */
    static Condition isNamed(Var variable, Collection<String> names) {
        ExprList list = new ExprList();
        names.stream()
                .flatMap(name -> Stream.of(name, Normalizer.normalize(name, Normalizer.Form.NFD)))
                .distinct()
                .forEach(name -> list.add(NodeValue.makeString(name)));
        Expr bare = new E_StrReplace(
                new ExprVar(variable),
                NodeValue.makeString("^" + SPACES + "|" + SPACES + "$"),
                NodeValue.makeString(""),
                null);
        return list.isEmpty() ? Condition.FALSE : Condition.test(new E_OneOf(bare, list));
    }

    static Condition any(Stream<Condition> conditions) {
        return conditions.reduce(Condition.FALSE, Condition::or);
    }
}
