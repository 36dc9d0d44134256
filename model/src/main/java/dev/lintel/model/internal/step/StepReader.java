package dev.lintel.model.internal.step;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Header;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.ModelBuilder;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.Value;
import dev.lintel.model.internal.read.Diagnostics;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.internal.read.SchemaChoice;
import dev.lintel.model.internal.tape.PackedInstances;
import dev.lintel.model.internal.text.Encodings;
import dev.lintel.model.schema.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.OptionalLong;

/** Reads the sections of a STEP file (ISO 10303-21), and resumes after a broken statement. */
public final class StepReader {
    private static final String OPENING = "ISO-10303-21";

    private final String source;
    private final ReadOptions options;
    private final StepInput input;
    private final Remarks remarks = new Remarks();
    private final StepTokens tokens;
    private final Diagnostics beforeData = new Diagnostics();

    private StepReader(InputStream in, String source, ReadOptions options) throws IOException {
        Encodings.Opened opened =
                Encodings.asciiCompatible(in, options.encoding().orElse(null));
        this.source = source;
        this.options = options;
        this.input = new StepInput(opened.bytes());
        this.tokens = new StepTokens(input, remarks, options.encoding().isPresent());
        if (opened.found() != null) {
            String form = UTF_8.equals(opened.found()) ? "begins with a byte-order mark" : "is in " + opened.found();
            beforeData.accept(Fault.ENCODING.at(1, "the file " + form + ", which STEP does not allow"));
        }
    }

    public static Model read(InputStream in, String source, ReadOptions options) throws IOException {
        return new StepReader(in, source, options).read(ReadAhead.PIECE_BYTES);
    }

    /** For tests, whose files are too short to have several pieces of the usual size. */
    static Model read(InputStream in, String source, ReadOptions options, int pieceBytes) throws IOException {
        return new StepReader(in, source, options).read(pieceBytes);
    }

    private Model read(int pieceBytes) throws IOException {
        if (!acceptStatement(OPENING)) {
            String cause = input.peek() == StepInput.END ? "it is empty" : "it does not begin with " + OPENING + ";";
            throw LintelException.at(source, input.line(), "this is not an IFC file: " + cause);
        }
        HeaderFields fields = readHeader();
        Header header = fields.toHeader(input.line());
        Schema schema = SchemaChoice.choose(
                source, fields.schemaLine(), header.schemas().get(0), options, beforeData);
        if (header.schemas().size() > 1 && options.schema().isEmpty()) {
            beforeData.accept(Fault.SCHEMA_NAME.at(
                    fields.schemaLine(),
                    "the file names the schemas " + String.join(", ", header.schemas())
                            + ", and was read with the first of them"));
        }
        ModelBuilder builder = Model.builder(schema, source).header(header);
        beforeData.toList().forEach(builder::report);
        readData(builder, pieceBytes);
        return builder.build();
    }

    private HeaderFields readHeader() throws IOException {
        HeaderFields fields = new HeaderFields(beforeData);
        ParameterParser parameters = new ParameterParser(input, tokens, remarks, null);
        if (!acceptStatement("HEADER")) {
            beforeData.accept(Fault.BAD_HEADER.at(input.line(), "HEADER; is missing"));
        }
        while (!acceptStatement("ENDSEC") && input.peek() != '#' && !input.isAhead("DATA")) {
            if (input.peek() == StepInput.END) {
                throw LintelException.at(source, input.line(), "the file is cut short: it ends in its header");
            }
            int line = input.line();
            try {
                String keyword = tokens.keyword();
                List<Value> values = parameters.parameters();
                tokens.expect(';');
                fields.add(line, keyword, values);
                remarks.flush(line, OptionalLong.empty(), beforeData);
            } catch (BrokenStatement broken) {
                beforeData.accept(recover(broken, line, OptionalLong.empty()));
            }
        }
        return fields;
    }

