package dev.lintel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.internal.work.Progress;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressBarsTest {
    private static String shown(Duration quiet) {
        ByteArrayOutputStream terminal = new ByteArrayOutputStream();
        try (Progress.Task task = new ProgressBars(new PrintStream(terminal, true, UTF_8), quiet).start("Reading", 8)) {
            task.advance(2);
        }
        return terminal.toString(UTF_8);
    }

    @Test
    void aLongStageGetsABarThatIsWiped() {
        String bar = "Reading [" + "=".repeat(10) + " ".repeat(30) + "] 25%";
        assertThat(shown(Duration.ZERO)).isEqualTo("\r" + bar + "\r" + " ".repeat(bar.length()) + "\r");
    }

    @Test
    void aShortStageGetsNone() {
        assertThat(shown(Duration.ofDays(1))).isEmpty();
    }
}
