package dev.lintel.publish.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpHeaders;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoreAnswerTest {
    @ParameterizedTest
    @CsvSource({"7, PT7S", "'Wed, 21 Oct 2015 07:28:20 GMT', PT20S", "soon,"})
    void retryAfterIsSecondsOrADateByTheClockOfTheStore(String header, Duration pause) {
        HttpHeaders headers = HttpHeaders.of(
                Map.of("Retry-After", List.of(header), "Date", List.of("Wed, 21 Oct 2015 07:28:00 GMT")),
                (name, value) -> true);
        assertThat(new StoreAnswer(503, headers, "").pause().orElse(null)).isEqualTo(pause);
    }
}
