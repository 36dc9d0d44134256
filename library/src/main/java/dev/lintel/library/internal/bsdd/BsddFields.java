package dev.lintel.library.internal.bsdd;

import java.util.Set;

/** The fields of bSDD's import model, version 2.0, that a library keeps only as annotations. */
final class BsddFields {
    static final Set<String> LISTS = words("""
            ReplacedObjectCodes ReplacingObjectCodes CountriesOfUse SubdivisionsOfUse RelatedIfcEntityNamesList Synonyms Units
            DynamicParameterPropertyCodes ConnectedPropertyCodes""");
    static final Set<String> INTEGERS = words("""
            RevisionNumber VersionNumber DimensionLength DimensionMass DimensionTime DimensionElectricCurrent
            DimensionThermodynamicTemperature DimensionAmountOfSubstance DimensionLuminousIntensity""");

    private static final String OF_BOTH = """
            Description ActivationDateUtc DeActivationDateUtc RevisionDateUtc VersionDateUtc RevisionNumber VersionNumber
            ReplacedObjectCodes CountriesOfUse SubdivisionsOfUse CountryOfOrigin CreatorLanguageIsoCode DocumentReference
            VisualRepresentationUri
            """;

    static final Set<String> OF_DICTIONARY = words("""
            LicenseUrl ChangeRequestEmailAddress MoreInfoUrl QualityAssuranceProcedure QualityAssuranceProcedureUrl
            ReleaseDate Status""");
    static final Set<String> OF_CLASS = words(OF_BOTH + "Synonyms ReferenceCode");
    static final Set<String> OF_PROPERTY = words(OF_BOTH + """
            Example Dimension DimensionLength DimensionMass DimensionTime DimensionElectricCurrent
            DimensionThermodynamicTemperature DimensionAmountOfSubstance DimensionLuminousIntensity PhysicalQuantity
            MethodOfMeasurement TextFormat DynamicParameterPropertyCodes ConnectedPropertyCodes Units""");
    static final Set<String> OF_CLASS_PROPERTY = words("PredefinedValue Symbol");

    private BsddFields() {}

    static Set<String> words(String text) {
        return Set.of(text.strip().split("\\s+"));
    }
}
