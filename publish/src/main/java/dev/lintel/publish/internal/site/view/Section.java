package dev.lintel.publish.internal.site.view;

/** An entry of the menu. The dot in each path keeps it apart from the folders of terms. */
public enum Section {
    OVERVIEW("Overview", "index.html"),
    SETS("Property sets", "sets.html"),
    CLASSES("IFC classes", "classes.html"),
    ENUMERATIONS("Enumerations", "enumerations.html"),
    VALUES("Values", "values.html"),
    DOWNLOADS("Downloads", "downloads.html"),
    CHECKS("Checks", "checks.html"),
    RELEASES("Releases", "releases.html");

    private final String title;
    private final String path;

    Section(String title, String path) {
        this.title = title;
        this.path = path;
    }

    public String title() {
        return title;
    }

    public String path() {
        return path;
    }

    public Span link() {
        return Span.link(title, path);
    }
}
