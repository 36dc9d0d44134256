package dev.lintel.model.library.internal;

import dev.lintel.model.library.Metadata;
import dev.lintel.model.library.MetadataField;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The annotations that Lintel itself gives a meaning. */
public final class Annotations {
    /**
     * Records where a bSDD file differs from what Lintel would write for the same term, such as a default that it
     * spells out. It says nothing about the term, so pages and comparisons ignore it.
     */
    public static final String BSDD_FORM = "bSDD form";

    /** bSDD's names for the metadata of a class or property. */
    public static final Map<MetadataField, String> OF_TERM = Map.ofEntries(
            Map.entry(MetadataField.STATUS, "Status"),
            Map.entry(MetadataField.VERSION, "VersionNumber"),
            Map.entry(MetadataField.REVISION, "RevisionNumber"),
            Map.entry(MetadataField.ISSUED, "ActivationDateUtc"),
            Map.entry(MetadataField.VERSION_DATE, "VersionDateUtc"),
            Map.entry(MetadataField.MODIFIED, "RevisionDateUtc"),
            Map.entry(MetadataField.WITHDRAWN, "DeActivationDateUtc"),
            Map.entry(MetadataField.NOTE, "Description"),
            Map.entry(MetadataField.REFERENCE_DOCUMENT, "DocumentReference"),
            Map.entry(MetadataField.IMAGE, "VisualRepresentationUri"),
            Map.entry(MetadataField.SYNONYMS, "Synonyms"),
            Map.entry(MetadataField.EXAMPLE, "Example"),
            Map.entry(MetadataField.TEST_METHOD, "MethodOfMeasurement"));

    /** bSDD's names for the metadata of a whole dictionary. */
    public static final Map<MetadataField, String> OF_DICTIONARY = Map.of(
            MetadataField.STATUS,
            "Status",
            MetadataField.ISSUED,
            "ReleaseDate",
            MetadataField.HOMEPAGE,
            "MoreInfoUrl",
            MetadataField.CONTACT,
            "ChangeRequestEmailAddress",
            MetadataField.LICENCE_URL,
            "LicenseUrl");

    private Annotations() {}

    /** The details together with the metadata, each field under its label and under its name in bSDD. */
    public static SortedMap<String, String> withMetadata(
            Map<String, String> details, Metadata metadata, Map<MetadataField, String> bsddNames) {
        SortedMap<String, String> all = shown(details);
        metadata.asMap().forEach((field, values) -> {
            all.putIfAbsent(field.label(), String.join(" | ", values));
            all.putIfAbsent(bsddNames.getOrDefault(field, field.label()), String.join(" | ", values));
        });
        return Collections.unmodifiableSortedMap(all);
    }

    /** The annotations that are meant for people. */
    public static SortedMap<String, String> shown(Map<String, String> annotations) {
        SortedMap<String, String> shown = new TreeMap<>(annotations);
        shown.remove(BSDD_FORM);
        return shown;
    }
}
