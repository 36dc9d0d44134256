package dev.lintel.model.internal.xml;

import dev.lintel.model.Value;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.schema.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts the flat form in which ifcXML writes a list of lists back into its rows. */
final class Rows {
    private static final Pattern NUMBERS = Pattern.compile("(\\d{1,9})(?:[\\s,]+(\\d{1,9}))?");

    private Rows() {}

    static Type.Aggregate innermost(Type.Aggregate type) {
        return type.member().base() instanceof Type.Aggregate inner ? innermost(inner) : type;
    }

    /** The members in the order of their {@code pos} attributes if all have one, and in rows if that is a pair. */
    static List<Value> byPosition(List<Element> elements, List<Value> members, AttributeSite place) {
        if (elements.stream().allMatch(element -> element.attribute("pos").isEmpty())) {
            return members;
        }
        SortedMap<Long, SortedMap<Long, Value>> rows = new TreeMap<>();
        int dimensions = numbers(elements.get(0).attribute("pos")).length;
        for (int i = 0; i < members.size(); i++) {
            long[] position = numbers(elements.get(i).attribute("pos"));
            if (dimensions < 1 || dimensions > 2 || position.length != dimensions) {
                return inFileOrder(members, place);
            }
            SortedMap<Long, Value> row =
                    rows.computeIfAbsent(dimensions == 1 ? 0 : position[0], key -> new TreeMap<>());
            if (row.put(position[dimensions - 1], members.get(i)) != null) {
                return inFileOrder(members, place);
            }
        }
        List<Value> ordered = rows.values().stream()
                .<Value>map(row -> new Value.Aggregate(List.copyOf(row.values())))
                .toList();
        return dimensions == 1 ? ordered.get(0).members() : ordered;
    }

    private static List<Value> inFileOrder(List<Value> members, AttributeSite place) {
        if (!(place.attribute().type().base() instanceof Type.Aggregate aggregate && aggregate.isSet())) {
            place.remark(Fault.VALUE_FORM, "has members whose pos is missing or repeated; the file's order was kept");
        }
        return members;
    }

    /** The value of an attribute in rows, if its type has them and it does not yet. */
    static Value cut(Value flat, String arraySize, AttributeSite place) {
        List<Value> members = flat.members();
        if (!(place.attribute().type().base() instanceof Type.Aggregate outer
                        && outer.member().base() instanceof Type.Aggregate inner)
                || members.isEmpty()
                || members.stream().anyMatch(member -> member.unwrapped() instanceof Value.Aggregate)) {
            return flat;
        }
        long[] sizes = numbers(arraySize);
        long count = rowCount(place.draft());
        long length = sizes.length == 2
                ? sizes[1]
                : inner.minSize() == inner.maxSize() ? inner.minSize() : count > 0 ? members.size() / count : 0;
        if (length <= 0) {
            return place.lost("is a list of lists, but the file does not say where its rows end (arraySize)");
        }
        if (members.size() % length != 0) {
            return place.lost("has " + members.size() + " values, which do not fill rows of " + length);
        }
        List<Value> rows = new ArrayList<>();
        for (int start = 0; start < members.size(); start += (int) length) {
            rows.add(new Value.Aggregate(members.subList(start, start + (int) length)));
        }
        return new Value.Aggregate(rows);
    }

    /** Where a WHERE rule ties the number of rows to other attributes: for B-spline surfaces and load configurations. */
    private static long rowCount(Draft draft) {
        if (draft.get("UDegree") instanceof Value.Int degree) {
            long knots = draft.get("UMultiplicities").members().stream()
                    .mapToLong(member -> member instanceof Value.Int times ? times.value() : 0)
                    .sum();
            return knots - degree.value() - 1;
        }
        return draft.get("Values").members().size();
    }

    private static long[] numbers(String text) {
        Matcher numbers = NUMBERS.matcher(text);
        if (!numbers.matches()) {
            return new long[0];
        }
        long first = Long.parseLong(numbers.group(1));
        return numbers.group(2) == null ? new long[] {first} : new long[] {first, Long.parseLong(numbers.group(2))};
    }
}
