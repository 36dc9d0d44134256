package dev.lintel.model.internal.xml;

import dev.lintel.model.Value;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.model.schema.Attribute;

/** The attribute whose value is being read. Faults in the value are reported against it. */
record AttributeSite(Draft draft, Attribute attribute, int line, int depth) {
    /** Half the limit of STEP, where a wrapped list takes two levels. */
    static final int MAX_DEPTH = 32;

    private static final int SHOWN = 40;

    AttributeSite(Draft draft, Attribute attribute, int line) {
        this(draft, attribute, line, 0);
    }

    AttributeSite at(Element element) {
        return new AttributeSite(draft, attribute, element.line(), depth);
    }

    AttributeSite deeper() {
        return new AttributeSite(draft, attribute, line, depth + 1);
    }

    /** Reports a value that cannot be kept, and returns its placeholder. */
    Value lost(String cause) {
        draft.report(attribute, line, cause + "; it was left out");
        return Value.Absent.UNREADABLE;
    }

    /** Reports an element that cannot be kept, with all that it holds. */
    Value lost(Element element, String cause) {
        element.dismiss();
        return lost(cause);
    }

    void remark(Fault fault, String message) {
        draft.report(fault, line, attribute.name() + " " + message);
    }

    static String quoted(String text) {
        return "'" + Printable.abridged(text, SHOWN) + "'";
    }
}
