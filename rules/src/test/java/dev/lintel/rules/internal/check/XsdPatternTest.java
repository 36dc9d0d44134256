package dev.lintel.rules.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.model.LintelException;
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
    }

    @ParameterizedTest
    @ValueSource(strings = {"[a", "a\\", "a)|(b", "*"})
    void aBrokenOneIsNamed(String pattern) {
        assertThatThrownBy(() -> new XsdPattern(pattern, "Code"))
                .isInstanceOf(LintelException.class)
                .hasMessageContainingAll("'Code'", "no regular expression");
    }

    @Test
    void endlessBacktrackingIsRefused() {
        assertThatThrownBy(() -> new XsdPattern("(.*a){20}b", "Code").matches("a".repeat(60)))
                .hasMessageContaining("steps on 'aaa");
    }
}
