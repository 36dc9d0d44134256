package dev.lintel.model.library;

import dev.lintel.model.ModelBuilder;
import dev.lintel.model.Value;
import dev.lintel.model.library.internal.GlobalIds;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Adds instances to a model, and gives each rooted one a GlobalId that is unique and the same in every run. */
final class Instances {
    private final ModelBuilder model;
    private final String namespace;
    private final Set<String> globalIds = new HashSet<>();
    private final Map<String, Integer> derivations = new HashMap<>();

    /** @param namespace keeps the GlobalIds of like-named terms in different libraries apart */
    Instances(ModelBuilder model, String namespace) {
        this.model = model;
        this.namespace = namespace;
    }

    Draft of(String entity) {
        return new Draft(entity);
    }

    /** An instance whose GlobalId is made from a key that says what it is. */
    Draft rooted(String entity, String key) {
        return rooted(entity, key, Optional.empty());
    }

    /** An instance with the given GlobalId, unless that is malformed or taken. */
    Draft rooted(String entity, String key, Optional<String> given) {
        return of(entity).text("GlobalId", globalId(entity + "\n" + key, given));
    }

    String globalId(String key, Optional<String> given) {
        String id = given.flatMap(GlobalIds::parse).orElse(null);
        while (id == null || !globalIds.add(id)) {
            id = GlobalIds.derive(namespace + "\n" + key + "\n" + derivations.merge(key, 1, Integer::sum));
        }
        return id;
    }

    void declare(String key, Value context, List<Value> definitions) {
        if (!definitions.isEmpty()) {
            rooted("IfcRelDeclares", key)
                    .value("RelatingContext", context)
                    .members("RelatedDefinitions", definitions)
                    .add();
        }
    }

    /** @param kind what follows IfcRelAssociates in the relationship's name */
    void associate(String kind, String key, Value object, Value resource) {
        rooted("IfcRelAssociates" + kind, key)
                .members("RelatedObjects", List.of(object))
                .value("Relating" + kind, resource)
                .add();
    }

    /** An instance whose attributes are being set. */
    final class Draft {
        private final String entity;
        private final Map<String, Value> values = new HashMap<>();

        private Draft(String entity) {
            this.entity = entity;
        }

        Draft value(String attribute, Value value) {
            values.put(attribute, value);
            return this;
        }

        Draft value(String attribute, Optional<? extends Value> value) {
            return value.isPresent() ? value(attribute, value.get()) : this;
        }

        Draft text(String attribute, String text) {
            return value(attribute, new Value.Text(text));
        }

        Draft text(String attribute, Optional<String> text) {
            return value(attribute, text.map(Value.Text::new));
        }

        Draft item(String attribute, Optional<? extends Enum<?>> item) {
            return value(attribute, item.map(each -> new Value.Item(each.name())));
        }

        Draft members(String attribute, List<? extends Value> members) {
            return members.isEmpty() ? this : value(attribute, Value.Aggregate.of(members));
        }

        boolean has(String attribute, String text) {
            return new Value.Text(text).equals(values.get(attribute));
        }

        Value add() {
            return model.add(entity, values);
        }
    }
}
