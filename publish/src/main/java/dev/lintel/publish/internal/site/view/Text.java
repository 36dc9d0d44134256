package dev.lintel.publish.internal.site.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Words that the language switch acts on.
 *
 * @param versions the library's own wording first, then the translations; any may be empty
 * @param isPhrase whether these are the site's own words, which have a version for each language of the menus
 */
public record Text(List<Version> versions, boolean isPhrase) {
    public static final Text NONE = of("");

    private static final int LONGEST_UNBROKEN = 20;

    /** @param language a language tag, or empty if it is not known */
    public record Version(String language, String words) {}

    public Text(List<Version> versions) {
        this(versions, false);
    }

    /** The site's own words, given in English. Never a user's text, which can only be one of the parts. */
    public static Text phrase(String english, String... parts) {
        return phrase(words -> words.say(english, parts));
    }

    /** Words that are put together of phrases. */
    public static Text phrase(Function<SiteWords, String> words) {
        return new Text(
                SiteWords.ALL.stream()
                        .map(phrases -> new Version(phrases.language(), words.apply(phrases)))
                        .toList(),
                true);
    }

    /** Words that are the same in every language. */
    public static Text of(String words) {
        return new Text(List.of(new Version("", words)));
    }

    /** A long name cut where a line may break: after a slash, and before each word of Pset_AirTerminalTypeCommon. */
    public static List<String> pieces(String words) {
        if (words.length() <= LONGEST_UNBROKEN || words.contains(" ")) {
            return List.of(words);
        }
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (int i = 1; i < words.length(); i++) {
            char before = words.charAt(i - 1);
            boolean newWord =
                    Character.isUpperCase(words.charAt(i)) && (before == '_' || Character.isLowerCase(before));
            if (newWord || (before == '/' && words.charAt(i) != '/')) {
                pieces.add(words.substring(start, i));
                start = i;
            }
        }
        pieces.add(words.substring(start));
        return pieces;
    }

    public String own() {
        return versions.get(0).words();
    }

    /** The version in exactly this language, else the first. */
    public String in(String language) {
        return versions.stream()
                .filter(version -> version.language.equals(language))
                .findFirst()
                .orElse(versions.get(0))
                .words;
    }

    public boolean isEmpty() {
        return versions.stream().allMatch(version -> version.words().isEmpty());
    }

    public Text map(UnaryOperator<String> change) {
        return new Text(
                versions.stream()
                        .map(version -> new Version(version.language(), change.apply(version.words())))
                        .toList(),
                isPhrase);
    }
}
