package dev.lintel.model.internal.xml;

import dev.lintel.model.ModelBuilder;
import dev.lintel.model.Value;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.internal.read.InstanceNumbering;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Collects all instances of an ifcXML file and the links that its inverse attributes state, and then adds them to a
 * model.
 */
final class Drafts {
    private final List<Draft> all = new ArrayList<>();
    private final List<Draft> defined = new ArrayList<>();
    private final Map<String, Draft> byId = new HashMap<>();
    private final Map<Slot, List<Draft>> inverseLinks = new LinkedHashMap<>();
    private final Map<Slot, List<Value>> singleMembers = new LinkedHashMap<>();
    private final List<Mention> mentions = new ArrayList<>();

    private record Slot(Draft holder, Attribute attribute) {}

    private record Mention(String id, String element, int line) {}

    Draft referTo(String id) {
        return byId.computeIfAbsent(id, this::create);
    }

    Draft define(String id, int line, @Nullable Entity entity) {
        Draft draft = id.isEmpty() ? create(id) : referTo(id);
        if (draft.line() > 0) {
            int first = draft.line();
            draft = create("");
            draft.report(
                    Fault.DUPLICATE_INSTANCE,
                    line,
                    "the id '" + id + "' is used on line " + first + " and again on line " + line
                            + "; references to it were taken to mean the first");
        }
        draft.define(line, entity);
        defined.add(draft);
        return draft;
    }

    /** An element inside an inverse attribute need not repeat its reference to the enclosing element. */
    void link(Value.Reference holder, Attribute attribute, Draft target) {
        inverseLinks
                .computeIfAbsent(new Slot(all.get((int) holder.id()), attribute), slot -> new ArrayList<>())
                .add(target);
    }

    /** Adds a member that has the attribute's element to itself, after any that the attribute is given otherwise. */
    void append(Draft holder, Attribute attribute, Value member) {
        singleMembers
                .computeIfAbsent(new Slot(holder, attribute), slot -> new ArrayList<>())
                .add(member);
    }

    /** A reference that is not the value of any attribute. */
    void mention(String id, String element, int line) {
        mentions.add(new Mention(id, element, line));
    }

    void addTo(ModelBuilder builder) {
        for (Mention mention : mentions) {
            if (referTo(mention.id).line() == 0) {
                builder.report(Fault.LEFT_OVER.at(
                        mention.line,
                        "<" + mention.element + "> refers to '" + mention.id + "', which is not in the file"));
            }
        }
        singleMembers.forEach((slot, members) -> {
            members.addAll(0, slot.holder.get(slot.attribute).members());
            slot.holder.set(slot.attribute, new Value.Aggregate(members));
        });
        inverseLinks.forEach(Drafts::complete);
        long[] granted = InstanceNumbering.grant(
                defined.stream().mapToLong(draft -> wish(draft.id())).toArray());
        long[] numbers = new long[all.size()];
        for (int i = 0; i < granted.length; i++) {
            numbers[(int) defined.get(i).reference().id()] = granted[i];
        }
        for (int i = 0; i < granted.length; i++) {
            Draft draft = defined.get(i);
            Entity entity = draft.entity();
            if (entity != null) {
                List<Value> values = entity.attributes().stream()
                        .map(attribute -> numbered(draft.get(attribute), new Slot(draft, attribute), numbers))
                        .toList();
                builder.add(granted[i], draft.line(), entity, values);
            }
            draft.reportTo(builder, granted[i]);
        }
    }

    private Draft create(String id) {
        Draft draft = new Draft(all.size(), id);
        all.add(draft);
        return draft;
    }

    /** The instance number that an id suggests: 12 for {@code i12}. */
    private static long wish(String id) {
        int digits = 0;
        while (digits < id.length() && !Character.isDigit(id.charAt(digits))) {
            digits++;
        }
        return InstanceNumbering.wish(id, digits);
    }

    private static void complete(Slot slot, List<Draft> targets) {
        Draft holder = slot.holder;
        Entity entity = holder.entity();
        if (entity == null || !entity.isA(slot.attribute.owner())) {
            // An instance of an unknown entity has its own diagnostic.
            if (entity != null || holder.line() == 0) {
                String what = entity == null ? "'" + holder.id() + "', which is not in the file" : "an " + entity;
                targets.forEach(target -> target.report(
                        Fault.SYNTAX, target.line(), "the inverse of " + slot.attribute + " holds " + what));
            }
            return;
        }
        Value given = holder.get(slot.attribute);
        Set<Value> present = new HashSet<>(given instanceof Value.Reference ? List.of(given) : given.members());
        List<Value> missing = new ArrayList<>();
        targets.stream().map(Draft::reference).filter(present::add).forEach(missing::add);
        if (missing.isEmpty()) {
            return;
        }
        if (slot.attribute.type().base() instanceof Type.Aggregate && !(given instanceof Value.Reference)) {
            missing.addAll(0, given.members());
            holder.set(slot.attribute, new Value.Aggregate(missing));
            return;
        }
        if (given == Value.Absent.UNSET) {
            holder.set(slot.attribute, missing.remove(0));
        }
        if (!missing.isEmpty()) {
            holder.report(
                    slot.attribute,
                    holder.line(),
                    "takes one instance, but an inverse attribute elsewhere gives it a second one; that link was left out");
        }
    }

    private Value numbered(Value value, Slot slot, long[] numbers) {
        if (value instanceof Value.Reference reference) {
            Draft target = all.get((int) reference.id());
            if (target.line() == 0) {
                slot.holder.report(
                        slot.attribute,
                        slot.holder.line(),
                        "refers to '" + target.id() + "', which is not in the file");
            }
            return target.entity() == null
                    ? Value.Absent.UNREADABLE
                    : new Value.Reference(numbers[(int) reference.id()]);
        }
        if (value instanceof Value.Typed typed) {
            return new Value.Typed(typed.type(), numbered(typed.value(), slot, numbers));
        }
        if (value instanceof Value.Aggregate aggregate) {
            List<Value> members = new ArrayList<>();
            for (Value member : aggregate.members()) {
                members.add(numbered(member, slot, numbers));
            }
            return new Value.Aggregate(members);
        }
        return value;
    }
}
