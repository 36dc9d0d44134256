package dev.lintel.shacl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.ids.Cardinality;
import dev.lintel.ids.Facet;
import dev.lintel.ids.Facet.EntityFacet;
import dev.lintel.ids.Ids;
import dev.lintel.ids.IdsInfo;
import dev.lintel.ids.Parameter;
import dev.lintel.ids.Requirement;
import dev.lintel.ids.Specification;
import dev.lintel.model.FindingKind;
import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.schema.Entity;
import dev.lintel.shacl.engines.StockEngine;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.testing.Fixtures;
import dev.lintel.testing.IdsTexts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.system.G;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each facet means when it selects and when it is required, by the answers in facets.txt. */
class IdsFacetsTest {
    private static final Path FOLDER = Fixtures.ROOT.resolve("shacl/src/test/resources/ids");

    /** The IDS with all facets for one model, and for each of its specifications the instances that must fail. */
    private record Trial(Model model, Ids ids, Map<String, Set<Long>> failing) {}

    private static Trial trial(String name) throws IOException {
        Model model = Model.read(FOLDER.resolve("facets-" + name + ".ifc"));
        List<Specification> specifications = new ArrayList<>();
        Map<String, Set<Long>> failing = new LinkedHashMap<>();
        for (String line : Files.readAllLines(FOLDER.resolve("facets.txt"))) {
            String[] cells = line.split(" ;", -1);
            if (!cells[0].equals(name)) {
                continue;
            }
            Facet facet = facet(cells[1]);
            Set<Long> selected = numbers(cells[2]);
            specifications.add(
                    Specification.of("selects" + cells[1], Cardinality.PROHIBITED, List.of(facet), List.of()));
            failing.put("selects" + cells[1], selected);
            specifications.add(Specification.of("exists" + cells[1], Cardinality.REQUIRED, List.of(facet), List.of()));
            failing.put("exists" + cells[1], selected.isEmpty() ? Set.of(0L) : Set.of());
            // Requirements are tried on the classes of the first instances and of those that the line names.
            Set<Long> named =
                    numbers("1 2 4" + line.substring(line.lastIndexOf('>') + 1).replace(";", ""));
            List<Entity> classes = named.stream()
                    .map(id -> model.instance(id).orElseThrow().entity())
                    .distinct()
                    .toList();
            Facet tried = new EntityFacet(
                    Parameter.oneOf(classes.stream()
                            .map(each -> each.name().toUpperCase(Locale.ROOT))
                            .toList()),
                    Optional.empty());
            Set<Long> others = classes.stream()
                    .flatMap(each -> model.directInstances(each).stream())
                    .map(Instance::id)
                    .filter(id -> !selected.contains(id))
                    .collect(Collectors.toSet());
            Map<Cardinality, Set<Long>> demands =
                    new EnumMap<>(Map.of(Cardinality.PROHIBITED, selected, Cardinality.REQUIRED, others));
            if (cells.length > 3) {
                demands.put(Cardinality.OPTIONAL, numbers(cells[3]));
            }
            demands.forEach((cardinality, instances) -> {
                String called = cardinality.label() + cells[1];
                specifications.add(Specification.of(
                        called, Cardinality.OPTIONAL, List.of(tried), List.of(Requirement.of(facet, cardinality))));
                failing.put(called, instances);
            });
        }
        return new Trial(model, Ids.of(IdsInfo.titled(name), specifications), failing);
    }

    private static Facet facet(String xml) {
        byte[] file = IdsTexts.document("", xml, "").getBytes(UTF_8);
        return Ids.read(new ByteArrayInputStream(file), xml)
                .specifications()
                .get(0)
                .applicability()
                .get(0);
    }

    private static Set<Long> numbers(String text) {
        return Stream.of(text.split(" ", -1))
                .filter(each -> !each.isEmpty())
                .map(Long::valueOf)
                .collect(Collectors.toSet());
    }

