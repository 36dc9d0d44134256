package dev.lintel.rdf.internal.linked;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.Instance;
import dev.lintel.model.library.ClassRequirement;
import dev.lintel.model.library.internal.ClassReferences;
import dev.lintel.model.library.internal.ReservedPrefixes;
import dev.lintel.model.property.internal.element.Classified;
import dev.lintel.rdf.LinkedLibrary;
import dev.lintel.rdf.internal.library.LibraryTerms;
import dev.lintel.rdf.internal.query.Prefixes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The terms of some libraries, from which the linked view, its shapes and its JSON-LD context are all made. Immutable. */
public final class Lexicon {
    private static final Pattern NOT_IN_PREFIX = Pattern.compile("[^\\w\\-\\p{L}]|[\\x{80}-\\x{BF}]");

    private final List<LibraryIris> libraries = new ArrayList<>();
    private final Map<String, SetTerm> sets = new LinkedHashMap<>();
    private final Map<String, ClassTerm> classes = new LinkedHashMap<>();
    private final Map<String, String> prefixes = new LinkedHashMap<>();
    private final Map<SetTerm, String> setPrefixes = new HashMap<>();

    private final List<String> keptPrefixes;

    public Lexicon(List<LinkedLibrary> sources) {
        Set<String> taken = new HashSet<>(Prefixes.usual().keySet());
        taken.addAll(LibraryTerms.PREFIXES.keySet());
        taken.addAll(List.of("ifc", "inst", "xml", "xmlns"));
        for (LinkedLibrary source : sources) {
            LibraryIris iris = new LibraryIris(source);
            libraries.add(iris);
            prefixes.put(free("lib", taken), source.base());
            if (source.hasBsddUris()) {
                prefixes.put(free("prop", taken), source.base() + "prop/");
            }
            if (!iris.outline().classes().isEmpty()) {
                prefixes.put(free("class", taken), source.base() + (source.hasBsddUris() ? "class/" : "classes/"));
            }
            iris.outline().sets().forEach(set -> sets.merge(set.term().name(), new SetTerm(set, iris), Lexicon::wider));
            iris.outline()
                    .classes()
                    .forEach(each -> classes.putIfAbsent(iris.ofClass(each).getURI(), new ClassTerm(each, iris)));
        }
        keptPrefixes = sources.stream()
                .flatMap(each -> ReservedPrefixes.keptBy(each.library()).stream())
                .toList();
        for (SetTerm set : sets.values()) {
            String name = NOT_IN_PREFIX.matcher(set.key()).replaceAll("_");
            setPrefixes.put(set, free(Character.isLetter(name.codePointAt(0)) ? name : "set" + name, taken));
        }
    }

    /** A dictionary may repeat part of a set that another library defines, as many do with the standard's. */
    private static SetTerm wider(SetTerm first, SetTerm later) {
        boolean isWider = later.template().properties().size()
                > first.template().properties().size();
        return isWider && !later.home().equals(first.home()) ? later : first;
    }

    private static String free(String wanted, Set<String> taken) {
        String prefix = wanted;
        for (int n = 2; !taken.add(prefix); n++) {
            prefix = wanted + n;
        }
        return prefix;
    }

    public List<LibraryIris> libraries() {
        return libraries;
    }

    public Collection<SetTerm> sets() {
        return sets.values();
    }

    public Optional<SetTerm> set(String name) {
        return Optional.ofNullable(sets.get(name));
    }

    /** The term of a model's set: the one that IfcRelDefinesByTemplate names, or else the one of its name. */
    public Optional<SetTerm> setOf(Instance set) {
        return libraries.stream()
                .flatMap(each -> each.library().templateOf(set).stream())
                .findFirst()
                .flatMap(template -> set(template.name()));
    }

    /** The standard's prefix with which a name begins, if the libraries reserve it for sets of their own. */
    Optional<String> keptPrefix(String setName) {
        return keptPrefixes.stream().filter(setName::startsWith).findFirst();
    }

    public Collection<ClassTerm> classes() {
        return classes.values();
    }

    /** The terms with which data may give the property that a class asks for. */
    public List<PropertyTerm> terms(ClassRequirement requirement) {
        return requirement.sets().stream()
                .flatMap(name -> set(name).stream())
                .flatMap(set -> Stream.ofNullable(
                        set.members().get(requirement.template().name())))
                .toList();
    }

    /** The class that a classification names. */
    Optional<ClassTerm> classOf(Classified classified) {
        Optional<String> location = classified.reference().text("Location");
        return location.map(classes::get)
                .or(() -> libraries.stream()
                        .flatMap(each -> ClassReferences.classOf(each.library().dictionary(), classified)
                                .map(found -> new ClassTerm(each.outline().of(found), each))
                                .stream())
                        .findFirst());
    }

    /** The prefixes of the libraries, and for each of these sets one that is named after it. */
    public Map<String, String> prefixes(Collection<SetTerm> wanted) {
        Map<String, String> all = new LinkedHashMap<>(prefixes);
        wanted.forEach(set -> all.put(prefix(set), set.namespace()));
        return all;
    }

    public String prefix(SetTerm set) {
        return requireNonNull(setPrefixes.get(set));
    }
}
