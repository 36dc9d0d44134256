package dev.lintel.publish.internal.site.view;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A run of text within a line.
 *
 * @param target what it links to: a path from the top of the site, or a web address
 */
public record Span(Text text, Style style, @Nullable String target) {
    private static final Pattern WEB_ADDRESS = Pattern.compile("(?i)https?://[^\\s<>\"]+");

    /** The looks that site.css gives. */
    public enum Style {
        PLAIN(null),
        CODE(null),
        MUTED("muted"),
        COUNT("count"),
        BADGE("badge"),
        GOOD("badge good"),
        WARNING("badge warn"),
        BAD("badge bad");

        private final @Nullable String cssClass;

        Style(@Nullable String cssClass) {
            this.cssClass = cssClass;
        }

        public @Nullable String cssClass() {
            return cssClass;
        }
    }

    public static Span plain(String words) {
        return styled(words, Style.PLAIN);
    }

    public static Span plain(Text text) {
        return new Span(text, Style.PLAIN, null);
    }

    public static Span phrase(String english, String... parts) {
        return plain(Text.phrase(english, parts));
    }

    public static Span badge(String english, Style style) {
        return new Span(Text.phrase(english), style, null);
    }

    public static Span count(int count) {
        return new Span(Text.phrase(words -> words.count(count)), Style.COUNT, null);
    }

    public static Span count(int count, String one, String many) {
        return new Span(Text.phrase(words -> words.count(count, one, many)), Style.COUNT, null);
    }

    public Span to(String path) {
        return new Span(text, Style.PLAIN, path);
    }

    public static Span code(String words) {
        return styled(words, Style.CODE);
    }

    public static Span muted(String words) {
        return styled(words, Style.MUTED);
    }

    public static Span styled(String words, Style style) {
        return new Span(Text.of(words), style, null);
    }

    public static Span link(String words, String path) {
        return link(Text.of(words), path);
    }

    public static Span link(Text text, String path) {
        return new Span(text, Style.PLAIN, path);
    }

    /** A link if the address, which may be any user's text, is an http or https one. Else just the words. */
    public static Span external(String words, String address) {
        return WEB_ADDRESS.matcher(address).matches() ? link(words, address) : plain(words);
    }

    public boolean isExternal() {
        return target != null && target.contains("://");
    }
}
