package dev.lintel.publish.internal.site.page;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.PathSegments;
import dev.lintel.publish.internal.site.view.Block;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.Page;
import dev.lintel.publish.internal.site.view.Section;
import dev.lintel.publish.internal.site.view.Span;
import dev.lintel.publish.internal.site.view.Text;
import dev.lintel.rdf.internal.library.Entry;
import dev.lintel.rdf.internal.library.Outline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Browsing by IFC class: a page for each entity that a set or a class of the library names, and for each above those. */
public final class EntityPages {
    private final Schema schema;
    private final Wording wording;
    private final List<Entry<SetTemplate>> forAnyClass = new ArrayList<>();
    private final SortedMap<String, IfcClass> classes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, String> paths = new HashMap<>();

    /**
     * @param entity empty if the schema lacks the class
     * @param uses by the path of the set
     * @param modelled the library's classes that are modelled as this
     */
    private record IfcClass(
            String name, Optional<Entity> entity, Map<String, Use> uses, Set<Entry<ClassDefinition>> modelled) {}

    private record Use(Entry<SetTemplate> set, List<ApplicableEntity.Target> targets) {}

    public EntityPages(Outline outline) {
        this.schema = outline.library().schema();
        this.wording = new Wording(outline.library());
        for (Entry<SetTemplate> set : outline.sets()) {
            if (set.term().applicableEntity().isAny()) {
                forAnyClass.add(set);
            }
            for (ApplicableEntity.Target target :
                    set.term().applicableEntity(schema).targets()) {
                named(target.entity())
                        .uses()
                        .computeIfAbsent(set.path(), key -> new Use(set, new ArrayList<>()))
                        .targets()
                        .add(target);
            }
        }
        outline.classes()
                .forEach(each -> each.term()
                        .applicableEntity()
                        .targets()
                        .forEach(target -> named(target.entity()).modelled().add(each)));
        List<String> names = List.copyOf(classes.keySet());
        Iterator<String> steps = PathSegments.distinct(names, Set.of()).iterator();
        names.forEach(name -> paths.put(name, "classes/" + steps.next() + "/index.html"));
    }

    private IfcClass named(String name) {
        Optional<Entity> entity = schema.entity(name);
        entity.flatMap(Entity::supertype).ifPresent(above -> named(above.name()));
        return classes.computeIfAbsent(
                entity.map(Entity::name).orElse(name),
                key -> new IfcClass(key, entity, new LinkedHashMap<>(), new LinkedHashSet<>()));
    }

    private String path(IfcClass each) {
        return requireNonNull(paths.get(each.name()));
    }

    private Span link(IfcClass each) {
        return Span.link(each.name(), path(each));
    }

    private IfcClass get(String name) {
        return requireNonNull(classes.get(name));
    }

    /** How many classes the library names. */
    public int count() {
        return (int) classes.values().stream()
                .filter(each -> !each.uses().isEmpty() || !each.modelled().isEmpty())
                .count();
    }

    /** What a set or class applies to, as its source says it. */
    List<Line> targets(ApplicableEntity entities) {
        return entities.isAny()
                ? List.of(Line.phrase("Any class"))
                : entities.targets().stream()
                        .map(target -> Line.of(Span.link(target.toString(), path(get(target.entity())))))
                        .toList();
    }

    /** The occurrence classes with the most sets, in alphabetical order. */
    List<Line> busiest(int most) {
        return classes.values().stream()
                .filter(each -> !each.uses().isEmpty()
                        && each.entity()
                                .filter(entity -> entity.isA("IfcTypeObject"))
                                .isEmpty())
                .sorted(Comparator.comparing(each -> -each.uses().size()))
                .limit(most)
                .sorted(Comparator.comparing(IfcClass::name))
                .map(this::counted)
                .toList();
    }

    private Line counted(IfcClass each) {
        return each.uses().isEmpty()
                ? Line.of(link(each))
                : Line.of(link(each), Span.count(each.uses().size(), "set", "sets"));
    }

    public List<Page> pages() {
        return classes.isEmpty()
                ? List.of()
                : Stream.concat(index().stream(), classes.values().stream().flatMap(each -> pages(each).stream()))
                        .toList();
    }

    /** Tells the page to show for each class. A class without one gets that of the nearest class above it. */
    public void forEachClass(BiConsumer<String, String> nameAndPath) {
        for (IfcClass each : classes.values()) {
            nameAndPath.accept(each.name(), path(each));
            if (!each.uses().isEmpty()) {
                withoutPage(each).forEach(name -> nameAndPath.accept(name, path(each)));
            }
        }
    }

    private List<String> withoutPage(IfcClass above) {
        return above.entity().map(Entity::subtypes).orElse(List.of()).stream()
                .filter(subtype -> !classes.containsKey(subtype.name()))
                .flatMap(subtype -> subtype.withSubtypes().stream())
                .map(Entity::name)
                .sorted()
                .toList();
    }

