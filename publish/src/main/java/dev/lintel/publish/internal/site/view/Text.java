package dev.lintel.publish.internal.site.view;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Words that the language switch acts on.
 *
 * @param versions the library's own wording first, then the translations; any may be empty
 */
public record Text(List<Version> versions) {
    public static final Text NONE = of("");

    /** @param language a language tag, or empty if it is not known */
    public record Version(String language, String words) {}

    /** Words that are the same in every language. */
    public static Text of(String words) {
        return new Text(List.of(new Version("", words)));
    }

    public String own() {
        return versions.get(0).words();
    }

    public boolean isEmpty() {
        return versions.stream().allMatch(version -> version.words().isEmpty());
    }

    public Text map(UnaryOperator<String> change) {
        return new Text(versions.stream()
                .map(version -> new Version(version.language(), change.apply(version.words())))
                .toList());
    }
}
