package dev.lintel.shacl;

import dev.lintel.ids.Ids;
import dev.lintel.model.FindingKind;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.rdf.LinkedLibrary;
import dev.lintel.shacl.internal.check.Family;
import dev.lintel.shacl.internal.ids.IdsFamily;
import dev.lintel.shacl.internal.library.LibraryFamily;
import dev.lintel.shacl.internal.linked.LinkedDataFamily;
import dev.lintel.shacl.internal.normative.NormativeFamily;
import dev.lintel.shacl.internal.proposition.PropositionFamily;
import dev.lintel.shacl.internal.reading.ReadingFamily;
import dev.lintel.shacl.internal.schema.SchemaFamily;
import dev.lintel.shacl.internal.user.UserShapes;
import dev.lintel.shacl.internal.user.UserShapesFamily;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The checks that were asked for, and the families that run them. Only {@link #with} may change it, and only in a copy.
 */
final class ChosenChecks {
    Set<FindingKind> kinds = EnumSet.allOf(FindingKind.class);
    boolean asPublished;
    boolean normative;
    List<UserShapes> shapes = List.of();
    List<Ids> ids = List.of();
    List<PropertyLibrary> libraries = List.of();
    List<String> contradictions = List.of();
    List<LinkedLibrary> linked = List.of();

    /** The libraries as one. */
    @Nullable
    PropertyLibrary library;

    @Nullable
    LocalDate date;

    ChosenChecks with(Consumer<ChosenChecks> change) {
        ChosenChecks copy = new ChosenChecks();
        copy.kinds = kinds;
        copy.asPublished = asPublished;
        copy.normative = normative;
        copy.shapes = shapes;
        copy.ids = ids;
        copy.linked = linked;
        copy.libraries = libraries;
        copy.contradictions = contradictions;
        copy.library = library;
        copy.date = date;
        change.accept(copy);
        return copy;
    }

    /** The families that can give a finding of a wanted kind. */
    List<Family> families() {
        LibraryFamily ofLibrary = new LibraryFamily(library, contradictions, asPublished);
        return Stream.<Family>of(
                        new ReadingFamily(),
                        new SchemaFamily(asPublished),
                        new PropositionFamily(date),
                        ofLibrary,
                        new LinkedDataFamily(linked),
                        new IdsFamily(ids),
                        new NormativeFamily(normative, ofLibrary::breaches),
                        new UserShapesFamily(shapes))
                .filter(family -> !Collections.disjoint(family.kinds(), kinds))
                .toList();
    }
}
