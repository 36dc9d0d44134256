package dev.lintel.publish.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.internal.query.Description;
import dev.lintel.rdf.internal.query.QueryData;
import dev.lintel.rdf.internal.write.GraphWriter;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL;

/** Resolves IRIs to HTML or RDF. An IRI is at its own path, whatever its host, and also at {@code /resource?iri=}. */
final class Resources {
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(
            null, ContentType.Html, Resources.class.getClassLoader(), "dev.lintel.publish.internal.templates");
    private static final Pattern ORIGIN = Pattern.compile("(?i)https?://[^/]+");
    private static final Pattern IRI = Pattern.compile("[^\\x00-\\x20<>\"{}|^`\\\\]+");

    /** Turtle comes first, for programs that accept anything. Browsers ask for HTML, which is the empty one. */
    private static final List<Optional<RdfFormat>> FORMATS = Stream.concat(
                    Stream.of(RdfFormat.values()).map(Optional::of), Stream.of(Optional.<RdfFormat>empty()))
            .toList();

    private final Workspaces workspaces;
    private final Supervisor supervisor;

    Resources(Workspaces workspaces, Supervisor supervisor) {
        this.workspaces = workspaces;
        this.supervisor = supervisor;
    }

    void byParameter(Exchange exchange) throws IOException {
        String iri = exchange.parameter("iri")
                .orElseThrow(() -> new Refusal(Refusal.BAD_REQUEST, "give the parameter 'iri'"));
        answer(exchange, List.of(iri), "<" + iri + ">");
    }

    void byPath(Exchange exchange) throws IOException {
        String path = exchange.request().getRequestURI();
        String decoded = URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
        List<String> iris = workspaces.of(exchange).items().stream()
                .map(item -> ORIGIN.matcher(item.base()))
                .filter(Matcher::lookingAt)
                .flatMap(origin -> Stream.of(origin.group() + path, origin.group() + decoded))
                .distinct()
                .toList();
        answer(exchange, iris, path);
    }

    private void answer(Exchange exchange, List<String> iris, String asked) throws IOException {
        Workspace own = workspaces.of(exchange);
        Optional<RdfFormat> format = exchange.negotiate(
                FORMATS,
                each -> each.map(RdfFormat::label).orElse("html"),
                each -> each.map(RdfFormat::mediaType).orElse("text/html"));
        String upload = exchange.parameter("upload").orElse("");
        String template = exchange.parameter("part").isPresent() ? "server/resource.jte" : "server/resourcePage.jte";
        try (Spool answer = Spool.ofAnswer()) {
            exchange.send(
                    supervisor.query(exchange, job -> {
                        // A dropped file's properties link to the terms of the served libraries.
                        QueryData data = holds(own.data(), iris)
                                ? own.data()
                                : workspaces.served().data();
                        Node subject = data.transactions()
                                .calculateRead(() -> find(data.union(), iris))
                                .orElseThrow(() ->
                                        new Refusal(Refusal.NOT_FOUND, "there is nothing about " + asked + " here"));
                        if (format.isPresent()) {
                            GraphWriter.write(
                                    data.transactions().calculateRead(() -> describe(data, subject, job)),
                                    format.get(),
                                    answer);
                            return format.get().mediaType();
                        }
                        StringOutput html = new StringOutput();
                        TEMPLATES.render(
                                template,
                                new ResourceReader(
                                                data,
                                                subject,
                                                List.of(workspaces.served().terms(), own.terms()))
                                        .read(upload, job),
                                html);
                        answer.write(html.toString().getBytes(UTF_8));
                        return "text/html";
                    }),
                    answer);
        }
    }

    private static boolean holds(QueryData data, List<String> iris) {
        return data.transactions().calculateRead(() -> find(data.union(), iris)).isPresent();
    }

    /** An element also answers to the IRI that is made from its GlobalId. */
    private static Optional<Node> find(Graph graph, List<String> iris) {
        return iris.stream()
                .filter(IRI.asMatchPredicate())
                .map(NodeFactory::createURI)
                .flatMap(node -> graph.contains(node, Node.ANY, Node.ANY)
                        ? Stream.of(node)
                        : graph.stream(Node.ANY, OWL.sameAs.asNode(), node)
                                .map(Triple::getSubject)
                                .filter(Node::isURI))
                .findFirst();
    }

    /** With its properties, and with the terms that differ from it by a fragment, which a client cannot ask for. */
    private static Graph describe(QueryData data, Node subject, Supervisor.Job job) {
        Graph union = data.union();
        Graph description = GraphMemFactory.createDefaultGraph();
        description.getPrefixMapping().setNsPrefixes(data.prefixes());
        Set<Node> described = new HashSet<>(Set.of(subject));
        Deque<Node> pending = new ArrayDeque<>(described);
        Set<Node> parts = Stream.of("property", "member", "item")
                .map(name -> Terms.lintel(name).node())
                .collect(Collectors.toSet());
        Predicate<Node> isFragment = node -> node.isURI() && node.getURI().startsWith(subject.getURI() + "#");
        union.find(Node.ANY, Node.ANY, subject)
                .mapWith(Triple::getSubject)
                .filterKeep(isFragment.and(described::add))
                .forEach(pending::add);
        while (!pending.isEmpty()) {
            Description.add(union, pending.pop(), triple -> {
                job.checkpoint();
                description.add(triple);
                Node object = triple.getObject();
                if ((parts.contains(triple.getPredicate()) || isFragment.test(object)) && described.add(object)) {
                    pending.add(object);
                }
            });
        }
        return description;
    }
}
