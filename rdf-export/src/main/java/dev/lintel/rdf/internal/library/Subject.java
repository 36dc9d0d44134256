package dev.lintel.rdf.internal.library;

import static dev.lintel.rdf.internal.library.LibraryTerms.POSITION;
import static dev.lintel.rdf.internal.library.LibraryTerms.PREFIXES;
import static java.util.Objects.requireNonNull;

import dev.lintel.model.LintelException;
import dev.lintel.model.library.internal.LanguageTags;
import dev.lintel.ontology.internal.Terms;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Reads what a graph says about one node, and keeps track of the triples that were never read. */
final class Subject {
    private final Graph graph;
    private final String file;
    private final Node node;
    private final String place;

    /** By subject, shared between all the subjects of a graph. */
    private final Map<Node, List<Triple>> unread;

    Subject(Graph graph, String file, Node node) {
        this(graph, file, node, "the library", new HashMap<>());
    }

    private Subject(Graph graph, String file, Node node, String outerPlace, Map<Node, List<Triple>> unread) {
        this.graph = graph;
        this.file = file;
        this.node = node;
        this.place = node.isURI() ? "<" + node.getURI() + ">" : outerPlace;
        this.unread = unread;
        unread.computeIfAbsent(node, key -> graph.find(key, Node.ANY, Node.ANY).toList());
    }

    Node node() {
        return node;
    }

    Subject at(Node other) {
        return new Subject(graph, file, other, place, unread);
    }

    /** The triples, of any subject visited so far, whose predicate was never asked for. */
    List<Triple> unread() {
        return unread.values().stream().flatMap(List::stream).toList();
    }

    LintelException fault(String cause) {
        return LintelException.at(file, 0, place + " " + cause);
    }

    static String name(Node predicate) {
        String iri = predicate.getURI();
        return PREFIXES.entrySet().stream()
                .filter(prefix -> iri.startsWith(prefix.getValue()))
                .map(prefix ->
                        prefix.getKey() + ":" + iri.substring(prefix.getValue().length()))
                .findFirst()
                .orElse("<" + iri + ">");
    }

    List<Node> all(Node predicate) {
        requireNonNull(unread.get(node))
                .removeIf(triple -> triple.getPredicate().equals(predicate));
        return graph.find(node, predicate, Node.ANY).mapWith(Triple::getObject).toList();
    }

    Optional<Node> one(Node predicate) {
        List<Node> objects = all(predicate);
        if (objects.size() > 1) {
            throw fault("has more than one " + name(predicate));
        }
        return objects.stream().findFirst();
    }

    Optional<Subject> nested(Node predicate) {
        return one(predicate).map(this::at);
    }

    /** A literal's text, or an IRI. */
    Optional<String> text(Node predicate) {
        return one(predicate).map(object -> text(predicate, object));
    }

    String text(Node predicate, Node object) {
        if (!object.isLiteral() && !object.isURI()) {
            throw fault("has a " + name(predicate) + " that is not a text");
        }
        return object.isURI() ? object.getURI() : object.getLiteralLexicalForm();
    }

    String requiredText(Node predicate) {
        return text(predicate).orElseThrow(() -> fault("has no " + name(predicate)));
    }

    /** The texts by language tag; the empty tag stands for none. */
    Map<String, String> byLanguage(Node predicate) {
        Map<String, String> texts = new HashMap<>();
        for (Node object : all(predicate)) {
            String tag = object.isLiteral() ? object.getLiteralLanguage() : "";
            if (texts.put(tag.isEmpty() ? "" : languageTag(tag), text(predicate, object)) != null) {
                throw fault("has more than one " + name(predicate) + " in one language");
            }
        }
        return texts;
    }

    String languageTag(String text) {
        return LanguageTags.parse(text).orElseThrow(() -> fault("uses '" + text + "', which is not a language tag"));
    }

    <T> Optional<T> parsed(Node predicate, Function<String, T> parser) {
        return text(predicate).map(text -> parse(predicate, text, parser));
    }

    <T> T parse(Node predicate, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException | DateTimeParseException e) {
            throw fault("has '" + text + "', which " + name(predicate) + " cannot be");
        }
    }

    Optional<LocalDate> date(Node predicate) {
        return parsed(predicate, LocalDate::parse);
    }

    boolean flag(Node predicate) {
        return parsed(predicate, Subject::truth).orElse(false);
    }

    static boolean truth(String text) {
        return switch (text) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw new IllegalArgumentException(text);
        };
    }

    /** The objects by their positions. Those without one come last, by IRI. */
    List<Subject> ordered(Node predicate) {
        Map<Subject, Integer> positions = new HashMap<>();
        for (Node object : all(predicate)) {
            Subject member = at(object);
            positions.put(member, member.parsed(POSITION, Integer::valueOf).orElse(Integer.MAX_VALUE));
        }
        return positions.keySet().stream()
                .sorted(Comparator.<Subject, Integer>comparing(member -> requireNonNull(positions.get(member)))
                        .thenComparing(member -> member.place))
                .toList();
    }

    List<Node> list(Node predicate) {
        return one(predicate).map(this::members).orElse(List.of());
    }

    List<Node> members(Node list) {
        List<Node> members = new ArrayList<>();
        Set<Node> cells = new HashSet<>();
        for (Node cell = list; !cell.equals(Terms.NIL.node()); ) {
            Optional<Node> first = at(cell).one(Terms.FIRST.node());
            Optional<Node> rest = at(cell).one(Terms.REST.node());
            if (first.isEmpty() || rest.isEmpty() || !cells.add(cell)) {
                throw fault("has a list that is broken or never ends");
            }
            members.add(first.get());
            cell = rest.get();
        }
        return members;
    }
}
