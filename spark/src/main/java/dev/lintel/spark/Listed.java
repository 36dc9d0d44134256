package dev.lintel.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocatedFileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;

/**
 * A file that an argument stands for.
 *
 * @param place the folders between the argument and the file, and then the file's name
 */
record Listed(FileStatus status, List<String> place, boolean inFolder) {
    /** The file itself, or the files in and below a folder that are not hidden, in the order of their paths. */
    static List<Listed> in(Path given, Configuration hadoop) throws IOException {
        FileSystem files = given.getFileSystem(hadoop);
        FileStatus top = files.getFileStatus(given);
        if (top.isFile()) {
            return List.of(new Listed(top, List.of(given.getName()), false));
        }
        List<Listed> found = new ArrayList<>();
        for (RemoteIterator<LocatedFileStatus> below = files.listFiles(given, true); below.hasNext(); ) {
            FileStatus file = below.next();
            List<String> steps = List.of(file.getPath().toUri().getPath().split("/"));
            List<String> place = steps.subList(top.getPath().depth() + 1, steps.size());
            if (place.stream().noneMatch(step -> step.startsWith("."))) {
                found.add(new Listed(file, place, true));
            }
        }
        found.sort(Comparator.comparing(file -> file.status.getPath()));
        return found;
    }
}
