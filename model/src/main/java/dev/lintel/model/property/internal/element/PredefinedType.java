package dev.lintel.model.property.internal.element;

import dev.lintel.model.Instance;
import java.util.List;
import java.util.Optional;

/**
 * The particular kind of an object, such as SHEAR for a wall, as the object states it and as its type does. The
 * standard lets only one of the two state it, but exporters often fill in both, and not always alike.
 */
public record PredefinedType(Stated own, Stated ofType) {
    public static final String USER_DEFINED = "USERDEFINED";
    public static final String NOT_DEFINED = "NOTDEFINED";

    /** The attributes that hold a user's own word. */
    public static final List<String> WORDS = List.of("ObjectType", "ElementType", "ProcessType", "ResourceType");

    /**
     * What one instance says.
     *
     * @param item the item of the enumeration; NOTDEFINED also where the attribute is unset or does not exist
     * @param word the text of ObjectType or its like, if the item is USERDEFINED or NOTDEFINED
     */
    public record Stated(String item, Optional<String> word) {
        static final Stated NOTHING = new Stated(NOT_DEFINED, Optional.empty());

        static Stated by(Instance instance) {
            String item = instance.text("PredefinedType").orElse(NOT_DEFINED);
            boolean open = item.equals(USER_DEFINED) || item.equals(NOT_DEFINED);
            for (String attribute : open ? WORDS : List.<String>of()) {
                Optional<String> word = instance.text(attribute).filter(text -> !text.isEmpty());
                if (word.isPresent()) {
                    return new Stated(item, word);
                }
            }
            return new Stated(item, Optional.empty());
        }

        /** The user's word for USERDEFINED, else the item. Empty for NOTDEFINED, where the word may be any text. */
        public Optional<String> label() {
            return item.equals(NOT_DEFINED) ? Optional.empty() : word.or(() -> Optional.of(item));
        }

        private boolean is(String wanted) {
            return item.equalsIgnoreCase(wanted)
                    || word.filter(wanted::equalsIgnoreCase).isPresent();
        }
    }

    /** The object's own, or else its type's. */
    public Optional<String> label() {
        return own.label().or(ofType::label);
    }

    /** Whether either states what stands after the slash of an applicable entity, in any letter case. */
    public boolean is(String wanted) {
        return own.is(wanted) || ofType.is(wanted);
    }

    /** What counts in IDS, which prescribes the type's wherever the type defines one. */
    public Stated typeFirst() {
        return ofType.label().isPresent() ? ofType : own;
    }
}
