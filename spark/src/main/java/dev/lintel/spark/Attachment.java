package dev.lintel.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/**
 * A library or IDS file, which travels to the executors with the job.
 *
 * @param argument which of the option's values it came from, counted from 0
 * @param name its path, from the file or folder that was named on
 */
record Attachment(int argument, String source, String name, byte[] content) implements Serializable {
    static List<Attachment> read(List<String> arguments, Configuration hadoop) throws IOException {
        List<Attachment> all = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Path given = new Path(arguments.get(i));
            for (Listed file : Listed.in(given, hadoop)) {
                try (InputStream in =
                        given.getFileSystem(hadoop).open(file.status().getPath())) {
                    String name = (file.inFolder() ? given.getName() + "/" : "") + String.join("/", file.place());
                    all.add(new Attachment(i, file.status().getPath().toString(), name, in.readAllBytes()));
                }
            }
        }
        return all;
    }
}
