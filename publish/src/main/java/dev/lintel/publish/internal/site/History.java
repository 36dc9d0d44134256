package dev.lintel.publish.internal.site;

import dev.lintel.library.Change;
import dev.lintel.library.LibraryDiff;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.library.MetadataField;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.internal.LibraryFault;
import dev.lintel.model.library.internal.Texts;
import dev.lintel.publish.internal.site.folder.Manifest;
import dev.lintel.publish.internal.site.folder.Release;
import dev.lintel.publish.internal.site.folder.SiteFolder;
import dev.lintel.publish.internal.site.page.Download;
import dev.lintel.rdf.LibraryRdf;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.Source;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The releases of a site, as they will be after this run. The library of each is read back from its own library.ttl.
 *
 * @param releases oldest first
 * @param current the release that the top of the site shows; empty for a draft
 * @param isNew whether the current release is still to be written
 * @param previous the release that the changes are since
 */
record History(
        List<Release> releases,
        Optional<Release> current,
        boolean isNew,
        Optional<Release> previous,
        List<Change> changes) {

    static History of(SiteFolder folder, String base, PropertyLibrary library, Optional<Release> wanted) {
        List<Release> earlier = new ArrayList<>(folder.before().releases());

        if (!earlier.isEmpty() && !folder.before().base().equals(base)) {
            throw new LintelException("the releases in this folder are under "
                    + folder.before().base() + "; give that base, or publish to another folder");
        }
        Optional<Release> again = wanted.flatMap(release -> earlier.stream()
                .filter(each -> each.version().equalsIgnoreCase(release.version()))
                .findFirst());
        if (again.isPresent()) {
            requireUnchanged(folder, again.get(), earlier.remove(earlier.size() - 1), library);
        }
        Optional<Release> previous =
                earlier.isEmpty() ? Optional.empty() : Optional.of(earlier.get(earlier.size() - 1));
        Optional<Release> current = again.or(() -> wanted);
        current.ifPresent(earlier::add);
        List<Change> changes = previous.map(release -> stored(folder, release).toBuilder()
                        .version(library.version().orElse(null))
                        .build())
                .map(older -> changes(older, library, isOfFirstLintel(folder, previous.orElseThrow())))
                .orElse(List.of());
        return new History(List.copyOf(earlier), current, wanted.isPresent() && again.isEmpty(), previous, changes);
    }

    /** Running the same command twice is harmless. Anything else would change what people may have relied on. */
    private static void requireUnchanged(SiteFolder folder, Release release, Release latest, PropertyLibrary library) {
        // By their triples, because a value that refers to an instance is equal only within one model.
        PropertyLibrary stored = stored(folder, release);
        boolean same = Arrays.equals(triples(stored), triples(library))
                || (isOfFirstLintel(folder, release)
                        && changes(stored, library, true).stream()
                                .allMatch(change -> change.subject() == Change.Subject.CLASS
                                        && change.kind() == Change.Kind.ADDED));
        if (!release.equals(latest) || !same) {
            throw new LintelException("release " + release.version() + " is already published, and "
                    + (release.equals(latest) ? "this library differs from it" : latest.version() + " came after it")
                    + "; give a new version, or delete " + folder.file(release.folder()) + " to withdraw it");
        }
    }

    /** Whether Lintel 0.1 published the release. That version reads less of a source, and does not offer CSV. */
    private static boolean isOfFirstLintel(SiteFolder folder, Release release) {
        return Stream.of(Download.XLSX, Download.CSV, Download.BSDD)
                .noneMatch(each -> folder.before().files().containsKey(release.folder() + each.file()));
    }

    static List<Change> changes(PropertyLibrary older, PropertyLibrary newer, boolean readByFirstLintel) {
        List<Change> changes = LibraryDiff.between(older, newer).changes();
        if (!readByFirstLintel) {
            return changes;
        }
        // A name that is now decoded looks like a removal and an addition. See FormerAddress.
        Map<List<String>, Long> alike = changes.stream()
                .filter(History::isWholeProperty)
                .collect(Collectors.groupingBy(History::decodedPath, Collectors.counting()));
        return changes.stream()
                .filter(change -> !comesOfReadingMore(change)
                        && !(isWholeProperty(change) && alike.getOrDefault(decodedPath(change), 0L) == 2))
                .toList();
    }

    private static boolean isWholeProperty(Change change) {
        return change.subject() == Change.Subject.PROPERTY && change.kind() != Change.Kind.CHANGED;
    }

    private static List<String> decodedPath(Change change) {
        return change.path().stream().map(Texts::percentDecoded).toList();
    }

    /**
     * Whether a change only comes from reading more than Lintel 0.1 does: a field in place of an annotation, a type
     * family in place of one type, or the measure of a plain number.
     */
    private static boolean comesOfReadingMore(Change change) {
        String field = change.field().orElse("");
        boolean hasOwnField = field.matches("other .*|relations|fixed value")
                || Stream.of(MetadataField.values())
                        .anyMatch(each -> each.label().equalsIgnoreCase(field));
        boolean wasAnnotation = field.matches("[A-Z].*")
                && !field.matches("IRI|GlobalId")
                && change.after().isEmpty();
        boolean inNoSet = change.kind() == Change.Kind.ADDED && change.path().indexOf(LibraryFault.NO_SET) == 0;
        boolean measured =
                field.equals("data type") && change.before().equals(Optional.of("IfcReal")) && !change.breaking();
        return measured || (hasOwnField && change.before().isEmpty()) || wasAnnotation || inNoSet;
    }

    private static byte[] triples(PropertyLibrary library) {
        return SiteFiles.bytes(out -> LibraryRdf.of(library).write(out, RdfFormat.N_TRIPLES));
    }

    private static PropertyLibrary stored(SiteFolder folder, Release release) {
        Source source = Source.read(folder.file(release.folder() + Download.TURTLE.file()));
        return LibraryRdf.read(source.graph(), source.name(), diagnostic -> {
            throw new LintelException(ErrorCode.INVALID_INPUT, diagnostic.format(source.name()));
        });
    }

    Optional<LocalDate> issued() {
        return current.map(Release::date);
    }

    /** The last release that had each term that any had, by the term's path. */
    SortedMap<String, Release> releasedTerms(Manifest manifest) {
        String ending = "/index.ttl";
        SortedMap<String, Release> terms = new TreeMap<>();
        for (Release release : releases) {
            String folder = release.folder();
            for (String file : manifest.files()
                    .subMap(folder, folder + Character.MAX_VALUE)
                    .keySet()) {
                String path = file.substring(folder.length());
                if (path.endsWith(ending)) {
                    terms.put(path.substring(0, path.length() - ending.length()), release);
                }
            }
        }
        return terms;
    }
}
