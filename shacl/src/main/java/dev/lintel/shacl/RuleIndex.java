package dev.lintel.shacl;

import dev.lintel.ids.Ids;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.FindingKind;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.model.internal.text.Spelling;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.rules.internal.normative.Clause;
import dev.lintel.rules.internal.normative.NormativeCheck;
import dev.lintel.rules.internal.normative.NormativeRule;
import dev.lintel.rules.internal.normative.Supplement;
import dev.lintel.rules.internal.schema.Constraint;
import dev.lintel.shacl.internal.catalogue.ExpressExcerpts;
import dev.lintel.shacl.internal.catalogue.NamedRule;
import dev.lintel.shacl.internal.normative.NormativeShapes;
import dev.lintel.shacl.internal.proposition.PropositionShapes;
import dev.lintel.shacl.internal.schema.SchemaShapes;
import dev.lintel.shacl.internal.schema.ShapeTexts;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.jspecify.annotations.Nullable;

/** Looks up rules by the ids that findings give. Immutable. */
public final class RuleIndex {
    private static final int SUGGESTIONS = 8;
    private static final List<String> NEWEST_FIRST = List.of("IFC4X3_ADD2", "IFC4", "IFC4X1", "IFC2X3");

    private final @Nullable Schema chosen;
    private final @Nullable PropertyLibrary library;
    private final List<Ids> documents;

    private RuleIndex(@Nullable Schema chosen, @Nullable PropertyLibrary library, List<Ids> documents) {
        this.chosen = chosen;
        this.library = library;
        this.documents = documents;
    }

    /** An index of the rules of all bundled schemas. Each rule comes from the newest schema that has it. */
    public static RuleIndex create() {
        return new RuleIndex(null, null, List.of());
    }

    /** An index of the rules of this schema and of no other. */
    public RuleIndex withSchema(Schema schema) {
        return new RuleIndex(schema, library, documents);
    }

    /** Takes the shapes of the library rules from this library. Without a library, they have none. */
    public RuleIndex withLibrary(PropertyLibrary newLibrary) {
        return new RuleIndex(chosen, newLibrary, documents);
    }

    /** Also knows the specifications of an IDS, whose ids are their names. */
    public RuleIndex withIds(Ids ids) {
        return new RuleIndex(
                chosen,
                library,
                Stream.concat(documents.stream(), Stream.of(ids)).toList());
    }

    /** The rules that do not depend on a schema, and those of the schema and the IDS files that were given. */
    public List<RuleExplanation> all() {
        Stream<RuleExplanation> ofSchema = Stream.ofNullable(chosen)
                .flatMap(schema -> constraints(schema).map(constraint -> explain(constraint, schema)));
        return Stream.of(NamedRule.all().stream().map(this::explain), ofSchema, specifications())
                .flatMap(rules -> rules)
                .toList();
    }

    /** The rule with this id, in any letter case. The IRI of a schema's shape will do too. */
    public Optional<RuleExplanation> find(String id) {
        String name = id.strip().replaceFirst("^<?https://w3id\\.org/lintel/shapes/\\w+#([^>]*)>?$", "$1");
        return specifications()
                .filter(rule -> rule.id().strip().equalsIgnoreCase(name))
                .findFirst()
                .or(() -> NamedRule.of(name).map(this::explain))
                .or(() -> schemas()
                        .flatMap(schema -> constraint(name, schema).map(found -> explain(found, schema)).stream())
                        .findFirst());
    }

    /** @throws LintelException if there is no such rule. The message names the nearest ids. */
    public RuleExplanation get(String id) {
        return find(id).orElseThrow(() -> {
            List<String> nearest = nearest(id.strip().toLowerCase(Locale.ROOT));
            String elsewhere = chosen != null && create().find(id).isPresent() ? ", but another IFC version has" : "";
            return new LintelException(
                    ErrorCode.NOT_FOUND,
                    Printable.of((chosen == null ? "there is" : chosen + " has") + " no rule '" + id + "'" + elsewhere
                            + (nearest.isEmpty() ? "" : "; the nearest are " + String.join(", ", nearest))));
        });
    }

    /** Those that contain the text come first, and then those that differ from it in a few letters. */
    private List<String> nearest(String wanted) {
        record Near(String id, int distance) {}
        return Stream.of(
                        NamedRule.all().stream().map(NamedRule::id),
                        specifications().map(RuleExplanation::id),
                        schemas().flatMap(RuleIndex::constraints).map(Constraint::id))
                .flatMap(ids -> ids)
                .distinct()
                .map(id -> new Near(id, distance(wanted, id.toLowerCase(Locale.ROOT))))
                .filter(near -> near.distance <= 2 + wanted.length() / 4)
                .sorted(Comparator.comparingInt(Near::distance))
                .limit(SUGGESTIONS)
                .map(Near::id)
                .toList();
    }

    private static int distance(String wanted, String id) {
        if (id.contains(wanted)) {
            return id.startsWith(wanted + ".") || id.endsWith("." + wanted) ? 0 : 1;
        }
        return wanted.length() > 2 * id.length()
                ? Integer.MAX_VALUE
                : 1 + Math.min(Spelling.edits(wanted, id), Spelling.edits(wanted, id.substring(id.indexOf('.') + 1)));
    }

