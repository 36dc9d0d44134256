package dev.lintel.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.rdf.RdfExport;
import java.io.IOException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * One model of the portfolio.
 *
 * @param graph the IRI of its graph and the base of its instances, by which the tables know it
 * @param fingerprint changes when the file or the settings do
 */
record ModelFile(String source, String graph, long bytes, String fingerprint) implements Serializable {

    /** The models that the inputs stand for, the largest first. */
    static List<ModelFile> list(List<String> inputs, @Nullable String root, String settings, Configuration hadoop)
            throws IOException {
        Map<String, ModelFile> byGraph = new HashMap<>();
        for (String input : inputs) {
            List<Listed> models = Listed.in(new Path(input), hadoop).stream()
                    .filter(file -> !file.inFolder()
                            || Model.isIfcFileName(file.status().getPath().getName()))
                    .toList();
            if (models.isEmpty()) {
                throw LintelException.at(input, 0, "the folder holds no IFC file");
            }
            for (Listed file : models) {
                FileStatus status = file.status();
                String fingerprint = status.getLen() + " " + status.getModificationTime() + " " + settings;
                ModelFile model = new ModelFile(
                        status.getPath().toString(),
                        RdfExport.baseOf(root, file.place()),
                        status.getLen(),
                        fingerprint);
                ModelFile earlier = byGraph.put(model.graph, model);
                if (earlier != null && !earlier.source.equals(model.source)) {
                    throw model.clash(earlier.source);
                }
            }
        }
        return byGraph.values().stream()
                .sorted(Comparator.comparingLong(ModelFile::bytes).reversed().thenComparing(ModelFile::graph))
                .toList();
    }

    LintelException clash(String otherSource) {
        return LintelException.at(
                source,
                0,
                "its graph <" + graph + "> is also that of " + otherSource
                        + "; rename one of them, or give a folder that holds both as the input");
    }

    /** The name of its output files, without their extension. It is the same on every file system and in every run. */
    String key() {
        return UUID.nameUUIDFromBytes(graph.getBytes(UTF_8)).toString();
    }
}
