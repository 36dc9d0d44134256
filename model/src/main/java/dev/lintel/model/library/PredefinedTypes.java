package dev.lintel.model.library;

import dev.lintel.model.Instance;
import java.util.List;
import java.util.stream.Stream;

/** What stands after the slash of an applicable entity, for an instance. */
final class PredefinedTypes {
    private static final List<String> USER_DEFINED =
            List.of("ObjectType", "ElementType", "ProcessType", "ResourceType");

    private PredefinedTypes() {}

    static boolean has(Instance instance, String wanted) {
        if (!instance.isA("IfcRoot")) {
            // A material's category is optional, and IFC2X3 has none: only another category rules the set out.
            return instance.text("Category")
                    .filter(text -> !text.isBlank())
                    .map(wanted::equalsIgnoreCase)
                    .orElse(true);
        }
        return states(instance, wanted) || typeObjects(instance).stream().anyMatch(type -> states(type, wanted));
    }

    private static boolean states(Instance instance, String wanted) {
        String item = instance.text("PredefinedType").orElse("NOTDEFINED");
        boolean open = item.equals("USERDEFINED") || item.equals("NOTDEFINED");
        return item.equalsIgnoreCase(wanted)
                || (open
                        && USER_DEFINED.stream()
                                .flatMap(name -> instance.text(name).stream())
                                .anyMatch(wanted::equalsIgnoreCase));
    }

    /** The type objects of an occurrence, which IFC2X3 keeps under IsDefinedBy. */
    static List<Instance> typeObjects(Instance occurrence) {
        return Stream.of("IsTypedBy", "IsDefinedBy")
                .flatMap(inverse -> occurrence.instances(inverse).stream())
                .flatMap(relation -> relation.instance("RelatingType").stream())
                .toList();
    }
}
