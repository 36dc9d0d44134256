package dev.lintel.publish.internal.site.view;

import dev.lintel.model.internal.file.Bundled;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The site's own words in one language. A phrase is looked up by its English text, which is also shown if the
 * translation is missing.
 */
public record SiteWords(String language, Map<String, String> byEnglish) {
    /** In the order of the columns of phrases.txt. */
    static final List<SiteWords> ALL = load("en", "de", "fr", "nl");

    private static List<SiteWords> load(String... languages) {
        List<String[]> rows = Bundled.text(SiteWords.class, "/dev/lintel/publish/phrases.txt")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" \\| "))
                .toList();
        return IntStream.range(0, languages.length)
                .mapToObj(column -> new SiteWords(
                        languages[column], rows.stream().collect(Collectors.toMap(row -> row[0], row -> row[column]))))
                .toList();
    }

    /** The language of the menus for a reader of this one: itself without its region if there are menus in it, else English. */
    static String nearest(String tag) {
        return ALL.stream()
                .map(SiteWords::language)
                .filter(tag.split("-")[0]::equals)
                .findFirst()
                .orElse("en");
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
