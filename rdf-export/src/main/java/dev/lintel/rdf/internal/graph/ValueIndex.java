package dev.lintel.rdf.internal.graph;

import dev.lintel.model.Instance;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.ontology.internal.Term;
import dev.lintel.rdf.internal.mapping.Datatype;
import dev.lintel.rdf.internal.mapping.InstanceMapper;
import dev.lintel.rdf.internal.mapping.NodeName;
import dev.lintel.rdf.internal.mapping.NodeSink;
import dev.lintel.rdf.internal.mapping.View;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An index of where in a model a term or a literal may occur. Each part is built by one pass, when it is first needed.
 */
final class ValueIndex {
    /** An attribute of the direct instances of an entity. */
    record Column(Entity entity, Attribute attribute) {}

    private final View view;
    private @Nullable Map<String, Set<Column>> columns;

    private @Nullable TextIndex literals;

    ValueIndex(View view) {
        this.view = view;
    }

    /** The columns whose value nodes use this class, property or individual. */
    synchronized Set<Column> columns(String iri) {
        if (columns == null) {
            columns = new HashMap<>();
            for (Entity entity : view.model().schema().entities()) {
                List<Instance> instances = view.model().directInstances(entity);
                for (Attribute attribute : instances.isEmpty() ? List.<Attribute>of() : entity.attributes()) {
                    for (Term term : terms(instances, attribute)) {
                        columns.computeIfAbsent(term.iri(), key -> new LinkedHashSet<>())
                                .add(new Column(entity, attribute));
                    }
                }
            }
        }
        return columns.getOrDefault(iri, Set.of());
    }

    private Set<Term> terms(List<Instance> instances, Attribute attribute) {
        Set<Term> terms = new HashSet<>();
        InstanceMapper mapper = view.mapper(new Watcher(terms::add, text -> {}));
        instances.forEach(instance -> mapper.map(instance, attribute));
        return terms;
    }

    /** The instances that may have a literal of this lexical form, each once. */
    List<Instance> holders(String lexicalForm) {
        return literals().holders(lexicalForm);
    }

    private synchronized TextIndex literals() {
        if (literals == null) {
            List<String> texts = new ArrayList<>();
            InstanceMapper mapper = view.mapper(new Watcher(term -> {}, texts::add));
            literals = new TextIndex(view.model(), view.model().instances(), instance -> {
                texts.clear();
                mapper.map(instance);
                return texts.stream();
            });
        }
        return literals;
    }

    private record Watcher(Consumer<Term> terms, Consumer<String> literals) implements NodeSink {
        @Override
        public void open(NodeName subject, Term type) {
            terms.accept(type);
        }

        @Override
        public void property(Term predicate, boolean many) {
            terms.accept(predicate);
        }

        @Override
        public void node(NodeName object) {}

        @Override
        public void term(Term object) {
            terms.accept(object);
        }

        @Override
        public void literal(String lexicalForm, Datatype datatype) {
            literals.accept(lexicalForm);
        }

        @Override
        public void openValue(NodeName value, Term type) {
            terms.accept(type);
        }

        @Override
        public void closeValue() {}

        @Override
        public void close() {}
    }
}
