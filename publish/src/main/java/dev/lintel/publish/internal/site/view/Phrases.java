package dev.lintel.publish.internal.site.view;
import java.util.stream.Collectors;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.IntStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.io.UncheckedIOException;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

/** The site's own words in one language. They are looked up by their English, which also stands in for any that is missing. */
public record Phrases(String language, Map<String, String> byEnglish) {
    /** In the order of the columns of phrases.txt. */
    static final List<Phrases> ALL = load("en", "de", "fr", "nl");

    private static List<Phrases> load(String... languages) {
        try (InputStream in = requireNonNull(Phrases.class.getResourceAsStream("/dev/lintel/publish/phrases.txt"))) {
            List<String[]> rows = new String(in.readAllBytes(), UTF_8).lines().filter(line -> !line.isBlank() && !line.startsWith("#")).map(line -> line.split(" \\| ")).toList();
            return IntStream.range(0, languages.length).mapToObj(column -> new Phrases(languages[column], rows.stream().collect(Collectors.toMap(row -> row[0], row -> row[column])))).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The language of the menus for a reader of this one: itself without its region if there are menus in it, else English. */
    static String nearest(String tag) {
        return ALL.stream().map(Phrases::language).filter(tag.split("-")[0]::equals).findFirst().orElse("en");
    }

    /** The phrase, with each {@code %s} replaced by the next of the parts. */
    public String say(String english, String... parts) {
        String words = byEnglish.getOrDefault(english, english);
        return parts.length == 0 ? words : words.formatted((Object[]) parts);
    }

    public String count(int count) {
        return count < 1000 ? Integer.toString(count) : String.format(Locale.forLanguageTag(language), "%,d", count);
    }

    /** "1 property", "2 properties". */
    public String count(int count, String one, String many) {
        return count(count) + " " + say(count == 1 ? one : many);
    }
}
