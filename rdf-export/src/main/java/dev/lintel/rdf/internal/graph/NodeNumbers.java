package dev.lintel.rdf.internal.graph;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/**
 * Numbers nodes from 0. Once it holds many, it packs each further IRI or literal: it keeps the number of its namespace
 * or datatype, and the rest as bytes. An ifcOWL graph has millions of nodes in a few namespaces and datatypes.
 */
final class NodeNumbers {
    static final int NONE = -1;

    private static final int PAGE_BITS = 16;
    private static final int MAX_PAGES = 1 << (Integer.SIZE - 1 - PAGE_BITS);
    /** A packed node begins with one byte for its form and one for the length of its text. */
    private static final int HEAD = 2;

    /** What many nodes have in common: the namespace of IRIs, or the datatype of literals. */
    private record Form(String namespace, @Nullable RDFDatatype datatype) {
        Node with(String text) {
            return datatype == null
                    ? NodeFactory.createURI(namespace.concat(text))
                    : NodeFactory.createLiteralDT(text, datatype);
        }
    }

    private final int unpacked;
    private final List<Node> whole = new ArrayList<>();
    private final List<Form> forms = new ArrayList<>();
    private final List<byte[]> pages = new ArrayList<>();
    /** By number: the page and offset of a packed node, or the complement of the position in {@link #whole}. */
    private final IntColumn places = new IntColumn();

    private final IntColumn hashes = new IntColumn();
    /** A hash table with linear probing. An entry is a number plus one. */
    private int[] slots = new int[64];

    private int pageEnd = 1 << PAGE_BITS;

    /** @param unpacked how many of the first nodes stay as they are, which makes them quicker to get */
    NodeNumbers(int unpacked) {
        this.unpacked = unpacked;
    }

    int size() {
        return places.size();
    }

    /** The node's number, or {@link #NONE}. */
    int find(Node node) {
        return slots[slot(node, node.hashCode())] - 1;
    }

    /** The node's number, which is the next one if the node is new. */
    int add(Node node) {
        int hash = node.hashCode();
        int slot = slot(node, hash);
        if (slots[slot] > 0) {
            return slots[slot] - 1;
        }
        int place = size() >= unpacked ? pack(node) : NONE;
        if (place == NONE) {
            place = ~whole.size();
            whole.add(node);
        }
        places.add(place);
        hashes.add(hash);
        slots[slot] = size();
        if (size() > slots.length / 3 * 2) {
            grow();
        }
        return size() - 1;
    }

    Node node(int number) {
        int place = places.get(number);
        if (place < 0) {
            return whole.get(~place);
        }
        byte[] page = pages.get(place >>> PAGE_BITS);
        int at = (char) place;
        return forms.get(page[at]).with(new String(page, at + HEAD, page[at + 1], ISO_8859_1));
    }

    /** Each IRI, or at least its namespace. */
    Stream<String> iriStarts() {
        return Stream.concat(
                forms.stream().map(Form::namespace),
                whole.stream().filter(Node::isURI).map(Node::getURI));
    }

    private int slot(Node node, int hash) {
        int slot = firstSlot(hash);
        while (slots[slot] > 0
                && !(hashes.get(slots[slot] - 1) == hash
                        && node(slots[slot] - 1).equals(node))) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private int firstSlot(int hash) {
        return hash * 0x9E3779B9 >>> Integer.numberOfLeadingZeros(slots.length - 1);
    }

    private void grow() {
        slots = new int[slots.length * 2];
        for (int number = 0; number < size(); number++) {
            int slot = firstSlot(hashes.get(number));
            while (slots[slot] > 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = number + 1;
        }
    }

    /** The place of the packed node, or {@link #NONE} if it has to stay whole. */
    private int pack(Node node) {
        if (node.isURI()) {
            String iri = node.getURI();
            int start = iri.length();
            while (start > 0 && !endsNamespace(iri.charAt(start - 1))) {
                start--;
            }
            return pack(new Form(iri.substring(0, start), null), iri.substring(start));
        }
        return node.isLiteral() && node.getLiteralLanguage().isEmpty()
                ? pack(new Form("", node.getLiteralDatatype()), node.getLiteralLexicalForm())
                : NONE;
    }

    private static boolean endsNamespace(char character) {
        return character == '/' || character == '#' || character == ':';
    }

    private int pack(Form form, String text) {
        byte[] bytes = text.getBytes(ISO_8859_1);
        int known = forms.indexOf(form);
        if (bytes.length > Byte.MAX_VALUE
                || !new String(bytes, ISO_8859_1).equals(text)
                || (known < 0 && forms.size() > Byte.MAX_VALUE)
                || pages.size() == MAX_PAGES) {
            return NONE;
        }
        if (known < 0) {
            known = forms.size();
            forms.add(form);
        }
        if (pageEnd + HEAD + bytes.length > 1 << PAGE_BITS) {
            pages.add(new byte[1 << PAGE_BITS]);
            pageEnd = 0;
        }
        int at = pageEnd;
        byte[] page = pages.get(pages.size() - 1);
        page[at] = (byte) known;
        page[at + 1] = (byte) bytes.length;
        System.arraycopy(bytes, 0, page, at + HEAD, bytes.length);
        pageEnd += HEAD + bytes.length;
        return (pages.size() - 1) << PAGE_BITS | at;
    }
}
