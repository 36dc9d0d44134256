package dev.lintel.testing;

import dev.lintel.model.Header;
import dev.lintel.model.Model;
import dev.lintel.model.ModelBuilder;
import dev.lintel.model.Value;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.EnumerationType;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.SelectType;
import dev.lintel.model.schema.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded models in which every value has its attribute's type, but nothing else makes sense. */
public final class RandomModels {
    private static final int SIZE = 40;
    private static final String TRICKY = "'\\\"\n\r\t\0 ;#=/*<>&SXP024\u007f\u0085\u00a7\u2028\ufeff\ufffd\uffff";

    private final Random random;
    private final long[] ids;

    private RandomModels(long seed) {
        random = new Random(seed);
        ids = random.longs(1, random.nextBoolean() ? 1000 : Long.MAX_VALUE)
                .distinct()
                .limit(SIZE)
                .toArray();
    }

    public static Model of(long seed) {
        return new RandomModels(seed).model();
    }

    private Model model() {
        Schema schema = Schema.of(oneOf(Schema.bundledNames()));
        ModelBuilder builder = Model.builder(schema, "random.ifc")
                .header(new Header(
                        List.of(text(), text()),
                        text(),
                        text(),
                        text(),
                        List.of(text()),
                        List.of(text(), "", text()),
                        text(),
                        text(),
                        text(),
                        List.of(schema.name())));
        for (long id : ids) {
            Entity entity = oneOf(schema.entities());
            List<Value> values = new ArrayList<>();
            for (Attribute attribute : entity.attributes()) {
                boolean unset = random.nextInt(5) == 0;
                values.add(
                        entity.derives(attribute)
                                ? Value.Absent.DERIVED
                                : unset ? Value.Absent.UNSET : value(attribute.type()));
            }
            builder.add(id, 0, entity, values);
        }
        return builder.build();
    }

    private Value value(Type declared) {
        Type type = declared.base();
        if (type instanceof SelectType select) {
            NamedType chosen = oneOf(select.alternatives());
            return chosen instanceof Entity ? value(chosen) : new Value.Typed(chosen, value(chosen));
        }
        if (type instanceof EnumerationType enumeration) {
            return new Value.Item(oneOf(enumeration.items()));
        }
        if (type instanceof Type.Aggregate aggregate) {
            Stream<Value> members =
                    Stream.generate(() -> value(aggregate.member())).limit(random.nextInt(5));
            return new Value.Aggregate((aggregate.isSet() ? members.distinct() : members).toList());
        }
        return type instanceof Type.Simple simple
                ? simple(simple.primitive())
                : new Value.Reference(ids[random.nextInt(SIZE)]);
    }

    private Value simple(Type.Primitive primitive) {
        return switch (primitive) {
            case REAL -> Value.Real.of(Double.longBitsToDouble(random.nextLong()));
            case INTEGER -> new Value.Int(random.nextLong() >> random.nextInt(Long.SIZE));
            case NUMBER -> simple(random.nextBoolean() ? Type.Primitive.REAL : Type.Primitive.INTEGER);
            case BOOLEAN -> Value.Logical.of(random.nextBoolean());
            case LOGICAL -> oneOf(List.of(Value.Logical.values()));
            case STRING -> new Value.Text(text());
            case BINARY -> new Value.Binary(random.nextInt(4) + "1" + "0AF93".substring(random.nextInt(6)));
        };
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(12); i > 0; i--) {
            int character =
                    switch (random.nextInt(4)) {
                        case 0 -> TRICKY.charAt(random.nextInt(TRICKY.length()));
                        case 1 -> random.nextInt(256);
                        case 2 -> random.nextInt(Character.MIN_SURROGATE);
                        default -> random.nextInt(Character.MAX_SURROGATE + 1, Character.MAX_CODE_POINT + 1);
                    };
            text.appendCodePoint(character);
        }
        return text.toString();
    }

    private <T> T oneOf(Collection<T> choices) {
        return List.copyOf(choices).get(random.nextInt(choices.size()));
    }
}
