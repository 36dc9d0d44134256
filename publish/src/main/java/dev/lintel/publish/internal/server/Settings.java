package dev.lintel.publish.internal.server;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Set;

/**
 * Where a server listens, and its limits.
 *
 * @param hostNames the names, beside localhost and IP addresses, under which it may be asked for
 */
public record Settings(String host, int port, Set<String> hostNames, Duration queryTime, long uploadBytes) {
    /** {@code 30 s}. */
    String queryTimeInWords() {
        return BigDecimal.valueOf(queryTime.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
    }

    /** {@code 256 MiB}. */
    static String inWords(long bytes) {
        return bytes % (1 << 20) == 0 ? (bytes >> 20) + " MiB" : bytes + " bytes";
    }
}
