package dev.lintel.publish.internal.site;

import dev.lintel.library.internal.read.TextFile;
import dev.lintel.model.LintelException;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.internal.file.Input;
import dev.lintel.model.library.internal.Place;
import dev.lintel.model.library.internal.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * A publisher's Markdown, as HTML for the home page. HTML in it stays text. Since a site loads nothing from other
 * hosts, the pictures beside the file are copied into the site, and one from elsewhere becomes a link.
 *
 * @param images the copies by their names in the site
 */
record Introduction(String html, Map<String, byte[]> images) {
    static final Introduction NONE = new Introduction("", Map.of());

    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
    private static final Pattern ELSEWHERE = Pattern.compile("(?is)([a-z][a-z0-9+.-]*:|//).*");
    private static final Pattern IMAGE = Pattern.compile("(?is).*(\\.(?:svg|png|jpe?g|gif|webp))");

    static Introduction read(Path file) {
        Node document;
        try (InputStream in = Files.newInputStream(file)) {
            Place place = new Place(file.toString(), "", 0, diagnostic -> {});
            document = Parser.builder()
                    .extensions(EXTENSIONS)
                    .build()
                    .parse(TextFile.read(Input.open(in, file.toString()), ReadOptions.defaults(), place));
        } catch (IOException e) {
            throw LintelException.io(file.toString(), e);
        }
        Fitting fitting = new Fitting(file);
        document.accept(fitting);
        String html = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .escapeHtml(true)
                .sanitizeUrls(true)
                .percentEncodeUrls(true)
                .attributeProviderFactory(context -> (node, tag, attributes) -> {
                    attributes.remove("rel");
                    // A link that is not safe has lost its address by now.
                    if (!attributes.remove("href", "")
                            && node instanceof Link link
                            && ELSEWHERE.matcher(link.getDestination()).matches()) {
                        attributes.put("rel", "external");
                    }
                })
                .build()
                .render(document);
        return new Introduction(html, fitting.images);
    }

    /** Fits a document into a page that has its own title. */
    private static final class Fitting extends AbstractVisitor {
        private final Path file;
        private final Map<String, byte[]> images = new HashMap<>();

        Fitting(Path file) {
            this.file = file;
        }

        @Override
        public void visit(Heading heading) {
            heading.setLevel(Math.max(2, heading.getLevel()));
            visitChildren(heading);
        }

        @Override
        public void visit(Image image) {
            String source = image.getDestination();
            if (ELSEWHERE.matcher(source).matches()) {
                Link link = new Link(source, image.getTitle());
                link.appendChild(image.getFirstChild() == null ? new Text(source) : image.getFirstChild());
                while (image.getFirstChild() != null) {
                    link.appendChild(image.getFirstChild());
                }
                image.insertAfter(link);
                image.unlink();
                return;
            }
            Matcher kind = IMAGE.matcher(source);
            if (!kind.matches()) {
                throw LintelException.at(
                        file.toString(),
                        0,
                        "the picture '" + source + "' must be an .svg, .png, .jpg, .gif or .webp file");
            }
            image.setDestination(
                    "introduction-" + (images.size() + 1) + kind.group(1).toLowerCase(Locale.ROOT));
            images.put(image.getDestination(), Branding.read(file.resolveSibling(Texts.percentDecoded(source))));
        }
    }
}
