package dev.lintel.rdf.internal.properties;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.Instance;
import dev.lintel.model.library.internal.GlobalIds;
import dev.lintel.model.property.Unit;
import dev.lintel.model.property.internal.unit.Decimals;
import dev.lintel.model.schema.Entity;
import dev.lintel.rdf.internal.mapping.NodeName;
import dev.lintel.rdf.internal.mapping.View;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/**
 * Names the nodes of the view, and passes their triples to the sink. No name of an element or property holds an
 * instance number.
 */
final class Nodes {
    private static final int MAX_NAME = 40;

    private final View view;
    private final Consumer<List<Triple>> sink;
    private final Map<Instance, Node> named = new HashMap<>();
    private final Map<String, Integer> taken = new HashMap<>();
    private final Map<Unit, Node> units = new HashMap<>();
    private final Set<Long> described = new HashSet<>();
    private final Map<Long, List<Node>> derived = new HashMap<>();
    private final Deque<Instance> undescribed = new ArrayDeque<>();
    private final StringBuilder content = new StringBuilder();
    private final MessageDigest digest;
    private BiConsumer<Instance, Node> listener = (instance, node) -> {};

    /** For an excerpt: how many instances of each entity would have each name. Null for the whole view. */
    private @Nullable Map<Entity, Map<String, Long>> namesakes;

    Nodes(View view, Consumer<List<Triple>> sink) {
        this.view = view;
        this.sink = sink;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    void whenNamed(BiConsumer<Instance, Node> newListener) {
        listener = newListener;
    }

    /** From now on nodes are asked for in any order, so a name that depends on the order is refused. */
    void beginExcerpt() {
        namesakes = new HashMap<>();
    }

    boolean isExcerpt() {
        return namesakes != null;
    }

    void emit(Node subject, About about) {
        if (!about.pairs().isEmpty()) {
            sink.accept(about.triples(subject));
        }
    }

    Node classOf(Instance instance) {
        return view.names().classOf(instance.entity()).node();
    }

    /** An object is named by its GlobalId, and most other things by their name. It waits in {@link #nextUndescribed}. */
    Node of(Instance instance) {
        Node node = named.get(instance);
        if (node == null) {
            node = NodeFactory.createURI(view.base() + path(instance));
            named.put(instance, node);
            listener.accept(instance, node);
            undescribed.add(instance);
        }
        return node;
    }

    @Nullable
    Instance nextUndescribed() {
        return undescribed.poll();
    }

    /** Applied values seldom have names of their own, so they are called as in the ifcOWL view. */
    private String path(Instance instance) {
        if (instance.isA("IfcAppliedValue")) {
            return NodeName.of(instance);
        }
        String path = wantedPath(instance);
        if (namesakes != null) {
            // A GlobalId may be that of an instance of any other entity too.
            WholeViewNeeded.unless(!instance.isA("IfcRoot")
                    && Objects.equals(
                            namesakes
                                    .computeIfAbsent(instance.entity(), this::paths)
                                    .get(path),
                            1L));
            return path;
        }
        int count = count(path);
        return count == 1 ? path : path + "-" + count;
    }

    private Map<String, Long> paths(Entity entity) {
        return view.model().directInstances(entity).stream()
                .collect(Collectors.groupingBy(Nodes::wantedPath, Collectors.counting()));
    }

    private static String wantedPath(Instance instance) {
        return instance.text("GlobalId")
                .filter(GlobalIds::isValid)
                .orElseGet(() -> instance.entity().name() + "."
                        + word(instance.text("GlobalId")
                                .or(() -> Links.code(instance))
                                .or(() -> Links.label(instance))
                                .orElse("")));
    }

    /** How often this key has now been asked for. */
    int count(String key) {
        WholeViewNeeded.unless(!isExcerpt());
        return taken.merge(key, 1, Integer::sum);
    }

    /**
     * Names a node by all that is said about it, so that equal nodes are merged.
     *
     * @param more whatever else tells it from others
     * @param describe is called when the node is met for the first time, and must emit it
     */
    Node byContent(String name, About about, String more, Consumer<Node> describe) {
        content.setLength(0);
        content.append(more);
        for (Node node : about.pairs()) {
            String iri = node.isLiteral() ? node.getLiteralDatatypeURI() : node.getURI();
            if (iri.startsWith(view.base())) {
                // The hash leaves out the base, so that the same model has the same names under another base.
                content.append('|').append(iri.substring(view.base().length()));
            } else {
                content.append('|').append(iri);
            }
            if (node.isLiteral()) {
                String text = node.getLiteralLexicalForm();
                content.append('@')
                        .append(node.getLiteralLanguage())
                        .append(text.length())
                        .append(':')
                        .append(text);
            }
        }
        long hash = ByteBuffer.wrap(digest.digest(content.toString().getBytes(UTF_8)))
                .getLong();
        List<Node> follows = about.derived();
        if (more.isEmpty()
                && !follows.isEmpty()
                && !derived.computeIfAbsent(hash, key -> follows).equals(follows)) {
            // The same numbers in another unit: an enumeration does not state its own.
            return byContent(name, about, follows.toString(), describe);
        }
        Node node = NodeFactory.createURI(
                view.base() + word(name) + "-" + HexFormat.of().toHexDigits(hash));
        if (described.add(hash)) {
            describe.accept(node);
        }
        return node;
    }

    /** The node of an item, a row or an operand. */
    static Node part(Node whole, int position) {
        return NodeFactory.createURI(whole.getURI() + "-" + position);
    }

    /** QUDT's IRI for the unit, or else one under the base. */
    Node unit(Unit unit) {
        return units.computeIfAbsent(unit, key -> {
            About about = new About().text(ViewTerms.SYMBOL, Optional.of(unit.symbol()));
            if (unit.qudt().isPresent()) {
                Node node = NodeFactory.createURI(unit.qudt().get());
                emit(node, about);
                return node;
            }
            about.add(
                    ViewTerms.SI_FACTOR,
                    unit.siFactor().filter(Decimals::isInRange).map(PlainLiterals::decimal));
            return byContent("unit." + unit.symbol(), about, "", node -> emit(node, about));
        });
    }

    /** Letters and digits, with "_" for all else: what needs no escape in any syntax. */
    private static String word(String text) {
        char[] word = new char[Math.min(text.length(), MAX_NAME)];
        for (int i = 0; i < word.length; i++) {
            char c = text.charAt(i);
            word[i] = c < 128 && Character.isLetterOrDigit(c) ? c : '_';
        }
        return word.length == 0 ? "_" : new String(word);
    }
}
