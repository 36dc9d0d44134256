package dev.lintel.shacl.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.internal.file.XmlElement;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.rules.internal.check.NearestProducts;
import dev.lintel.shacl.internal.check.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * The report for modellers, as BCF 2.1: a topic for each rule with findings, whose viewpoint selects the elements.
 * There is no camera and no snapshot, because Lintel computes no geometry.
 */
public final class BcfReport {
    private static final int FINDINGS_PER_TOPIC = 100;
    private static final String VIEWPOINT = "viewpoint.bcfv";

    private final ZipOutputStream zip;
    private final String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    private final Set<UUID> taken = new HashSet<>();

    private BcfReport(OutputStream out) {
        zip = new ZipOutputStream(out);
    }

    public static void write(List<FileResults> files, OutputStream out) throws IOException {
        BcfReport report = new BcfReport(out);
        report.add(
                "bcf.version",
                XmlElement.of("Version").set("VersionId", "2.1").add(XmlElement.of("DetailedVersion", "2.1")));
        for (FileResults file : files) {
            for (List<Result> group : file.groups()) {
                report.addTopics(file, group);
            }
        }
        report.zip.finish();
    }

    /** A rule's findings go into several topics if they are too many to read, or select too much for one viewpoint. */
    private void addTopics(FileResults file, List<Result> group) throws IOException {
        int start = 0;
        Set<String> selected = new LinkedHashSet<>();
        for (int i = 0; i < group.size(); i++) {
            List<String> more = file.selection(group.get(i));
            long added = more.stream().filter(id -> !selected.contains(id)).count();
            if (i - start == FINDINGS_PER_TOPIC || selected.size() + added > NearestProducts.MAX_PRODUCTS) {
                addTopic(file, group, start, i, selected);
                start = i;
                selected.clear();
            }
            selected.addAll(more);
        }
        addTopic(file, group, start, group.size(), selected);
    }

    private void addTopic(FileResults file, List<Result> group, int start, int end, Set<String> selected)
            throws IOException {
        Result first = group.get(0);
        String part =
                end - start == group.size() ? "" : " (" + (start + 1) + " to " + end + " of " + group.size() + ")";
        String fileName = file.file().replaceFirst("(?s).*[/\\\\]", "");
        String guid = guid(fileName + "\n" + first.rule() + "\n" + start);
        String description = Stream.concat(
                        group.subList(start, end).stream().map(file::line),
                        Stream.of(first.quotation())
                                .filter(rule -> !rule.isEmpty())
                                .map(rule -> "The rule is: " + rule))
                .map(Printable::inXml)
                .collect(Collectors.joining("\n"));
        XmlElement markup = XmlElement.of("Markup")
                .add(XmlElement.of("Header")
                        .add(XmlElement.of("File").add(XmlElement.of("Filename", Printable.inXml(fileName)))))
                .add(XmlElement.of("Topic")
                        .set("Guid", guid)
                        .set(
                                "TopicType",
                                switch (first.severity()) {
                                    case VIOLATION -> "Error";
                                    case WARNING -> "Warning";
                                    case INFO -> "Info";
                                })
                        .set("TopicStatus", "Open")
                        .add(XmlElement.of("Title", Printable.inXml(first.rule()) + part))
                        .add(XmlElement.of("Labels", first.kind().label()))
                        .add(XmlElement.of("CreationDate", now))
                        .add(XmlElement.of("CreationAuthor", "Lintel"))
                        .add(XmlElement.of("Description", description)));
        if (!selected.isEmpty()) {
            String viewpoint = guid(guid + VIEWPOINT);
            markup.add(XmlElement.of("Viewpoints").set("Guid", viewpoint).add(XmlElement.of("Viewpoint", VIEWPOINT)));
            add(guid + "/" + VIEWPOINT, viewpoint(viewpoint, selected));
        }
        add(guid + "/markup.bcf", markup);
    }

    private static XmlElement viewpoint(String guid, Set<String> selected) {
        return XmlElement.of("VisualizationInfo")
                .set("Guid", guid)
                .add(XmlElement.of("Components")
                        .add(XmlElement.of("Selection")
                                .addAll(selected.stream()
                                        .map(id -> XmlElement.of("Component").set("IfcGuid", id))))
                        .add(XmlElement.of("Visibility").set("DefaultVisibility", "true")));
    }

    /** The same for the same file and rule in each run, so that importing a later report updates the topics. */
    private String guid(String key) {
        UUID guid = UUID.nameUUIDFromBytes(key.getBytes(UTF_8));
        for (int repeat = 2; !taken.add(guid); repeat++) {
            guid = UUID.nameUUIDFromBytes((key + "\n" + repeat).getBytes(UTF_8));
        }
        return guid.toString();
    }

    private void add(String name, XmlElement document) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        document.write(zip);
        zip.closeEntry();
    }
}