    private List<Page> index() {
        Page page = Page.of(Section.CLASSES)
                .lead(Text.phrase(
                        "The classes that the sets apply to, in the hierarchy of %s. A set that applies to a class also applies to those below it.",
                        schema.name()));
        List<Block.Branch> roots = classes.values().stream()
                .filter(each -> each.entity()
                        .filter(entity -> entity.supertype().isEmpty())
                        .isPresent())
                .sorted(Comparator.comparing(each -> !each.name().equals("IfcRoot")))
                .map(this::branch)
                .toList();
        List<Line> unknown = classes.values().stream()
                .filter(each -> each.entity().isEmpty())
                .map(this::counted)
                .toList();
        page.add(new Block.Tree(roots, "tree classes")).addAll(list(Text.phrase("Not in %s", schema.name()), unknown));
        return Stream.concat(
                        Stream.of(page),
                        paged(
                                page,
                                "Sets for any class",
                                "sets",
                                forAnyClass.stream()
                                        .map(set -> Line.of(wording.link(set)))
                                        .toList())
                                .stream())
                .toList();
    }

    private Block.Branch branch(IfcClass each) {
        return new Block.Branch(
                counted(each),
                "",
                Line.of(),
                below(each).stream().map(this::branch).toList());
    }

    private List<IfcClass> below(IfcClass above) {
        return above.entity().map(Entity::subtypes).orElse(List.of()).stream()
                .map(Entity::name)
                .filter(classes::containsKey)
                .sorted()
                .map(this::get)
                .toList();
    }

    private List<Page> pages(IfcClass each) {
        Page page = new Page(path(each), Section.CLASSES, Text.of(each.name()))
                .kind("IFC class")
                .crumb(Section.CLASSES.link());
        List<IfcClass> above = Stream.iterate(
                        each.entity().flatMap(Entity::supertype),
                        Optional::isPresent,
                        at -> at.flatMap(Entity::supertype))
                .map(entity -> get(entity.orElseThrow().name()))
                .toList();
        List<Page> pages = new ArrayList<>(List.of(page));
        pages.addAll(paged(
                page,
                "Classes that are modelled as this",
                "classes",
                each.modelled().stream().map(wording::inline).toList()));
        if (each.uses().isEmpty()) {
            page.add(Block.Paragraph.of("No set names this class itself."));
        } else {
            List<Block.Row> rows = each.uses().values().stream()
                    .map(use -> Block.Row.of(
                            wording.heading(use.set()),
                            wording.summary(use.set().term()),
                            Line.of(restriction(use))))
                    .toList();
            pages.addAll(Paging.add(
                    page.add(Block.Heading.of("Sets for this class", rows.size())),
                    "sets",
                    rows,
                    some -> Block.Table.listing(
                            List.of(
                                    Block.Column.wide("Name"),
                                    Block.Column.wide("Definition"),
                                    Block.Column.medium("Only for")),
                            some)));
        }
        for (IfcClass ancestor : above) {
            page.addAll(list(
                    Text.phrase("Inherited from %s", ancestor.name()),
                    ancestor.uses().values().stream()
                            .map(use -> Line.of(wording.link(use.set()), Span.muted(restriction(use))))
                            .toList()));
        }
        if (!forAnyClass.isEmpty()) {
            page.add(Block.Paragraph.of(Span.link(
                    Text.phrase(words ->
                            words.count(forAnyClass.size(), "set applies to any class.", "sets apply to any class.")),
                    Section.CLASSES.path())));
        }
        page.addAll(list(
                Text.phrase("Subclasses"),
                below(each).stream().map(this::counted).toList()));
        if (!each.uses().isEmpty()) {
            page.addAll(list(
                    Text.phrase("Subclasses with just these sets"),
                    withoutPage(each).stream().map(Line::of).toList()));
        }
        if (!above.isEmpty()) {
            page.panel(
                    Text.phrase("Superclasses"),
                    new Block.Items(above.stream().map(this::counted).toList(), null));
        }
        return pages;
    }

    private static String restriction(Use use) {
        return use.targets().stream()
                        .anyMatch(target -> target.predefinedType().isEmpty() && !target.performanceHistory())
                ? ""
                : use.targets().stream()
                        .map(target -> (target.predefinedType().orElse("")
                                        + (target.performanceHistory() ? " performance history" : ""))
                                .strip())
                        .collect(Collectors.joining(", "));
    }

    private static List<Page> paged(Page page, String heading, String name, List<Line> items) {
        return items.isEmpty()
                ? List.of()
                : Paging.add(
                        page.add(Block.Heading.of(heading, items.size())),
                        name,
                        items,
                        some -> new Block.Items(some, "columns"));
    }

    private static List<Block> list(Text heading, List<Line> items) {
        return items.isEmpty()
                ? List.of()
                : List.of(
                        new Block.Heading(Line.of(Span.plain(heading), Span.count(items.size()))),
                        new Block.Items(items, "columns"));
    }
}
