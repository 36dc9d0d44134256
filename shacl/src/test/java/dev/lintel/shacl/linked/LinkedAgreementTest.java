package dev.lintel.shacl.linked;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.FindingKind;
import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Severity;
import dev.lintel.model.internal.file.OutputFile;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.rdf.LinkedLibrary;
import dev.lintel.rdf.RdfExport;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.ViewChoice;
import dev.lintel.shacl.LinkedShapesExport;
import dev.lintel.shacl.Validator;
import dev.lintel.shacl.engines.StockEngine;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stock engines, given only the linked export and the linked shapes, name the elements that the library check names. */
class LinkedAgreementTest {
    @Test
    void inJena() {
        agreeOn(StockEngine.JENA, 0, 25);
    }

    @Tag("thorough")
    @ParameterizedTest
    @CsvSource({"JENA, 300", "RDF4J, 15", "SHACL_ENGINE, 15"})
    void onMoreCases(StockEngine engine, int cases) {
        agreeOn(engine, 25, cases);
    }

    private static void agreeOn(StockEngine engine, int firstSeed, int cases) {
        int named = 0;
        int spared = 0;
        List<String> differences = new ArrayList<>();
        for (int seed = firstSeed; seed < firstSeed + cases; seed++) {
            RandomCase random = new RandomCase(seed);
            Model model = random.model();
            Map<Long, String> byShapes =
                    byShapes(engine, random.library(), model, seed % 2 == 0 ? RdfFormat.TURTLE : RdfFormat.JSON_LD);
            Map<Long, String> byCheck = byCheck(random.library(), model);
            for (Instance element : model.instances("IfcObjectDefinition")) {
                // An occurrence has the faults of its type too, but the check reports them once, on the type.
                boolean mayInherit = ElementFacts.of(model)
                        .type(element)
                        .filter(type -> byCheck.containsKey(type.id()))
                        .isPresent();
                long id = element.id();
                if (byCheck.containsKey(id) != byShapes.containsKey(id)
                        && !(byCheck.containsKey(id)
                                ? leavesRequiredToOccurrences(element, random.library())
                                : mayInherit)) {
                    differences.add("seed " + seed + ", " + element + " " + element.entity() + ": check "
                            + byCheck.get(id) + ", shapes " + byShapes.get(id));
                }
            }
            named += byShapes.size();
            spared += model.instances("IfcObjectDefinition").size() - byShapes.size();
        }
        assertThat(differences).isEmpty();
        assertThat(List.of(named, spared)).as("faulty and sound elements").allMatch(count -> count > 5 * cases);
    }

    /** Such a type is not an instance of its set, so shapes see its values only on its occurrences. */
    private static boolean leavesRequiredToOccurrences(Instance type, PropertyLibrary library) {
        ElementFacts elements = ElementFacts.of(type.model());
        BiPredicate<Instance, SetTemplate> isComplete = (holder, set) -> set.properties().stream()
                .filter(PropertyTemplate::required)
                .allMatch(wanted -> elements.properties(holder, set.name()::equals).stream()
                        .anyMatch(held -> held.name().equals(wanted.name()) && held.hasValue()));
        return type.isA("IfcTypeObject")
                && elements.sets(type).stream()
                        .flatMap(set -> library.templateOf(set.set()).stream())
                        .anyMatch(set -> !isComplete.test(type, set)
                                && isComplete.test(elements.occurrences(type).get(0), set));
    }

    private static Map<Long, String> byShapes(
            StockEngine engine, PropertyLibrary library, Model model, RdfFormat format) {
        List<LinkedLibrary> linked = List.of(LinkedLibrary.of(library, "https://example.org/p/"));
        RdfExport export =
                RdfExport.of(model).withViews(ViewChoice.of(RdfView.LINKED).withLibraries(linked));
        Graph data = parsed(out -> export.write(out, format), format == RdfFormat.TURTLE ? Lang.TURTLE : Lang.JSONLD);
        Graph shapes = parsed(out -> LinkedShapesExport.of(linked).write(out, RdfFormat.TURTLE), Lang.TURTLE);
        return engine.validate(shapes, data).stream()
                .filter(hit -> !hit.focus().getURI().contains("IfcMaterial"))
                .collect(Collectors.toMap(
                        hit -> Long.parseLong(
                                hit.focus().getURI().substring(export.base().length())),
                        hit -> hit.messages() + " " + hit.value(),
                        String::concat));
    }

    private static Graph parsed(OutputFile.Content content, Lang lang) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return RDFParser.fromString(out.toString(UTF_8), lang).toGraph();
    }

    private static Map<Long, String> byCheck(PropertyLibrary library, Model model) {
        return Validator.create()
                .withLibrary(library)
                .only(Set.of(FindingKind.LIBRARY))
                .validate(model)
                .findings()
                .stream()
                .filter(finding -> finding.severity() == Severity.VIOLATION)
                .flatMap(finding -> holders(
                                model.instance(finding.instance().orElseThrow()).orElseThrow())
                        .map(holder -> Map.entry(holder.id(), finding.message())))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, String::concat));
    }

    /** The element that a finding is on, or that has the set or property which it is on. */
    private static Stream<Instance> holders(Instance instance) {
        if (instance.isA("IfcObjectDefinition")) {
            return Stream.of(instance);
        }
        if (instance.isA("IfcMaterial")) {
            return Stream.empty();
        }
        return instance.isA("IfcRelDefinesByProperties")
                ? instance.instances("RelatedObjects").stream()
                : instance.uses().stream().flatMap(use -> holders(use.referrer()));
    }
}
