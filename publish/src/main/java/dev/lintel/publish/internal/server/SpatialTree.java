package dev.lintel.publish.internal.server;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lintel.publish.internal.server.Elements.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Elements under what contains them. The page asks for one level at a time, so a large model is no slower to show. */
final class SpatialTree {
    /** Where one place has more elements than this, they are put in a folder for each class. */
    private static final int MAX_LOOSE = 12;

    private final Map<String, Branch> byId = new HashMap<>();
    private final Branch root = new Branch("", "", null, null, 0, new ArrayList<>());

    /** An element, or a folder if it has none. The position is that among the parent's children. */
    @SuppressWarnings("ClassCanBeRecord") // Branches refer to each other, so they cannot be compared by value.
    private static final class Branch {
        final String id;
        final String name;
        final @Nullable Element element;
        final @Nullable Branch parent;
        final int position;
        final List<Branch> children;

        Branch(
                String id,
                String name,
                @Nullable Element element,
                @Nullable Branch parent,
                int position,
                List<Branch> children) {
            this.id = id;
            this.name = name;
            this.element = element;
            this.parent = parent;
            this.position = position;
            this.children = children;
        }
    }

    SpatialTree(List<Element> all) {
        byId.put(root.id, root);
        Map<String, List<Element>> parts = all.stream().collect(Collectors.groupingBy(Element::whole));
        grow(root, all.stream().filter(each -> each.type().equals("IfcProject")).toList(), parts);
        Map<String, List<Element>> others = all.stream()
                .filter(each -> each.whole().isEmpty() && !byId.containsKey(each.iri()))
                .collect(Collectors.groupingBy(SpatialTree::folderOf, TreeMap::new, Collectors.toList()));
        others.forEach((name, members) -> grow(add(root, name, null), members, parts));
        // The remaining elements are parts of themselves, or of something that is not listed.
        List<Element> left =
                all.stream().filter(each -> !byId.containsKey(each.iri())).toList();
        if (!left.isEmpty()) {
            grow(add(root, "Parts without a whole", null), left, Map.of());
        }
    }

    private static String folderOf(Element element) {
        return element.type().matches(".*(Type|Style|TypeProduct|TypeObject)")
                ? "Types"
                : "Outside the spatial structure";
    }

    private void grow(Branch parent, List<Element> members, Map<String, List<Element>> parts) {
        Map<String, List<Element>> byClass = new LinkedHashMap<>();
        members.stream()
                .filter(each -> !byId.containsKey(each.iri()))
                .forEach(each -> byClass.computeIfAbsent(each.type(), key -> new ArrayList<>())
                        .add(each));
        boolean crowded = members.size() > MAX_LOOSE && byClass.size() > 1;
        byClass.forEach((type, elements) -> {
            Branch holder = crowded && elements.size() > 1 && !type.equals("IfcBuildingStorey")
                    ? add(parent, type, null)
                    : parent;
            for (Element element : elements) {
                grow(add(holder, element.name(), element), parts.getOrDefault(element.iri(), List.of()), parts);
            }
        });
    }

    private Branch add(Branch parent, String name, @Nullable Element element) {
        String id = element == null ? parent.id + " " + name : element.iri();
        Branch branch = new Branch(id, name, element, parent, parent.children.size(), new ArrayList<>());
        parent.children.add(branch);
        byId.put(id, branch);
        return branch;
    }

    /** One page of what is directly below a branch. The empty id is the top. */
    ObjectNode children(String id, int offset) {
        Branch parent = byId.get(id);
        if (parent == null) {
            throw new Refusal(Refusal.NOT_FOUND, "there is no such branch in the tree");
        }
        ObjectNode page = JsonNodeFactory.instance.objectNode().put("total", parent.children.size());
        ArrayNode branches = page.putArray("branches");
        parent.children.stream().skip(offset).limit(Elements.PAGE).forEach(branch -> {
            ObjectNode json = branches.addObject()
                    .put("id", branch.id)
                    .put("name", branch.name)
                    .put("size", branch.children.size());
            if (branch.element != null) {
                branch.element.addTo(json);
            }
        });
        return page;
    }

    /** The branches from the top down to an element, each with its position. Empty if the IRI is not in the tree. */
    ArrayNode path(String iri) {
        ArrayNode path = JsonNodeFactory.instance.arrayNode();
        for (Branch branch = byId.get(iri); branch != null && branch.parent != null; branch = branch.parent) {
            path.insertObject(0).put("id", branch.id).put("position", branch.position);
        }
        return path;
    }
}
