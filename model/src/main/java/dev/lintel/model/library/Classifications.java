package dev.lintel.model.library;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.library.internal.Annotations;
import dev.lintel.model.library.internal.LibraryFault;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Reads and writes a library's classes in IFC. Each is an IfcClassificationReference under its parent or its
 * IfcClassification. A class has the properties of the templates that it is associated with.
 */
final class Classifications {
    private Classifications() {}

    /** @param library has the file's templates. Without any, a single classification is the library itself */
    static void read(Model model, PropertyLibrary.Builder library, Consumer<Diagnostic> report) {
        List<Instance> references = model.instances("IfcClassificationReference");
        if (references.isEmpty()) {
            return;
        }
        List<Instance> systems = model.instances("IfcClassification");
        if (systems.size() == 1
                && model.instances("IfcPropertyTemplateDefinition").isEmpty()) {
            Instance only = systems.get(0);
            only.text("Name").ifPresent(library::title);
            only.text("Edition").ifPresent(library::version);
            only.text("Source").ifPresent(library::publisher);
            only.text("Description").ifPresent(library::description);
            only.text("Specification").or(() -> only.text("Location")).ifPresent(library::iri);
        }
        Optional<String> title = library.build().title().or(() -> Optional.of(ProjectLibrary.UNTITLED));
        Map<Instance, List<ClassProperty>> uses = uses(model);
        Map<Instance, Instance> tops = new HashMap<>();
        for (Instance reference : references) {
            Optional<String> code = code(reference);
            if (code.isEmpty()) {
                report.accept(LibraryFault.MENDED.at(
                        reference, "this classification reference has neither a code nor a name; it was ignored"));
                continue;
            }
            library.add(ClassDefinition.builder(code.get())
                    .label(reference.text("Name").orElse(null))
                    .description(reference.text("Description").orElse(null))
                    .iri(reference.text("Location").orElse(null))
                    .system(Optional.of(topOf(reference, tops))
                            .filter(top -> top.isA("IfcClassification"))
                            .flatMap(top -> top.text("Name"))
                            .flatMap(Definition::text)
                            .filter(name -> !title.equals(Optional.of(name)))
                            .orElse(null))
                    .parent(reference
                            .instance("ReferencedSource")
                            .filter(source -> source.isA("IfcClassificationReference"))
                            .flatMap(Classifications::code)
                            .orElse(null))
                    .properties(uses.getOrDefault(reference, List.of()).stream()
                            .distinct()
                            .toList())
                    .build());
        }
    }

    /** The last ReferencedSource above a reference. The known ones spare a walk up the whole chain for each. */
    private static Instance topOf(Instance reference, Map<Instance, Instance> known) {
        Set<Instance> walked = new HashSet<>();
        Instance at = reference;
        while (!known.containsKey(at) && walked.add(at)) {
            at = at.instance("ReferencedSource").orElse(at);
        }
        Instance top = known.getOrDefault(at, at);
        walked.forEach(each -> known.put(each, top));
        return top;
    }

    private static Optional<String> code(Instance reference) {
        return Stream.of("Identification", "ItemReference", "Name")
                .flatMap(attribute -> reference.text(attribute).flatMap(Definition::text).stream())
                .findFirst();
    }

    private static Map<Instance, List<ClassProperty>> uses(Model model) {
        Map<Instance, List<ClassProperty>> uses = new HashMap<>();
        for (Instance relation : model.instances("IfcRelAssociatesClassification")) {
            relation.instance("RelatingClassification")
                    .ifPresent(reference -> relation.instances("RelatedObjects").stream()
                            .filter(template -> template.isA("IfcPropertyTemplateDefinition"))
                            .forEach(template -> uses.computeIfAbsent(reference, key -> new ArrayList<>())
                                    .addAll(usesOf(template))));
        }
        return uses;
    }

    private static List<ClassProperty> usesOf(Instance template) {
        boolean isSet = template.isA("IfcPropertySetTemplate");
        List<ClassProperty> uses = new ArrayList<>();
        for (Instance set : isSet ? List.of(template) : template.instances("PartOfPsetTemplate")) {
            for (Instance property : isSet ? set.instances("HasPropertyTemplates") : List.of(template)) {
                property.text("Name")
                        .flatMap(Definition::text)
                        .ifPresent(name -> uses.add(new ClassProperty(
                                set.text("Name"), PropertyTemplate.builder(name).build())));
            }
        }
        return uses;
    }