    private static Report check(Ids ids, Model model, Engine engine) {
        return Validator.create()
                .withEngine(engine)
                .withIds(ids)
                .only(Set.of(FindingKind.IDS))
                .validate(model);
    }

    private static void assertFailing(Map<String, Set<Long>> found, Map<String, Set<Long>> expected) {
        assertThat(expected.keySet().stream()
                        .filter(name -> !expected.get(name).equals(found.getOrDefault(name, Set.of())))
                        .map(name -> name + " gave " + found.get(name)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"ifc4, DIRECT", "ifc4, SHACL", "ifc2x3, DIRECT", "ifc2x3, SHACL"})
    void eachFacetFailsTheRightInstances(String name, Engine engine) throws IOException {
        Trial trial = trial(name);
        assertFailing(
                check(trial.ids, trial.model, engine).findings().stream()
                        .collect(Collectors.groupingBy(
                                Finding::rule,
                                Collectors.mapping(each -> each.instance().orElse(0), Collectors.toSet()))),
                trial.failing);
    }

    @Tag("thorough")
    @ParameterizedTest
    @CsvSource({"ifc4, RDF4J", "ifc2x3, RDF4J", "ifc2x3, TOP_BRAID"})
    void theShapesFailTheSameInstancesInOtherEngines(String name, StockEngine engine) throws IOException {
        Trial trial = trial(name);
        IdsShapesExport export = IdsShapesExport.of(trial.ids, trial.model.schema());
        Graph shapes = export.graph();
        assertThat(export.leftOut()).allMatch(each -> each.contains("IFCDATE") && each.contains("order of dates"));
        trial.failing.keySet().removeIf(called -> export.leftOut().stream().anyMatch(each -> each.contains(called)));
        assertFailing(
                engine.validate(shapes, IdsCorpusTest.bothViews(trial.model)).stream()
                        .collect(Collectors.groupingBy(
                                hit -> G.getOneSP(shapes, hit.shape(), ShapeGraph.RULE)
                                        .getLiteralLexicalForm(),
                                Collectors.mapping(
                                        hit -> Long.valueOf(
                                                "0" + hit.focus().getURI().replaceFirst(".*[_/]", "")),
                                        Collectors.toSet()))),
                trial.failing);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ; ", quoteCharacter = '`', textBlock = """
            IFCDOOR ; <attribute>name{OverallWidth}value{minInclusive=1}</attribute> ; but its OverallWidth is 0.9 m (900 mm)
            IFCWALL ; <property dataType="IFCTEXT">propertySet{A}baseName{Rating}</property> ; but 'Rating' is an IFCLABEL
            IFCWALL ; <property>propertySet{A}baseName{rating}</property> ; has no such property (the nearest name is 'Rating')
            IFCWALL ; <property>propertySet{A}baseName{Complex}</property> ; which IDS cannot check
            IFCWALL ; <property cardinality="prohibited">propertySet{A}baseName{Unset}</property> ; but 'Unset' has no value
            IFCWALL ; <material>value{Wood}</material> ; but it has 'Cavity', 'Core', 'Brick', 'Masonry'
            IFCWALL ; <classification>system{Omni}</classification> ; but it has 'EF_25' in 'Uni'
            IFCBEAM ; <partOf relation="IFCRELCONTAINEDINSPATIALSTRUCTURE"><entity>name{IFCBUILDINGSTOREY}</entity></partOf> ; it is aggregated in a whole
            IFCELEMENT ; <material/> ; in IDS a class does not include its subtypes
            """)
    void aFindingGivesTheReason(String entity, String requirement, String reason) {
        byte[] file =
                IdsTexts.document("", IdsTexts.entity(entity), requirement).getBytes(UTF_8);
        Ids ids = Ids.read(new ByteArrayInputStream(file), "a.ids");
        Report report = check(ids, Model.read(FOLDER.resolve("facets-ifc4.ifc")), Engine.AUTO);
        assertThat(report.findings().get(0).message()).contains(reason);
    }
}
