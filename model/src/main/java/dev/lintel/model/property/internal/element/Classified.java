package dev.lintel.model.property.internal.element;

import dev.lintel.model.Instance;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One classification of an element.
 *
 * @param lineage the reference that the element is associated with, and then each ReferencedSource above it
 */
public record Classified(List<Instance> lineage) {
    public static Classified by(Instance reference) {
        Set<Instance> lineage = new LinkedHashSet<>();
        Optional<Instance> next = Optional.of(reference);
        while (next.isPresent() && lineage.add(next.get())) {
            next = next.get().instance("ReferencedSource");
        }
        return new Classified(List.copyOf(lineage));
    }

    /** Usually an IfcClassificationReference. An element may also be associated with a whole IfcClassification. */
    public Instance reference() {
        return lineage.get(0);
    }

    /** The IfcClassification at the top, if there is one. */
    public Optional<Instance> system() {
        return Optional.of(lineage.get(lineage.size() - 1)).filter(top -> top.isA("IfcClassification"));
    }

    public Optional<String> systemName() {
        return system().flatMap(system -> system.text("Name"));
    }

    /** The reference's code, and then those of the references above it. */
    public List<String> codes() {
        return lineage.stream()
                .flatMap(each -> each.text("Identification").or(() -> each.text("ItemReference")).stream())
                .toList();
    }

    /** Exporters repeat a system's instance, so two systems with one name are the same. */
    boolean sharesSystemWith(Classified other) {
        return system().isPresent()
                && (system().equals(other.system())
                        || (systemName().isPresent() && systemName().equals(other.systemName())));
    }
}
