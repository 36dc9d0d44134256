package dev.lintel.model.library;

import dev.lintel.model.library.internal.Texts;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds a class by the code or URI that a model or another class uses for it. Codes match in any letter case, as in
 * bSDD.
 */
final class ClassIndex {
    private static final String BSDD = "identifier.buildingsmart.org/uri/";
    /** A bSDD URI up to the dictionary's code, and then its version after a slash or a hyphen. */
    private static final Pattern VERSION =
            Pattern.compile("^(" + Pattern.quote(BSDD) + "[^/]++/[^/]+?)[/-](?:[\\d.]++|latest)(?=$|/class/)");

    private static final Pattern CLASS_URI = Pattern.compile("(.+?)(?:/class(?:es)?)?[/#]([^/#]++)");

    private final Map<List<String>, ClassDefinition> byCode = new HashMap<>();
    private final Map<String, ClassDefinition> byIri = new HashMap<>();

    private final Set<String> ownNames = new HashSet<>();

    /** @param names what the library is called, and its address */
    ClassIndex(List<ClassDefinition> classes, List<String> names, String publisher, String code) {
        names.forEach(name -> ownNames.add(address(name)));
        ownNames.add(fold(BSDD + publisher + "/" + code));
        for (ClassDefinition each : classes) {
            // A code in exactly this spelling comes before one that differs in letter case.
            byCode.putIfAbsent(List.of(system(each), each.name(), "exact"), each);
            byCode.putIfAbsent(List.of(system(each), fold(each.name())), each);

            each.iri().ifPresent(iri -> byIri.putIfAbsent(address(iri), each));
        }
    }

    /** The class with this code in the system of another. */
    Optional<ClassDefinition> beside(ClassDefinition other, String code) {
        return find(system(other), code);
    }

    Optional<ClassDefinition> byUri(String uri) {
        return Optional.ofNullable(byIri.get(address(uri)))
                .or(() -> Optional.of(CLASS_URI.matcher(bare(uri)))
                        .filter(parts -> parts.matches() && isOwn(parts.group(1)))
                        .flatMap(parts -> find("", Texts.percentDecoded(parts.group(2)))));
    }

    Optional<ClassDefinition> bySystem(String system, String code) {
        return find(fold(system), code).or(() -> isOwn(system) ? find("", code) : Optional.empty());
    }

    /** The class with this code in the library's own system, which is called "". */
    Optional<ClassDefinition> find(String system, String code) {
        return Optional.ofNullable(byCode.get(List.of(system, Texts.clean(code), "exact")))
                .or(() -> Optional.ofNullable(byCode.get(List.of(system, fold(code)))));
    }

    boolean isOwn(String system) {
        return ownNames.contains(address(system));
    }

    private static String system(ClassDefinition each) {
        return each.system().map(ClassIndex::fold).orElse("");
    }

    private static String address(String uri) {
        return VERSION.matcher(fold(Texts.percentDecoded(bare(uri)))).replaceFirst("$1");
    }

    private static String bare(String uri) {
        return Texts.clean(uri).replaceFirst("(?i)^https?://", "").replaceFirst("[/#]$", "");
    }

    private static String fold(String text) {
        return Texts.clean(text).toLowerCase(Locale.ROOT);
    }
}
