package dev.lintel.model.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.model.LintelException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XsdPatternTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            \\w+ ; Tür_2 ; a b
            [\\w-]+ ; Größe-1 ; a.b
            \\W\\D ; -a ; -1
            US$\\d+ ; US$5 ; US5
            ($|€)\\d ; $5 ; 5
            m^2 ; m^2 ; m2
            ^[A-Z]{2}$ ; AB ; ABC
            ^a$|^b$ ; b ; ab
            a|b ; a ; ab
            .* ; a! ; 'a\\nb'
            [a-z-[aeiou]]+ ; xyz ; xaz
            [^a-z-[0-9]] ; A ; 5
            \\p{IsBasicLatin}+ ; abc ; äbc
            \\i\\c* ; a-1 ; 1a
            [a&&b]+ ; a&b ; c
            """)
    void meansWhatXmlSchemaSays(String pattern, String fitting, String other) {
        assertThat(new XsdPattern(pattern, "p").matches(fitting)).isTrue();
        assertThat(new XsdPattern(pattern, "p").matches(other.replace("\\n", "\n")))
                .isFalse();
        XsdPattern rewritten = XsdPattern.strict(new XsdPattern(pattern, "p").unambiguous(), "p");
        assertThat(rewritten.matches(fitting)).isTrue();
        assertThat(rewritten.matches(other.replace("\\n", "\n"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"^a$, ^a$, a", "\\w+, äb1, a_b", "a\\/b, a/b, ab"})
    void aStrictOneHasNoAnchorsAndNoUnderscoreInAWord(String pattern, String fitting, String other) {
        XsdPattern strict = XsdPattern.strict(pattern, "p");
        XsdPattern rewritten = new XsdPattern(XsdPattern.strict(pattern, "p").unambiguous(), "p");
        assertThat(List.of(strict, rewritten)).allMatch(each -> each.matches(fitting) && !each.matches(other));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[a", "a\\", "a)|(b", "*"})
    void aBrokenOneIsNamed(String pattern) {
        assertThatThrownBy(() -> new XsdPattern(pattern, "Code"))
                .isInstanceOf(LintelException.class)
                .hasMessageContainingAll("'Code'", "not a regular expression");
    }

    @Test
    void endlessBacktrackingIsRefused() {
        assertThatThrownBy(() -> new XsdPattern("(.*a){20}b", "Code").matches("a".repeat(60)))
                .hasMessageContaining("steps on 'aaa");
    }
}
