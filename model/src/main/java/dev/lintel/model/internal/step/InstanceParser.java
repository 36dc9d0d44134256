package dev.lintel.model.internal.step;

import dev.lintel.model.Value;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.internal.tape.PackedInstances;
import dev.lintel.model.schema.Entity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Parses one entity instance and adds it to a model. */
final class InstanceParser {
    private final StepInput input;
    private final StepTokens tokens;
    private final Remarks remarks;
    private final ParameterParser parameters;
    private final PackedInstances instances;

    InstanceParser(StepInput input, StepTokens tokens, Remarks remarks, PackedInstances instances) {
        this.input = input;
        this.tokens = tokens;
        this.remarks = remarks;
        this.parameters = new ParameterParser(input, tokens, remarks, instances.schema());
        this.instances = instances;
    }

    /** Reads from after the instance's number to after its semicolon. */
    void parse(long id, int line) throws IOException, BrokenStatement {
        tokens.expect('=');
        if (input.peekToken() == '(') {
            complex(id, line);
        } else {
            simple(id, line);
        }
        if (!remarks.isEmpty()) {
            remarks.flush(line, OptionalLong.of(id), instances::report);
        }
    }

    private void simple(long id, int line) throws IOException, BrokenStatement {
        String keyword = tokens.keyword();
        List<Value> values = parameters.parameters();
        tokens.expect(';');
        Optional<Entity> entity = instances.schema().entity(keyword);
        if (entity.isPresent()) {
            instances.add(id, line, entity.get(), values);
        } else {
            String what = keyword.startsWith("!")
                    ? " is a user-defined entity"
                    : " is not an entity of " + instances.schema();
            remarks.add(Fault.UNKNOWN_ENTITY, keyword + what + "; the instance was left out");
        }
    }

    /** The external mapping (12.2.5.3): one record for each entity of the instance, with that entity's own values. */
    private void complex(long id, int line) throws IOException, BrokenStatement {
        tokens.expect('(');
        Map<String, List<Value>> parts = new LinkedHashMap<>();
        do {
            if (parts.put(tokens.keyword(), parameters.parameters()) != null) {
                throw new BrokenStatement("a complex instance names an entity twice");
            }
        } while (input.peekToken() != ')');
        tokens.expect(')');
        tokens.expect(';');
        String name = "the complex instance (" + String.join(" ", parts.keySet()) + ")";
        for (String keyword : parts.keySet()) {
            Entity entity = instances.schema().entity(keyword).orElse(null);
            List<Value> values = entity == null ? null : joined(entity, parts);
            if (entity != null && values != null) {
                remarks.add(Fault.COMPLEX_INSTANCE, name + " was read as one " + entity);
                instances.add(id, line, entity, values);
                return;
            }
        }
        remarks.add(
                Fault.UNKNOWN_ENTITY,
                name + " does not match a single entity of " + instances.schema() + "; it was left out");
    }

    /** The parts' values in order, if the parts are just this entity and its supertypes. */
    private static @Nullable List<Value> joined(Entity entity, Map<String, List<Value>> parts) {
        List<Value> values = new ArrayList<>();
        int used = 0;
        for (Entity level : entity.withSupertypes()) {
            List<Value> own = parts.get(level.name().toUpperCase(Locale.ROOT));
            if (own != null) {
                values.addAll(own);
                used++;
            }
            if (values.size() != level.attributes().size()) {
                return null;
            }
        }
        return used == parts.size() ? values : null;
    }
}
