package dev.lintel.model.internal.step;

import dev.lintel.model.Value;
import dev.lintel.model.internal.tape.PackedInstances;
import dev.lintel.model.internal.tape.Tape;
import dev.lintel.model.internal.tape.TapeWriter;
import dev.lintel.model.library.internal.GlobalIds;
import dev.lintel.model.schema.DefinedType;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.EnumerationType;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.SelectType;
import dev.lintel.model.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * Packs plain instances straight from the bytes of a file, without an object for each value. An instance is plain if it
 * is in STEP's strict form, has no comment and no escape, and each value is of the kind that its attribute declares. So
 * there is nothing to say about it. Any other instance is left to {@link InstanceParser}, which defines the result.
 *
 * <p>Each method takes the position of what it reads and returns the one after it, or {@link #NOT_PLAIN}. None checks
 * for the end of the bytes, because a zero follows them and stops every scan.
 */
final class PlainInstances {
    private static final int NOT_PLAIN = -1;
    private static final int MAX_DEPTH = 8;
    private static final int MAX_DIGITS = 18;
    private static final int MAX_TEXT = 1 << 20;

    private final StepInput input;
    private final Keywords keywords;
    private final PackedInstances instances;
    private final TapeWriter tape;
    private byte[] text = {};
    private int lines;
    private long number;
    private int hash;

    PlainInstances(StepInput input, Keywords keywords, PackedInstances instances) {
        this.input = input;
        this.keywords = keywords;
        this.instances = instances;
        this.tape = instances.tape();
    }

    /** With the input at an instance: adds it to the model and passes it, if it is plain. */
    boolean take() {
        text = input.window();
        lines = 0;
        int at = digits(input.position() + 1);
        long id = number;
        int start = space(after('=', at));
        int end = name(start);
        if (end == NOT_PLAIN) {
            return false;
        }
        Keywords.Keyword keyword = keywords.find(text, start, end, hash);
        if (!(keyword.type() instanceof Entity entity)) {
            return false;
        }
        tape.begin();
        at = attributes(keyword.attributes(), end);
        int line = input.line();
        if (at == NOT_PLAIN || !input.passTo(at, lines)) {
            return false;
        }
        instances.addPacked(id, line, entity);
        return true;
    }

    private int attributes(@Nullable Type[] types, int from) {
        int at = types.length == 0 ? after('(', from) : from;
        for (int i = 0; i < types.length; i++) {
            at = space(after(i == 0 ? '(' : ',', at));
            if (at == NOT_PLAIN) {
                return NOT_PLAIN;
            }
            Type type = types[i];
            if (text[at] == (type == null ? '*' : '$')) {
                tape.absent(type == null ? Value.Absent.DERIVED : Value.Absent.UNSET);
                at++;
            } else {
                at = type == null ? NOT_PLAIN : value(type, at, 0);
            }
        }
        return after(';', after(')', at));
    }

    private int value(Type type, int at, int depth) {
        if (text[at] == '#') {
            int end = type instanceof Entity || type instanceof SelectType ? digits(at + 1) : NOT_PLAIN;
            tape.reference(number);
            return end;
        }
        if (type instanceof Type.Simple simple) {
            return simple(simple.primitive(), at);
        }
        if (type instanceof Type.Aggregate aggregate) {
            return depth < MAX_DEPTH ? members(aggregate, at, depth + 1) : NOT_PLAIN;
        }
        if (type instanceof EnumerationType enumeration) {
            return item(enumeration, at);
        }
        return type instanceof SelectType ? typed(at, depth) : type instanceof DefinedType ? globalId(at) : NOT_PLAIN;
    }

    private int members(Type.Aggregate aggregate, int from, int depth) {
        Type member = aggregate.member().base();
        // The reader reports an item that is twice in a set.
        if (text[from] != '(' || member instanceof EnumerationType) {
            return NOT_PLAIN;
        }
        int opened = tape.openAggregate();
        int at = space(from + 1);
        for (boolean hasMore = text[at] != ')'; hasMore; ) {
            at = space(value(member, at, depth));
            hasMore = at != NOT_PLAIN && text[at] == ',';
            at = hasMore ? space(at + 1) : at;
        }
        tape.closeAggregate(opened);
        return after(')', at);
    }

    private int typed(int from, int depth) {
        int end = name(from);
        int at = space(after('(', end));
        if (at == NOT_PLAIN || !(keywords.find(text, from, end, hash).type() instanceof DefinedType type)) {
            return NOT_PLAIN;
        }
        Type base = type.base();
        tape.type(type);
        return base instanceof NamedType ? NOT_PLAIN : after(')', value(base, at, depth));
    }

    private int simple(Type.Primitive primitive, int at) {
        if (primitive == Type.Primitive.STRING) {
            return string(at);
        }
        if (primitive == Type.Primitive.BOOLEAN || primitive == Type.Primitive.LOGICAL) {
            return logical(at);
        }
        return primitive == Type.Primitive.BINARY ? NOT_PLAIN : number(primitive != Type.Primitive.REAL, at);
    }

    private int number(boolean mayBeInteger, int from) {
        boolean isNegative = text[from] == '-';
        int at = digits(isNegative ? from + 1 : from);
        if (at == NOT_PLAIN) {
            return NOT_PLAIN;
        }
        if (text[at] != '.') {
            tape.integer(isNegative ? -number : number);
            return mayBeInteger ? at : NOT_PLAIN;
        }
        do {
            at++;
        } while (StepTokens.isDigit(text[at]));
        if (text[at] == 'E') {
            at = digits(text[at + 1] == '-' || text[at + 1] == '+' ? at + 2 : at + 1);
        }
        return packed(Tape.REAL, from, at);
    }

    /** A doubled apostrophe ends the string here. No comma follows then, so the instance is not plain. */
    private int string(int from) {
        if (text[from] != '\'') {
            return NOT_PLAIN;
        }
        int at = from + 1;
        while (StepTokens.PLAIN_TEXT[text[at] & 0xFF]) {
            at++;
        }
        return text[at] == '\'' && packed(Tape.TEXT, from + 1, at) == at ? at + 1 : NOT_PLAIN;
    }

    private int globalId(int from) {
        int end = string(from);
        return end != NOT_PLAIN && GlobalIds.isValid(text, from + 1, end - 1) ? end : NOT_PLAIN;
    }

    private int logical(int at) {
        byte letter = text[at] == '.' ? text[at + 1] : 0;
        if ((letter != 'T' && letter != 'F' && letter != 'U') || text[at + 2] != '.') {
            return NOT_PLAIN;
        }
        tape.logical(letter == 'U' ? Value.Logical.UNKNOWN : Value.Logical.of(letter == 'T'));
        return at + 3;
    }

    private int item(EnumerationType enumeration, int from) {
        int end = text[from] == '.' ? name(from + 1) : NOT_PLAIN;
        boolean isItem = end != NOT_PLAIN
                && text[end] == '.'
                && enumeration
                        .items()
                        .contains(keywords.find(text, from + 1, end, hash).text());
        return isItem && packed(Tape.ITEM, from + 1, end) == end ? end + 1 : NOT_PLAIN;
    }

    private int packed(byte tag, int from, int to) {
        if (to == NOT_PLAIN || to - from > MAX_TEXT) {
            return NOT_PLAIN;
        }
        tape.text(tag, text, from, to);
        return to;
    }

    /** Sets {@link #number}. */
    private int digits(int from) {
        long value = 0;
        int at = from;
        for (; StepTokens.isDigit(text[at]); at++) {
            value = value * 10 + (text[at] - '0');
        }
        number = value;
        return at > from && at - from <= MAX_DIGITS ? at : NOT_PLAIN;
    }

    /** Sets {@link #hash}. */
    private int name(int from) {
        if (from == NOT_PLAIN) {
            return NOT_PLAIN;
        }
        int sum = 0;
        int at = from;
        for (; StepTokens.NAME[text[at] & 0xFF]; at++) {
            sum = sum * 31 + text[at];
        }
        hash = sum;
        return at > from && at - from <= StepTokens.MAX_NAME ? at : NOT_PLAIN;
    }

    private int after(char symbol, int from) {
        int at = space(from);
        return at != NOT_PLAIN && text[at] == symbol ? at + 1 : NOT_PLAIN;
    }

    private int space(int from) {
        return from == NOT_PLAIN || text[from] > ' ' ? from : spaceAndLines(from);
    }

    private int spaceAndLines(int from) {
        int at = from;
        for (; text[at] == ' ' || text[at] == '\t' || text[at] == '\n' || text[at] == '\r'; at++) {
            lines += text[at] == '\n' || (text[at] == '\r' && text[at + 1] != '\n') ? 1 : 0;
        }
        return at;
    }
}
