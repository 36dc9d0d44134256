package dev.lintel.rdf.internal.mapping;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Iris;
import java.util.LinkedHashMap;
import java.util.Map;

/** A model together with the settings that decide its ifcOWL triples. */
public record View(Model model, IfcOwl names, String base, Selection selection) {
    /** The whole model under its default IRIs. */
    public static View of(Model model) {
        return new View(model, new IfcOwl(model.schema()), Iris.defaultBase(model.source()), Selection.ALL);
    }

    public String iri(Instance instance) {
        return base + NodeName.of(instance);
    }

    public Map<String, String> prefixes() {
        Map<String, String> prefixes = new LinkedHashMap<>();
        prefixes.put("inst", base);
        prefixes.putAll(names.prefixes());
        return prefixes;
    }

    public InstanceMapper mapper(NodeSink sink) {
        return new InstanceMapper(names, selection, sink);
    }
}