    /** @param templates the written sets by name, and their properties by both names */
    static void write(
            PropertyLibrary library,
            Value context,
            Map<List<String>, Value> templates,
            Instances out,
            Consumer<Omission> omitted) {
        DataDictionary dictionary = library.dictionary();
        Map<Optional<String>, Value> systems = new HashMap<>();
        Map<ClassDefinition, Value> written = new HashMap<>();
        for (ClassDefinition each : dictionary.classes()) {
            Value system = systems.computeIfAbsent(each.system(), name -> system(library, name, context, out));
            // A parent is written before its children, wherever the library lists it.
            Deque<ClassDefinition> waiting = new ArrayDeque<>();
            for (Optional<ClassDefinition> at = Optional.of(each);
                    at.isPresent() && !written.containsKey(at.get());
                    at = dictionary.parent(at.get())) {
                waiting.push(at.get());
            }
            for (ClassDefinition next : waiting) {
                Value reference = out.of("IfcClassificationReference")
                        .text("Location", next.iri())
                        .text("Identification", next.name())
                        .text("Name", next.label())
                        .text("Description", next.description())
                        .value(
                                "ReferencedSource",
                                dictionary.parent(next).map(written::get).orElse(system))
                        .add();
                written.put(next, reference);
                List<Value> used = usedNames(library, next).stream()
                        .map(templates::get)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList();
                if (!used.isEmpty()) {
                    out.rooted("IfcRelAssociatesClassification", "class " + next.name())
                            .members("RelatedObjects", used)
                            .value("RelatingClassification", reference)
                            .add();
                }
                omissions(library, next, omitted);
            }
        }
        dictionary
                .properties()
                .forEach(shared -> omitted.accept(
                        new Omission("shared properties, of which each set gets a copy", shared.name())));
    }

    /** The name of each set that a class uses whole, and both names of each other property that it uses. */
    private static List<List<String>> usedNames(PropertyLibrary library, ClassDefinition owner) {
        Map<String, Set<String>> bySet = new LinkedHashMap<>();
        library.dictionary()
                .requirements(owner)
                .forEach(use -> bySet.computeIfAbsent(use.sets().get(0), key -> new LinkedHashSet<>())
                        .add(use.template().name()));
        List<List<String>> names = new ArrayList<>();
        bySet.forEach((set, properties) -> {
            if (library.set(set).orElseThrow().properties().size() == properties.size()) {
                names.add(List.of(set));
            } else {
                properties.forEach(property -> names.add(List.of(set, property)));
            }
        });
        return names;
    }

    private static Value system(PropertyLibrary library, Optional<String> name, Value context, Instances out) {
        Value system = out.of("IfcClassification")
                .text("Name", name.or(library::title).orElse(ProjectLibrary.UNTITLED))
                .text("Source", library.publisher().filter(any -> name.isEmpty()))
                .text("Edition", library.version().filter(any -> name.isEmpty()))
                .add();
        out.associate("Classification", "system " + name.orElse(""), context, system);
        return system;
    }

    private static void omissions(PropertyLibrary library, ClassDefinition given, Consumer<Omission> omitted) {
        boolean onlyNames = given.properties().stream()
                .allMatch(use -> use.set().isPresent()
                        && use.template()
                                .equals(PropertyTemplate.builder(use.template().name())
                                        .build()));
        // A template with a GlobalId may be in other sets too, and the association does not say which is meant.
        boolean unclear = usedNames(library, given).stream()
                .anyMatch(names -> names.size() > 1
                        && library.set(names.get(0))
                                .flatMap(set -> set.property(names.get(1)))
                                .flatMap(Definition::globalId)
                                .isPresent());
        if (!onlyNames || unclear) {
            omitted.accept(new Omission("what classes say about single properties", given.name()));
        }
        ClassDefinition plain = ClassDefinition.builder(given.name())
                .label(given.label().orElse(null))
                .description(given.description().orElse(null))
                .iri(given.iri().orElse(null))
                .system(given.system().orElse(null))
                .parent(given.parent()
                        .filter(any -> library.dictionary().parent(given).isPresent())
                        .orElse(null))
                .annotation(Annotations.BSDD_FORM, given.details().get(Annotations.BSDD_FORM))
                .properties(given.properties())
                .build();
        if (!plain.equals(given)) {
            omitted.accept(
                    new Omission("types, entities, translations, metadata and relations of classes", given.name()));
        }
    }
}
