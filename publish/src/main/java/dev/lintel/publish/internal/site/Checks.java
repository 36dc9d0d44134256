package dev.lintel.publish.internal.site;

import dev.lintel.library.LoadedLibrary;
import dev.lintel.model.Diagnostic;
import dev.lintel.model.FindingKind;
import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Severity;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.internal.LibraryFault;
import dev.lintel.ontology.internal.PathSegments;
import dev.lintel.publish.internal.site.page.Remark;
import dev.lintel.rdf.internal.library.Entry;
import dev.lintel.rdf.internal.library.Outline;
import dev.lintel.shacl.Finding;
import dev.lintel.shacl.Validator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks a library before it is published: IFC files as they are, and anything else by way of the IFC it becomes. */
final class Checks {
    private static final String SHARED_IRI = "Lintel.TermIriNumbered";

    private final Outline outline;
    private final Map<String, Entry<? extends Definition>> enumerationsByName = new HashMap<>();
    private final List<Remark> remarks = new ArrayList<>();

    private Checks(Outline outline) {
        this.outline = outline;
        outline.enumerations()
                .forEach(each -> enumerationsByName.putIfAbsent(each.term().name(), each));
    }

    static List<Remark> of(Outline outline, Optional<LoadedLibrary> sources) {
        Checks checks = new Checks(outline);
        Map<String, Model> models = sources.map(LoadedLibrary::models).orElse(Map.of());
        Map<String, List<Diagnostic>> read =
                sources.map(LoadedLibrary::diagnostics).orElse(Map.of());
        models.forEach((file, model) -> checks.remarks.addAll(checks.validate(model, file)));
        // The validator has already reported the faults of the model itself.
        read.forEach((file, diagnostics) -> diagnostics.stream()
                .filter(each -> !models.containsKey(file) || each.kind() == FindingKind.LIBRARY)
                .forEach(each -> checks.remarks.add(new Remark(
                        each.severity(),
                        each.rule(),
                        withoutFolders(each.message(), read.keySet()),
                        place(file, each.line()),
                        Optional.empty()))));
        if (models.isEmpty() || !models.keySet().containsAll(read.keySet())) {
            checks.validateAsIfc();
        }
        checks.numbered(outline.sets());
        checks.numbered(outline.classes().stream()
                .filter(each -> !each.term().name().startsWith("Ifc"))
                .toList());
        return checks.remarks;
    }

    private void validateAsIfc() {
        Set<List<String>> told = remarks.stream()
                .map(each -> List.of(each.rule(), each.message()))
                .collect(Collectors.toSet());
        validate(outline.library().toModel(), "").stream()
                .filter(each -> !told.contains(List.of(each.rule(), each.message())))
                .forEach(remarks::add);
    }

    private List<Remark> validate(Model model, String file) {
        List<Remark> found = new ArrayList<>();
        for (Finding finding : Validator.create().validate(model).findings()) {
            Optional<Instance> instance =
                    finding.instance().stream().boxed().findFirst().flatMap(model::instance);
            String place = file.isEmpty()
                    ? finding.entity().orElse("")
                    : place(file, finding.line().orElse(0));
            found.add(new Remark(
                    finding.severity(), finding.rule(), finding.message(), place, instance.flatMap(this::term)));
        }
        return found;
    }

    /** The folders in which the sources are kept must not be published. */
    private static String withoutFolders(String message, Set<String> files) {
        String shorter = message;
        for (String file : files.stream()
                .filter(message::contains)
                .sorted(Comparator.comparing(String::length).reversed())
                .toList()) {
            shorter = shorter.replace(file, place(file, 0));
        }
        return shorter;
    }

    private static String place(String file, int line) {
        return file.replaceFirst("(?s).*[/\\\\](?=.)", "") + (line > 0 ? ", line " + line : "");
    }

    private Optional<Entry<? extends Definition>> term(Instance instance) {
        if (instance.isA("IfcPropertyEnumeration")) {
            return instance.text("Name").map(enumerationsByName::get);
        }
        List<String> names = new ArrayList<>();
        Optional<Instance> at = Optional.of(instance).filter(each -> each.isA("IfcPropertyTemplateDefinition"));
        while (at.isPresent() && names.size() <= LibraryFault.MAX_DEPTH) {
            Instance template = at.get();
            names.add(0, template.text("Name").orElse("").strip());
            at = Stream.of("PartOfPsetTemplate", "PartOfComplexTemplate")
                    .flatMap(inverse -> template.instances(inverse).stream())
                    .findFirst();
        }
        return outline.find(names);
    }

    /** Warns of each IRI that needed a number, since it would pass to another term if the order changed. */
    private <T extends Definition> void numbered(List<Entry<T>> entries) {
        for (Entry<T> entry : entries) {
            String wanted = PathSegments.of(entry.term().name());
            if (!("/" + entry.path()).endsWith("/" + wanted)) {
                String message = "'" + entry.term().name() + "' is published at " + entry.path() + ", because " + wanted
                        + " is already taken, if letter case is ignored";
                remarks.add(new Remark(Severity.WARNING, SHARED_IRI, message, "", Optional.of(entry)));
            }
            numbered(entry.members());
        }
    }
}