    private void readData(ModelBuilder builder, int pieceBytes) throws IOException {
        PackedInstances packed = PackedInstances.of(builder);
        Keywords keywords = new Keywords(builder.schema());
        ReadAhead ahead = new ReadAhead(input, remarks, options.encoding().isPresent(), keywords, packed, pieceBytes);
        PlainInstances plain = new PlainInstances(input, keywords, packed);
        InstanceParser instances = new InstanceParser(input, tokens, remarks, packed);
        boolean inSection = false;
        for (int next = nextStatement(); next != StepInput.END; next = nextStatement()) {
            int line = input.line();
            if (next == '#') {
                if (!inSection) {
                    builder.report(Fault.FILE_STRUCTURE.at(line, "DATA; is missing before this instance"));
                    inSection = true;
                }
                if (!ahead.takePiece() && !plain.take()) {
                    readInstance(instances, builder);
                }
            } else if (acceptStatement("ENDSEC")) {
                inSection = false;
            } else if (input.accept("END-" + OPENING)) {
                readEnd(inSection, builder);
                return;
            } else {
                inSection |= openSection(builder);
            }
        }
        builder.report(Fault.TRUNCATED.at(input.line(), "the file is cut short: END-" + OPENING + "; is missing"));
    }

    private void readInstance(InstanceParser instances, ModelBuilder builder) throws IOException {
        int line = input.line();
        long id = -1;
        try {
            id = tokens.instanceNumber();
            instances.parse(id, line);
        } catch (BrokenStatement broken) {
            builder.report(recover(broken, line, id < 0 ? OptionalLong.empty() : OptionalLong.of(id)));
        }
    }

    private boolean openSection(ModelBuilder builder) throws IOException {
        int line = input.line();
        try {
            if (!input.accept("DATA")) {
                throw BrokenStatement.expected("an instance", input.peek());
            }
            if (input.peekToken() == '(') {
                Value given = new Value.Aggregate(new ParameterParser(input, tokens, remarks, null).parameters());
                remarks.add(
                        Fault.FILE_STRUCTURE,
                        "the name and schema of this section, " + given + ", are not kept; its instances join the one"
                                + " model of " + builder.schema());
            }
            tokens.expect(';');
            remarks.flush(line, OptionalLong.empty(), builder::report);
            return true;
        } catch (BrokenStatement broken) {
            builder.report(recover(broken, line, OptionalLong.empty()));
            return false;
        }
    }

    private void readEnd(boolean inSection, ModelBuilder builder) throws IOException {
        input.peekToken();
        if (!input.accept(';') || inSection) {
            String missing = inSection ? "ENDSEC;" : "the last semicolon";
            builder.report(Fault.FILE_STRUCTURE.at(input.line(), missing + " is missing at the end of the file"));
        }
        if (nextStatement() != StepInput.END) {
            builder.report(Fault.SYNTAX.at(input.line(), "the text after END-" + OPENING + "; was left out"));
        }
    }

    private int nextStatement() throws IOException {
        int next = input.peekToken();
        input.mark();
        return next;
    }

    /** Consumes a statement that is one keyword, if it comes next. */
    private boolean acceptStatement(String keyword) throws IOException {
        nextStatement();
        if (input.accept(keyword) && input.peekToken() == ';') {
            input.skip();
            return true;
        }
        input.reset();
        return false;
    }

    /**
     * Moves to the next statement. The search begins where the broken one did, and not at the fault, because a stray
     * apostrophe makes a string of the instances that follow it.
     */
    private Diagnostic recover(BrokenStatement broken, int line, OptionalLong instance) throws IOException {
        remarks.discard();
        input.rescan();
        int lastLine = input.line();
        int previous = ' ';
        do {
            int next = input.peek();
            if (next > ' ') {
                previous = next;
                lastLine = input.line();
            }
            if (next != StepInput.END) {
                input.skip();
            }
            input.peek();
            input.mark();
        } while (input.peek() != StepInput.END && !((previous == ';' || input.line() > lastLine) && atStatement()));
        String extent = lastLine > line ? "lines " + line + " to " + lastLine + " were" : "the statement was";
        return Fault.SYNTAX.at(line, instance, broken.getMessage() + "; " + extent + " left out");
    }

    private boolean atStatement() throws IOException {
        if (!input.accept('#')) {
            // A comment may hold instances that have been commented out.
            return input.isAhead("/*")
                    || input.isAhead("ENDSEC")
                    || input.isAhead("END-ISO")
                    || input.isAhead("FILE_")
                    || input.isAhead("DATA;");
        }
        int digits = 0;
        for (; StepTokens.isDigit(input.peek()); digits++) {
            input.skip();
        }
        while (input.peek() == ' ' || input.peek() == '\t') {
            input.skip();
        }
        boolean found = digits > 0 && input.peek() == '=';
        input.reset();
        return found;
    }
}
