package dev.lintel.model.internal.step;

import dev.lintel.model.Value;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the parameters of a record into values. */
final class ParameterParser {
    private static final int MAX_NESTING = 64;

    private final StepInput input;
    private final StepTokens tokens;
    private final Remarks remarks;
    private final @Nullable Schema schema;

    /** A parser for the data section, or with no schema for the header, where no value names its type. */
    ParameterParser(StepInput input, StepTokens tokens, Remarks remarks, @Nullable Schema schema) {
        this.input = input;
        this.tokens = tokens;
        this.remarks = remarks;
        this.schema = schema;
    }

    /** {@code (a, b, …)}. */
    List<Value> parameters() throws IOException, BrokenStatement {
        return list(0);
    }

    private List<Value> list(int depth) throws IOException, BrokenStatement {
        if (depth > MAX_NESTING) {
            throw new BrokenStatement("values are nested deeper than the limit of " + MAX_NESTING);
        }
        tokens.expect('(');
        List<Value> values = new ArrayList<>();
        if (input.peekToken() != ')') {
            do {
                values.add(value(depth));
            } while (input.peekToken() == ',' && input.accept(','));
        }
        if (!input.accept(')')) {
            throw BrokenStatement.expected("',' or ')'", input.peek());
        }
        return values;
    }

    private Value value(int depth) throws IOException, BrokenStatement {
        int first = input.peekToken();
        return switch (first) {
            case '#' -> new Value.Reference(tokens.instanceNumber());
            case '$', '*' -> {
                input.skip();
                yield first == '$' ? Value.Absent.UNSET : Value.Absent.DERIVED;
            }
            case '(' -> new Value.Aggregate(list(depth + 1));
            case '\'' -> tokens.string();
            case '"' -> tokens.binary();
            case '.' -> tokens.dotted();
            case '-', '+', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> tokens.number();
            default -> {
                if (first != '!' && !StepTokens.isLetter(first)) {
                    throw BrokenStatement.expected("a value", first);
                }
                yield typed(depth);
            }
        };
    }

    private Value typed(int depth) throws IOException, BrokenStatement {
        String keyword = tokens.keyword();
        Value nonNumber = tokens.nonNumber(keyword);
        if (nonNumber != null) {
            return nonNumber;
        }
        List<Value> content = list(depth + 1);
        NamedType type = schema == null ? null : schema.type(keyword).orElse(null);
        if (type != null && content.size() == 1) {
            return new Value.Typed(type, content.get(0));
        }
        String cause = type == null ? " is not a type of this schema" : " takes one value, not " + content.size();
        remarks.add(Fault.SYNTAX, keyword + cause + "; the value was left out");
        return Value.Absent.UNREADABLE;
    }
}
