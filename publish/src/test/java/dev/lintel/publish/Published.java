package dev.lintel.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.ontology.internal.PathSegments;
import dev.lintel.rdf.Source;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A site on disk, as a visitor or a crawler sees it. Paths go by way of URIs, so that any locale can read any name. */
record Published(Path folder) {
    static Published of(PropertyLibrary library, Path folder) {
        Site.of(library, Samples.BASE).publish(folder);
        return new Published(folder);
    }

    URI uri(String path) {
        return URI.create(folder.toUri() + PathSegments.encoded(path));
    }

    /** From the top of the site, in order. */
    SortedSet<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> folder.toUri().relativize(file.toUri()).getPath())
                    .collect(Collectors.toCollection(TreeSet::new));
        }
    }

    String text(String path) throws IOException {
        return Files.readString(Path.of(uri(path)));
    }

    Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (String file : files()) {
            contents.put(
                    file,
                    file.endsWith(".xlsx")
                            ? HexFormat.of().formatHex(Files.readAllBytes(Path.of(uri(file))))
                            : text(file));
        }
        return contents;
    }

    Document page(String path) throws IOException {
        return Jsoup.parse(text(path));
    }

    Graph graph(String path) {
        return Source.read(Path.of(uri(path))).graph();
    }

    /**
     * Asserts that every link and fragment leads somewhere within the site, that pages load nothing from elsewhere, that
     * each IRI has one page and that is at the IRI, and that no two files are one where case is ignored.
     */
    void assertSound() throws IOException {
        SortedSet<String> files = files();
        Set<String> targets = new HashSet<>(files);
        Map<String, String> links = new HashMap<>();
        List<String> faults = new ArrayList<>();
        for (String file : files.stream().filter(name -> name.endsWith(".html")).toList()) {
            URI here = URI.create("/site/" + PathSegments.encoded(file));
            for (Element element : page(file).getAllElements()) {
                String address = element.attr("href") + element.attr("src");
                if (element.hasAttr("id") && !targets.add(file + "#" + element.id())) {
                    faults.add(file + " repeats the id " + element.id());
                }
                if (element.attr("rel").equals("canonical")) {
                    String expected = Samples.BASE + file.replaceAll("^releases/[^/]+/|/?index.html$", "");
                    faults.addAll(address.equals(expected) ? List.of() : List.of(file + " is not at " + address));
                } else if (element.attr("rel").equals("external")) {
                    faults.addAll(
                            element.nameIs("a") && address.startsWith("http")
                                    ? List.of()
                                    : List.of(file + " uses " + address));
                } else if (!address.isEmpty()) {
                    String target = here.resolve(
                                    address.startsWith("#") ? "./" + file.replaceAll(".*/", "") + address : address)
                            .toString();
                    links.put(URLDecoder.decode(target.replaceFirst("^/site/", ""), UTF_8), file);
                }
            }
        }
        links.keySet().removeAll(targets);
        assertThat(links).as("broken links, each with a page that has it").isEmpty();
        assertThat(faults).isEmpty();
        assertThat(files.stream()
                        .map(file -> file.toUpperCase(Locale.ROOT))
                        .distinct()
                        .count())
                .isEqualTo(files.size());
    }
}
