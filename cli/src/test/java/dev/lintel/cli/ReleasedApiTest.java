package dev.lintel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program that was written against the release still compiles, links and finds its flags. */
public class ReleasedApiTest {
    private static List<String> breaks(List<String> released, List<String> current) {
        Set<String> before = Set.copyOf(released);
        Set<String> now = Set.copyOf(current);
        return Stream.concat(
                        released.stream()
                                .filter(fact -> !fact.contains(ApiFacts.DUTY) && !now.contains(fact))
                                .map(fact -> "gone or changed: " + fact),
                        current.stream()
                                .filter(fact -> fact.contains(ApiFacts.DUTY) && !before.contains(fact))
                                .filter(duty -> before.contains(subject(duty) + ": can be extended")
                                        || before.contains(subject(duty) + ": is a command"))
                                .map(duty -> "newly required: " + duty))
                .toList();
    }

    private static String subject(String fact) {
        return fact.substring(0, fact.indexOf(':'));
    }

    @Test
    void everythingThatWasReleasedIsStillThere() throws IOException {
        List<String> released = Files.readAllLines(Fixtures.ROOT.resolve("cli/src/test/released/api.txt"));
        List<String> current = new ArrayList<>(ApiFacts.ofCommands());
        released.stream()
                .map(ReleasedApiTest::subject)
                .filter(subject -> subject.startsWith("dev.lintel."))
                .distinct()
                .forEach(type -> current.addAll(factsOf(type)));

        assertThat(released).hasSizeGreaterThan(1000);
        assertThat(breaks(released, current))
                .as("the released API may only grow: add and deprecate")
                .isEmpty();
    }

    private static List<String> factsOf(String type) {
        try {
            return ApiFacts.of(ApiFacts.load(type));
        } catch (ClassNotFoundException gone) {
            return List.of();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Grown,",
        "Removed, size()",
        "OtherResult, java.util.List<java.lang.String> names()",
        "NowStatic, public int size()",
        "NowFinal, can override size()",
        "NowThrows, size()",
        "NowAbstract, newly required",
        "NoSupertype, extends java.lang.Cloneable",
        "Hidden, is a class"
    })
    void eachKindOfBreakIsNoticed(String changed, String expected) {
        List<String> breaks = breaks(sample("Sample"), sample(changed));
        if (expected == null) {
            assertThat(breaks).isEmpty();
        } else {
            assertThat(breaks).anyMatch(each -> each.contains(expected));
        }
    }

    private static List<String> sample(String name) {
        return factsOf(ReleasedApiTest.class.getName() + "$" + name).stream()
                .map(fact -> "Sample" + fact.substring(fact.indexOf(':')))
                .toList();
    }

    /** Stands for a released class. The types below stand for later versions of it. */
    public abstract static class Sample implements Cloneable {
        public int size() {
            return 0;
        }

        public abstract List<String> names();
    }

    public abstract static class Grown extends Sample {
        @Override
        public List<String> names() {
            return List.of();
        }

        public void added() {}
    }

    public abstract static class Removed implements Cloneable {
        public abstract List<String> names();
    }

    public abstract static class OtherResult implements Cloneable {
        public abstract List<Object> names();
    }

    public abstract static class NowStatic extends Removed {
        public static int size() {
            return 0;
        }
    }

    public abstract static class NowFinal extends Removed {
        public final int size() {
            return 0;
        }
    }

    public abstract static class NowThrows extends Removed {
        public int size() throws IOException {
            throw new IOException();
        }
    }

    public abstract static class NowAbstract extends Removed {
        public abstract int size();
    }

    public abstract static class NoSupertype {}

    abstract static class Hidden extends Sample {}
}
