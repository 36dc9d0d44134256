package dev.lintel.publish.internal.site.view;

/** An entry of the menu. No term has a dot in its path, or one of these folders. */
public enum Section {
    OVERVIEW("Overview", "index.html"),
    DICTIONARY("Classes", "classes.html"),
    SETS("Property sets", "sets.html"),
    SHARED("Properties", "properties.html"),
    CLASSES("IFC classes", "classes/index.html"),
    ENUMERATIONS("Enumerations", "enumerations/index.html"),
    VALUES("Values", "values/index.html"),
    DOWNLOADS("Downloads", "downloads.html"),
    CHECKS("Checks", "checks.html"),
    RELEASES("Releases", "releases/index.html");

    private final String title;
    private final String path;

    Section(String title, String path) {
        this.title = title;
        this.path = path;
    }

    public Text title() {
        return Text.phrase(title);
    }

    public String path() {
        return path;
    }

    public Span link() {
        return Span.link(title(), path);
    }
}
