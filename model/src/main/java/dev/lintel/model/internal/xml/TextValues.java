package dev.lintel.model.internal.xml;

import dev.lintel.model.Value;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.schema.EnumerationType;
import dev.lintel.model.schema.Type;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads the values that ifcXML writes as text, in an attribute or in an element. */
final class TextValues {
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d+");

    private TextValues() {}

    /** A list comes flat, however deep its type is. */
    static Value read(Type declared, String text, AttributeSite place) {
        Type type = declared.base();
        if (type instanceof Type.Aggregate aggregate) {
            Type member = Rows.innermost(aggregate).member();
            List<Value> members = new ArrayList<>();
            for (String word : text.isBlank() ? new String[0] : SPACE.split(text.strip())) {
                Value value = read(member, word, place);
                if (value == Value.Absent.UNREADABLE) {
                    return value;
                }
                members.add(value);
            }
            return new Value.Aggregate(members);
        }
        if (type instanceof Type.Simple simple && simple.primitive() == Type.Primitive.STRING) {
            return new Value.Text(text);
        }
        if (text.isBlank()) {
            return Value.Absent.UNSET;
        }
        if (type instanceof EnumerationType) {
            return new Value.Item(text.strip().toUpperCase(Locale.ROOT));
        }
        if (type instanceof Type.Simple simple) {
            return switch (simple.primitive()) {
                case BOOLEAN, LOGICAL -> logical(text.strip(), place);
                case BINARY -> binary(text, "", place);
                default -> number(simple.primitive(), text.strip(), place);
            };
        }
        return place.lost("needs an element that names a type, but is the text " + AttributeSite.quoted(text));
    }

    /** ISO 10303-28 fills the last byte with extra bits, where STEP fills the first digit. */
    static Value binary(String text, String extraBits, AttributeSite place) {
        String hex = SPACE.matcher(text).replaceAll("").toUpperCase(Locale.ROOT);
        if (!hex.chars().allMatch(HexFormat::isHexDigit) || !extraBits.matches("[0-7]?")) {
            return place.lost(
                    "is " + AttributeSite.quoted(text) + ", which is not a binary value in hexadecimal digits");
        }
        int extra = extraBits.isEmpty() || hex.length() < 2 ? 0 : Integer.parseInt(extraBits);
        if (extra == 0) {
            return new Value.Binary("0" + hex);
        }
        StringBuilder digits = new StringBuilder().append(extra % 4);
        int previous = 0;
        for (int i = 0; i < hex.length() - extra / 4; i++) {
            int digit = HexFormat.fromHexDigit(hex.charAt(i));
            digits.append(HexFormat.of().withUpperCase().toLowHexDigit((previous << 4 | digit) >> (extra % 4)));
            previous = digit;
        }
        return new Value.Binary(digits.toString());
    }

    private static Value logical(String word, AttributeSite place) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "true", "1" -> Value.Logical.TRUE;
            case "false", "0" -> Value.Logical.FALSE;
            case "unknown" -> Value.Logical.UNKNOWN;
            default -> place.lost("is " + AttributeSite.quoted(word) + ", which is not true, false or unknown");
        };
    }

    private static Value number(Type.Primitive primitive, String word, AttributeSite place) {
        if (WHOLE.matcher(word).matches()) {
            return primitive == Type.Primitive.REAL ? new Value.Real(word + ".") : integer(word, place);
        }
        try {
            Value.Real real = new Value.Real(word.replace(',', '.').replace("Infinity", "INF"));
            if (word.contains(",")) {
                // buildingSMART's own examples write it this way.
                place.remark(
                        Fault.NUMBER_FORM,
                        "has " + AttributeSite.quoted(word) + ", whose comma was read as a decimal point");
            } else if (word.equals("NaN") || real.digits().endsWith("INF")) {
                place.remark(Fault.NOT_A_NUMBER, "has " + word + ", which is not a number in IFC");
            }
            return real;
        } catch (IllegalArgumentException e) {
            return place.lost("has " + AttributeSite.quoted(word) + ", which is not a number");
        }
    }

    private static Value integer(String word, AttributeSite place) {
        try {
            return new Value.Int(Long.parseLong(word));
        } catch (NumberFormatException e) {
            place.remark(
                    Fault.NUMBER_FORM,
                    "has " + AttributeSite.quoted(word) + ", which does not fit in 64 bits; it was read as a real");
            return new Value.Real(word + ".");
        }
    }
}
