package dev.lintel.model.internal.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lintel.model.Header;
import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.schema.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** Writes a model as a STEP file (ISO 10303-21): plain ASCII, with one instance on each line. */
public final class StepWriter {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final int FLUSH_AT = 1 << 16;

    private final OutputStream out;
    private final StringBuilder text = new StringBuilder();

    private StepWriter(OutputStream out) {
        this.out = out;
    }

    public static void write(Model model, OutputStream out) throws IOException {
        StepWriter writer = new StepWriter(out);
        writer.header(model.header(), model.schema());
        for (Instance instance : model.instances()) {
            writer.text.append('#').append(instance.id()).append('=');
            writer.statement(instance.entity().name(), instance.values());
        }
        writer.text.append("ENDSEC;\nEND-ISO-10303-21;\n");
        writer.flush();
    }

    private void header(Header header, Schema schema) throws IOException {
        text.append("ISO-10303-21;\nHEADER;\n");
        statement(
                "FILE_DESCRIPTION",
                List.of(texts(header.descriptions()), new Value.Text(header.implementationLevel())));
        statement(
                "FILE_NAME",
                List.of(
                        new Value.Text(header.name()),
                        new Value.Text(header.timeStamp()),
                        texts(header.authors()),
                        texts(header.organizations()),
                        new Value.Text(header.preprocessor()),
                        new Value.Text(header.originatingSystem()),
                        new Value.Text(header.authorization())));
        statement("FILE_SCHEMA", List.of(texts(schemaNames(header, schema))));
        text.append("ENDSEC;\nDATA;\n");
    }

    /** If a model was read with a schema other than the one in its header, the schema that was used is written. */
    private static List<String> schemaNames(Header header, Schema schema) {
        String named = header.schemas().isEmpty() ? "" : header.schemas().get(0);
        boolean fits =
                named.equalsIgnoreCase(schema.name()) || Schema.nearest(named).orElse(null) == schema;
        return fits ? header.schemas() : List.of(schema.name());
    }

    private static Value texts(List<String> texts) {
        List<String> given = texts.isEmpty() ? List.of("") : texts;
        return Value.Aggregate.of(given.stream().map(Value.Text::new).toList());
    }

    private void statement(String keyword, List<Value> values) throws IOException {
        text.append(keyword.toUpperCase(Locale.ROOT));
        list(values);
        text.append(";\n");
    }

    private void list(List<Value> values) throws IOException {
        text.append('(');
        for (int i = 0; i < values.size(); i++) {
            text.append(i > 0 ? "," : "");
            value(values.get(i));
            if (text.length() >= FLUSH_AT) {
                flush();
            }
        }
        text.append(')');
    }

    private void value(Value value) throws IOException {
        if (value instanceof Value.Real real) {
            real(real.digits());
        } else if (value instanceof Value.Text string) {
            string(string.value());
        } else if (value instanceof Value.Aggregate aggregate) {
            list(aggregate.members());
        } else if (value instanceof Value.Typed typed) {
            text.append(typed.type().name().toUpperCase(Locale.ROOT));
            list(List.of(typed.value()));
        } else {
            text.append(value);
        }
    }

    /**
     * Keeps the digits as they are. STEP has no form for NaN or infinity, so they get the spelling that is most common
     * in files.
     */
    private void real(String digits) {
        if (digits.endsWith("INF") || digits.equals("NaN")) {
            text.append(digits.replace("INF", "1.#INF").replace("NaN", "1.#QNAN"));
            return;
        }
        int exponent = Math.max(digits.indexOf('E'), digits.indexOf('e'));
        int end = exponent < 0 ? digits.length() : exponent;
        int start = digits.charAt(0) == '-' || digits.charAt(0) == '+' ? 1 : 0;
        text.append(digits, 0, start).append(digits.charAt(start) == '.' ? "0" : "");
        text.append(digits, start, end).append(digits.indexOf('.') < 0 ? "." : "");
        if (exponent >= 0) {
            text.append('E').append(digits, exponent + 1, digits.length());
        }
    }

    /** Runs of characters beyond printable ASCII go into the directives of 6.4.3.3. */
    private void string(String value) {
        text.append('\'');
        int width = 0;
        for (int i = 0; i < value.length(); i += Character.charCount(value.codePointAt(i))) {
            int character = value.codePointAt(i);
            int needed = character >= ' ' && character <= '~' ? 0 : Character.isBmpCodePoint(character) ? 2 : 4;
            if (needed != width) {
                text.append(width > 0 ? "\\X0\\" : "").append(needed > 0 ? "\\X" + needed + "\\" : "");
                width = needed;
            }
            if (width > 0) {
                text.append(HEX.toHexDigits(character, width * 2));
            } else if (character == '\'' || character == '\\') {
                text.append((char) character).append((char) character);
            } else {
                text.append((char) character);
            }
        }
        text.append(width > 0 ? "\\X0\\'" : "'");
    }

    private void flush() throws IOException {
        out.write(text.toString().getBytes(ISO_8859_1));
        text.setLength(0);
    }
}
