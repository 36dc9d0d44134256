package dev.lintel.publish.internal.server;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The media types that a client takes (RFC 9110, 12.5.1). Jena's and Jetty's parsers both lose what q=0 refuses. */
final class AcceptHeader {
    private static final Pattern QUALITY = Pattern.compile(";\\s*q\\s*=\\s*(\\d*\\.?\\d+)");
    private static final String ANY = "*/*";

    /** The best match comes last. */
    private static final Comparator<Match> PREFERENCE = Comparator.comparingDouble(Match::quality)
            .thenComparingInt(Match::closeness)
            .thenComparingInt(match -> -match.position());

    private record Range(String type, double quality) {}

    private record Match(double quality, int closeness, int position) {}

    private final List<Range> ranges = new ArrayList<>();

    /** An empty header takes anything. */
    AcceptHeader(String header) {
        for (String range : (header.isBlank() ? ANY : header.toLowerCase(Locale.ROOT)).split(",", -1)) {
            String type = range.replaceFirst(";.*", "").strip();
            Matcher quality = QUALITY.matcher(range);
            ranges.add(new Range(
                    type.equals("*") ? ANY : type, quality.find() ? Double.parseDouble(quality.group(1)) : 1));
        }
    }

    boolean hasPreference() {
        return ranges.stream().anyMatch(range -> !range.type.equals(ANY));
    }

    /** The offer that the client likes best, and of several such the first. */
    <F> Optional<F> choose(List<F> offers, Function<F, String> mediaType) {
        return offers.stream()
                .filter(offer -> match(mediaType.apply(offer)).quality > 0)
                .min(Comparator.comparing((F offer) -> match(mediaType.apply(offer)), PREFERENCE.reversed()));
    }

    /**
     * The most specific range decides. A client that asks for JSON or XML also accepts a format that is based on it.
     */
    private Match match(String type) {
        List<String> covering = List.of(ANY, type.replaceFirst("/.*", "/*"), type.replaceFirst("/.*\\+", "/"), type);
        Match closest = new Match(0, -1, 0);
        for (int position = 0; position < ranges.size(); position++) {
            int closeness = covering.lastIndexOf(ranges.get(position).type);
            if (closeness > closest.closeness) {
                closest = new Match(ranges.get(position).quality, closeness, position);
            }
        }
        return closest;
    }
}
