package dev.lintel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.testing.Fixtures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
    private static Run run(OutputStream out, String command, String example) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8));
        return new Run(Lintel.run(terminal, command, Fixtures.example(example).toString()), "", err.toString(UTF_8));
    }

    @ParameterizedTest
    @CsvSource({"export, house.ifc, 0", "validate, faulty.ifc, 1"})
    void aReaderThatLeavesEarlyIsNotAFailure(String command, String example, int exitCode) throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
            assertThat(run(out, command, example)).isEqualTo(new Run(exitCode, "", ""));
        }
    }

    @Test
    void aFullDiskIsAFailure() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        run(full, "export", "house.ifc").assertRefused("standard output", "No space left");
    }

    /** CALL expands its arguments a second time, which doubles the caret of a SPARQL path. */
    @ParameterizedTest
    @CsvSource({"lintel.cmd", "cli/src/dist/bin/lintel.cmd"})
    void theWindowsLaunchersPassArgumentsOnWithoutCall(String launcher) throws IOException {
        assertThat(Files.readAllLines(Fixtures.ROOT.resolve(launcher)))
                .filteredOn(line -> line.contains("%*"))
                .singleElement()
                .asString()
                .doesNotContainIgnoringCase("call ");
    }
}
