package dev.lintel.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.internal.work.Workers;
import java.io.ByteArrayInputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class LintelExceptionTest {
    private static LintelException unknownSchema() {
        byte[] step = "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('AP214'));\nENDSEC;\nDATA;\nENDSEC;\n".getBytes(UTF_8);
        return catchThrowableOfType(
                LintelException.class,
                () -> Model.read(new ByteArrayInputStream(step), "car.stp", ReadOptions.defaults()));
    }

    @Test
    void hasCodeFileAndLine() {
        LintelException failure = unknownSchema();
        assertThat(failure.code()).isEqualTo(ErrorCode.UNKNOWN_SCHEMA);
        assertThat(failure.file()).contains("car.stp");
        assertThat(failure.line()).hasValue(3);
        assertThat(failure).hasMessageStartingWith("car.stp:3: ").hasMessageEndingWith("with ReadOptions.withSchema");
    }

    @Test
    void aMissingFileHasNoLine() {
        LintelException failure = catchThrowableOfType(LintelException.class, () -> Model.read(Path.of("none.ifc")));
        assertThat(failure.code()).isEqualTo(ErrorCode.NOT_FOUND);
        assertThat(failure.file()).contains("none.ifc");
        assertThat(failure.line()).isEmpty();
        assertThat(failure).hasCauseInstanceOf(NoSuchFileException.class);
    }

    @Test
    void aWordingHoldsForItsJobAndThatJobsThreadsOnly() {
        assertThat(Hint.worded(hint -> "the menu", () -> Workers.call(LintelExceptionTest::unknownSchema)))
                .hasMessageEndingWith("with the menu");
        assertThat(unknownSchema()).hasMessageEndingWith("with ReadOptions.withSchema");
    }
}
