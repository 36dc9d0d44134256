package dev.lintel.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.rdf.RdfView;
import java.io.Serializable;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings that decide the output for a model. */
record JobSettings(
        List<RdfView> views,
        boolean noGeometry,
        boolean normative,
        @Nullable String libraryBase,
        List<Attachment> libraries,
        List<Attachment> idsFiles)
        implements Serializable {

    /** Changes with the options, the attached files and Lintel's version, so that a change redoes every model. */
    String digest() {
        String attached = Stream.concat(libraries.stream(), idsFiles.stream())
                .map(file -> file.name() + " " + UUID.nameUUIDFromBytes(file.content()))
                .collect(Collectors.joining(" "));
        String version = JobSettings.class.getPackage().getImplementationVersion();
        String all = String.join("|", version, views.toString(), noGeometry + " " + normative, libraryBase, attached);
        return UUID.nameUUIDFromBytes(all.getBytes(UTF_8)).toString();
    }
}
