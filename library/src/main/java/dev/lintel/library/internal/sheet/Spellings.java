package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.library.internal.sheet.Column.Field;
import dev.lintel.library.internal.sheet.Column.Subject;
import dev.lintel.model.library.internal.LanguageTags;
import dev.lintel.model.library.internal.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The headers that Lintel knows. Letter case, spaces and punctuation make no difference. */
final class Spellings {
    /** In the order in which columns are written. The first spelling is the one written, and an earlier one outranks a later. */
    private static final String TABLE = """
            SET NAME: Set, Property set, Property set name, Set name, Pset, Pset name, IfcPropertySet, IFC property set, \
            Property set/Defined by, Quantity set, Data template, Property group, Group, Group name, Eigenschaftssatz, \
            Merkmalsgruppe, Eigenschappenset, Jeu de propriétés
            SET REPEAT: Set repeat
            PARENT NAME: Parent, Parent property, Complex property, Complex group name, Complex group
            PROPERTY NAME: Property, Property name, Prop, IfcProperty, IFC property name, Attribute name / IfcProperty, Attribute, \
            Attribute name, Parameter, Parameter name, Property code, System name, Eigenschaft, Merkmal, Merkmalname, Attribut, \
            Eigenschap, Propriété, Name, Naam, Nom, Code
            PROPERTY REPEAT: Repeat
            PROPERTY VALUE: About value
            PROPERTY LABEL: Label, Property label, Display name, Bezeichnung, Libellé, Property name, Name
            PROPERTY DESCRIPTION: Description, Definition, Property description, Property definition, Beschreibung, Omschrijving, \
            Beschrijving, Définition
            PROPERTY KIND: Kind, Template type, Property kind, Value kind, Property value kind, Property template type
            PROPERTY DATA_TYPE: Data type, Measure type, Primary measure type, IFC data type, Value type, Measure, Datentyp, \
            Gegevenstype, Type de données, Property type, Parameter type, Type, Typ, IFC type
            PROPERTY SECOND_DATA_TYPE: Second data type, Secondary measure type, Secondary data type
            PROPERTY UNIT: Unit, Units, Primary unit, Unit of measure, Unit of measurement, UoM, Typical unit code, Unit code, \
            Einheit, Eenheid, Unité
            PROPERTY SECOND_UNIT: Second unit, Secondary unit
            PROPERTY VALUES: Allowed values, Allowed value, Enumeration, Enumeration values, Enumerated values, Enumerators, Enum, \
            Enum values, Possible values, Permitted values, Valid values, Value list, Values, Options, Choices, Picklist, Werteliste, \
            Erlaubte Werte, Werte, Toegestane waarden, Valeurs autorisées
            PROPERTY REQUIRED: Required, Is required, Mandatory, Required (y/n), Required (yes/no), Pflicht, Pflichtfeld, \
            Erforderlich, Verplicht, Obligatoire
            PROPERTY MINIMUM: Minimum, Min, Min value, Minimum value, Min inclusive, Lower bound, Lower limit
            PROPERTY MAXIMUM: Maximum, Max, Max value, Maximum value, Max inclusive, Upper bound, Upper limit
            PROPERTY ABOVE: Min exclusive
            PROPERTY BELOW: Max exclusive
            PROPERTY PATTERN: Pattern, Regex, Regexp, Regular expression, Muster
            SET APPLIES_TO: Applies to, Applicable entity, Applicable entities, Applicable to, Applicable class, Applicable classes, \
            Applicability, IFC class, IFC classes, IFC entity, IFC entities, IFC object, IFC element, Entity, Entities, IFC-Klasse, \
            Gilt für, Class
            SET KIND: Set type, Set template type, Pset type, Property set type, Type/Instance, Instance/Type
            SET LABEL: Set label
            SET DESCRIPTION: Set description, Set definition, Pset description, Property set description
            PROPERTY EXPRESSION: Expression, Formula
            PROPERTY ACCESS: Access, Access state
            PROPERTY USAGE: Usage name
            PROPERTY DEPRECATED: Deprecated, Is deprecated, Obsolete
            PROPERTY REPLACED_BY: Replaced by, Superseded by
            PROPERTY GLOBAL_ID: GlobalId, GUID, UUID
            PROPERTY IRI: IRI, URI, bSDD URI
            SET DEPRECATED: Set deprecated
            SET REPLACED_BY: Set replaced by
            SET GLOBAL_ID: Set GlobalId, Set GUID
            SET IRI: Set IRI, Set URI
            PARENT DESCRIPTION: Parent description, Complex group description
            PARENT GLOBAL_ID: Parent GlobalId, Complex group GUID
            ENUMERATION NAME: Enumeration name, Enum name, PEnum
            ENUMERATION DATA_TYPE: Enumeration data type
            ENUMERATION UNIT: Enumeration unit
            ENUMERATION LABEL: Enumeration label
            ENUMERATION DESCRIPTION: Enumeration description
            ENUMERATION DEPRECATED: Enumeration deprecated
            ENUMERATION REPLACED_BY: Enumeration replaced by
            ENUMERATION GLOBAL_ID: Enumeration GlobalId
            ENUMERATION IRI: Enumeration IRI
            LIBRARY LABEL: Library title, Library, Library name
            LIBRARY NAME: Library code
            LIBRARY DESCRIPTION: Library description
            LIBRARY PUBLISHER: Library publisher, Publisher
            LIBRARY LICENCE: Library licence, Library license, Licence, License
            LIBRARY VERSION: Library version
            LIBRARY LANGUAGE: Library language
            LIBRARY IRI: Library IRI
            LIBRARY SCHEMA: Library schema, IFC schema
            """;

