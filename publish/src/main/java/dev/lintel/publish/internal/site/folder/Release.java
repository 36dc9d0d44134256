package dev.lintel.publish.internal.site.folder;

import java.time.LocalDate;
import java.util.regex.Pattern;

/** A version of the library that stays at an address of its own. */
public record Release(String version, LocalDate date) {
    private static final Pattern VERSION = Pattern.compile("[A-Za-z0-9]([A-Za-z0-9._-]{0,48}[A-Za-z0-9])?");

    /** Whether the text can name a release, and so a folder beside the list of releases. */
    public static boolean isVersion(String text) {
        return VERSION.matcher(text).matches() && !text.equalsIgnoreCase("index.html");
    }

    /** From the top of the site, with a slash at the end. */
    public String folder() {
        return "releases/" + version + "/";
    }
}
