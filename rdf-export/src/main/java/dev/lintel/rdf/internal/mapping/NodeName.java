package dev.lintel.rdf.internal.mapping;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lintel.model.Instance;
import java.util.Arrays;

/**
 * The part of a node's IRI after the base, as reusable ASCII bytes.
 *
 * <pre>
 * IfcWall_12                            an instance
 * IfcWall_12-name                       the value of an attribute
 * IfcCartesianPoint_5-coordinates-2     the second cell of a list; -0 is an empty list
 * IfcCartesianPoint_5-coordinates-2v    the value in that cell, or the second member of a set
 * </pre>
 */
public final class NodeName {
    private byte[] bytes = new byte[128];
    private int length;

    public static String of(Instance instance) {
        return instance.entity().name() + "_" + instance.id();
    }

    public byte[] bytes() {
        return bytes;
    }

    public int length() {
        return length;
    }

    /** Whether this names a list cell or a set, which an instance only holds. */
    public boolean isPart() {
        int at = length - 1;
        while (at >= 0 && bytes[at] != '-' && bytes[at] != '_') {
            at--;
        }
        return at >= 0 && bytes[at] == '-';
    }

    NodeName truncate(int newLength) {
        length = newLength;
        return this;
    }

    NodeName append(byte[] text, int count) {
        reserve(count);
        System.arraycopy(text, 0, bytes, length, count);
        length += count;
        return this;
    }

    NodeName append(char character) {
        reserve(1);
        bytes[length++] = (byte) character;
        return this;
    }

    NodeName append(long number) {
        reserve(19);
        int digits = 1;
        for (long rest = number; rest >= 10; rest /= 10) {
            digits++;
        }
        length += digits;
        long rest = number;
        for (int at = length - 1; at >= length - digits; at--, rest /= 10) {
            bytes[at] = (byte) ('0' + rest % 10);
        }
        return this;
    }

    private void reserve(int count) {
        if (length + count > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + count));
        }
    }

    @Override
    public String toString() {
        return new String(bytes, 0, length, ISO_8859_1);
    }
}
