package dev.lintel.rdf.internal.reshape;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.file.OutputFile;
import dev.lintel.model.internal.text.Encodings;
import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.rdf.internal.write.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Compacts or frames a JSON-LD document by a user's file. */
public final class Reshaping {
    static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private static final int MAX_BYTES = 32 << 20;
    private static final String CONTEXT = "@context";

    private final String name;
    private final ObjectNode layout;
    private final boolean isFrame;

    private Reshaping(String name, ObjectNode layout, boolean isFrame) {
        this.name = name;
        this.layout = layout;
        this.isFrame = isFrame;
    }

    public static Reshaping read(Path file, boolean isFrame) {
        String name = file.toString();
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = Encodings.asciiCompatible(in, null).bytes().readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw LintelException.at(
                        ErrorCode.LIMIT_EXCEEDED, name, 0, "a context or frame may have at most 32 MiB");
            }
            if (!(JSON.readTree(Encodings.decode(bytes, bytes.length).text()) instanceof ObjectNode given)) {
                throw LintelException.at(name, 0, "a JSON-LD context or frame must be a JSON object");
            }
            boolean bare = !isFrame && !given.has(CONTEXT);
            return new Reshaping(name, bare ? JSON.createObjectNode().set(CONTEXT, given) : given, isFrame);
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
            String cause = e.getOriginalMessage().replaceFirst(" \\((start marker|for \\w+ starting) at .*", "");
            throw LintelException.at(name, line, "the JSON is faulty: " + Printable.of(cause));
        } catch (IOException e) {
            throw LintelException.io(name, e);
        }
    }

    public void write(OutputFile.Content plain, OutputStream out) throws IOException {
        Limited document = new Limited();
        plain.writeTo(document);
        byte[] bytes = document.toByteArray();
        ObjectNode whole = layout.has(CONTEXT) ? layout : layout.deepCopy().set(CONTEXT, contextOf(bytes));
        Processor processor = Features.needVersion11(whole) ? new Titanium(name) : new JsonLdJava(name);
        Streams.onDeepStack(() -> {
            try (JsonGenerator json = JSON.createGenerator(out).setPrettyPrinter(indented())) {
                processor.reshape(bytes, whole, isFrame, json);
                json.writeRaw('\n');
            } catch (JsonProcessingException e) {
                if (e instanceof StreamConstraintsException || e.getCause() instanceof StreamConstraintsException) {
                    throw LintelException.at(
                            ErrorCode.LIMIT_EXCEEDED,
                            name,
                            0,
                            "the frame nests a list deeper than the limit of 1000; leave out"
                                    + " the geometry, or set \"@embed\": \"@never\" on that property");
                }
                throw e;
            }
        });
    }

    /** Lintel's JSON-LD begins with its context. */
    private static JsonNode contextOf(byte[] document) throws IOException {
        try (JsonParser parser = JSON.createParser(document)) {
            parser.nextToken();
            parser.nextValue();
            return JSON.reader()
                    .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(parser);
        }
    }

    private static DefaultPrettyPrinter indented() {
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        return new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(lines)
                .withArrayIndenter(lines);
    }

    private static final class Limited extends ByteArrayOutputStream {
        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            if (count + length > MAX_BYTES) {
                throw new LintelException(
                        ErrorCode.LIMIT_EXCEEDED,
                        "a context or frame is applied in memory, to at most 32 MiB of JSON-LD, and"
                                + " this model gives more; try " + Hint.SMALLER_EXPORT.text());
            }
            super.write(bytes, offset, length);
        }
    }
}
