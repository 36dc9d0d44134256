package dev.lintel.library.internal.bsdd;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.lintel.model.library.internal.Place;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads and writes the JSON in which dictionaries are uploaded to bSDD. */
public final class BsddJson {
    private static final int MAX_DEPTH = 20;
    private static final Pattern OBJECT = Pattern.compile("\\s*+(?://.*+\\s*+)*+\\{\\s*+[\"}/]");
    private static final Pattern JSON_LD = Pattern.compile("\"@(context|graph|id|type)\"\\s*+:");

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build();

    private BsddJson() {}

    public static boolean recognises(String head) {
        return OBJECT.matcher(head).lookingAt() && !JSON_LD.matcher(head).find();
    }

    public static BsddDictionary read(String text, Place file) throws IOException {
        return new BsddDictionary(parse(text, file), field -> true);
    }

    static Item parse(String text, Place file) throws IOException {
        try (JsonParser json = FACTORY.createParser(text)) {
            json.nextToken();
            Item root = object(json, file);
            if (json.nextToken() != null) {
                throw file.at(json.currentLocation().getLineNr())
                        .refusal("there is more JSON after the end of the dictionary");
            }
            return root;
        } catch (JsonProcessingException e) {
            throw file.at(e.getLocation() == null ? 0 : Math.max(e.getLocation().getLineNr(), 0))
                    .refusal("the JSON is faulty: "
                            + e.getOriginalMessage()
                                    .replaceAll(
                                            "(?s) \\((start marker|for \\w+ starting) at .*|: enable `.*|, from `.*`",
                                            ""));
        }
    }

    private static Item object(JsonParser json, Place file) throws IOException {
        Item item = new Item(file.at(json.currentTokenLocation().getLineNr()));
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String field = json.currentName();
            json.nextToken();
            value(json, file, item, field);
        }
        return item;
    }

    private static void value(JsonParser json, Place file, Item owner, String field) throws IOException {
        if (json.hasToken(JsonToken.START_OBJECT)) {
            owner.add(field, object(json, file));
        } else if (json.hasToken(JsonToken.START_ARRAY)) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                value(json, file, owner, field);
            }
        } else if (!json.hasToken(JsonToken.VALUE_NULL)) {
            owner.add(
                    field,
                    new Item.Token(json.getText(), json.hasToken(JsonToken.VALUE_STRING)),
                    json.getParsingContext().inArray());
        }
    }

    /** The item on one line, in ASCII so that no program changes its accents or spaces. */
    static String text(Item item) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            write(item, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    static void write(Item item, JsonGenerator json) throws IOException {
        json.writeStartObject();
        for (Item.Field field : item.fields()) {
            boolean isList = field.isList() || field.tokens().size() > 1;
            json.writeFieldName(field.name());
            if (isList) {
                json.writeStartArray();
            }
            for (Item.Token token : field.tokens()) {
                if (token.quoted()) {
                    json.writeString(token.text());
                } else {
                    json.writeRawValue(token.text());
                }
            }
            if (isList) {
                json.writeEndArray();
            }
        }
        for (Map.Entry<String, List<Item>> children : item.children().entrySet()) {
            json.writeArrayFieldStart(children.getKey());
            for (Item child : children.getValue()) {
                write(child, json);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }
}