    private static final Pattern TRANSLATED = Pattern.compile(
            "(.{1,60}?)\\s*(?:@\\s*([\\w-]+)|[ _:(\\[.-]\\s*([A-Za-z]{2}(?:[-_][A-Za-z]{2,4})?)[)\\]]?)");
    /** "Property ID" and "Property No" are not in Indonesian and Norwegian. */
    private static final Set<String> LANGUAGES = Stream.of(Locale.getISOLanguages())
            .filter(code -> !code.matches("id|no|nr"))
            .collect(Collectors.toSet());

    private static final Map<Column, String> HEADERS = new LinkedHashMap<>();
    private static final Map<String, List<Meaning>> MEANINGS = new HashMap<>();

    static {
        for (String line : TABLE.split("\n")) {
            String[] words = line.split("[ :]+", 3);
            Column column = Subject.valueOf(words[0]).column(Field.valueOf(words[1]));
            String[] spellings = words[2].split(", ");
            HEADERS.put(column, spellings[0]);
            for (int rank = 0; rank < spellings.length; rank++) {
                MEANINGS.computeIfAbsent(TypedWords.key(spellings[rank]), key -> new ArrayList<>())
                        .add(new Meaning(column, rank));
            }
        }
    }

    /** @param rank of two headers with one meaning, the one with the lower rank gets it */
    record Meaning(Column column, int rank) {}

    private Spellings() {}

    /** What a header can mean, the likeliest first. */
    static List<Meaning> meanings(String header) {
        for (Subject subject : Subject.values()) {
            String prefix = subject.annotationPrefix() + ":";
            String name = header.regionMatches(true, 0, prefix, 0, prefix.length())
                    ? Texts.clean(header.substring(prefix.length()))
                    : "";
            if (!name.isEmpty()) {
                return List.of(new Meaning(new Column(subject, Field.ANNOTATION, name), 0));
            }
        }
        List<Meaning> plain = MEANINGS.get(TypedWords.key(header));
        return plain != null ? plain : translated(header).stream().toList();
    }

    private static Optional<Meaning> translated(String header) {
        Matcher parts = TRANSLATED.matcher(header);
        if (!parts.matches()
                || (parts.group(3) != null
                        && !LANGUAGES.contains(parts.group(3).substring(0, 2).toLowerCase(Locale.ROOT)))) {
            return Optional.empty();
        }
        return LanguageTags.parse(parts.group(2) != null ? parts.group(2) : parts.group(3))
                .flatMap(tag -> MEANINGS.getOrDefault(TypedWords.key(parts.group(1)), List.of()).stream()
                        .map(Meaning::column)
                        .filter(column -> column.subject() != Subject.LIBRARY)
                        .filter(column -> Set.of(Field.NAME, Field.LABEL, Field.DESCRIPTION)
                                .contains(column.field()))
                        .map(column -> new Column(
                                column.subject(),
                                column.field() == Field.DESCRIPTION ? Field.DESCRIPTION : Field.LABEL,
                                tag))
                        .map(column -> new Meaning(column, 0))
                        .findFirst());
    }

    /** The header that Lintel writes. */
    static String header(Column column) {
        if (column.field() == Field.ANNOTATION) {
            return column.subject().annotationPrefix() + ": " + column.qualifier();
        }
        return HEADERS.get(column.qualified("")) + (column.qualifier().isEmpty() ? "" : "@" + column.qualifier());
    }

    /** The order in which columns are written: the table's, then translations by language, and then annotations. */
    static Comparator<Column> order() {
        List<Column> plain = List.copyOf(HEADERS.keySet());
        return Comparator.<Column, Boolean>comparing(column -> column.field() == Field.ANNOTATION)
                .thenComparing(Column::qualifier)
                .thenComparingInt(column -> plain.indexOf(column.qualified("")))
                .thenComparing(Column::subject);
    }
}
