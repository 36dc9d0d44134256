package dev.lintel.model.library;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import dev.lintel.model.library.internal.LanguageTags;
import dev.lintel.model.library.internal.LibraryFault;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads what is associated with a template. IFC4's own library keeps each translation in an IfcLibraryReference, whose
 * Identification names an allowed value if it is about one. A reference without a language holds the label and address.
 */
final class Associations {
    private final Consumer<Diagnostic> report;

    Associations(Consumer<Diagnostic> report) {
        this.report = report;
    }

    /** Fills in the fields that all terms have, for the template and for its allowed values by name. */
    void describe(Instance template, Definition.Builder<?> term, Map<String, AllowedValue.Builder> values) {
        term.description(template.text("Description").orElse(null));
        term.globalId(template.text("GlobalId").orElse(null));
        Map<String, StringJoiner> others = new HashMap<>();
        for (Instance relation : template.instances("HasAssociations")) {
            List<Value> attributes = relation.values();
            Optional<Instance> reference =
                    relation.instance("RelatingLibrary").filter(each -> each.isA("IfcLibraryReference"));
            if (reference.isPresent()) {
                reference(template, reference.get(), term, values);
            } else if (attributes.get(attributes.size() - 1) instanceof Instance target) {
                String field = relation.entity().name().replace("IfcRelAssociates", "");
                others.computeIfAbsent(field, key -> new StringJoiner("; ")).add(summary(target));
            }
        }
        others.forEach((field, texts) -> term.annotation(field, texts.toString()));
    }

    private void reference(
            Instance template,
            Instance reference,
            Definition.Builder<?> term,
            Map<String, AllowedValue.Builder> values) {
        String about =
                reference.text("Identification").flatMap(Definition::text).orElse("");
        Optional<String> language = reference.text("Language").flatMap(Definition::text);
        Definition.Builder<?> subject = values.containsKey(about) ? values.get(about) : term;
        String label = reference.text("Name").orElse(null);
        String description = reference.text("Description").orElse(null);
        boolean foreign = subject == term
                && !about.isEmpty()
                && !about.equals(template.text("Name").orElse("").strip());
        if (foreign && language.isPresent() && template.instance("Enumerators").isPresent()) {
            report.accept(LibraryFault.MENDED.at(
                    reference,
                    "this describes '" + about + "', which is not an allowed value of " + template
                            + "; it was ignored"));
        } else if (language.isEmpty()) {
            Optional.ofNullable(label).ifPresent(subject::label);
            reference.text("Location").ifPresent(subject::iri);
            if (foreign) {
                term.annotation("Library reference", about);
            }
            if (subject != term
                    || template.text("Description").flatMap(Definition::text).isEmpty()) {
                subject.description(description);
            } else {
                term.annotation("Library description", description);
            }
        } else if (LanguageTags.parse(language.get()).isPresent()) {
            subject.translation(language.get(), label, description);
            reference.text("Location").flatMap(Definition::text).ifPresent(subject::iri);
        } else {
            report.accept(LibraryFault.LEFT_OUT.at(
                    reference,
                    "'" + language.get() + "' is not a language tag, such as de or fr-FR;"
                            + " the translation was left out"));
        }
    }

    private static String summary(Instance target) {
        String words = Stream.of("Identification", "Name", "Location")
                .flatMap(attribute -> target.text(attribute).flatMap(Definition::text).stream())
                .collect(Collectors.joining(" "));
        return words.isEmpty() ? target.entity().name() : words;
    }
}
