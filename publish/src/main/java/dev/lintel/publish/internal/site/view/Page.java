package dev.lintel.publish.internal.site.view;

import dev.lintel.ontology.internal.PathSegments;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One HTML file of the site, filled in step by step. */
public final class Page {
    private final String path;
    private final Section section;
    private final Text title;
    private final List<Span> crumbs = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private final List<Panel> side = new ArrayList<>();
    private String kind = "";
    private Text lead = Text.NONE;
    private @Nullable String iri;
    private List<String> languages = List.of("en");

    /** A box in the margin. */
    public record Panel(Text title, Block content) {}

    /** @param path from the top of the site, not percent-encoded */
    public Page(String path, Section section, Text title) {
        this.path = path;
        this.section = section;
        this.title = title;
    }

    /** The page that a menu entry leads to. */
    public static Page of(Section section) {
        return new Page(section.path(), section, section.title());
    }

    /** The words above the title. */
    public Page kind(String words) {
        kind = words;
        return this;
    }

    public Page lead(Text text) {
        lead = text;
        return this;
    }

    /** Makes this the page of a term, which has Turtle and JSON-LD beside it. */
    public Page iri(String termIri) {
        iri = termIri;
        return this;
    }

    public Page crumb(Span link) {
        crumbs.add(link);
        return this;
    }

    public Page add(Block block) {
        blocks.add(block);
        return this;
    }

    public Page addAll(List<? extends Block> more) {
        blocks.addAll(more);
        return this;
    }

    public Page panel(Text heading, Block content) {
        side.add(new Panel(heading, content));
        return this;
    }

    /** Gives the page the languages of a site's menus. */
    public Page within(Frame frame) {
        languages = frame.menuLanguages();
        return this;
    }

    /** The language in which the menus are shown at first. */
    public String language() {
        return languages.get(0);
    }

    /** What a text says before the language is switched. */
    public String words(Text text) {
        return text.isPhrase() ? text.in(language()) : text.own();
    }

    /** A phrase in a language that the switch can choose, or null if that has nothing to change. */
    public @Nullable String words(Text text, String language) {
        return languages.indexOf(language) > 0 && !text.in(language).equals(words(text)) ? text.in(language) : null;
    }

    /** Whether the switch changes a phrase. */
    public boolean switches(Text text) {
        return languages.stream().anyMatch(language -> words(text, language) != null);
    }

    /** The link from this page to a path of the site. It is relative, so that the site works from any place. */
    public String href(String target) {
        int fragment = target.indexOf('#');
        String file = fragment < 0 ? target : target.substring(0, fragment);
        int shared = 0;
        for (int end = path.indexOf('/') + 1;
                end > 0 && file.regionMatches(0, path, 0, end);
                end = path.indexOf('/', end) + 1) {
            shared = end;
        }
        StringBuilder href = new StringBuilder();
        for (int slash = path.indexOf('/', shared); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            href.append("../");
        }
        href.append(PathSegments.encoded(file.substring(shared)));
        return fragment < 0 ? href.toString() : href + "#" + PathSegments.encoded(target.substring(fragment + 1));
    }

    /** The path of a file in the same folder. */
    public String beside(String name) {
        return path.substring(0, path.lastIndexOf('/') + 1) + name;
    }

    public String path() {
        return path;
    }

    public Section section() {
        return section;
    }

    public Text title() {
        return title;
    }

    public String kind() {
        return kind;
    }

    public Text lead() {
        return lead;
    }

    public @Nullable String iri() {
        return iri;
    }

    public List<Span> crumbs() {
        return crumbs;
    }

    public List<Block> blocks() {
        return blocks;
    }

    public List<Panel> side() {
        return side;
    }
}
