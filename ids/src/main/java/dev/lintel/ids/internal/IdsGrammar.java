package dev.lintel.ids.internal;

import dev.lintel.model.internal.file.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which elements and attributes IDS 1.0 allows where. It renames what drafts of IDS spelt differently, and refuses an
 * element that it does not know, since skipping one could let a model pass.
 */
final class IdsGrammar {
    private static final String FACETS = "entity* partOf* classification* attribute* property* material*";
    private static final String PARAMETER = "simpleValue restriction";
    private static final String USE = "cardinality instructions uri minOccurs maxOccurs";

    /** A star marks the children that may be repeated. */
    private static final Map<String, String> CHILDREN = Map.ofEntries(
            Map.entry("ids", "info specifications"),
            Map.entry("info", "title copyright version description author date purpose milestone"),
            Map.entry("specifications", "specification*"),
            Map.entry("specification", "applicability requirements"),
            Map.entry("applicability", FACETS),
            Map.entry("requirements", FACETS),
            Map.entry("entity", "name predefinedType"),
            Map.entry("partOf", "entity"),
            Map.entry("classification", "value system"),
            Map.entry("attribute", "name value"),
            Map.entry("property", "propertySet baseName value"),
            Map.entry("material", "value"),
            Map.entry("name", PARAMETER),
            Map.entry("predefinedType", PARAMETER),
            Map.entry("value", PARAMETER),
            Map.entry("system", PARAMETER),
            Map.entry("propertySet", PARAMETER),
            Map.entry("baseName", PARAMETER),
            Map.entry(
                    "restriction",
                    "enumeration* pattern* minInclusive minExclusive maxInclusive maxExclusive"
                            + " length minLength maxLength totalDigits fractionDigits whiteSpace"));

    private static final Map<String, String> ATTRIBUTES = Map.of(
            "specification",
            "name ifcVersion identifier description instructions minOccurs maxOccurs cardinality",
            "applicability",
            "minOccurs maxOccurs",
            "requirements",
            "description",
            "entity",
            USE,
            "partOf",
            USE + " relation",
            "classification",
            USE,
            "attribute",
            USE,
            "property",
            USE + " dataType",
            "material",
            USE);

    private static final Map<String, String> DRAFT_NAMES =
            Map.of("name", "baseName", "measure", "dataType", "use", "cardinality");

    private final IdsProblems problems;

    IdsGrammar(IdsProblems problems) {
        this.problems = problems;
    }

    /** The element with the names of IDS 1.0. */
    XmlElement check(XmlElement element, String name) {
        List<String> allowed = words(CHILDREN.get(name));
        if (!allowed.isEmpty() && !element.text().isBlank()) {
            throw problems.refusal(
                    element.line(), "<" + name + "> holds bare text, but it may only hold " + listed(allowed));
        }
        List<XmlElement> children = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (XmlElement child : element.children()) {
            if (child.name().equals("annotation")) {
                continue;
            }
            String known = known(child.name(), allowed, child.line())
                    .orElseThrow(() -> problems.refusal(
                            child.line(),
                            "IDS 1.0 has no <" + child.name() + "> in <" + name + ">, which may hold "
                                    + (allowed.isEmpty() ? "only text" : listed(allowed))));
            if (!seen.add(known) && allowed.contains(known)) {
                throw problems.refusal(child.line(), "<" + name + "> has <" + known + "> twice");
            }
            children.add(check(child, known));
        }
        return new XmlElement(name, element.line(), attributes(element, name), element.text(), children);
    }

    private Map<String, String> attributes(XmlElement element, String name) {
        if (!ATTRIBUTES.containsKey(name)) {
            return element.attributes();
        }
        List<String> allowed = words(ATTRIBUTES.get(name));
        Map<String, String> attributes = new HashMap<>();
        element.attributes()
                .forEach((written, value) -> known(written, allowed, element.line())
                        .ifPresentOrElse(
                                known -> attributes.put(known, value),
                                () -> problems.warn(
                                        element.line(),
                                        "IDS 1.0 has no attribute '" + written + "' on <" + name
                                                + ">, so it is ignored")));
        return attributes;
    }

    private Optional<String> known(String written, List<String> allowed, int line) {
        Optional<String> known = allowed.stream()
                .map(each -> each.replace("*", ""))
                .filter(each -> each.equalsIgnoreCase(written) || each.equals(DRAFT_NAMES.get(written)))
                .findFirst();
        known.filter(name -> !name.equals(written))
                .ifPresent(name -> problems.warn(
                        line, "'" + written + "' is a spelling from a draft of IDS; it is read as '" + name + "'"));
        return known;
    }

    private static List<String> words(@Nullable String text) {
        return text == null ? List.of() : List.of(text.split(" ", -1));
    }

    private static String listed(List<String> names) {
        return names.stream().map(name -> "<" + name.replace("*", "") + ">").collect(Collectors.joining(", "));
    }
}
