package dev.lintel.cli;

import dev.lintel.model.LintelException;
import dev.lintel.model.internal.file.FileKind;
import dev.lintel.model.internal.file.FileNames;
import dev.lintel.rdf.RdfFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out what to export from a folder, and where to. */
final class FolderExport {
    private FolderExport() {}

    record Job(Path input, Path output, String base) {}

    /** The IFC files in and below a folder, in order. The output mirrors their places. */
    static List<Job> jobs(Path folder, @Nullable Path output, String extension, @Nullable String base) {
        if (output != null && (Terminal.isStream(output) || Files.isRegularFile(output) || namesFormat(output))) {
            throw new LintelException("the input is a folder, so the output must be one too, not " + output);
        }
        Map<Path, Job> jobs = new LinkedHashMap<>();
        for (Path file : FileNames.in(folder)) {
            if (FileKind.isAny(file, FileKind.IFC)) {
                Path stem = folder.relativize(file).resolveSibling(FileNames.stem(file.toString()));
                Path target = (output == null ? folder : output).resolve(stem + "." + extension);
                Job rival = jobs.put(target, new Job(file, target, Folders.base(base, folder.relativize(file))));
                if (rival != null) {
                    throw new LintelException(rival.input + " and " + file + " would both be written to " + target);
                }
                if (target.toAbsolutePath()
                        .normalize()
                        .equals(file.toAbsolutePath().normalize())) {
                    throw LintelException.at(file.toString(), 0, "would be overwritten; name another folder with -o");
                }
            }
        }
        if (jobs.isEmpty()) {
            throw LintelException.at(folder.toString(), 0, "the folder holds no .ifc, .ifcxml or .ifczip file");
        }
        return List.copyOf(jobs.values());
    }

    private static boolean namesFormat(Path output) {
        return !Files.isDirectory(output)
                && RdfFormat.named(FileNames.extension(output.toString())).isPresent();
    }
}
