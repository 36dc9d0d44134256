package dev.lintel.testing;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.schema.Type;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares models by what they say. */
public final class Models {
    private Models() {}

    /** One line for each instance, by number, with reals by their value and the members of a SET in order. */
    public static List<String> content(Model model) {
        return model.instances().stream()
                .sorted(Comparator.comparingLong(Instance::id))
                .map(instance -> instance + "=" + instance.entity()
                        + instance.entity().attributes().stream()
                                .map(attribute -> text(attribute.type(), instance.get(attribute)))
                                .collect(Collectors.joining(",", "(", ")")))
                .toList();
    }

    /** The model as a STEP file. */
    public static byte[] step(Model model) {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            model.write(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String text(Type type, Value value) {
        if (value instanceof Value.Typed typed) {
            return typed.type() + "(" + text(typed.type(), typed.value()) + ")";
        }
        if (value instanceof Value.Aggregate) {
            Type.Aggregate of = type.base() instanceof Type.Aggregate aggregate ? aggregate : null;
            Stream<String> members = value.members().stream().map(each -> text(of == null ? type : of.member(), each));
            return (of != null && of.isSet() ? members.sorted() : members).collect(Collectors.joining(",", "(", ")"));
        }
        return value instanceof Value.Real real ? Double.toString(real.value()) : value.toString();
    }
}
