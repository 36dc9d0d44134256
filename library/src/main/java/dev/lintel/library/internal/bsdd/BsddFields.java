package dev.lintel.library.internal.bsdd;

import dev.lintel.model.library.MetadataField;
import dev.lintel.model.library.internal.Annotations;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The fields of bSDD's import model, version 2.0. */
final class BsddFields {
    static final Set<String> LISTS = words("""
            ReplacedObjectCodes ReplacingObjectCodes CountriesOfUse SubdivisionsOfUse RelatedIfcEntityNamesList
            Synonyms Units DynamicParameterPropertyCodes ConnectedPropertyCodes""");
    static final Set<String> NUMBERS = words("""
            RevisionNumber VersionNumber SortNumber Fraction MinInclusive MinExclusive MaxInclusive MaxExclusive
            DimensionLength DimensionMass DimensionTime DimensionElectricCurrent DimensionThermodynamicTemperature
            DimensionAmountOfSubstance DimensionLuminousIntensity""");
    static final Set<String> FLAGS = words("LanguageOnly UseOwnUri IsRequired IsWritable IsDynamic");

    /** What a LanguageOnly file can give besides names and definitions. */
    static final Set<String> TRANSLATABLE = words("""
            Description Synonyms Example MethodOfMeasurement PhysicalQuantity DeprecationExplanation SubdivisionsOfUse
            VisualRepresentationUri License QualityAssuranceProcedure""");

    private static final String OF_TERM =
            "Code Name Definition Uid OwnedUri DeprecationExplanation ReplacingObjectCodes ";
    private static final String CONSTRAINTS =
            "MinInclusive MinExclusive MaxInclusive MaxExclusive Pattern AllowedValues ";
    private static final String ORIGIN =
            "ReplacedObjectCodes CountriesOfUse SubdivisionsOfUse CountryOfOrigin CreatorLanguageIsoCode ";

    /**
     * The fields of one kind of object.
     *
     * @param understood those that have a place of their own in a library
     * @param annotations those that a library keeps as annotations
     */
    record Layout(Set<String> understood, Map<MetadataField, String> metadata, Set<String> annotations) {
        Layout {
            understood = words(String.join(" ", understood) + " " + String.join(" ", metadata.values()));
        }

        boolean has(String field) {
            return understood.contains(field) || annotations.contains(field);
        }
    }

    static final Layout DICTIONARY = new Layout(
            words("""
                    ModelVersion OrganizationCode DictionaryCode DictionaryName DictionaryVersion LanguageIsoCode
                    LanguageOnly UseOwnUri DictionaryUri License Classes Properties"""), Annotations.OF_DICTIONARY, words("QualityAssuranceProcedure QualityAssuranceProcedureUrl"));
    static final Layout CLASS = new Layout(
            words(OF_TERM + "ClassType ParentClassCode RelatedIfcEntityNamesList ClassProperties ClassRelations"),
            termWithout(MetadataField.EXAMPLE, MetadataField.TEST_METHOD),
            words(ORIGIN + "ReferenceCode"));
    static final Layout PROPERTY = new Layout(
            words(OF_TERM + CONSTRAINTS + "DataType PropertyValueKind PropertyRelations"),
            termWithout(MetadataField.SYNONYMS),
            words(ORIGIN + """
                    Dimension DimensionLength DimensionMass DimensionTime DimensionElectricCurrent
                    DimensionThermodynamicTemperature DimensionAmountOfSubstance DimensionLuminousIntensity
                    PhysicalQuantity TextFormat IsDynamic DynamicParameterPropertyCodes ConnectedPropertyCodes Units"""));
    static final Layout CLASS_PROPERTY = new Layout(
            words(
                    CONSTRAINTS
                            + "Code PropertyCode PropertyUri PropertySet Description Unit PredefinedValue IsRequired IsWritable SortNumber OwnedUri"),
            Map.of(),
            words("Symbol PropertyType"));
    static final Layout ALLOWED_VALUE =
            new Layout(words("Code Value Description OwnedUri SortNumber"), Map.of(), words("Uri"));

    private BsddFields() {}

    private static Map<MetadataField, String> termWithout(MetadataField... others) {
        Map<MetadataField, String> all = new EnumMap<>(Annotations.OF_TERM);
        List.of(others).forEach(all::remove);
        return all;
    }

    /** Whether some object of bSDD has this field. */
    static boolean isKnown(String field) {
        return field.startsWith("Relat")
                || NUMBERS.contains(field)
                || Stream.of(DICTIONARY, CLASS, PROPERTY, CLASS_PROPERTY, ALLOWED_VALUE)
                        .anyMatch(layout -> layout.has(field));
    }

    /** The words as a set that ignores letter case. */
    private static Set<String> words(String text) {
        Set<String> words = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        words.addAll(List.of(text.strip().split("\\s+")));
        return words;
    }
}
