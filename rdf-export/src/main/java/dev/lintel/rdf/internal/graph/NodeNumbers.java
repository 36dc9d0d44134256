package dev.lintel.rdf.internal.graph;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/**
 * Numbers nodes from 0. Once it holds many, it keeps a further IRI as its namespace's number and the bytes of its local
 * name, which take a third of the memory of Jena's node. An ifcOWL graph has millions of IRIs in a few namespaces.
 */
final class NodeNumbers {
    static final int NONE = -1;

    private static final int PAGE_BITS = 16;
    private static final int MAX_PAGES = 1 << (Integer.SIZE - 1 - PAGE_BITS);
    /** A packed IRI begins with one byte for its namespace and one for the length of its local name. */
    private static final int HEAD = 2;

    private final int unpacked;
    private final List<Node> whole = new ArrayList<>();
    private final List<String> namespaces = new ArrayList<>();
    private final List<byte[]> pages = new ArrayList<>();
    /** By number: the page and offset of a packed IRI, or the complement of the position in {@link #whole}. */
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
        int place = size() >= unpacked && node.isURI() ? pack(node.getURI()) : NONE;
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
        return NodeFactory.createURI(
                namespaces.get(page[at]).concat(new String(page, at + HEAD, page[at + 1], ISO_8859_1)));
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

    /** The place of the packed IRI, or {@link #NONE} if it does not fit that form. */
    private int pack(String iri) {
        int start = iri.length();
        for (;
                start > 0
                        && iri.charAt(start - 1) != '/'
                        && iri.charAt(start - 1) != '#'
                        && iri.charAt(start - 1) != ':';
                start--) {
            if (iri.charAt(start - 1) > 0xFF) {
                return NONE;
            }
        }
        int length = iri.length() - start;
        int namespace = namespace(iri.substring(0, start));
        if (length > Byte.MAX_VALUE || namespace == NONE || pages.size() == MAX_PAGES) {
            return NONE;
        }
        if (pageEnd + HEAD + length > 1 << PAGE_BITS) {
            pages.add(new byte[1 << PAGE_BITS]);
            pageEnd = 0;
        }
        int place = (pages.size() - 1) << PAGE_BITS | pageEnd;
        byte[] page = pages.get(pages.size() - 1);
        page[pageEnd++] = (byte) namespace;
        page[pageEnd++] = (byte) length;
        for (int i = start; i < iri.length(); i++) {
            page[pageEnd++] = (byte) iri.charAt(i);
        }
        return place;
    }

    private int namespace(String namespace) {
        int known = namespaces.indexOf(namespace);
        if (known >= 0 || namespaces.size() > Byte.MAX_VALUE) {
            return known;
        }
        namespaces.add(namespace);
        return namespaces.size() - 1;
    }
}
