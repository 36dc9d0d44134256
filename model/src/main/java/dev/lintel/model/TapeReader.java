package dev.lintel.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.internal.tape.Tape;
import java.nio.charset.Charset;
import java.util.List;

/** Unpacks values from the form that {@link Tape} describes. */
final class TapeReader {
    private static final Value.Absent[] ABSENT = Value.Absent.values();
    private static final Value.Logical[] LOGICAL = Value.Logical.values();

    private TapeReader() {}

    static Value read(Model model, byte[] page, int at) {
        byte tag = page[at];
        return switch (tag) {
            case Tape.INSTANCE, Tape.LONG_INSTANCE -> new Instance(model, Tape.getInt(page, at + 1));
            case Tape.REFERENCE, Tape.LONG_REFERENCE -> new Value.Reference(Tape.number(page, at));
            case Tape.INT, Tape.LONG_INT -> new Value.Int(Tape.number(page, at));
            case Tape.REAL -> new Value.Real(text(page, at, ISO_8859_1));
            case Tape.TEXT -> new Value.Text(text(page, at, UTF_8));
            case Tape.BINARY -> new Value.Binary(text(page, at, ISO_8859_1));
            case Tape.ITEM -> new Value.Item(text(page, at, UTF_8));
            case Tape.TYPED ->
                new Value.Typed(
                        model.schema().types().get((page[at + 1] & 0xFF) << 8 | (page[at + 2] & 0xFF)),
                        read(model, page, at + 3));
            case Tape.AGGREGATE -> aggregate(model, page, at);
            default -> tag < Tape.FALSE ? ABSENT[tag - Tape.UNSET] : LOGICAL[tag - Tape.FALSE];
        };
    }

    private static String text(byte[] page, int at, Charset charset) {
        return new String(page, Tape.textStart(page, at), Tape.textLength(page, at), charset);
    }

    private static Value aggregate(Model model, byte[] page, int at) {
        int end = Tape.skip(page, at);
        int size = 0;
        for (int member = at + 5; member < end; member = Tape.skip(page, member)) {
            size++;
        }
        Value[] members = new Value[size];
        for (int i = 0, member = at + 5; i < size; i++, member = Tape.skip(page, member)) {
            members[i] = read(model, page, member);
        }
        return new Value.Aggregate(List.of(members));
    }
}
