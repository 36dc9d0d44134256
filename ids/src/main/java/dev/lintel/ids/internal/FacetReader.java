package dev.lintel.ids.internal;

import dev.lintel.ids.Facet;
import dev.lintel.ids.Facet.AttributeFacet;
import dev.lintel.ids.Facet.ClassificationFacet;
import dev.lintel.ids.Facet.EntityFacet;
import dev.lintel.ids.Facet.MaterialFacet;
import dev.lintel.ids.Facet.PartOfFacet;
import dev.lintel.ids.Facet.PropertyFacet;
import dev.lintel.ids.Parameter;
import dev.lintel.ids.Parameter.LimitKind;
import dev.lintel.ids.Parameter.Restriction;
import dev.lintel.ids.PartOfRelation;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.file.XmlElement;
import dev.lintel.model.internal.text.XsdPattern;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads facets and their parameters, from elements that {@link IdsGrammar} has checked. */
final class FacetReader {
    private static final int MAX_PATTERN = 10_000;
    private static final Pattern ANCHORED = Pattern.compile("\\^.*|.*(?<!\\\\)\\$", Pattern.DOTALL);

    private final IdsProblems problems;
    private final IdentityHashMap<Facet, Integer> lines = new IdentityHashMap<>();

    FacetReader(IdsProblems problems) {
        this.problems = problems;
    }

    int lineOf(Facet facet) {
        return lines.getOrDefault(facet, 0);
    }

    Facet read(XmlElement element) {
        Facet facet =
                switch (element.name()) {
                    case "entity" -> entity(element);
                    case "attribute" -> new AttributeFacet(required(element, "name"), optional(element, "value"));
                    case "property" ->
                        new PropertyFacet(
                                required(element, "propertySet"),
                                required(element, "baseName"),
                                dataType(element),
                                optional(element, "value"));
                    case "classification" ->
                        new ClassificationFacet(optional(element, "system"), optional(element, "value"));
                    case "material" -> new MaterialFacet(optional(element, "value"));
                    default -> new PartOfFacet(entity(child(element, "entity")), relation(element));
                };
        lines.put(facet, element.line());
        return facet;
    }

    private EntityFacet entity(XmlElement element) {
        return new EntityFacet(required(element, "name"), optional(element, "predefinedType"));
    }

    private Optional<String> dataType(XmlElement property) {
        return IdsReader.filled(property.attribute("dataType")).map(written -> {
            String upperCase = written.toUpperCase(Locale.ROOT);
            if (!upperCase.equals(written)) {
                problems.warn(
                        property.line(),
                        "IDS 1.0 writes a dataType in upper case; '" + written + "' is read as " + upperCase);
            }
            return upperCase;
        });
    }

    private Optional<PartOfRelation> relation(XmlElement partOf) {
        return IdsReader.filled(partOf.attribute("relation")).map(written -> {
            List<String> words = List.of(written.toUpperCase(Locale.ROOT).split("\\s+", -1));
            PartOfRelation relation = Stream.of(PartOfRelation.values())
                    .filter(each -> List.of(each.label().split(" ", -1)).containsAll(words))
                    .findFirst()
                    .orElseThrow(() -> problems.refusal(
                            partOf.line(),
                            "IDS has no relation '" + written + "'; it has "
                                    + Stream.of(PartOfRelation.values())
                                            .map(each -> "'" + each.label() + "'")
                                            .collect(Collectors.joining(", "))));
            if (!relation.label().equals(written)) {
                problems.warn(partOf.line(), "the relation '" + written + "' is read as '" + relation.label() + "'");
            }
            return relation;
        });
    }

    private XmlElement child(XmlElement parent, String name) {
        return parent.all(name).stream()
                .findFirst()
                .orElseThrow(() -> problems.refusal(parent.line(), "<" + parent.name() + "> needs <" + name + ">"));
    }

    private Parameter required(XmlElement facet, String name) {
        return parameter(child(facet, name));
    }

    private Optional<Parameter> optional(XmlElement facet, String name) {
        return facet.all(name).stream().findFirst().map(this::parameter);
    }

    private Parameter parameter(XmlElement element) {
        if (element.children().size() != 1) {
            throw problems.refusal(
                    element.line(), "<" + element.name() + "> needs either <simpleValue> or <xs:restriction>");
        }
        XmlElement content = element.children().get(0);
        if (content.name().equals("restriction")) {
            return restriction(content);
        }
        String text = content.text();
        if (text.startsWith("\n") && text.stripTrailing().length() < text.length()) {
            problems.warn(
                    content.line(),
                    "a <simpleValue> has its text on a separate line; it is read without the space around it");
            return Parameter.of(text.strip());
        }
        return Parameter.of(text);
    }

    private Restriction restriction(XmlElement element) {
        Map<LimitKind, String> limits = new EnumMap<>(LimitKind.class);
        for (LimitKind kind : LimitKind.values()) {
            element.all(kind.label()).forEach(limit -> limits.put(kind, limit(kind, limit)));
        }
        for (String name : List.of("totalDigits", "fractionDigits", "whiteSpace")) {
            element.all(name)
                    .forEach(each ->
                            problems.warn(each.line(), "IDS does not support <xs:" + name + ">, so it is not checked"));
        }
        return new Restriction(
                IdsReader.filled(element.attribute("base").replaceFirst(".*:", ""))
                        .orElse("string"),
                element.all("enumeration").stream().map(this::value).toList(),
                element.all("pattern").stream().map(this::pattern).toList(),
                limits);
    }

    private String value(XmlElement element) {
        if (!element.attributes().containsKey("value")) {
            throw problems.refusal(element.line(), "<xs:" + element.name() + "> needs the attribute 'value'");
        }
        return element.attribute("value");
    }

    private String limit(LimitKind kind, XmlElement element) {
        String text = value(element).strip();
        boolean valid = kind.isAboutLength()
                ? text.matches("\\+?[0-9]{1,9}")
                : ValueTest.number(text).isPresent()
                        || ValueTest.compareTimes(text, text).isPresent();
        if (!valid) {
            throw problems.refusal(
                    element.line(),
                    "<xs:" + kind.label() + "> needs "
                            + (kind.isAboutLength() ? "a whole number" : "a number such as 2.5, or a date")
                            + ", but has '" + text + "'");
        }
        return text;
    }

    private String pattern(XmlElement element) {
        String pattern = value(element);
        if (pattern.length() > MAX_PATTERN) {
            throw LintelException.at(
                    ErrorCode.LIMIT_EXCEEDED,
                    problems.source(),
                    element.line(),
                    "a pattern may have at most " + MAX_PATTERN + " characters");
        }
        try {
            XsdPattern.strict(pattern, "the pattern");
        } catch (LintelException faulty) {
            throw problems.refusal(element.line(), String.valueOf(faulty.getMessage()));
        }
        if (ANCHORED.matcher(pattern).matches()) {
            problems.warn(
                    element.line(),
                    "in the pattern '" + pattern + "', ^ and $ stand for themselves;"
                            + " a pattern always applies to the whole value, so it needs no anchors");
        }
        if (pattern.replace("\\(", "").contains("(?")) {
            problems.warn(
                    element.line(),
                    "the pattern '" + pattern + "' has '(?', which XML Schema does not allow;"
                            + " it is checked, but other programs may refuse it");
        }
        return pattern;
    }
}
