package dev.lintel.publish.internal.server;

import dev.lintel.model.Model;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.internal.query.QueryData;
import dev.lintel.shacl.Report;
import dev.lintel.shacl.Validator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some models and libraries that are queried together. What is worked out about them is kept. */
public final class Workspace {
    private final List<Item> items;
    private final Function<Set<RdfView>, QueryData> views;
    private final Map<Set<RdfView>, QueryData> data = new ConcurrentHashMap<>();
    private final Map<String, Report> reports = new ConcurrentHashMap<>();
    private volatile @Nullable Elements elements;
    private volatile @Nullable KnownTerms terms;

    /**
     * A model or a library.
     *
     * @param model null if there is none to validate, as for what comes from a store
     */
    public record Item(
            String name, String base, String kind, @Nullable Model model) {
        /** The folders in which the server keeps its files are not for visitors to see. The base tells namesakes apart. */
        public Item {
            name = name.replaceFirst("(?s).*[/\\\\]", "");
        }
    }

    /** @param views gives the graphs of some views */
    public Workspace(List<Item> items, Function<Set<RdfView>, QueryData> views) {
        this.items = items;
        this.views = views;
    }

    List<Item> items() {
        return items;
    }

    QueryData data() {
        return data(Set.of(RdfView.values()));
    }

    QueryData data(Set<RdfView> chosen) {
        return data.computeIfAbsent(chosen, views);
    }

    Model model(String base) {
        return items.stream()
                .filter(item -> item.base().equals(base))
                .flatMap(item -> Stream.ofNullable(item.model()).map(file -> file.withSource(item.name())))
                .findFirst()
                .orElseThrow(() -> new Refusal(Refusal.NOT_FOUND, "there is no file here of the model <" + base + ">"));
    }

    Report report(String base, Validator validator) {
        // Not computeIfAbsent, in which a second request would wait for the first where it cannot be stopped.
        Report known = reports.get(base);
        if (known == null) {
            known = validator.validate(model(base));
            reports.put(base, known);
        }
        return known;
    }

    KnownTerms terms() {
        KnownTerms known = terms;
        if (known == null) {
            List<String> models = items.stream()
                    .filter(item -> item.kind().startsWith("IFC"))
                    .map(Item::base)
                    .toList();
            known = new KnownTerms(data(Set.of(RdfView.PROPERTIES, RdfView.LINKED)), data().schemas(), models);
            terms = known;
        }
        return known;
    }

    Elements elements(Supervisor.Job job) {
        Elements known = elements;
        if (known == null) {
            known = Elements.of(data(Set.of(RdfView.PROPERTIES, RdfView.LINKED)), job);
            elements = known;
        }
        return known;
    }
}