    private Stream<Schema> schemas() {
        return chosen != null ? Stream.of(chosen) : NEWEST_FIRST.stream().map(Schema::of);
    }

    private static Stream<Constraint> constraints(Schema schema) {
        return Constraint.all(Rulebook.of(schema, false)).stream()
                .filter(constraint -> !(constraint instanceof Constraint.NotAbstract));
    }

    /** IfcWall.Name finds IfcRoot.Name, which it inherits. */
    private static Optional<Constraint> constraint(String id, Schema schema) {
        String[] parts = id.split("\\.", 2);
        Stream<String> inherited = parts.length < 2
                ? Stream.empty()
                : schema.entity(parts[0]).map(Entity::withSupertypes).orElse(List.of()).stream()
                        .map(owner -> owner.name() + "." + parts[1]);
        return Stream.concat(Stream.of(id), inherited)
                .flatMap(name -> constraints(schema).filter(each -> each.id().equalsIgnoreCase(name)))
                .findFirst();
    }

    private static RuleExplanation explain(Constraint constraint, Schema schema) {
        List<String> notes = new ArrayList<>(List.of(
                ShapeTexts.source(constraint)
                        .replaceFirst("\\.$", ", in " + schema.name().replace("$", "") + "."),
                "Severity: violation."));
        if (constraint instanceof Constraint.OfRule && ExpressExcerpts.isCorrected(constraint, schema)) {
            notes.add("The published text has a known defect, which Lintel corrects. See docs/rules.md#errata.");
        }
        return new RuleExplanation(
                constraint.id(),
                constraint.kind(),
                ShapeTexts.of(constraint, Rulebook.of(schema, false)),
                Optional.empty(),
                notes,
                () -> ExpressExcerpts.of(constraint, schema),
                () -> shapes(constraint, schema));
    }

    private static Graph shapes(Constraint constraint, Schema schema) {
        SchemaShapes shapes = new SchemaShapes(Rulebook.of(schema, false), new IfcOwl(schema), false);
        shapes.add(constraint);
        return shapes.shapes().graph();
    }

    private RuleExplanation explain(NamedRule rule) {
        FindingKind kind = rule.topic().kind();
        List<String> notes = new ArrayList<>();
        Optional<String> remedy = Optional.of(rule.remedy()).filter(text -> !text.isEmpty());
        notes.add("Severity: " + rule.severity() + ". See docs/" + rule.topic().page() + ".");
        if (kind != FindingKind.NORMATIVE) {
            return new RuleExplanation(rule.id(), kind, rule.meaning(), remedy, notes, () -> "", () -> shapes(kind));
        }
        NormativeRule normative = NormativeRule.of(rule.id());
        notes.add("A rule of buildingSMART's Validation Service, for " + String.join(", ", normative.releases()) + ".");
        if (NormativeCheck.codedRules().contains(rule.id())) {
            notes.add("Lintel checks it in Java, wholly or in part. That part has no EXPRESS text and no shape.");
        }
        return new RuleExplanation(
                rule.id(),
                kind,
                rule.meaning(),
                remedy,
                notes,
                () -> ExpressExcerpts.of(clauses(normative)),
                () -> new NormativeShapes(new IfcOwl(schemaOf(normative)), clauses(normative)).graph());
    }

    private Schema schemaOf(NormativeRule rule) {
        return schemas().filter(rule::appliesTo).findFirst().orElseGet(this::schema);
    }

    private List<Clause> clauses(NormativeRule rule) {
        return Supplement.of(schemaOf(rule)).clauses().stream()
                .filter(clause -> clause.rule().equals(rule))
                .toList();
    }

    private Schema schema() {
        return schemas().findFirst().orElseThrow();
    }

    private Graph shapes(FindingKind kind) {
        if (kind == FindingKind.ATTRIBUTE) {
            return shapes(new Constraint.NotAbstract(), schema());
        }
        if (kind == FindingKind.LIBRARY && library != null) {
            return ShapesExport.of(library, schema()).graph();
        }
        if (kind == FindingKind.IDS && !documents.isEmpty()) {
            return IdsShapesExport.of(documents.get(0), schema()).graph();
        }
        ShapeGraph shapes = new ShapeGraph(new IfcOwl(schema()), Constraint.namespace(schema()));
        if (kind == FindingKind.PROPOSITION) {
            PropositionShapes.addTo(shapes);
        }
        return shapes.graph();
    }

    private Stream<RuleExplanation> specifications() {
        return documents.stream()
                .flatMap(ids -> ids.specifications().stream()
                        .map(specification -> new RuleExplanation(
                                specification.name(),
                                FindingKind.IDS,
                                specification.sentence(),
                                specification.instructions(),
                                Stream.of(
                                                specification.description(),
                                                Optional.of("Severity: violation. A specification in " + ids.source()
                                                        + "."))
                                        .flatMap(Optional::stream)
                                        .toList(),
                                () -> "",
                                () -> (chosen == null ? IdsShapesExport.of(ids) : IdsShapesExport.of(ids, chosen))
                                        .graph())));
    }
}
