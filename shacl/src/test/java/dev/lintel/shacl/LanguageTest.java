package dev.lintel.shacl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Model;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.Value;
import dev.lintel.model.schema.Schema;
import dev.lintel.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** EXPRESS as a language, on a schema of its own: what each expression gives, under both engines. */
class LanguageTest {
    private static final String SCHEMA = """
            SCHEMA Toy;
            CONSTANT limit : INTEGER := 2 ** 3; END_CONSTANT;
            TYPE Size = REAL; END_TYPE;
            TYPE Colour = ENUMERATION OF (Red, Green); END_TYPE;
            TYPE Either = SELECT (Size, Part); END_TYPE;
            ENTITY Part; label : STRING; INVERSE owners : SET OF Thing FOR parts; END_ENTITY;
            ENTITY Bolt SUBTYPE OF (Part); thread : INTEGER; END_ENTITY;
            ENTITY Thing;
              one : INTEGER; missing : OPTIONAL INTEGER; text : STRING; hue : Colour; maybe : LOGICAL;
              numbers : LIST [1:?] OF INTEGER; parts : SET [1:?] OF Part; choice : Either; bits : BINARY;
            DERIVE two : INTEGER := one + 1;
            WHERE holds : %1$s; fails : NOT (%1$s);
            END_ENTITY;
            FUNCTION factorial(n : INTEGER) : INTEGER;
              IF n <= 1 THEN RETURN (1); END_IF; RETURN (n * factorial(n - 1));
            END_FUNCTION;
            FUNCTION branch(test : LOGICAL) : STRING;
              IF test THEN RETURN ('then'); ELSE RETURN ('else'); END_IF;
            END_FUNCTION;
            FUNCTION loops(start : LIST OF INTEGER) : LIST OF INTEGER;
              LOCAL copy : LIST OF INTEGER := start; kept : LIST OF INTEGER; END_LOCAL;
              copy[1] := 7; kept := copy; copy[2] := 0;
              REPEAT i := 9 TO 1 BY -2 UNTIL i = 3; IF i = 7 THEN SKIP; END_IF; kept := kept + i; END_REPEAT;
              REMOVE(kept, 3); INSERT(kept, 0, 0);
              ALIAS same FOR kept; same[1] := -1; END_ALIAS;
              RETURN (kept);
            END_FUNCTION;
            END_SCHEMA;
            """;
    private static final String DATA = "#1=PART('a'); #2=BOLT('b',8); #4=PART('a');"
            + "#3=THING(1,$,'Hello',.RED.,.U.,(3,1,3),(#1,#2),SIZE(2.5),\"1A\");";

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            TRUE    ; two * limit = 16
            TRUE    ; (7 DIV 2 = 3) AND (-7 MOD 3 = 2) AND (one / 2 = 0.5) AND (ABS(-two) = 2)
            UNKNOWN ; one / (one - 1) > 0
            UNKNOWN ; missing > 0
            FALSE   ; (missing > 0) AND (one > 1)
            TRUE    ; (missing > 0) OR (one = 1)
            UNKNOWN ; maybe XOR TRUE
            TRUE    ; (one = 1) XOR (two = 2) XOR (hue = Colour.Red)
            TRUE    ; maybe = UNKNOWN
            FALSE   ; { 1 < one <= 3 }
            TRUE    ; NVL(missing, one) = 1
            TRUE    ; branch(missing > 0) = 'else'
            TRUE    ; factorial(5) = 120
            TRUE    ; (loops(numbers) = [-1, 7, 1, 9, 5, 3]) AND (numbers[1] = 3)
            FALSE   ; text = 'HELLO'
            TRUE    ; (text LIKE '^ell?') AND (text[2:3] = 'el') AND (LENGTH(text + '!') = 6)
            FALSE   ; hue = Green
            TRUE    ; SIZEOF(QUERY(n <* numbers | n > 2)) = 2
            TRUE    ; SIZEOF(QUERY(n <* numbers | n > missing)) = 0
            UNKNOWN ; numbers[4] = 0
            TRUE    ; (one IN numbers) AND NOT (two IN numbers) AND (HIINDEX(numbers) = 3)
            TRUE    ; (SIZEOF(numbers - 3) = 2) AND (SIZEOF(numbers * [3, 4]) = 1) AND NOT VALUE_UNIQUE(numbers)
            TRUE    ; parts[1].thread = 8
            UNKNOWN ; parts[2].thread = 8
            FALSE   ; EXISTS(parts[2]\\Bolt.label)
            TRUE    ; (parts[2] = Part('a')) AND (parts[2] :<>: Part('a'))
            TRUE    ; parts[1] = (Part('b') || Bolt(8))
            TRUE    ; SELF IN parts[1].owners
            TRUE    ; SIZEOF(USEDIN(parts[1], 'OTHER.' + 'THING.PARTS')) = 1
            TRUE    ; SIZEOF(['TOY.SIZE', 'toy.either', 'REAL', 'TOY.PART'] * TYPEOF(choice)) = 3
            FALSE   ; 'TOY.GONE' IN TYPEOF(missing)
            TRUE    ; (choice > 2) AND (SQRT(4.0) = 2) AND (VALUE('12') = 12) AND ODD(one)
            TRUE    ; (BLENGTH(bits) = 3) AND (bits = %010)
            """)
    void evaluates(Value.Logical expected, String expression) {
        Schema schema = Schema.parse("toy.exp", SCHEMA.formatted(expression));
        Model model = Model.read(
                new ByteArrayInputStream(Fixtures.step("TOY", DATA).getBytes(UTF_8)),
                "toy.ifc",
                ReadOptions.defaults().withSchema(schema));
        List<String> violated = Findings.rules(Findings.of(Validator.create(), model));
        assertThat(violated)
                .isEqualTo(List.of(List.of("Thing.holds"), List.of(), List.of("Thing.fails"))
                        .get(expected.ordinal()));
    }
}
