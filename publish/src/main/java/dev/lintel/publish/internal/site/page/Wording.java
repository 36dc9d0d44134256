package dev.lintel.publish.internal.site.page;

import dev.lintel.model.library.AccessState;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.ClassType;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.RelationType;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.Translation;
import dev.lintel.model.property.PropertySet;
import dev.lintel.model.property.Unit;
import dev.lintel.publish.internal.chart.NumberText;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.Page;
import dev.lintel.publish.internal.site.view.Section;
import dev.lintel.publish.internal.site.view.Span;
import dev.lintel.publish.internal.site.view.Text;
import dev.lintel.rdf.internal.library.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How the terms of a library are named and described, wherever they appear. */
public final class Wording {
    private static final int SUMMARY_LENGTH = 170;
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final String language;

    public Wording(PropertyLibrary library) {
        language = library.language().orElse("");
    }

    /** The page of a term, or the row of an allowed value. */
    public static String page(Entry<?> entry) {
        return entry.path().contains("#") ? entry.path().replace("#", "/index.html#") : entry.path() + "/index.html";
    }

    public Text own(String words) {
        return new Text(List.of(new Text.Version(language, words)));
    }

    public Text label(Definition term) {
        return translated(term.label().orElse(term.name()), term, Translation::label);
    }

    public Text description(Definition term) {
        return translated(term.description().orElse(""), term, Translation::description);
    }

    private Text translated(String own, Definition term, Function<Translation, Optional<String>> part) {
        List<Text.Version> versions = new ArrayList<>(List.of(new Text.Version(language, own)));
        term.translations()
                .forEach((tag, translation) ->
                        part.apply(translation).ifPresent(words -> versions.add(new Text.Version(tag, words))));
        return new Text(versions);
    }

    /** The page of a term, as far as all kinds of term begin alike. */
    Page start(Entry<? extends Definition> entry, String iri, Section section, String kind) {
        return new Page(page(entry), section, label(entry.term()))
                .kind(kind)
                .iri(iri)
                .lead(description(entry.term()))
                .crumb(section.link());
    }

    /** Begins with the name, unless that is the page's title in every language. */
    FactList named(Definition term, String what) {
        boolean labelled =
                label(term).versions().stream().anyMatch(label -> !label.words().equals(term.name()));
        return new FactList().add(what, Span.code(labelled ? term.name() : ""));
    }

    /** The start of the description, on one line. */
    Line summary(Definition term) {
        return Line.of(Span.plain(description(term).map(Wording::shortened)));
    }

    static String shortened(String text) {
        String line = SPACES.matcher(text).replaceAll(" ");
        if (line.codePointCount(0, line.length()) <= SUMMARY_LENGTH) {
            return line;
        }
        int end = line.offsetByCodePoints(0, SUMMARY_LENGTH);
        int space = line.lastIndexOf(' ', end);
        return line.substring(0, space > end / 2 ? space : end) + "…";
    }

    Span link(Entry<? extends Definition> entry) {
        return Span.link(label(entry.term()), page(entry));
    }

    /** The first cell of a term's row: its label, its badges, and its name where the label is something else. */
    Line heading(Entry<? extends Definition> entry) {
        return heading(entry.term(), page(entry));
    }

    /** A class in a tree or a list: its label, and then its code if that is something else. */
    Line inline(Entry<ClassDefinition> entry) {
        Line heading = heading(entry);
        return heading.note().isEmpty()
                ? heading
                : Line.of(heading.spans()).and(Span.code(entry.term().name()));
    }

    Line heading(Definition term, String page) {
        Line line = Line.of(Span.link(label(term), page))
                .withNote(label(term).map(label -> label.equals(term.name()) ? "" : term.name()));
        if (term instanceof PropertyTemplate property && property.required()) {
            line = line.and(Span.badge("required", Span.Style.BADGE));
        }
        return term.deprecation().isPresent() ? line.and(Span.badge("deprecated", Span.Style.WARNING)) : line;
    }

