package dev.lintel.model.schema.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionParserTest {
    private static Expression parse(String text) {
        Tokens tokens = new Tokens("a.exp", text + ";");
        Expression expression = new ExpressionParser(tokens).expression();
        tokens.expect(";");
        return expression;
    }

    /** ISO 10303-11, table 7. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a + b * c ** d       | a + (b * (c ** d))
            a - b - c            | (a - b) - c
            a OR b AND c XOR d   | (a OR (b AND c)) XOR d
            a = b OR c           | a = (b OR c)
            a + b IN c           | (a + b) IN c
            NOT a IN b           | (NOT a) IN b
            -a ** 2              | (-a) ** 2
            -a.b[1]              | -((a.b)[1])
            {1 <= a + b < 3}     | (1 <= (a + b)) AND ((a + b) < 3)
            a mod (* r *) B      | A MOD b
            """)
    void operatorsBindAsTheStandardSays(String bare, String parenthesized) {
        assertThat(parse(bare)).isEqualTo(parse(parenthesized));
    }

    @Test
    void literalsAndQualifiers() {
        assertThat(parse("'it''s'")).isEqualTo(new Expression.StringLiteral("it's"));
        assertThat(parse("\"000000410001F600\"")).isEqualTo(new Expression.StringLiteral("A😀"));
        assertThat(parse("1.e-2")).isEqualTo(new Expression.RealLiteral(0.01));
        assertThat(parse("self\\a.b[1]"))
                .isEqualTo(new Expression.Index(
                        new Expression.Dot(new Expression.Group(Expression.Constant.SELF, "A"), "B"),
                        new Expression.IntegerLiteral(1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "[", "NOT ", "1+", "a.", "f("})
    void nestingIsLimited(String step) {
        assertThatThrownBy(() -> parse(step.repeat(100_000))).hasMessage("a.exp:1: nested more than 200 deep");
    }
}