    /** Examples share their set's name, so each goes by its description or else its number. */
    static Span example(Entry<PropertySet> entry) {
        return Span.link(
                entry.term()
                        .description()
                        .filter(text -> !text.isBlank())
                        .map(text -> Text.phrase("Example: %s", shortened(text)))
                        .orElse(Text.phrase("Example %s", "" + entry.position())),
                page(entry));
    }

    static String kind(SetTemplate set) {
        return set.isQuantitySet() ? "Quantity set" : "Property set";
    }

    static String kind(PropertyTemplate property) {
        return property.type().filter(TemplateType::isQuantity).isPresent() ? "Quantity" : "Property";
    }

    static String of(TemplateType type) {
        return switch (type) {
            case P_SINGLEVALUE -> "Single value";
            case P_ENUMERATEDVALUE -> "Choice";
            case P_BOUNDEDVALUE -> "Range";
            case P_LISTVALUE -> "List";
            case P_TABLEVALUE -> "Table";
            case P_REFERENCEVALUE -> "Reference";
            case P_COMPLEX, Q_COMPLEX -> "Group";
            case Q_LENGTH -> "Length";
            case Q_AREA -> "Area";
            case Q_VOLUME -> "Volume";
            case Q_COUNT -> "Count";
            case Q_WEIGHT -> "Weight";
            case Q_TIME -> "Time";
            case Q_NUMBER -> "Number";
        };
    }

    static String of(SetType type) {
        return switch (type) {
            case PSET_TYPEDRIVENOVERRIDE, QTO_TYPEDRIVENOVERRIDE -> "Types, and occurrences that override them";
            case PSET_TYPEDRIVENONLY, QTO_TYPEDRIVENONLY -> "Types only";
            case PSET_OCCURRENCEDRIVEN, QTO_OCCURRENCEDRIVEN -> "Occurrences only";
            case PSET_PERFORMANCEDRIVEN -> "Performance histories";
            case PSET_MATERIALDRIVEN -> "Materials";
            case PSET_PROFILEDRIVEN -> "Profiles";
            case NOTDEFINED -> "Types and occurrences";
        };
    }

    static String of(RelationType type) {
        return switch (type) {
            case IS_EQUAL_TO -> "Same as";
            case IS_SIMILAR_TO -> "Similar to";
            case IS_CHILD_OF -> "Narrower than";
            case IS_PARENT_OF -> "Broader than";
            case HAS_REFERENCE -> "See also";
            case HAS_PART -> "Has part";
            case IS_PART_OF -> "Part of";
            case HAS_MATERIAL -> "Made of";
        };
    }

    static String of(ClassType type) {
        return switch (type) {
            case CLASS, ALTERNATIVE_USE -> "Class";
            case MATERIAL -> "Material";
            case GROUP_OF_PROPERTIES -> "Group of properties";
        };
    }

    static String of(AccessState state) {
        return switch (state) {
            case READWRITE -> "Read and write";
            case READONLY -> "Read only";
            case LOCKED -> "Locked";
            case READWRITELOCKED -> "Read and write, locked";
            case READONLYLOCKED -> "Read only, locked";
        };
    }

    /** What follows a number. */
    static String after(Optional<Unit> unit) {
        return unit.map(each -> "\u00a0" + each.symbol()).orElse("");
    }

    /** "At least 0.1 m and less than 3 m", or nothing. */
    static Text limits(PropertyTemplate property) {
        Function<Limit, String> amount = limit -> NumberText.plain(limit.value()) + after(property.effectiveUnit());
        return Text.phrase(words -> Stream.concat(
                                property
                                        .minimum()
                                        .map(limit -> words.say(
                                                limit.inclusive() ? "at least %s" : "more than %s",
                                                amount.apply(limit)))
                                        .stream(),
                                property
                                        .maximum()
                                        .map(limit -> words.say(
                                                limit.inclusive() ? "at most %s" : "less than %s", amount.apply(limit)))
                                        .stream())
                        .collect(Collectors.joining(" " + words.say("and") + " ")))
                .map(words -> words.isEmpty() ? "" : Character.toUpperCase(words.charAt(0)) + words.substring(1));
    }
}
